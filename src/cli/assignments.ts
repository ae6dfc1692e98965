// Reads the `NAME=…` of a `--set` or a `--list`.
import { parseTime } from "../../runtime/library/iso-8601.js";
import { isSymbolic } from "../../runtime/symbolic/symbolic.js";
import type { Fields } from "../../runtime/values.js";
import { shellQuoted } from "../diagnostics/printable.js";
import { RequestError } from "../files/request-error.js";
import { shapeOf } from "../rows/cells/shape.js";
import { DATE, TEXT, type Type } from "../types/type.js";
import type { Reporter, Source } from "./reporter.js";

export interface Assignment {
  readonly name: string;
  readonly formula: Source;
}

/** The value is boxed, since it may have a `then`. */
export interface Evaluated {
  readonly value: unknown;
  readonly type?: Type | undefined;
}

type Evaluate = (source: Source) => Promise<Evaluated>;

const NAME = String.raw`[\p{ID_Start}_]\p{ID_Continue}*`;
const DAY = String.raw`\d{4}-\d\d-\d\d`;
const LIKE_A_DATE = new RegExp(String.raw`^${DAY}(?:[T ]\d\S*)?$`, "i");
const TEXT_OR_DATE = new RegExp(
  String.raw`"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\w.])${DAY}(?:[T ]\d[\d:.Z+-]*)?(?!\w|\.\d)`,
  "gi",
);

export function parseAssignment(word: string): Assignment {
  const [name, text] = nameAndValue(word, "`--set` takes NAME=FORMULA", adviceOnField(word));
  return { name, formula: { name: `<--set ${name}>`, text } };
}

export function parseList(word: string): { name: string; path: string } {
  const [name, path] = nameAndValue(word, "`--list` takes NAME=FILE");
  return { name, path };
}

function nameAndValue(word: string, usage: string, help?: string): [string, string] {
  const [, name, text] = new RegExp(String.raw`^\s*(${NAME})\s*=(.*\S.*)$`, "su").exec(word) ?? [];
  if (name === undefined || text === undefined)
    throw new RequestError(`${usage}, not \`${word}\``, help);
  return [name.normalize("NFC"), text];
}

/** For `parcel.zone=home`. */
function adviceOnField(word: string): string | undefined {
  const pattern = new RegExp(String.raw`^\s*(${NAME})((?:\.${NAME})+)\s*=\s*(\S.*)$`, "su");
  const [, name, path = "", text = ""] = pattern.exec(word) ?? [];
  if (name === undefined) return undefined;
  const isWord = /^\p{L}[^"(]*$/u.test(text) && text !== "true" && text !== "false";
  const record = path
    .slice(1)
    .split(".")
    .reduceRight(
      (inner, field) => `#{ ${field}: ${inner} }`,
      isWord ? JSON.stringify(text) : withDatesSpelled(text),
    );
  return `give the whole record, with all its fields: ${setting(name, record)}`;
}

/** `wanted` is the type of the input, and `values` are those that were given before it. */
export async function valueOf(
  assignment: Assignment,
  wanted: Type | undefined,
  values: Fields,
  evaluate: Evaluate,
  reporter: Reporter,
): Promise<Evaluated> {
  const { name, formula } = assignment;
  const text = formula.text.trim();
  const time = parseTime(text);
  if (wanted === DATE && !Number.isNaN(time)) return { value: new Date(time) };
  // The check of the input then refuses 30 February as a date, and not as a difference.
  if (wanted === DATE && LIKE_A_DATE.test(text)) return { value: text };
  // A member needs no quotes. Nor does a slip, which the check of the input then names as one.
  if (wanted?.kind === "choice" && (wanted.members.includes(text) || isStrayWord(text, values)))
    return { value: text };
  if (wanted === TEXT && !text.includes('"')) return unquotedText(assignment, evaluate, reporter);

  const spelled = withDatesSpelled(text);
  if (spelled !== text) {
    const message = LIKE_A_DATE.test(text)
      ? `\`${name}\` is not known to be a \`Date\`, so ${text} is read as a subtraction`
      : `a bare date inside the formula for \`${name}\` is read as a subtraction`;
    await reporter.message("warning", message, `for a date, write ${setting(name, spelled)}`);
  }
  return evaluate(formula);
}

/** It may be a formula that gives a text, or the name of a symbol that stands for one. */
async function unquotedText(
  { name, formula }: Assignment,
  evaluate: Evaluate,
  reporter: Reporter,
): Promise<Evaluated> {
  const message = `\`${name}\` is a \`Text\`, but \`--set\` reads its value as a formula`;
  const help = `quote a text: ${setting(name, JSON.stringify(formula.text.trim()))}`;
  const result = await evaluate(formula).catch(async (error: unknown) => {
    await reporter.message("warning", message, help);
    throw error;
  });
  const { value, type } = result;
  // The check of the input lets any symbolic value pass, also the quotient `Europe/Berlin`.
  if (isSymbolic(value) && shapeOf(type).kind === "number") throw new RequestError(message, help);
  if (typeof value !== "string" && value !== null) await reporter.message("warning", message, help);
  return result;
}

function withDatesSpelled(formula: string): string {
  return formula.replace(TEXT_OR_DATE, (token) =>
    token.startsWith('"') ? token : `as_date("${token}")`,
  );
}

/** Whether it is neither a formula that can give a text nor the name of a value. */
function isStrayWord(text: string, values: Fields): boolean {
  return !/["(.[]/.test(text) && !Object.hasOwn(values, text.normalize("NFC"));
}

/** The flag as it is typed in a POSIX shell. */
export function setting(name: string, formula: string): string {
  return `--set ${shellQuoted(`${name}=${formula}`)}`;
}
