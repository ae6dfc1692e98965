// What a file imports is compiled into it, so the optimiser sees one program and no boundary.
import type { Atom } from "../ir/ir.js";
import { exportsOf } from "../names/exports.js";
import { boundBy, localsOf } from "../names/locals.js";
import { localsReadBy } from "../names/reads.js";
import type { Import, Local, Pattern, Program, Statement } from "../names/tree.js";
import { lowerStatement } from "./expressions.js";
import type { Lowering } from "./lowering.js";
import { bind } from "./patterns.js";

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
  { program }: Import,
  pattern: Pattern | undefined,
): ReadonlyMap<string, Atom> {
  const wanted =
    pattern?.kind === "object" ? new Set(pattern.fields.map(({ name }) => name)) : undefined;
  const locals = exportsOf(program)
    .map(({ local }) => local)
    .filter(({ name }) => wanted?.has(name) ?? true);
  compileIn(lowering, program, locals);
  return new Map(locals.map((local) => [local.name, lowering.valueOf(local)]));
}

/** Binds each local only once, however many files import it, so that a function equals itself. */
function compileIn(lowering: Lowering, program: Program, locals: readonly Local[]): void {
  const { untrusted, compiledIn } = lowering;
  lowering.untrusted = untrusted && lowering.imports.get(program);
  for (const statement of bindingsFor(locals, program, compiledIn)) {
    lowerTopLevel(lowering, statement);
    for (const local of localsOf(statement)) compiledIn.add(local);
  }
  lowering.untrusted = untrusted;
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
