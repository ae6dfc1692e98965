/** A seeded source of choices (mulberry32). */
export class Random {
  #state;

  constructor(seed) {
    this.#state = Math.imul(seed, 0x9e3779b1);
  }

  fraction() {
    this.#state = (this.#state + 0x6d2b79f5) | 0;
    let bits = Math.imul(this.#state ^ (this.#state >>> 15), this.#state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  }

  chance(probability) {
    return this.fraction() < probability;
  }

  /** Both ends are included. */
  integer(least, most) {
    return least + Math.floor(this.fraction() * (most - least + 1));
  }

  pick(items) {
    return items[this.integer(0, items.length - 1)];
  }

  /** Picks among items that have a `weight`. */
  weighted(items) {
    let remaining = this.fraction() * items.reduce((sum, { weight }) => sum + weight, 0);
    return items.find(({ weight }) => (remaining -= weight) < 0) ?? items.at(-1);
  }

  /** `count` different items, in random order. */
  sample(items, count) {
    const pool = [...items];
    return Array.from({ length: count }, () => pool.splice(this.integer(0, pool.length - 1), 1)[0]);
  }

  several(least, most, make) {
    return Array.from({ length: this.integer(least, most) }, make);
  }
}

/** The first `count` seeds, or as many as ARITHC_SEEDS asks for. */
export const seeds = (count) =>
  Array.from({ length: Number(process.env.ARITHC_SEEDS ?? count) }, (_, seed) => seed);
