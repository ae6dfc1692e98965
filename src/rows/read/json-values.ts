// JSON with its numbers as they were written, which `JSON.parse` alone would round.
import { type Fields, isObject, isTuple } from "../../../runtime/values.js";

export class WrittenNumber {
  constructor(readonly text: string) {}
}

const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"/.source;
const STRING_OR_NUMBER = new RegExp(`${STRING}|-?\\d[\\d.eE+-]*`, "g");
const STRING_OR_MARK = new RegExp(`${STRING}|[{}[\\],:]`, "g");

/** Fewer than 16 digits survive a double. A longer number is a `WrittenNumber`. */
export function parseJson(json: string): unknown {
  const value: unknown = JSON.parse(json);
  return /[\d.]{16}|\d[eE]/.test(json) ? parseAsWritten(json) : value;
}

/** Of valid JSON. Every number is a `WrittenNumber`. */
export function parseAsWritten(json: string): unknown {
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

/** The keys of a valid object, each with the text of its value. */
export function membersOf(json: string): [key: string, value: string][] {
  const members: [string, string][] = [];
  let [depth, start, colon] = [0, 0, 0];
  for (const { 0: token, index } of json.matchAll(STRING_OR_MARK)) {
    if (token === "{" || token === "[") {
      if (depth++ === 0) start = index + 1;
    } else if (token === ":" && depth === 1) colon = index;
    else if (token === "}" || token === "]" ? --depth === 0 : token === "," && depth === 1) {
      if (colon > start)
        members.push([
          JSON.parse(json.slice(start, colon)) as string,
          json.slice(colon + 1, index).trim(),
        ]);
      start = index + 1;
    }
  }
  return members;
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
