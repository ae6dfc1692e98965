// Compiles a program whose inputs are the columns of a table, for `run --rows`, `test` and `diff`.
import { ArithError } from "../../runtime/errors.js";
import { symbolsOf } from "../../runtime/symbolic/graph.js";
import { hasForm } from "../../runtime/symbolic/symbolic.js";
import type { Fields } from "../../runtime/values.js";
import { isError } from "../diagnostics/diagnostic.js";
import { type Accepted, type Analysis, onlyInputs } from "../driver/analyse.js";
import type { Settings } from "../driver/settings.js";
import { RequestError } from "../files/request-error.js";
import { Guesses } from "../rows/cells/guess.js";
import { excerpt } from "../rows/fault.js";
import { inputShapes, looseName, type Shape, type Table } from "../rows/index.js";
import { adviceOnNames } from "../rows/missing.js";
import { candidatesFor } from "../rows/names.js";
import { inferTypes } from "../types/infer.js";
import { follow } from "../types/type.js";
import { analyseFor, mismatchIn, prepare, type Prepared } from "./prepare.js";
import type { Reporter, Source } from "./reporter.js";

/** A program before its table is open. The table's header has a say in what its inputs are. */
export interface Draft {
  /** Names that the header is likely to have. */
  readonly expected: readonly string[];
  prepareFor(table: Table): Promise<PreparedForTable>;
}

export interface PreparedForTable extends Prepared {
  /** The inputs that all rows share. They have been checked. */
  readonly shared: Fields;
  /** Those that columns must give. */
  readonly perRow: ReadonlyMap<string, Shape>;
  /** What the shared values show of the types that the program leaves open. */
  readonly guesses: Guesses;
}

export async function draftOf(
  source: Source,
  settings: Settings,
  values: Fields,
  reporter: Reporter,
): Promise<Draft> {
  const analysed = (columns: readonly string[]): Analysis =>
    analyseFor(source, settings, values, columns).analysis;
  const plain = analysed([]);
  // No column can mend a syntax error, so the file need not be waited for.
  if (!plain.program) await prepare(source, settings, values, reporter);
  return {
    expected: [...inputShapes(plain).keys()],
    async prepareFor(table) {
      const hidden = hiddenBuiltins(plain, table, analysed);
      const prepared = await prepare(source, settings, values, reporter, hidden);
      const mismatch = mismatchIn(prepared.accepted, values);
      if (mismatch) throw new ArithError([mismatch]);
      const perRow = shapesFor(prepared.accepted);
      const guesses = new Guesses();
      for (const [name, shape] of perRow)
        if (Object.hasOwn(values, name)) guesses.noteValue(shape, values[name], name);
      const shared = Object.entries(values).filter(([name]) => perRow.delete(name));
      for (const [name, value] of shared) refuseSymbols(name, value, table);
      return { ...prepared, shared: Object.fromEntries(shared), perRow, guesses };
    },
  };
}

/** Every row would fail on it. Most likely the symbol is meant for a column. */
function refuseSymbols(name: string, value: unknown, { layout }: Table): void {
  const symbols = symbolsOf(value);
  if (symbols.length === 0) return;
  const [column = -1] = symbols.flatMap((symbol) => candidatesFor(symbol, layout.columns));
  const header = layout.columns[column];
  const message = `\`--set ${name}\` gives all rows one value`;
  if (header === undefined)
    throw new RequestError(`${message}, but \`${symbols[0] ?? ""}\` in it has none`);
  throw new RequestError(
    `${message}, and cannot read the column \`${excerpt(header)}\``,
    hasForm(value, "symbol")
      ? adviceOnNames(name, header)
      : `compute \`${name}\` in the rule, where a column is an input`,
  );
}

/** Unchecked code is not held to its declarations, but they still say how to read a cell. */
function shapesFor(accepted: Accepted): Map<string, Shape> {
  const { program, typing, settings } = accepted;
  if (typing) return inputShapes(accepted);
  const options = { declared: settings.inputs, vocabulary: settings.vocabulary };
  return inputShapes({ ...accepted, typing: inferTypes(onlyInputs(program), options).typing });
}

/** A column such as `count` hides the built-in of that name, unless the program calls it. */
function hiddenBuiltins(
  plain: Analysis,
  { layout }: Table,
  analysed: (columns: readonly string[]) => Analysis,
): string[] {
  const headers = new Set(layout.columns.flatMap((header) => [header, looseName(header)]));
  const mentioned = new Set(plain.program?.builtins.map(({ name }) => name));
  const names = [...mentioned].filter((name) => headers.has(name));
  if (names.length === 0) return [];
  const { typing } = analysed(names);
  const values = Array.from(typing?.inputs ?? [])
    .filter(([{ name }, type]) => names.includes(name) && follow(type).kind !== "function")
    .map(([{ name }]) => name);
  return analysed(values).diagnostics.some(isError) ? [] : values;
}

export async function warnOfOverruled(
  { name: file, layout }: Table,
  shared: Fields,
  reporter: Reporter,
): Promise<void> {
  for (const name of Object.keys(shared)) {
    if (candidatesFor(name, layout.columns).length === 0) continue;
    await reporter.message(
      "warning",
      `\`${name}\` is given for all rows, so its column in ${file} is not read`,
    );
  }
}
