// The inputs that `--inputs` and `--set` give.
import type { Fields } from "../../runtime/values.js";
import { type Formula, formulaFor } from "../api/formula.js";
import type { Settings } from "../driver/settings.js";
import type { Invocation } from "./arguments/commands.js";
import { RequestError } from "../files/request-error.js";
import type { Reporter, Source } from "./reporter.js";

export interface Given {
  readonly values: Fields;
  /** The names that were set, and that no later `--set` reads. */
  readonly unread: ReadonlySet<string>;
}

export async function readGiven(
  { flags, reporter }: Invocation,
  settings: Settings,
): Promise<Given> {
  const assignments = (flags.set ?? []).map(parseAssignment);
  let values: Fields = {};
  if (flags.inputs !== undefined) {
    const { readInputs } = await import("./inputs.js");
    values = readInputs(flags.inputs, settings.arithmetic.numbers);
  }
  const unread = new Set<string>();
  for (const { name, formula } of assignments) {
    const { partial, inputs } = await prepare(formula, settings, values, reporter);
    values = { ...values, [name]: partial(values) };
    for (const input of Object.keys(inputs)) unread.delete(input);
    unread.add(name);
  }
  return { values, unread };
}

/** Compiles a source for these inputs, and reports its warnings. */
export async function prepare(
  source: Source,
  settings: Settings,
  values: Fields,
  reporter: Reporter,
): Promise<Formula> {
  reporter.remember(source);
  const options = { callChains: true, blameInputs: true };
  const formula = formulaFor(source.text, { ...settings, filename: source.name }, values, options);
  await reporter.diagnostics(formula.warnings);
  return formula;
}

function parseAssignment(word: string): { name: string; formula: Source } {
  const [, name, text] = /^\s*([\p{ID_Start}_]\p{ID_Continue}*)\s*=(.*\S.*)$/su.exec(word) ?? [];
  if (name === undefined || text === undefined) {
    throw new RequestError(`\`--set\` takes NAME=FORMULA, not \`${word}\``);
  }
  return { name: name.normalize("NFC"), formula: { name: `<--set ${name}>`, text } };
}
