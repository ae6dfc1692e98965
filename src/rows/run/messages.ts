// What passes between threads.
import { decimal, scaledDecimal } from "../../../runtime/decimal.js";
import {
  type Fields,
  hasTag,
  isDate,
  isObject,
  isTuple,
  mapFields,
} from "../../../runtime/values.js";
import type { Job, Outcome } from "./job.js";

export interface Briefing {
  /** With its shared values packed. */
  readonly job: Job;
  readonly arithmetic: string;
  readonly wrapping: boolean;
}

/** Both buffers go there and back, and are used again: waiting for the collector would let memory grow. */
export interface Order {
  readonly block: Uint8Array<ArrayBuffer>;
  readonly spare: ArrayBuffer | undefined;
}

export interface Delivery {
  readonly block: Uint8Array<ArrayBuffer>;
  readonly outcome: Outcome;
}

class Unsendable extends Error {}

/** A copy for another thread, unless it holds what only this one has, such as a function. */
export function pack(values: Fields): Fields | undefined {
  const packed = (value: unknown): unknown => {
    if (isTuple(value)) return value.map(packed);
    if (isObject(value)) return mapFields(value, packed, true);
    // A class does not survive the crossing, and no value of the language is a `Set`.
    if (hasTag(value, "Decimal") || scaledDecimal.isNumber(value)) return new Set([String(value)]);
    if (value === null || isDate(value) || !["object", "function", "symbol"].includes(typeof value))
      return value;
    throw new Unsendable();
  };
  try {
    return packed(values) as Fields;
  } catch (error) {
    if (error instanceof Unsendable || error instanceof RangeError) return undefined;
    throw error;
  }
}

export function unpack(value: unknown): unknown {
  if (isTuple(value)) return value.map(unpack);
  if (!(value instanceof Set)) return isObject(value) ? mapFields(value, unpack, true) : value;
  const [text = ""] = value as Set<string>;
  return scaledDecimal.parse(text) ?? decimal.accept(Number(text));
}
