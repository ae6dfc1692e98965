// Lowers a resolved program to a module of IR. Types are used only at the boundary with the host.
import type { Code } from "../estree/code.js";
import type { Arithmetic } from "../ir/arithmetic.js";
import { adoptName, type Atom, at, constant, type Module, variable } from "../ir/ir.js";
import { intrinsic, PURE } from "../ir/operation.js";
import { HOST, NATIVE } from "../ir/shape.js";
import { exportsOf } from "../names/exports.js";
import { localsOf } from "../names/locals.js";
import type { Expression, Local, Program, Statement, TopLevelBinding } from "../names/tree.js";
import { ANY, resolve, type Type } from "../types/type.js";
import type { Imports, Typing } from "../types/typing.js";
import { handOut } from "./boundary/crossing.js";
import { inputsCheck } from "./boundary/guards.js";
import { Inbound } from "./boundary/inbound.js";
import { planLookups } from "./boundary/looked-up.js";
import { HostLookups } from "./boundary/lookups.js";
import { hidesTypes } from "./boundary/untrusted.js";
import { lowerExpression } from "./expressions.js";
import { lowerTopLevel } from "./imports.js";
import { Lowering } from "./lowering.js";
import { MatchFacts } from "./match/facts.js";
import { lowerPartial, lowerSymbolicBody } from "./symbolic/entry.js";
import { signatureCode } from "./symbolic/signature.js";
import type { TraceLevel } from "./tracing.js";
import { wholeCheck } from "./whole-check.js";

/**
 * The first three are a module's exports, and `$partial` must come after `default`. The others are
 * the parts of `$partial`, for a host that puts them together itself.
 */
export type EntryName = "default" | "$scope" | "$partial" | "body" | "reporting body" | "signature";

export interface LowerOptions {
  readonly arithmetic: Arithmetic;
  readonly imports: Imports;
  /** The types that an unchecked program's inputs are held to. */
  readonly declared: Typing["inputs"] | undefined;
  /** What the text of a symbolic result must start with. */
  readonly pragmas: string | undefined;
  readonly trace: TraceLevel;
  /** It is compiled with `limits`. */
  readonly metered: boolean;
  readonly entries: readonly EntryName[];
  /** Evaluate the bindings that read no input once, outside the entries. */
  readonly hoist: boolean;
  /** Hoisted bindings to export. */
  readonly exports?: readonly TopLevelBinding[];
  /** What to export as `$inputs`. */
  readonly inputTypes?: Readonly<Record<string, string>>;
}

interface Unit {
  readonly lowering: Lowering;
  readonly program: Program;
  /** Absent when the program is unchecked. */
  readonly typing: Typing | undefined;
  readonly inputs: Typing["inputs"];
  readonly pragmas: string | undefined;
}

export function lower(program: Program, typing: Typing | undefined, options: LowerOptions): Module {
  const known = typing?.inputs ?? options.declared;
  const inputs = new Map(program.inputs.map((input) => [input, known?.get(input) ?? ANY]));
  const start = (anyMayBeDeferred: boolean): Unit => {
    const lowering = new Lowering(
      options.arithmetic,
      lowerExpression,
      anyMayBeDeferred,
      options.trace,
    );
    if (typing && hidesTypes(typing)) lowering.untrusted = typing;
    lowering.imports = options.imports;
    lowering.certainLookups = new Set(
      [typing, ...options.imports.values()].flatMap((file) => [...(file?.certainLookups ?? [])]),
    );
    lowering.metered = options.metered;
    lowering.matches = new MatchFacts(
      options.arithmetic,
      new Map([[program, typing], ...options.imports]),
    );
    return { lowering, program, typing, inputs, pragmas: options.pragmas };
  };
  const unit = start(false);
  const module = lowerModule(unit, options);
  return unit.lowering.defersIndirectly ? lowerModule(start(true), options) : module;
}

function lowerModule(unit: Unit, options: LowerOptions): Module {
  const { lowering, program } = unit;
  const watched = isWatched(options);
  const hoist = watched ? Boolean(options.exports?.length) : options.hoist;
  const exported = new Map<string, Atom>();
  const { statements } = lowering.builder.block(() => {
    const perRun: Statement[] = [];
    for (const { statement, constant } of program.statements) {
      const once = hoist && constant && statement.kind === "binding";
      if (once) lowerTopLevel(lowering, statement);
      if (!once || watched) perRun.push(statement);
    }
    const names = parameterNames(program);
    for (const { local } of options.exports ?? []) {
      exported.set(local.name, handOutBinding(unit, local, names));
    }
    for (const name of options.entries) {
      if (watched) lowering.compiledIn.clear();
      const entry = lowerNamedEntry(unit, name, perRun, exported);
      adoptName(entry, name === "default" ? "run" : name);
      exported.set(name, entry);
    }
    if (options.inputTypes) exported.set("$inputs", lowerTexts(lowering, options.inputTypes));
    return [];
  });
  return {
    body: { statements: [...lowering.preamble, ...statements], results: [...exported.values()] },
    exportNames: [...exported.keys()],
    span: program.span,
  };
}

function lowerNamedEntry(
  unit: Unit,
  name: EntryName,
  perRun: readonly Statement[],
  exported: ReadonlyMap<string, Atom>,
): Atom {
  const { lowering, program } = unit;
  const signature = (): Code => signatureCode(unit, lowering.arithmetic);
  switch (name) {
    case "default":
      return lowerEntry(unit, perRun, lowerResult);
    case "$scope":
      return lowerScopeEntry(unit, perRun, exported);
    case "$partial":
      return lowerPartial(
        lowering,
        program,
        exported.get("default") ?? lowerEntry(unit, perRun, lowerResult),
        signature(),
      );
    case "body":
    case "reporting body":
      return lowerSymbolicBody(lowering, program, name !== "body");
    case "signature":
      return lowering.compute(
        intrinsic({ result: NATIVE, effects: PURE, code: signature() }),
        [],
        undefined,
      );
  }
}

function lowerEntry(
  unit: Unit,
  statements: readonly Statement[],
  result: (unit: Unit) => Atom,
  handed: readonly Type[] = [unit.typing?.result ?? ANY],
): Atom {
  const { lowering, program, typing } = unit;
  const { inputs, span } = program;
  const trustsTypes = typing !== undefined && !lowering.untrusted;
  const { inputs: types, lookups } = planLookups(program, unit.inputs, handed, trustsTypes);
  const check = inputsCheck(types, lowering.arithmetic);
  const parameters = inputs.length ? [variable(HOST, "inputs")] : [];
  return lowering.define({ parameters, entry: parameters.map(() => check), span }, () => {
    for (const root of parameters) {
      const fields = new Map(Array.from(types, ([{ name }, type]): [string, Type] => [name, type]));
      const places = new Map(inputs.map((input) => [input.name, input.span]));
      const origin = { root, check, span: at(inputs, 0).span, midRun: false, places };
      const values = new Inbound(lowering, origin).admitFields(fields);
      inputs.forEach((input, position) => {
        adoptName(at(values, position), input.name);
        lowering.values.set(input, at(values, position));
      });
      lowering.hostLookups = new HostLookups(lowering, lookups, root);
    }
    for (const statement of statements) lowerTopLevel(lowering, statement);
    const value = result(unit);
    lowering.hostLookups = undefined;
    return value;
  });
}

function lowerResult({ lowering, program: { result }, typing }: Unit): Atom {
  const exit = { path: "result", span: result.span, last: true, parameterNames: namesIn(result) };
  return handOut(lowering, lowering.expression(result), typing?.result ?? ANY, exit);
}

/** `$scope`, which shares with the rest of the module what it can without slowing `run`. */
function lowerScopeEntry(
  unit: Unit,
  statements: readonly Statement[],
  exported: ReadonlyMap<string, Atom>,
): Atom {
  const { lowering, program, inputs: types } = unit;
  const { inputs, scope, span } = program;
  const names = parameterNames(program);
  const named = new Set(exportsOf(program).map(({ local }) => local));
  const perRun = new Set(statements.flatMap(localsOf));
  const handOutScope = (): Atom => {
    const values = Array.from(scope.values(), ({ local }) => {
      // Data is copied for each caller, but a function is the same for all.
      const isShared =
        named.has(local) && !perRun.has(local) && typeOf(unit, local).kind === "function";
      const shared = isShared ? exported.get(local.name) : undefined;
      return shared ?? handOutBinding(unit, local, names);
    });
    return lowering.compute({ kind: "object", names: [...scope.keys()] }, values, span);
  };
  // Beside `run`, inline checks would be a second copy, and nothing here needs what they read.
  const onlyChecks = statements.length === 0 && inputs.length > 0 && exported.has("default");
  const check = onlyChecks ? wholeCheck(types, lowering.arithmetic) : undefined;
  const handed = Array.from(scope.values(), ({ local }) => typeOf(unit, local));
  if (!check) return lowerEntry(unit, statements, handOutScope, handed);

  const parameters = [variable(HOST, "inputs")];
  return lowering.define({ parameters, entry: [undefined], span }, () => {
    lowering.compute(check, parameters, at(inputs, 0).span);
    return handOutScope();
  });
}

function typeOf({ typing }: Unit, local: Local): Type {
  return resolve(typing?.bindings.get(local) ?? ANY);
}

type ParameterNames = readonly (string | undefined)[] | undefined;

function handOutBinding(unit: Unit, local: Local, names: ReadonlyMap<Local, ParameterNames>): Atom {
  const exit = {
    path: local.name,
    span: local.span,
    last: false,
    parameterNames: names.get(local),
  };
  return handOut(unit.lowering, unit.lowering.valueOf(local), typeOf(unit, local), exit);
}

/** For each top-level function, what its parameters are called. Messages about them use these. */
function parameterNames({ statements }: Program): ReadonlyMap<Local, ParameterNames> {
  const names = new Map<Local, ParameterNames>();
  for (const { statement } of statements) {
    if (statement.kind === "binding" && statement.pattern.kind === "name") {
      names.set(statement.pattern.local, namesIn(statement.value));
    }
  }
  return names;
}

function namesIn(value: Expression): ParameterNames {
  const [argument] = value.kind === "call" && value.callee.kind === "builtin" ? value.args : [];
  // The function inside `defer(|self| |n| …)`.
  const lambda = argument?.kind === "lambda" ? argument.body : value;
  if (lambda.kind !== "lambda") return undefined;
  return lambda.parameters.start.map((one) => (one.kind === "name" ? one.local.name : undefined));
}

function lowerTexts(lowering: Lowering, texts: Readonly<Record<string, string>>): Atom {
  const values = Object.values(texts).map((text) => constant(text, NATIVE));
  return lowering.compute({ kind: "object", names: Object.keys(texts) }, values, undefined);
}

/** A run that is traced or counted does all of its work itself, in this module. */
function isWatched({ trace, metered }: LowerOptions): boolean {
  return trace !== false || metered;
}
