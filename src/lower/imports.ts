// What a file imports is compiled into it, so the optimiser sees one program and no boundary.
import type { Span } from "../diagnostics/diagnostic.js";
import { adoptName, type Atom, variable } from "../ir/ir.js";
import { EMPTY } from "../ir/select-optional.js";
import { UNKNOWN } from "../ir/shape.js";
import { exportsOf } from "../names/exports.js";
import { boundBy, localsOf } from "../names/locals.js";
import { localsReadBy } from "../names/reads.js";
import type {
  Import,
  Local,
  Pattern,
  Program,
  Statement,
  TopLevelStatement,
} from "../names/tree.js";
import { resolve } from "../types/type.js";
import { lowerStatement } from "./expressions.js";
import type { Lowering } from "./lowering.js";
import { bind } from "./patterns.js";
import { update } from "./spreads.js";

/**
 * A name taken from another file is bound to the value itself. Behind an object, a function would
 * seem to be used only once, and be inlined at every call however large it is.
 */
export function lowerTopLevel(lowering: Lowering, statement: Statement): void {
  const { value } = statement;
  const pattern = statement.kind === "binding" ? statement.pattern : undefined;
  if (value.kind !== "import" || pattern?.kind !== "object") {
    lowerStatement(lowering, statement);
    return;
  }
  const exports = importedValues(lowering, value, pattern);
  for (const { name, nameSpan, value: inner } of pattern.fields) {
    // Unchecked code may ask for a name that the file does not export.
    const missing = (): Atom =>
      lowering.compute({ kind: "field", name }, [objectOf(lowering, exports, value)], nameSpan);
    bind(lowering, inner, exports.get(name) ?? missing());
  }
  lowering.tracing?.bound(statement);
}

/** An object of the exports that `pattern` may read. */
export function lowerImport(lowering: Lowering, node: Import, pattern?: Pattern): Atom {
  return objectOf(lowering, importedValues(lowering, node, pattern), node);
}

function objectOf(lowering: Lowering, exports: ReadonlyMap<string, Atom>, { span }: Import): Atom {
  const names = [...exports.keys()];
  return lowering.compute({ kind: "object", names }, [...exports.values()], span);
}

function importedValues(
  lowering: Lowering,
  node: Import,
  pattern: Pattern | undefined,
): ReadonlyMap<string, Atom> {
  const { program, withDefault } = node;
  const wanted =
    pattern?.kind === "object" ? new Set(pattern.fields.map(({ name }) => name)) : undefined;
  const locals = exportsOf(program)
    .map(({ local }) => local)
    .filter(({ name }) => wanted?.has(name) ?? true);
  compileIn(lowering, program, locals);
  const values = new Map(locals.map((local) => [local.name, lowering.valueOf(local)]));
  if (withDefault && wanted?.has("default")) values.set("default", lowerAsFunction(lowering, node));
  return values;
}

/** The file as a function of an object of its inputs. Bindings that read none stay outside it. */
function lowerAsFunction(lowering: Lowering, { program, specifier, span }: Import): Atom {
  const isShared = ({ statement, constant }: TopLevelStatement): boolean =>
    constant && statement.kind === "binding" && localsOf(statement).length > 0;
  const shared = program.statements
    .filter(isShared)
    .flatMap(({ statement }) => localsOf(statement));
  compileIn(lowering, program, shared);

  const { tracing } = lowering;
  const given = variable(UNKNOWN, undefined, "given");
  const origin = tracing?.originOf(specifier, program.span, program.inputs);
  const header = {
    parameters: [given],
    span: program.span,
    calls: origin ? "traced" : "plain",
  } as const;
  return within(lowering, program, () =>
    lowering.define(header, (self) => {
      if (origin) tracing?.enter(self, origin);
      bindInputs(lowering, program, given, span);
      tracing?.givenValues(program.inputs.map((input) => lowering.valueOf(input)));
      for (const one of program.statements)
        if (!isShared(one)) lowerTopLevel(lowering, one.statement);
      return lowering.expression(program.result);
    }),
  );
}

/** An optional input may be left out, so it is read from `#{ name: empty(), ...given }`. */
function bindInputs(lowering: Lowering, program: Program, given: Atom, span: Span): void {
  const types = lowering.imports.get(program)?.inputs;
  for (const input of program.inputs) {
    const { name, annotation } = input;
    const type = types?.get(input);
    const optional = (type ? resolve(type) : annotation)?.kind === "optional";
    const record = optional ? update(lowering, [name, null], [EMPTY, given], span) : given;
    const value = lowering.compute({ kind: "field", name }, [record], input.span);
    adoptName(value, name);
    lowering.values.set(input, value);
  }
}

/** Lowers a part of another file, whose types are its own. */
function within<Result>(lowering: Lowering, program: Program, lower: () => Result): Result {
  const { untrusted } = lowering;
  lowering.untrusted = untrusted && lowering.imports.get(program);
  const result = lower();
  lowering.untrusted = untrusted;
  return result;
}

/** Binds each local only once, however many files import it, so that a function equals itself. */
function compileIn(lowering: Lowering, program: Program, locals: readonly Local[]): void {
  const { compiledIn } = lowering;
  within(lowering, program, () => {
    for (const statement of bindingsFor(locals, program, compiledIn)) {
      lowerTopLevel(lowering, statement);
      for (const local of localsOf(statement)) compiledIn.add(local);
    }
  });
}

/** The statements that give the locals their values, and those that these read in turn, in order. */
function bindingsFor(
  locals: readonly Local[],
  { statements }: Program,
  bound: ReadonlySet<Local>,
): readonly Statement[] {
  const needed = new Set(locals);
  const isMissing = (local: Local): boolean => needed.has(local) && !bound.has(local);
  const bindings: Statement[] = [];
  for (const { statement } of statements.toReversed()) {
    if (!localsOf(statement).some(isMissing)) continue;
    bindings.push(narrowed(statement, isMissing));
    for (const local of localsReadBy(statement.value)) needed.add(local);
  }
  return bindings.reverse();
}

/** `{ a, b } = import(…)` becomes `{ a } = import(…)` if nothing needs `b`. */
function narrowed(statement: Statement, isNeeded: (local: Local) => boolean): Statement {
  if (statement.kind !== "binding" || statement.value.kind !== "import") return statement;
  const { pattern } = statement;
  if (pattern.kind !== "object") return statement;
  const fields = pattern.fields.filter(({ value }) => boundBy(value).some(isNeeded));
  return { ...statement, pattern: { ...pattern, fields } };
}
