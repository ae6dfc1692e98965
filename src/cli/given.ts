// The inputs that `--inputs`, `--list` and `--set` give.
import type { Fields } from "../../runtime/values.js";
import type { Analysis } from "../driver/analyse.js";
import type { Settings } from "../driver/settings.js";
import type { Style } from "../rows/write/list.js";
import type { Invocation } from "./arguments/commands.js";
import { type Evaluated, parseAssignment, parseList, valueOf } from "./assignments.js";
import { readNumber } from "../files/numbers.js";
import { analyseFor, prepare, wantedTypes } from "./prepare.js";
import type { Reporter, Source } from "./reporter.js";

export interface Given {
  readonly values: Fields;
  /** The names that were set, and that no later `--set` reads. */
  readonly unread: ReadonlySet<string>;
  /** Messages on numbers that were not read as written, by input. They matter if it is used. */
  readonly losses: ReadonlyMap<string, string>;
  /** That of the first `--list`. */
  readonly style: Style | undefined;
}

/** `program` is what they are for. The types of its inputs say how to read a `--set`. */
export async function readGiven(
  invocation: Invocation,
  settings: Settings,
  program?: Source,
): Promise<Given> {
  const { flags, reporter } = invocation;
  const lists = (flags.list ?? []).map(parseList);
  const { numbers } = settings.arithmetic;
  const assignments = (flags.set ?? []).map(parseAssignment);
  const file =
    flags.inputs === undefined
      ? undefined
      : (await import("./inputs.js")).readInputs(flags.inputs, numbers);
  let values: Fields = file?.values ?? {};
  const losses = new Map(file?.losses);

  const names = [...Object.keys(values), ...[...lists, ...assignments].map(({ name }) => name)];
  const wanted =
    program && (flags.set ?? flags.list) ? wantedTypes(program, settings, names) : undefined;
  const unread = new Set<string>();
  const analysis = (): Analysis | undefined =>
    program && analyseFor(program, settings, {}, names).analysis;
  let style: Style | undefined;
  for (const { name, path } of lists) {
    const { listFrom } = await import("./lists.js");
    const input = { name, path, type: wanted?.get(name), analysis };
    const read = await listFrom(input, settings, invocation);
    values = { ...values, [name]: read.list };
    style ??= read.style;
    unread.add(name);
    losses.delete(name);
  }
  const evaluate = async (source: Source): Promise<Evaluated> => {
    const { formula, accepted } = await prepare(source, settings, values, reporter);
    for (const input of Object.keys(formula.inputs)) {
      unread.delete(input);
      await reportLoss(losses, input, reporter);
      losses.delete(input);
    }
    return { value: formula.partial(values), type: accepted.typing?.result };
  };
  for (const assignment of assignments) {
    const { name, formula } = assignment;
    const { value } = await valueOf(assignment, wanted?.get(name), values, evaluate, reporter);
    values = { ...values, [name]: value };
    unread.add(name);
    losses.delete(name);
    const text = formula.text.trim();
    const loss = /^-?\d+$/.test(text) ? readNumber(text, numbers).loss : undefined;
    if (loss !== undefined) losses.set(name, `\`--set ${name}\`: ${text} ${loss}`);
  }
  if (wanted && lists.length > 0)
    await (await import("./lists.js")).warnOfMixedGuesses(values, wanted, reporter);
  return { values, unread, losses, style };
}

export async function reportLoss(
  losses: Given["losses"],
  name: string,
  reporter: Reporter,
): Promise<void> {
  const help =
    "give an identifier as text, in quotes; to compute with every digit, use `-a decimal`";
  const loss = losses.get(name);
  if (loss !== undefined) await reporter.message("warning", loss, help);
}
