import { fail, leavingCall, type Site } from "./failure.js";
import { describe } from "./values.js";

/** A function of the language. It takes `length` arguments, unless it has a rest parameter. */
export interface Closure {
  (...args: unknown[]): unknown;
  fewestArguments?: number;
  /** Present on the stand-in that `defer` hands out. */
  deferred?: { value?: unknown };
}

export function variadic(fewestArguments: number, closure: Closure): Closure {
  return Object.assign(closure, { fewestArguments });
}

export function call(callee: unknown, site: Site, ...args: unknown[]): unknown {
  if (typeof callee !== "function") fail("CannotCall", `cannot call ${describe(callee)}`, site);
  const closure = callee as Closure;
  const { length, fewestArguments } = closure;
  if (fewestArguments === undefined ? args.length !== length : args.length < fewestArguments) {
    const expected = fewestArguments === undefined ? length : `${fewestArguments} or more`;
    const noun = expected === 1 ? "argument" : "arguments";
    fail("ArgsLenMismatch", `expected ${expected} ${noun}, got ${args.length}`, site);
  }
  try {
    return closure(...args);
  } catch (error) {
    throw leavingCall(error, site);
  }
}

/** The general `defer`. The compiler turns the usual form into a recursive function instead. */
export function defer(define: Closure, site?: Site): unknown {
  // Callable, for a function compiled elsewhere that does not know to `force` its parameter.
  const standIn = variadic(0, (...args) => call(force(standIn), undefined, ...args));
  const deferred: Closure["deferred"] = (standIn.deferred = {});
  return (deferred.value = force(call(define, site, standIn), site));
}

/** Reads a name that may be bound to the stand-in for a deferred value. */
export function force(value: unknown, site?: Site): unknown {
  const deferred = typeof value === "function" ? (value as Closure).deferred : undefined;
  if (!deferred) return value;
  if (deferred.value !== undefined) return deferred.value;
  fail("Uninitialized", "this value is used before `defer` has finished defining it", site);
}

/** For work on constants that may fail, and so must wait until a run needs it. */
export function once<Value>(compute: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= compute());
}
