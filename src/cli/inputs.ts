import type { Numbers } from "../../runtime/arithmetics/arithmetic.js";
import { translate } from "../../runtime/failure.js";
import { CaughtError } from "../../runtime/library/optionals.js";
import { describe, type Fields, isObject } from "../../runtime/values.js";
import { RequestError } from "../files/request-error.js";
import { readSource } from "../files/read.js";
import { codePointOf } from "../syntax/characters.js";

const EXAMPLE = 'inputs are written like { "rate": 0.04, "xs": [1, 2] }';

export function readInputs(path: string, numbers: Numbers): Fields {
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
  if (isObject(inputs)) {
    const entries = Object.entries(exactly(text, numbers) as Fields);
    return Object.fromEntries(entries.map(([name, value]) => [name.normalize("NFC"), value]));
  }
  throw new RequestError(`${path} holds ${describe(inputs)}, not an object`, EXAMPLE);
}

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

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
function exactly(json: string, numbers: Numbers): unknown {
  if (numbers.name === "f64" && !json.includes('"$error"')) return JSON.parse(json);
  const written: string[] = [];
  const numbered = json.replace(TOKEN, (token) =>
    token.startsWith('"') ? token : String(written.push(token) - 1),
  );
  try {
    return JSON.parse(numbered, (_, value: unknown) =>
      typeof value === "number" ? numberOf(written[value] ?? "", numbers) : revived(value),
    );
  } catch (error) {
    throw translate(error, undefined);
  }
}

function numberOf(text: string, numbers: Numbers): unknown {
  const nearest = Number(text);
  // The parts of a complex number are plain ones.
  if (numbers.name.startsWith("complex")) return nearest;
  // What the arithmetic lacks is left for the check of the input, and must not pass for whole.
  const rounds = Number.isInteger(nearest) && /\.\d*[1-9]\d*$/.test(text);
  return numbers.parse(text) ?? (rounds ? text : nearest);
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
