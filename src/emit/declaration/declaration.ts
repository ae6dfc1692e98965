// Writes the `.d.ts` text of a compiled module.
import type { Local, Program, TopLevelBinding, TuplePattern } from "../../names/tree.js";
import { typesWithin } from "../../types/parts.js";
import { ANY, resolve, type Type } from "../../types/type.js";
import type { Typing } from "../../types/typing.js";
import { Aliases, type NumberType } from "./aliases.js";
import { isOptional, TypePrinter } from "./printer.js";
import { docComment, isDeclarable, key } from "./text.js";
import { freeVariables } from "./variables.js";

export interface DeclarationOptions {
  readonly numberType: NumberType;
  /** The TypeScript of the host's own types. */
  readonly hostTypes?: readonly string[];
  /** It must not refer to the package. */
  readonly standalone?: boolean;
  /** The bindings that the module exports by name. */
  readonly exports: readonly TopLevelBinding[];
  /** The functions of the inputs that it has besides `run`. */
  readonly entries: readonly ("$scope" | "$partial")[];
  /** The program as the first release read it, if the module holds that too. */
  readonly first?: Typed | undefined;
  /** The programs that it imports, directly or not. */
  readonly imported?: readonly Program[];
}

interface Typed {
  readonly program: Program;
  readonly typing: Typing | undefined;
}

interface Member {
  readonly name: string;
  readonly doc: string | undefined;
  readonly type: Type;
}

interface Reading {
  readonly inputs: readonly Member[];
  readonly scope: readonly Member[];
  readonly result: Type;
}

/** Without `typing` the program is unchecked, and every type is `unknown`. */
export function emitDeclaration(
  program: Program,
  typing: Typing | undefined,
  options: DeclarationOptions,
): string {
  const lambdas = parametersOfLambdas(program);
  const today = readingOf({ program, typing });
  // The first reading asks more of the inputs, so its overload must be tried first.
  const readings = options.first ? [readingOf(options.first), today] : [today];
  const programs = [
    program,
    ...(options.first ? [options.first.program] : []),
    ...(options.imported ?? []),
  ];
  const aliases = new Aliases(options.numberType, {
    ...options,
    givesCaughtErrors: programs.some(catches) || readings.some(acceptsCaughtError),
  });
  const printer = new TypePrinter(aliases);

  const runs = readings.map(({ inputs, result }) => {
    const run = entryPoint(printer, inputs, (inner) => inner.print(result, "output"));
    return [...docComment(program.doc), `export default function run${run};`].join("\n");
  });
  const exports = options.exports.map(({ local, doc }, position) => {
    const type = resolve(typing?.bindings.get(local) ?? ANY);
    const parameters = lambdas.get(local);
    const text =
      parameters && type.kind === "function"
        ? printer.signature(type, "output", parameterNames(parameters))
        : printer.print(type, "output");
    return [...docComment(doc), namedExport(local.name, text, position)].join("\n");
  });

  const undocumented = today.inputs.map((input) => ({ ...input, doc: undefined }));
  const inputTexts = objectType(undocumented, "readonly ", () => "string");

  const entries = options.entries.flatMap((name) =>
    readings.map(({ inputs, scope }) =>
      name === "$scope" ? declareScope(printer, inputs, scope) : declarePartial(inputs),
    ),
  );

  const sections = [
    ...runs,
    ...exports,
    ...entries,
    `/** The type of each input, as text. */\nexport declare const $inputs: ${inputTexts};`,
    ...aliases.definitions(),
    // Without this, a declaration file exports its aliases as well.
    "export {};",
  ];
  return `${sections.join("\n\n")}\n`;
}

function catches({ builtins }: Program): boolean {
  return builtins.some((builtin) => builtin.catches);
}

/** The host may give one wherever it may give an optional value, and the program may hand that back. */
function acceptsCaughtError({ inputs, scope, result }: Reading): boolean {
  const given = typesWithin([result, ...scope.map(({ type }) => type)]).flatMap((type) =>
    type.kind === "function" ? [type.parameters] : [],
  );
  return typesWithin([...inputs.map(({ type }) => type), ...given]).some(({ kind }) =>
    ["optional", "any", "dyn"].includes(kind),
  );
}

function readingOf({ program, typing }: Typed): Reading {
  const inputs = program.inputs.map((input) => ({
    name: input.name,
    doc: input.doc,
    type: typing?.inputs.get(input) ?? ANY,
  }));
  const scope = Array.from(program.scope, ([name, { local, doc }]) => ({
    name,
    doc,
    type: typing?.bindings.get(local) ?? ANY,
  }));
  return { inputs, scope, result: typing?.result ?? ANY };
}

function declareScope(
  printer: TypePrinter,
  inputs: readonly Member[],
  scope: readonly Member[],
): string {
  const signature = entryPoint(printer, inputs, (inner) =>
    objectType(scope, "", (type) => inner.print(type, "output")),
  );
  return `/** Runs the program and gives its top-level bindings. */\nexport declare function $scope${signature};`;
}

function declarePartial(inputs: readonly Member[]): string {
  // A symbol may stand anywhere in an input, so only the names are certain.
  const type = objectType(
    inputs,
    "readonly ",
    () => "unknown",
    () => true,
  );
  return `/** Computes all that it can, and gives what remains as a symbolic value. */\nexport declare function $partial(inputs?: ${type}): unknown;`;
}

/** The signature of a function of the inputs, generic in whatever inference left open in them. */
function entryPoint(
  printer: TypePrinter,
  inputs: readonly Member[],
  printResult: (printer: TypePrinter) => string,
): string {
  const open = freeVariables(inputs.map(({ type }) => type));
  const [typeParameters, inner] = printer.declare(open, "output");
  const type = objectType(inputs, "readonly ", (input) => inner.print(input, "input"), isOptional);
  return `${typeParameters}(inputs${inputs.every((input) => isOptional(input.type)) ? "?" : ""}: ${type}): ${printResult(inner)}`;
}

function objectType(
  members: readonly Member[],
  modifier: string,
  print: (type: Type) => string,
  mayOmit: (type: Type) => boolean = () => false,
): string {
  if (members.length === 0) return "object";
  const lines = members.flatMap(({ name, doc, type }) => [
    ...docComment(doc),
    `${modifier}${key(name)}${mayOmit(type) ? "?" : ""}: ${print(type)};`,
  ]);
  return `{\n${lines.map((line) => `  ${line}\n`).join("")}}`;
}

function namedExport(name: string, type: string, position: number): string {
  if (isDeclarable(name) && name !== "run") return `export declare const ${name}: ${type};`;
  return `declare const $${position}: ${type};\nexport { $${position} as ${key(name)} };`;
}

/** The parameters of each top-level `name = |...| ...`. */
function parametersOfLambdas(program: Program): Map<Local, TuplePattern> {
  const lambdas = new Map<Local, TuplePattern>();
  for (const { statement } of program.statements) {
    if (statement.kind !== "binding") continue;
    const { pattern, value } = statement;
    if (pattern.kind === "name" && value.kind === "lambda") {
      lambdas.set(pattern.local, value.parameters);
    }
  }
  return lambdas;
}

function parameterNames({ start, rest }: TuplePattern): (string | undefined)[] {
  const locals = start.map((pattern) => (pattern.kind === "name" ? pattern.local : undefined));
  return [...locals, rest?.local].map((local) =>
    local && isDeclarable(local.name) ? local.name : undefined,
  );
}
