// The counters of a module that was compiled with `limits`. Precompiled modules rely on these
// members for good.
import type { ArithError } from "../errors.js";
import { failure, type Site } from "../failure.js";
import { isObject, isTuple } from "../values.js";

export interface Limits {
  /** Loop turns, calls, and the elements and characters that operations visit. */
  readonly steps?: number | undefined;
  /** Elements, characters and words of big numbers that are made. */
  readonly memory?: number | undefined;
  /** Calls that are open at once. */
  readonly depth?: number | undefined;
}

/** An engine may compare this much of a part at each position of the text that it searches. */
const CHARACTERS_PER_STEP = 256;

export class Meter {
  // What is left of each.
  steps: number;
  memory: number;
  depth: number;
  running = false;
  #failure: ArithError | undefined;
  readonly #limits: Readonly<Record<keyof Limits, number>>;

  constructor({ steps = Infinity, memory = Infinity, depth = Infinity }: Limits) {
    this.#limits = { steps, memory, depth };
    this.steps = steps;
    this.memory = memory;
    this.depth = depth;
  }

  /** Gives what `finish` wants. A run inside another, such as a host's call back, shares its budget. */
  start(): boolean {
    if (this.running) return true;
    this.running = true;
    this.#failure = undefined;
    this.steps = this.#limits.steps;
    this.memory = this.#limits.memory;
    this.depth = this.#limits.depth;
    return false;
  }

  /** A run that passed a limit fails with that, even if a host function caught the error. */
  finish(nested: boolean): void {
    this.running = nested;
    if (this.#failure) throw this.#failure;
  }

  step(site?: Site): void {
    if (--this.steps < 0) this.#exceed("steps", site);
  }

  /** Generated code gives the depth back itself, since there may be no stack left for a call. */
  enter(site?: Site): void {
    if (--this.steps < 0 || --this.depth < 0)
      this.#exceed(this.steps < 0 ? "steps" : "depth", site);
  }

  spend(steps: number, memory: number, site?: Site): void {
    if ((this.memory -= memory) < 0) this.#exceed("memory", site);
    if ((this.steps -= steps) < 0) this.#exceed("steps", site);
  }

  // These count a value, and give it back.

  read<Value>(value: Value, site?: Site): Value {
    this.spend(sizeOf(value), 0, site);
    return value;
  }

  made<Value>(value: Value, site?: Site): Value {
    this.spend(0, sizeOf(value), site);
    return value;
  }

  /** Counts every part at any depth, and a shared one as often as it appears. */
  walk<Value>(value: Value, site?: Site): Value {
    if (typeof value === "object") this.spend(weightOf(value), 0, site);
    return value;
  }

  /** Counts a copy, at any depth. */
  copied<Value>(value: Value, site?: Site): Value {
    const weight = typeof value === "object" ? weightOf(value) : 0;
    this.spend(weight, weight, site);
    return value;
  }

  search(text: string, part: string, site?: Site): void {
    this.spend(text.length * Math.ceil((part.length + 1) / CHARACTERS_PER_STEP), 0, site);
  }

  #exceed(limit: keyof Limits, site: Site): never {
    const message = `the run passed its limit on \`${limit}\`, which is ${this.#limits[limit]}`;
    this.#failure ??= failure("LimitExceeded", message, site);
    this.steps = -1;
    throw this.#failure;
  }
}

export function meterOf(limits: Limits): Meter {
  return new Meter(limits);
}

/** Calls `run` as a run of its own, unless one is under way. */
export function counted<Result>(meter: Meter | undefined, run: () => Result): Result {
  const nested = meter?.start() ?? false;
  try {
    return run();
  } finally {
    meter?.finish(nested);
  }
}

/** How many elements, fields or characters it has, or words beyond the first. */
export function sizeOf(value: unknown): number {
  if (typeof value === "string" || isTuple(value)) return value.length;
  if (typeof value === "bigint") {
    return BigInt.asIntN(64, value) === value ? 0 : value.toString(16).length >> 4;
  }
  return isObject(value) ? Object.keys(value).length : 0;
}

/** It visits a shared part once. The cap keeps `Infinity - Infinity` out of a counter. */
function weightOf(root: unknown): number {
  let known: Map<unknown, number> | undefined;
  const weigh = (value: unknown): number => {
    const parts = isTuple(value) ? value : isObject(value) ? Object.values(value) : [];
    let weight = parts.length;
    for (const part of parts) {
      if (typeof part !== "object") continue;
      known ??= new Map();
      const own = known.get(part) ?? weigh(part);
      known.set(part, own);
      weight += own;
    }
    return Math.min(weight, Number.MAX_SAFE_INTEGER);
  };
  return weigh(root);
}
