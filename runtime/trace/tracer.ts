// What traced code reports to. Precompiled modules rely on these methods for good.
import type { Numbers } from "../arithmetics/arithmetic.js";
import type { Span } from "../errors.js";

/** What the compiler says about a function, a binding, an arm or an assertion. */
export interface Subject {
  readonly name: string;
  /** Absent for an assertion that was passed around as a value. */
  readonly span: Span | undefined;
  /** What its values are called. */
  readonly names: readonly string[];
  readonly numbers: Numbers;
}

/** One making of a function. */
export interface Origin {
  readonly subject: Subject;
  /** The call that was running then. */
  readonly madeIn?: unknown;
  /** What a function with no name of its own was first bound to. */
  alias?: string;
}

/** A function that waits for a binding to name it. */
export interface Nameless {
  origin?: Origin;
}

export interface Tracer {
  origin(subject: Subject): Origin;
  enter(origin: Origin): void;
  /** The call's parameters have these values. */
  given(...values: unknown[]): void;
  /** The next call is one in tail position, so it ends this one too. */
  again(): void;
  exit(result: unknown): void;
  /** Gives the error back. */
  fail(error: unknown): unknown;
  bind(subject: Subject, value: unknown): void;
  /** A `match`, or under test an `if`, takes its arm of this number, counted from 1. */
  arm(subject: Subject, number: number): void;
  /** Gives what `pass` wants if the assertion holds. */
  assert(subject: Subject, ...values: unknown[]): unknown;
  pass(assertion: unknown): void;
}

const ignore = (): undefined => undefined;

export const IDLE: Tracer = {
  origin: (subject) => ({ subject }),
  enter: ignore,
  given: ignore,
  again: ignore,
  exit: ignore,
  fail: (error) => error,
  bind: ignore,
  arm: ignore,
  assert: ignore,
  pass: ignore,
};

/** A global, so that a module with its own copy of the runtime is traced too. */
const CURRENT = /* @__PURE__ */ Symbol.for("arithc.tracer");

interface Realm {
  [CURRENT]?: Tracer | undefined;
}

export function tracer(): Tracer {
  return (globalThis as Realm)[CURRENT] ?? IDLE;
}

/** With no tracer, `work` leaves no trace. */
export function withTracer<Result>(next: Tracer | undefined, work: () => Result): Result {
  const realm = globalThis as Realm;
  const previous = realm[CURRENT];
  if (previous === next) return work();
  realm[CURRENT] = next;
  try {
    return work();
  } finally {
    realm[CURRENT] = previous;
  }
}
