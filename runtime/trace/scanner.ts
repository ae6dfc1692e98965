// Finds spans and events for a test, and says what was there when it cannot.
import { failure } from "../failure.js";
import { preview } from "../preview.js";
import { show } from "../show.js";
import { describe, type Fields, isObject } from "../values.js";
import type { Entry, TraceSpan } from "./entries.js";

/** A name, a pattern, or a test of your own. */
export type Predicate<Item> = string | RegExp | Pattern | ((item: Item) => boolean);

/** Every part that is given must match. */
export interface Pattern {
  readonly name?: string | RegExp;
  /** For each name, an equal value, or a function that tests the value. */
  readonly values?: Fields;
  readonly parent?: Predicate<TraceSpan>;
  readonly ancestor?: Predicate<TraceSpan>;
}

/** @internal Whether a timeline holds all that happened in it. */
export type Extent = "whole" | "cut" | "blank";

const MOST_LISTED = 20;

export class Scanner<Item extends Entry> {
  /** @internal */
  constructor(
    private readonly noun: string,
    private readonly items: readonly Item[],
    private readonly extent: Extent,
  ) {}

  /** The one that matches. */
  single(predicate?: Predicate<Item>): Item {
    const found = this.items.filter(testOf(predicate));
    if (found.length > 1) this.#fail("one", predicate, `${found.length} match`, found);
    this.#needWhole();
    return this.#expect(found[0], "one", predicate);
  }

  first(predicate?: Predicate<Item>): Item {
    return this.#expect(this.items.find(testOf(predicate)), "some", predicate);
  }

  last(predicate?: Predicate<Item>): Item {
    this.#needWhole();
    return this.#expect(this.items.findLast(testOf(predicate)), "some", predicate);
  }

  /** Checks that each one matches, and gives them. */
  all(predicate?: Predicate<Item>): Item[] {
    const matches = testOf(predicate);
    const others = this.items.filter((item) => !matches(item));
    if (others.length > 0) this.#fail("every", predicate, "these do not", others);
    this.#needWhole();
    return [...this.items];
  }

  /** Checks that none matches. */
  none(predicate?: Predicate<Item>): void {
    const found = this.items.filter(testOf(predicate));
    if (found.length > 0) this.#fail("no", predicate, "these do", found);
    this.#needWhole();
  }

  #needWhole(): void {
    if (this.extent !== "cut") return;
    const message = `the trace was cut, so later ${this.noun}s are not known; give \`capture\` a higher \`limit\``;
    throw failure("AssertionFailed", message);
  }

  #expect(found: Item | undefined, wanted: string, predicate: Predicate<Item> | undefined): Item {
    if (found) return found;
    this.#needWhole();
    const { items, extent } = this;
    const hint = extent === "blank" ? "; was the formula compiled with `trace: true`?" : "";
    const problem = items.length > 0 ? "none of these does" : `there are none at all${hint}`;
    return this.#fail(wanted, predicate, problem, items);
  }

  #fail(
    wanted: string,
    predicate: Predicate<Item> | undefined,
    problem: string,
    items: readonly Item[],
  ): never {
    const lines = items.slice(0, MOST_LISTED).map((item) => `\n  ${String(item)}`);
    if (items.length > MOST_LISTED) lines.push(`\n  and ${items.length - MOST_LISTED} more`);
    const expected = `expected ${wanted} ${this.noun} to match ${textOf(predicate)}`;
    throw failure("AssertionFailed", `${expected}, but ${problem}${lines.join("")}`);
  }
}

function testOf<Item extends Entry>(predicate: Predicate<Item> = {}): (item: Item) => boolean {
  if (typeof predicate === "function") return (item) => predicate(item);
  if (typeof predicate === "string") return (item) => item.name === predicate;
  if (predicate instanceof RegExp) return testOf({ name: predicate });
  const { name, values = {}, parent, ancestor } = checked(predicate);
  const [isParent, isAncestor] = [parent, ancestor].map((one) =>
    one === undefined ? one : testOf(one),
  );
  return (item) =>
    (typeof name === "object" ? item.name.search(name) >= 0 : item.name === (name ?? item.name)) &&
    Object.entries(values).every(([key, wanted]) => isWanted(item.value(key), wanted)) &&
    (!isParent || (item.parent !== undefined && isParent(item.parent))) &&
    (!isAncestor || item.ancestors().some(isAncestor));
}

/** A misspelt part would match everything. */
function checked(pattern: unknown): Pattern {
  const parts = ["name", "values", "parent", "ancestor"];
  if (!isObject(pattern))
    throw failure(
      "InvalidArgument",
      `expected a name, a plain pattern or a function, got ${describe(pattern)}`,
    );
  const stray = Object.keys(pattern).find((key) => !parts.includes(key));
  if (stray === undefined) return pattern;
  throw failure("InvalidArgument", `a pattern has only ${parts.join(", ")}; got ${stray}`);
}

function isWanted(value: unknown, wanted: unknown): boolean {
  if (value === undefined) return false;
  if (typeof wanted === "function") return Boolean((wanted as (x: unknown) => unknown)(value));
  if (Array.isArray(value) || isObject(value)) {
    const [ours, theirs] = [value as Fields, Object(wanted) as Fields];
    const keys = Object.keys(ours);
    return (
      (Array.isArray(value) ? Array.isArray(wanted) : isObject(wanted)) &&
      keys.length === Object.keys(theirs).length &&
      keys.every((key) => isWanted(ours[key], theirs[key]))
    );
  }
  // By its text, a decimal or a big integer can be asked for as a plain number.
  const text = show(value);
  return (
    value === wanted || (wanted !== undefined && !text.startsWith("<") && text === show(wanted))
  );
}

function textOf(predicate: unknown): string {
  if (predicate === undefined) return "anything";
  if (typeof predicate === "function") return predicate.name || "the test";
  if (predicate instanceof RegExp) return String(predicate);
  if (!isObject(predicate)) return preview(predicate);
  const parts = Object.entries(predicate).map(([key, part]) => `${key}: ${textOf(part)}`);
  return `{ ${parts.join(", ")} }`;
}
