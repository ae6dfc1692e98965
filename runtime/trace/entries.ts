// The spans and events of a trace.
import type { Span } from "../errors.js";
import { nowhere } from "../failure.js";
import type { Fields } from "../values.js";
import { type Extent, Scanner } from "./scanner.js";
import type { Subject } from "./tracer.js";
import { Values } from "./values.js";

/** A trace or a span, and what happened in it. Every list is in the order of capture. */
export abstract class Timeline {
  /** @internal */
  readonly entries: Entry[] = [];
  /** @internal */
  extent: Extent = "whole";

  get children(): TraceSpan[] {
    return this.entries.filter((entry) => entry instanceof TraceSpan);
  }

  get events(): TraceEvent[] {
    return this.entries.filter((entry) => entry instanceof TraceEvent);
  }

  descendants(): TraceSpan[] {
    return this.within().filter((entry) => entry instanceof TraceSpan);
  }

  /** Its own events, and those of its descendants. */
  descendantEvents(): TraceEvent[] {
    return this.within().filter((entry) => entry instanceof TraceEvent);
  }

  scanSpans(): Scanner<TraceSpan> {
    return new Scanner("span", this.children, this.extent);
  }

  scanEvents(): Scanner<TraceEvent> {
    return new Scanner("event", this.events, this.extent);
  }

  deepScanSpans(): Scanner<TraceSpan> {
    return new Scanner("span", this.descendants(), this.extent);
  }

  deepScanEvents(): Scanner<TraceEvent> {
    return new Scanner("event", this.descendantEvents(), this.extent);
  }

  /** @internal It keeps its own stack, because tail calls nest without limit. */
  within(): Entry[] {
    const found: Entry[] = [];
    const pending = this.entries.toReversed();
    for (let entry = pending.pop(); entry; entry = pending.pop()) {
      found.push(entry);
      if (entry instanceof TraceSpan)
        for (const inner of entry.entries.toReversed()) pending.push(inner);
    }
    return found;
  }
}

export type Entry = TraceSpan | TraceEvent;

/** @internal Where and when an entry was captured. */
export interface Moment {
  readonly trace: Timeline;
  readonly parent: TraceSpan | undefined;
  readonly order: number;
  /** In milliseconds since the capture began. */
  readonly time: number;
}

export interface Stats {
  readonly entered: number;
  readonly exited: number;
  readonly closed: boolean;
  /** In milliseconds, with its children and the cost of tracing them. */
  readonly duration: number;
}

/** One call of a named function. */
export class TraceSpan extends Timeline {
  /** Where the function is written. */
  readonly span: Span;
  /** @internal */
  readonly held: Values;
  /** @internal */
  end: { readonly time: number; readonly failure?: { readonly error: unknown } } | undefined;

  /** @internal */
  constructor(
    readonly name: string,
    /** @internal */
    readonly subject: Subject,
    /** @internal */
    readonly moment: Moment,
    /** For a closure, the call that made it. */
    readonly followsFrom: TraceSpan | undefined,
  ) {
    super();
    this.span = subject.span ?? nowhere;
    this.held = new Values(subject.numbers);
  }

  /** The arguments by name, and then `result` or `error`. */
  get values(): Fields {
    return { ...this.held.released, ...this.end?.failure };
  }

  value(name = "result"): unknown {
    return ownValue(this.values, name);
  }

  get stats(): Stats {
    const { end, moment } = this;
    const duration = end ? end.time - moment.time : 0;
    return { entered: 1, exited: end ? 1 : 0, closed: end !== undefined, duration };
  }

  get parent(): TraceSpan | undefined {
    return this.moment.parent;
  }

  /** From its parent outwards. */
  ancestors(): TraceSpan[] {
    return ancestorsOf(this);
  }

  /** Negative if it was captured first, and `NaN` if the other is of another trace. */
  compare(other: Entry): number {
    return compare(this.moment, other.moment);
  }

  override toString(): string {
    const texts = this.held.texts(30);
    const result = this.held.texts().get("result");
    texts.delete("result");
    const call = `${this.name}(${listed(texts)})`;
    if (!this.end?.failure) return result === undefined ? call : `${call} = ${result}`;
    const { code, name } = Object(this.end.failure.error) as Partial<Error & { code: string }>;
    return `${call} fails with ${code ?? name ?? "an error"}`;
  }
}

/** A name getting its value, a `match` taking an arm, or an assertion. */
export class TraceEvent {
  /** The name that is bound, or `match`, or that of the assertion's built-in. */
  readonly name: string;
  /** Where the statement, the arm or the call is written. */
  readonly span: Span;
  /** Whether an assertion held. A binding has no answer, nor has an assertion on a symbol. */
  passed: boolean | undefined;
  /** @internal */
  readonly held: Values;

  /** @internal */
  constructor(
    readonly kind: "binding" | "arm" | "assertion",
    /** @internal */
    readonly subject: Subject,
    /** @internal */
    readonly moment: Moment,
  ) {
    this.name = subject.name;
    this.span = subject.span ?? nowhere;
    this.held = new Values(subject.numbers);
  }

  /** The bound value under its name, the number of the `arm`, or the assertion's arguments by name. */
  get values(): Fields {
    return this.held.released;
  }

  value(name = this.kind === "arm" ? "arm" : this.name): unknown {
    return ownValue(this.values, name);
  }

  get parent(): TraceSpan | undefined {
    return this.moment.parent;
  }

  /** From its parent outwards. */
  ancestors(): TraceSpan[] {
    return ancestorsOf(this);
  }

  /** Negative if it was captured first, and `NaN` if the other is of another trace. */
  compare(other: Entry): number {
    return compare(this.moment, other.moment);
  }

  toString(): string {
    const texts = this.held.texts();
    if (this.kind === "binding") return `${this.name} = ${texts.get(this.name) ?? ""}`;
    if (this.kind === "arm" && this.name === "if")
      return `if is ${String(texts.get("arm") === "1")}`;
    if (this.kind === "arm")
      return `match takes arm ${texts.get("arm") ?? ""}, on line ${this.span.line}`;
    const verdict = this.passed === undefined ? "waits" : this.passed ? "holds" : "fails";
    return `${this.name}(${[...texts.values()].join(", ")}) ${verdict}`;
  }
}

function listed(texts: ReadonlyMap<string, string>): string {
  return Array.from(texts, ([name, text]) => `${name}: ${text}`).join(", ");
}

function ownValue(values: Fields, name: string): unknown {
  return Object.hasOwn(values, name) ? values[name] : undefined;
}

function ancestorsOf(entry: Entry): TraceSpan[] {
  const ancestors: TraceSpan[] = [];
  for (let span = entry.parent; span; span = span.parent) ancestors.push(span);
  return ancestors;
}

function compare(one: Moment, other: Moment): number {
  return one.trace === other.trace ? one.order - other.order : NaN;
}
