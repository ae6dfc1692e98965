// JSON with its numbers as they were written, which `JSON.parse` alone would round.
import { type Fields, isObject, isTuple } from "../../../runtime/values.js";

export class WrittenNumber {
  constructor(readonly text: string) {}
}

const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"/.source;
const STRING_OR_NUMBER = new RegExp(`${STRING}|-?\\d[\\d.eE+-]*`, "g");

/** Fewer than 16 digits survive a double. A longer number is a `WrittenNumber`. */
export function parseJson(json: string): unknown {
  const value: unknown = JSON.parse(json);
  return /[\d.]{16}|\d[eE]/.test(json) ? parseAsWritten(json) : value;
}

/** Of valid JSON. Every number is a `WrittenNumber`. */
function parseAsWritten(json: string): unknown {
  const numbers: WrittenNumber[] = [];
  const numbered = json.replace(STRING_OR_NUMBER, (token) =>
    token.startsWith('"') ? token : String(numbers.push(new WrittenNumber(token)) - 1),
  );
  return JSON.parse(numbered, (_, value: unknown) =>
    typeof value === "number" ? numbers[value] : value,
  );
}

export function jsonOf(value: unknown): string {
  if (value instanceof WrittenNumber) return value.text;
  if (isTuple(value)) return `[${value.map(jsonOf).join(",")}]`;
  if (!isObject(value)) return JSON.stringify(value);
  const members = Object.entries(value).map(([key, part]) => `${jsonOf(key)}:${jsonOf(part)}`);
  return `{${members.join(",")}}`;
}

export interface Member {
  readonly key: string;
  /** The key as it is written, in its quotes. */
  readonly label: string;
  readonly json: string;
}

/** Those of a valid object. It runs for each row, and a pattern would take several times as long. */
export function membersOf(json: string): Member[] {
  const members: Member[] = [];
  let [depth, start, label] = [0, 0, ""];
  for (let at = 0; at < json.length; at++) {
    const sign = json[at];
    if (sign === '"') {
      const opening = at;
      for (at++; at < json.length && json[at] !== '"'; at++) if (json[at] === "\\") at++;
      label ||= json.slice(opening, at + 1);
    } else if (sign === "{" || sign === "[") depth++;
    else if (sign === ":" && depth === 1) start = at + 1;
    else if (sign === "}" || sign === "]" ? --depth === 0 : sign === "," && depth === 1) {
      if (label) members.push({ key: textOf(label), label, json: json.slice(start, at).trim() });
      label = "";
    }
  }
  return members;
}

function textOf(quoted: string): string {
  return quoted.includes("\\") ? (JSON.parse(quoted) as string) : quoted.slice(1, -1);
}

/** The values of a valid object as CSV would hold them, under the names that `flatten` gives. */
export function cellsOf(
  object: string,
  prefix = "",
  cells = new Map<string, string>(),
): Map<string, string> {
  // Of two members with one key, the last counts.
  const members = new Map<string, string>();
  for (const { key, json } of membersOf(object)) members.set(prefix + key, json);
  for (const [name, json] of members) {
    if (json.startsWith('"')) cells.set(name, textOf(json));
    else if (/^\{\s*"/.test(json)) cellsOf(json, `${name}.`, cells);
    else if (/^[[{]/.test(json)) cells.set(name, jsonOf(parseAsWritten(json)));
    else cells.set(name, json === "null" ? "" : json);
  }
  return cells;
}

/** Valid JSON without the line breaks and indentation between its parts. */
export function onOneLine(json: string): string {
  return json.replace(/[\r\n]\s*/g, "");
}

/** The values in an object, with nested ones under names such as `customer.country`. */
export function flatten(object: Fields, prefix = ""): [name: string, value: unknown][] {
  return Object.entries(object).flatMap(([key, value]): [string, unknown][] =>
    isObject(value) && Object.keys(value).length > 0
      ? flatten(value, `${prefix}${key}.`)
      : [[prefix + key, value]],
  );
}
