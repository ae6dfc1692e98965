// Puts together the job of running a rule over a table.
import type { Fields } from "../../../runtime/values.js";
import type { Accepted } from "../../driver/analyse.js";
import { generate } from "../../driver/generate.js";
import { printForEngine } from "../../emit/print.js";
import { RequestError } from "../../files/request-error.js";
import type { Binding } from "../binding.js";
import { shapeOf } from "../cells/shape.js";
import { faultOf } from "../fault.js";
import { candidatesFor, looseName, replacements } from "../names.js";
import { type Format, isJson } from "../read/layout.js";
import type { Table } from "../read/table.js";
import { rowReader } from "../reader.js";
import type { Job } from "./job.js";
import { DEEPEST_COLUMN, nameOf, resultColumns } from "./results.js";
import { type RuleCode, startRule } from "./rule.js";
import { inTwoStages } from "./stages.js";

export interface Request {
  readonly binding: Binding;
  readonly shared: Fields;
  readonly format: Format;
  readonly raw: boolean;
  readonly keepGoing: boolean;
  readonly keepsTitle?: boolean;
}

const ERROR_COLUMN = "error";

export function planJob(accepted: Accepted, table: Table, request: Request): Job {
  const { binding, shared, format, raw, keepGoing, keepsTitle } = request;
  const code = codeOf(accepted, shared);
  const samples = (): unknown[] => {
    const { numbers, custom } = accepted.settings.arithmetic;
    const [run, read] = [startRule(code, custom, shared), rowReader(binding, numbers, shared)];
    return Array.from(table.sample(), (row) => {
      try {
        return run(read(row));
      } catch (error) {
        // The row fails again in its turn.
        return faultOf(error).code;
      }
    });
  };
  const depth = isJson(format) ? 1 : DEEPEST_COLUMN;
  const results = resultColumns(shapeOf(accepted.typing?.result), depth, samples);
  const names = results.paths.map(nameOf);
  if (keepGoing) checkErrorColumn(accepted, table, names);
  const added = keepGoing ? [...names, ERROR_COLUMN] : names;
  const output = { format, added, raw, keepsTitle, mark: binding.notation.mark };
  return { code, shared, layout: table.layout, binding, results, output, keepGoing };
}

/** It may replace the last column of an earlier run, but nothing of the user's. */
function checkErrorColumn(
  { program }: Accepted,
  { name, layout }: Table,
  fields: readonly string[],
): void {
  const clash = (owner: string, part: string): RequestError =>
    new RequestError(
      `\`--keep-going\` adds a column \`${ERROR_COLUMN}\`, and ${owner} has a ${part} of that name`,
      `rename the ${part}`,
    );
  if (fields.includes(ERROR_COLUMN)) throw clash("the result", "field");
  const { columns, format } = layout;
  const isRead = program.inputs.some((input) => looseName(input.name) === ERROR_COLUMN);
  const hasResults =
    replacements(columns, fields).some((position) => position >= 0) ||
    columns.some((column) => fields.includes(column.split(".")[0] ?? ""));
  const isOurs = (column: number): boolean =>
    !isRead &&
    hasResults &&
    columns[column] === ERROR_COLUMN &&
    (isJson(format) || column === columns.length - 1);
  if (!candidatesFor(ERROR_COLUMN, columns).every(isOurs)) throw clash(name, "column");
}

function codeOf(accepted: Accepted, shared: Fields): RuleCode {
  const { settings } = accepted;
  // The writer takes a decimal as the rule holds it, so no `Decimal` is made for it.
  const isDecimal = settings.arithmetic.family === "decimal";
  const arithmetic = isDecimal
    ? { ...settings.arithmetic, release: undefined }
    : settings.arithmetic;
  const rule = { ...accepted, settings: { ...settings, arithmetic } };
  const variant = (program: Accepted, hoist: boolean): string =>
    printForEngine(
      generate(program, { format: "function", entries: ["default"], hoist, callChains: true }).tree,
    );
  const staged = inTwoStages(rule, shared);
  return {
    hoisted: variant(rule, true),
    plain: variant(rule, false),
    staged: staged && variant(staged, false),
  };
}
