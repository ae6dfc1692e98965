import { type Effects, PURE } from "../ir/operation.js";

/** Tells in constant time what has happened in a block since some statement. */
export class EffectHistory {
  readonly #latest = new Map<Effects, number>();

  record(effects: Effects, position: number): void {
    for (let flag = 1; flag <= effects; flag <<= 1) {
      if (effects & flag) this.#latest.set(flag, position);
    }
  }

  since(position: number): Effects {
    let effects = PURE;
    for (const [flag, latest] of this.#latest) if (latest > position) effects |= flag;
    return effects;
  }
}
