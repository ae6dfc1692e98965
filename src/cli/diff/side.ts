// One of the two rules. Each reads the rows by its own types, in its own arithmetic.
import type { Fields } from "../../../runtime/values.js";
import { formulaOf } from "../../api/formula.js";
import { settingsOf } from "../../api/options.js";
import { applyPragmas } from "../../driver/pragmas.js";
import { readSource } from "../../files/read.js";
import * as rows from "../../rows/index.js";
import type { Invocation } from "../arguments/commands.js";
import { type Draft, draftOf } from "../columns.js";
import { type Given, readGiven, reportLoss } from "../given.js";
import { showable } from "../result.js";
import { readingOptions } from "../row-flags.js";
import { fieldsOf } from "./fields.js";
import type { Outcome } from "./tally.js";

export interface Rule {
  readonly draft: Draft;
  readonly given: Given;
}

export interface Side {
  /** Of its result. */
  readonly shape: rows.Shape;
  readonly binding: rows.Binding;
  /** The inputs that all rows share. */
  readonly shared: Fields;
  readonly outcomeOf: (row: rows.Row) => Outcome;
}

export async function loadRule(path: string, invocation: Invocation): Promise<Rule> {
  const { options, reporter } = invocation;
  const source = readSource(path);
  const chosen = settingsOf(options);
  const given = await readGiven(invocation, applyPragmas(source.text, chosen).settings, source);
  return { draft: await draftOf(source, chosen, given.values, reporter), given };
}

export async function sideOf(
  { draft, given }: Rule,
  table: rows.Table,
  { flags, reporter }: Invocation,
): Promise<Side> {
  const { accepted, shared, perRow } = await draft.prepareFor(table);
  for (const name of Object.keys(shared)) await reportLoss(given.losses, name, reporter);
  const { arithmetic } = accepted.settings;
  const binding = rows.bindColumns(table, perRow, readingOptions(flags));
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
  return { shape, binding, shared, outcomeOf };
}
