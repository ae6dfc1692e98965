// One of the two rules. Each reads the rows by its own types, in its own arithmetic.
import type { Fields } from "../../../runtime/values.js";
import { formulaOf } from "../../api/formula.js";
import { settingsOf } from "../../api/options.js";
import { applyPragmas } from "../../driver/pragmas.js";
import { readSource } from "../../files/read.js";
import type { Currencies } from "../../rows/cells/currencies.js";
import * as rows from "../../rows/index.js";
import { afterFirstStage } from "../../rows/run/rule.js";
import { inTwoStages } from "../../rows/run/stages.js";
import type { Invocation } from "../arguments/commands.js";
import { type Draft, draftOf, type PreparedForTable } from "../columns.js";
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

export async function sidesOf(
  rules: readonly [Rule, Rule],
  table: rows.Table,
  currencies: Currencies,
  { flags, reporter }: Invocation,
): Promise<[Side, Side]> {
  const bind = async ({ draft, given }: Rule): Promise<[PreparedForTable, rows.Binding]> => {
    const prepared = await draft.prepareFor(table);
    const { shared, perRow, guesses } = prepared;
    for (const name of Object.keys(shared)) await reportLoss(given.losses, name, reporter);
    const options = { ...readingOptions(flags), guesses, rowsPath: flags.rows };
    return [prepared, rows.bindColumns(table, perRow, options)];
  };
  const [[old, oldBinding], [now, newBinding]] = [await bind(rules[0]), await bind(rules[1])];
  // A column that only one rule reads may show the decimal mark, and the file has the same for both.
  const { notation } =
    [newBinding, oldBinding].find((one) => one.isMarkKnown) ??
    (newBinding.notation.isSure ? oldBinding : newBinding);
  return [
    sideOf(old, { ...oldBinding, notation }, currencies),
    sideOf(now, { ...newBinding, notation }, currencies),
  ];
}

function sideOf(
  { accepted, shared }: PreparedForTable,
  binding: rows.Binding,
  currencies: Currencies,
): Side {
  const { arithmetic } = accepted.settings;
  const read = rows.rowReader(binding, arithmetic.numbers, shared, currencies);
  const whole = formulaOf(accepted).run;
  const staged = inTwoStages(accepted, shared);
  const run = staged ? afterFirstStage(formulaOf(staged).run, shared, whole) : whole;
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
