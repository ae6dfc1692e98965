import type { Numbers } from "../arithmetics/arithmetic.js";
import { release } from "../boundary/untyped.js";
import { preview } from "../preview.js";
import { type Fields, isTuple } from "../values.js";

/** More elements than the text of a tuple ever shows. */
const SHOWN = 64;

/**
 * The values of a span or an event, as the run holds them. Nothing is copied until it is asked for:
 * all that a run can do to a value later is to append to a tuple, so its length is noted.
 */
export class Values {
  readonly #held = new Map<string, { value: unknown; length: number }>();
  #released: Fields | undefined;

  constructor(private readonly numbers: Numbers) {}

  add(name: string, value: unknown): void {
    this.#held.set(name, { value, length: isTuple(value) ? value.length : 0 });
  }

  /** As the host would get them. */
  get released(): Fields {
    return (this.#released ??= Object.fromEntries(
      this.#asTheyWere(Infinity).map(([name, value]) => [name, release(this.numbers, value)]),
    ));
  }

  /** The start of each one's text. */
  texts(room?: number): Map<string, string> {
    return new Map(this.#asTheyWere(SHOWN).map(([name, value]) => [name, preview(value, room)]));
  }

  some(test: (value: unknown) => boolean): boolean {
    return [...this.#held.values()].some(({ value }) => test(value));
  }

  #asTheyWere(most: number): (readonly [string, unknown])[] {
    return Array.from(this.#held, ([name, { value, length }]) => [
      name,
      isTuple(value) ? value.slice(0, Math.min(length, most)) : value,
    ]);
  }
}
