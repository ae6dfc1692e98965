import { failure } from "../failure.js";
import { holdsSymbol } from "../symbolic/graph.js";
import { describe, isObject } from "../values.js";
import { type Entry, type Moment, TraceEvent, TraceSpan } from "./entries.js";
import { Trace } from "./trace.js";
import { type Nameless, type Origin, type Subject, type Tracer, withTracer } from "./tracer.js";

export interface Captured<Value> {
  /** What the action gave, if it did not throw. */
  readonly value: Value | undefined;
  /** What it threw, if it did. */
  readonly error: unknown;
  readonly trace: Trace;
}

const DEFAULT_LIMIT = 10_000;

/**
 * Runs `action`, and records what formulas compiled with `trace: true` do meanwhile. `limit` is the
 * most spans and events to keep.
 */
export function capture<Value>(
  action: () => Value,
  options: { readonly limit?: number | undefined } = {},
): Captured<Value> {
  if (typeof action !== "function") {
    throw failure("InvalidArgument", `expected a function to run, got ${describe(action)}`);
  }
  const collector = new Collector(limitIn(options));
  const { trace } = collector;
  try {
    return { value: withTracer(collector, action), error: undefined, trace };
  } catch (error) {
    collector.abandon(error);
    return { value: undefined, error, trace };
  }
}

function limitIn(options: unknown): number {
  const { limit = DEFAULT_LIMIT, ...others } = isObject(options) ? options : { limit: null };
  const [stray] = Object.keys(others);
  if (stray !== undefined) throw failure("InvalidOption", `there is no option called \`${stray}\``);
  if (typeof limit === "number" && limit >= 0 && Math.floor(limit) === limit) return limit;
  throw failure("InvalidOption", `limit: expected a whole number, got ${describe(limit)}`);
}

class Collector implements Tracer {
  readonly trace = new Trace();
  readonly #start = performance.now();
  /** The spans that ended with a tail call, and so end when that does. */
  readonly #continued = new Set<TraceSpan | undefined>();
  #current: TraceSpan | undefined;
  #kept = 0;
  /** How many calls are open that came after the cap. */
  #hidden = 0;
  #inTail = false;

  constructor(private readonly limit: number) {}

  origin(subject: Subject): Origin {
    return { subject, madeIn: this.#current };
  }

  enter({ subject, madeIn, alias }: Origin): void {
    const [moment, inTail] = [this.#next(), this.#inTail];
    this.#inTail = false;
    if (!moment) {
      if (!inTail) this.#hidden++;
      return;
    }
    if (inTail) this.#continued.add(this.#current);
    const maker = madeIn instanceof TraceSpan && madeIn.moment.trace === this.trace;
    const span = new TraceSpan(alias ?? subject.name, subject, moment, maker ? madeIn : undefined);
    this.#current = this.#add(span, []);
  }

  given(...values: unknown[]): void {
    if (this.#current && !this.trace.truncated) fill(this.#current, values);
  }

  again(): void {
    this.#inTail = true;
  }

  exit(result: unknown): void {
    for (const span of this.#close()) span.held.add("result", result);
  }

  fail(error: unknown): unknown {
    this.#close({ error });
    return error;
  }

  bind(subject: Subject, value: unknown): void {
    const origin = typeof value === "function" ? (value as Nameless).origin : undefined;
    if (origin) origin.alias ??= subject.name;
    const moment = this.#next();
    if (moment) this.#add(new TraceEvent("binding", subject, moment), [value]);
  }

  arm(subject: Subject, number: number): void {
    const moment = this.#next();
    if (moment) this.#add(new TraceEvent("arm", subject, moment), [number]);
  }

  assert(subject: Subject, ...values: unknown[]): unknown {
    const moment = this.#next();
    const event = moment && this.#add(new TraceEvent("assertion", subject, moment), values);
    if (event) event.passed = false;
    return event;
  }

  pass(assertion: unknown): void {
    if (assertion instanceof TraceEvent)
      assertion.passed = !assertion.held.some(holdsSymbol) || undefined;
  }

  /** A call with no stack left may not have been able to report its end. */
  abandon(error: unknown): void {
    while (this.#current) this.fail(error);
  }

  #next(): Moment | undefined {
    const { trace } = this;
    if (this.#kept < this.limit) {
      trace.extent = "whole";
      return { trace, parent: this.#current, order: this.#kept++, time: this.#now() };
    }
    if (trace.dropped++ === 0) {
      const open = this.#current ? [this.#current, ...this.#current.ancestors()] : [];
      for (const timeline of [trace, ...open]) timeline.extent = "cut";
    }
    return undefined;
  }

  #add<Added extends Entry>(entry: Added, values: readonly unknown[]): Added {
    (this.#current ?? this.trace).entries.push(entry);
    fill(entry, values);
    return entry;
  }

  #close(failure?: { error: unknown }): TraceSpan[] {
    const closed: TraceSpan[] = [];
    if (this.#hidden) {
      this.#hidden--;
      return closed;
    }
    const end = { time: this.#now(), ...(failure && { failure }) };
    for (let span = this.#current; span; span = span.parent) {
      span.end = end;
      closed.push(span);
      this.#current = span.parent;
      if (!this.#continued.has(span.parent)) break;
    }
    return closed;
  }

  #now(): number {
    return performance.now() - this.#start;
  }
}

/** `result` and `error` are taken in a span, so a parameter of either name gets a prime. */
function fill(entry: Entry, values: readonly unknown[]): void {
  values.forEach((value, position) => {
    const name = entry.subject.names[position] ?? "";
    const taken = entry instanceof TraceSpan && (name === "result" || name === "error");
    entry.held.add(taken ? `${name}'` : name, value);
  });
}
