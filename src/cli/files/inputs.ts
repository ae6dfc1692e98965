import { describe, type Fields, isObject } from "../../../runtime/values.js";
import { RequestError } from "../exit.js";
import { readSource } from "./read.js";

const EXAMPLE = 'inputs are written like { "rate": 0.04, "xs": [1, 2] }';

export function readInputs(path: string): Fields {
  const { text } = readSource(path);
  let inputs: unknown;
  try {
    inputs = JSON.parse(text);
  } catch (error) {
    // The engine gives the place, if at all, as an offset in its message.
    const [reason = "", offset] = (error as Error).message.split(/(?: in JSON)? at position (\d+)/);
    const place = offset === undefined ? "" : placeOf(text, Number(offset));
    const oneLine = reason.replace(/ is not valid JSON$/, "").replace(/\s+/g, " ");
    throw new RequestError(`${path}${place} is not valid JSON: ${oneLine}`, EXAMPLE);
  }
  if (isObject(inputs)) return inputs;
  throw new RequestError(`${path} holds ${describe(inputs)}, not an object`, EXAMPLE);
}

function placeOf(text: string, offset: number): string {
  const before = text.slice(0, offset);
  return `:${before.split("\n").length}:${offset - before.lastIndexOf("\n")}`;
}
