// The inputs that `--inputs`, `--list` and `--set` give.
import { parseTime } from "../../runtime/library/iso-8601.js";
import type { Fields } from "../../runtime/values.js";
import type { Analysis } from "../driver/analyse.js";
import type { Settings } from "../driver/settings.js";
import { RequestError } from "../files/request-error.js";
import { DATE, TEXT, type Type } from "../types/type.js";
import type { Invocation } from "./arguments/commands.js";
import { readNumber } from "../files/numbers.js";
import { analyseFor, prepare, wantedTypes } from "./prepare.js";
import type { Reporter, Source } from "./reporter.js";

export interface Given {
  readonly values: Fields;
  /** The names that were set, and that no later `--set` reads. */
  readonly unread: ReadonlySet<string>;
  /** Messages on numbers that were not read as written, by input. They matter if it is used. */
  readonly losses: ReadonlyMap<string, string>;
}

interface Assignment {
  readonly name: string;
  readonly formula: Source;
}

const LIKE_A_DATE = /^\d{4}-\d\d-\d\d(?:[T ]\d\S*)?$/i;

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
  for (const { name, path } of lists) {
    const { listFrom } = await import("./lists.js");
    values = {
      ...values,
      [name]: await listFrom(
        { name, path, type: wanted?.get(name), analysis },
        settings,
        invocation,
      ),
    };
    unread.add(name);
    losses.delete(name);
  }
  const evaluate = async (source: Source): Promise<{ value: unknown }> => {
    const { formula } = await prepare(source, settings, values, reporter);
    for (const input of Object.keys(formula.inputs)) {
      unread.delete(input);
      await reportLoss(losses, input, reporter);
      losses.delete(input);
    }
    return { value: formula.partial(values) };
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
  return { values, unread, losses };
}

/** The value is boxed, since it may have a `then`. */
async function valueOf(
  assignment: Assignment,
  wanted: Type | undefined,
  values: Fields,
  evaluate: (source: Source) => Promise<{ value: unknown }>,
  reporter: Reporter,
): Promise<{ value: unknown }> {
  const { name, formula } = assignment;
  const text = formula.text.trim();
  const time = parseTime(text);
  if (wanted === DATE && !Number.isNaN(time)) return { value: new Date(time) };
  // The check of the input then refuses 30 February as a date, and not as a difference.
  if (wanted === DATE && LIKE_A_DATE.test(text)) return { value: text };
  // A member needs no quotes. Nor does a slip, which the check of the input then names as one.
  if (wanted?.kind === "choice" && (wanted.members.includes(text) || isStrayWord(text, values)))
    return { value: text };
  if (wanted !== TEXT && LIKE_A_DATE.test(text)) {
    const message = `\`${name}\` is not known to be a \`Date\`, so ${text} is read as a subtraction`;
    await reporter.message(
      "warning",
      message,
      `for a date, write ${setting(name, `as_date("${text}")`)}`,
    );
  }
  if (wanted !== TEXT || text.includes('"')) return evaluate(formula);

  let result: { value: unknown } | undefined;
  try {
    return (result = await evaluate(formula));
  } finally {
    if (typeof result?.value !== "string" && result?.value !== null) {
      const message = `\`${name}\` is a \`Text\`, but \`--set\` reads its value as a formula`;
      await reporter.message(
        "warning",
        message,
        `quote a text: ${setting(name, JSON.stringify(text))}`,
      );
    }
  }
}

/** Whether it is neither a formula that can give a text nor the name of a value. */
function isStrayWord(text: string, values: Fields): boolean {
  return !/["(.[]/.test(text) && !Object.hasOwn(values, text.normalize("NFC"));
}

/** The flag as it is typed in a POSIX shell. */
function setting(name: string, formula: string): string {
  return `--set '${name}=${formula.replaceAll("'", "'\\''")}'`;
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

function parseAssignment(word: string): Assignment {
  const [name, text] = nameAndValue(word, "`--set` takes NAME=FORMULA");
  return { name, formula: { name: `<--set ${name}>`, text } };
}

function parseList(word: string): { name: string; path: string } {
  const [name, path] = nameAndValue(word, "`--list` takes NAME=FILE");
  return { name, path };
}

function nameAndValue(word: string, usage: string): [string, string] {
  const [, name, text] = /^\s*([\p{ID_Start}_]\p{ID_Continue}*)\s*=(.*\S.*)$/su.exec(word) ?? [];
  if (name === undefined || text === undefined) throw new RequestError(`${usage}, not \`${word}\``);
  return [name.normalize("NFC"), text];
}
