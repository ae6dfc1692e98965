// A value of the type `T?` is a `T`, or `null` for empty, or a caught error.
import type { Guard } from "../boundary/guards.js";
import { isCatchable, type Site } from "../failure.js";
import { call, type Closure } from "../functions.js";
import type { Meter } from "../limits/meter.js";
import { hasTag } from "../values.js";

/** What `attempt` gives in place of a value. Two are equal if their codes and messages are. */
export class CaughtError {
  constructor(
    readonly code: string,
    readonly message: string,
  ) {
    Object.freeze(this);
  }

  get [Symbol.toStringTag](): string {
    return "arithc.CaughtError";
  }

  toString(): string {
    return `${this.code}: ${this.message}`;
  }
}

export function isCaughtError(value: unknown): value is CaughtError {
  return hasTag(value, "arithc.CaughtError");
}

export function isPresent(value: unknown): boolean {
  return value != null && !isCaughtError(value);
}

export function or(value: unknown, fallback: unknown): unknown {
  return isPresent(value) ? value : fallback;
}

export function attempt(action: Closure, site?: Site, meter?: Meter): unknown {
  try {
    return call(action, site);
  } catch (error) {
    if (!isCatchable(error)) throw error;
    meter?.read(meter.made(error.message, site), site);
    return new CaughtError(error.code, error.message);
  }
}

export function errorMessage(value: unknown): string {
  return isCaughtError(value) ? value.message : "";
}

export function optionalOf(present: Guard): Guard {
  const guard: Guard = (value, ...where) =>
    isPresent(value) ? present(value, ...where) : (value ?? null);
  return Object.assign(guard, { optional: true });
}
