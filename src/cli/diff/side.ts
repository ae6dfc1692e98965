// One of the two rules. Each reads the rows by its own types, in its own arithmetic.
import { ArithError } from "../../../runtime/errors.js";
import type { Fields } from "../../../runtime/values.js";
import { formulaOf } from "../../api/formula.js";
import { settingsOf } from "../../api/options.js";
import type { Accepted } from "../../driver/analyse.js";
import { applyPragmas } from "../../driver/pragmas.js";
import { readSource } from "../../files/read.js";
import type { DecimalMark } from "../../rows/cells/numbers.js";
import * as rows from "../../rows/index.js";
import type { Invocation } from "../arguments/commands.js";
import { type Given, readGiven, reportLoss } from "../given.js";
import { mismatchIn, prepare } from "../prepare.js";
import { showable } from "../result.js";
import { fieldsOf } from "./fields.js";
import type { Outcome } from "./tally.js";

export interface Rule {
  readonly accepted: Accepted;
  readonly given: Given;
  /** The inputs that all rows share. */
  readonly shared: Fields;
  /** Those that must come from columns. */
  readonly perRow: ReadonlyMap<string, rows.Shape>;
}

export interface Side {
  /** Of its result. */
  readonly shape: rows.Shape;
  readonly mark: DecimalMark;
  readonly outcomeOf: (row: rows.Row) => Outcome;
}

export async function loadRule(path: string, invocation: Invocation): Promise<Rule> {
  const { options, reporter } = invocation;
  const source = readSource(path);
  const chosen = settingsOf(options);
  const given = await readGiven(invocation, applyPragmas(source.text, chosen).settings, source);
  const { accepted } = await prepare(source, chosen, given.values, reporter);
  const mismatch = mismatchIn(accepted, given.values);
  if (mismatch) throw new ArithError([mismatch]);

  const perRow = rows.inputShapes(accepted);
  const shared = Object.entries(given.values).filter(([name]) => perRow.has(name));
  for (const [name] of shared) {
    perRow.delete(name);
    await reportLoss(given.losses, name, reporter);
  }
  return { accepted, given, shared: Object.fromEntries(shared), perRow };
}

export function sideOf(rule: Rule, table: rows.Table, options: rows.BindingOptions): Side {
  const { accepted, shared, perRow } = rule;
  const { arithmetic } = accepted.settings;
  const binding = rows.bindColumns(table, perRow, options);
  const read = rows.rowReader(binding, arithmetic.numbers, shared);
  const { run } = formulaOf(accepted);
  const shape = rows.shapeOf(accepted.typing?.result);
  const outcomeOf = (row: rows.Row): Outcome => {
    try {
      const result = showable(run(read(row)), arithmetic);
      return { result, fields: fieldsOf(result, shape) };
    } catch (error) {
      return { fault: rows.faultOf(error) };
    }
  };
  return { shape, mark: binding.notation.mark, outcomeOf };
}
