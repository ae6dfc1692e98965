// Turns a run into plain data, so that two runs can be compared with `toEqual`.
import { ArithError } from "arithc/runtime";
import { Ticket } from "./tickets.js";

/** Gives `{ value }` or `{ error }`. A function in the value is called, to see what it does. */
export function outcomeOf(run) {
  try {
    return { value: snapshot(run(), (closure) => outcomeOf(() => closure(3))) };
  } catch (error) {
    return failureOf(error);
  }
}

export function failureOf(error) {
  if (!(error instanceof ArithError)) return { crash: String(error?.stack ?? error) };
  return { error: error.code, start: error.span?.start, end: error.span?.end };
}

export const isDecimal = (value) => value[Symbol.toStringTag] === "Decimal";

/** A deep copy. Fields become sorted pairs, so their order is ignored and `__proto__` is not. */
export function snapshot(value, describeFunction = () => "a function") {
  const copy = (part) => snapshot(part, describeFunction);
  if (typeof value === "function") return describeFunction(value);
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return Array.from(value, copy);
  if (value instanceof Ticket) return { ticket: value.id };
  if (value instanceof Date) return { date: value.getTime() };
  if (isDecimal(value)) return { decimal: value.valueOf() };
  const names = Object.keys(value).sort();
  return { fields: names.map((name) => [name, copy(value[name])]) };
}

export function deepFreeze(value) {
  if (typeof value === "object" && value !== null) Object.values(value).forEach(deepFreeze);
  return Object.freeze(value);
}
