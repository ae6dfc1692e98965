import type { Numbers } from "../../runtime/arithmetics/arithmetic.js";
import { translate } from "../../runtime/failure.js";
import { CaughtError } from "../../runtime/library/optionals.js";
import { describe, type Fields, isObject } from "../../runtime/values.js";
import { RequestError } from "../files/request-error.js";
import { readSource } from "../files/read.js";
import { codePointOf } from "../syntax/characters.js";
import { readNumber } from "../files/numbers.js";

const EXAMPLE = 'inputs are written like { "rate": 0.04, "xs": [1, 2] }';

export interface InputFile {
  readonly values: Fields;
  /** For each input that has one, a message on its first number that is not read as written. */
  readonly losses: ReadonlyMap<string, string>;
}

export function readInputs(path: string, numbers: Numbers): InputFile {
  const { text } = readSource(path);
  let inputs: unknown;
  try {
    inputs = JSON.parse(text);
  } catch (error) {
    rejectUnseen(path, text);
    // The engine gives the place, if at all, as an offset in its message.
    const [reason = "", offset] = (error as Error).message.split(/(?: in JSON)? at position (\d+)/);
    const place = offset === undefined ? "" : placeOf(text, Number(offset));
    const oneLine = reason.replace(/ is not valid JSON$/, "").replace(/\s+/g, " ");
    throw new RequestError(`${path}${place} is not valid JSON: ${oneLine}`, EXAMPLE);
  }
  if (!isObject(inputs))
    throw new RequestError(`${path} holds ${describe(inputs)}, not an object`, EXAMPLE);
  // Most files need no second reading: fewer than 16 digits always survive a double.
  const isPlain = numbers.name === "f64" && !/"\$error"|\d{16}|\d[eE]/.test(text);
  const { values, losses } = isPlain
    ? { values: inputs, losses: new Map<string, string>() }
    : exactly(path, text, numbers);
  const entries = Object.entries(values).map(
    ([name, value]) => [name.normalize("NFC"), value] as const,
  );
  return { values: Object.fromEntries(entries), losses };
}

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;
/** Also a brace, and the colon after a key. */
const TOKEN_OR_MARK = new RegExp(`(?:${TOKEN.source})(?:\\s*:)?|[{}]`, "g");

/** The engine would quote it as it is, and it looks like a space or like nothing. */
function rejectUnseen(path: string, json: string): void {
  const outsideTexts = json.replace(TOKEN, (token) => " ".repeat(token.length));
  const found = /(?![ \t\n\r])[\s\p{C}]/u.exec(outsideTexts);
  if (!found) return;
  const message = `${path}${placeOf(json, found.index)} is not valid JSON: it has the character ${codePointOf(found[0])}`;
  throw new RequestError(
    message,
    "it is a no-break space or another that cannot be seen; put a plain space in its place",
  );
}

/** Reads valid JSON with all the digits of its numbers, which `JSON.parse` would round. */
function exactly(path: string, json: string, numbers: Numbers): InputFile {
  const read: unknown[] = [];
  const losses = new Map<string, string>();
  let [depth, name] = [0, ""];
  const numbered = json.replace(TOKEN_OR_MARK, (token, offset: number) => {
    if (token === "{" || token === "}") depth += token === "{" ? 1 : -1;
    else if (!token.startsWith('"')) {
      const { value, loss } = readNumber(token, numbers);
      if (loss !== undefined && !losses.has(name))
        losses.set(name, `${path}${placeOf(json, offset)}: ${token} ${loss}`);
      return String(read.push(value) - 1);
    } else if (depth === 1 && token.endsWith(":")) {
      name = (JSON.parse(token.slice(0, -1)) as string).normalize("NFC");
    }
    return token;
  });
  try {
    const values = JSON.parse(numbered, (_, value: unknown) =>
      typeof value === "number" ? read[value] : revived(value),
    ) as Fields;
    return { values, losses };
  } catch (error) {
    throw translate(error, undefined);
  }
}

/** A caught error, as `--json` writes one. */
function revived(value: unknown): unknown {
  if (!isObject(value) || !isObject(value.$error)) return value;
  const { code, message } = value.$error;
  return typeof code === "string" && typeof message === "string"
    ? new CaughtError(code, message)
    : value;
}

function placeOf(text: string, offset: number): string {
  const before = text.slice(0, offset);
  return `:${before.split("\n").length}:${offset - before.lastIndexOf("\n")}`;
}
