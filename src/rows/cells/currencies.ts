// Reading a number drops its currency sign, so a column that has several would add up unseen.
import { excerpt, type Remark } from "../fault.js";
import { CURRENCY } from "./numbers.js";

/** By column. It is plain data, so that it can come from another thread. */
export type Signs = ReadonlyMap<string, ReadonlySet<string>>;

const SIGN = new RegExp(CURRENCY, "u");
const MOST_KEPT = 5;

export class Currencies {
  readonly signs = new Map<string, Set<string>>();

  /** For a cell that was read as a number. */
  note(column: string, cell: string): void {
    const sign = SIGN.exec(cell)?.[0];
    if (sign !== undefined) this.#add(column, sign.normalize("NFKC"));
  }

  include(others: Signs): void {
    for (const [column, signs] of others) for (const sign of signs) this.#add(column, sign);
  }

  mixtures(file: string): Remark[] {
    return [...this.signs]
      .filter(([, signs]) => signs.size > 1)
      .map(([column, signs]) => ({
        message: `the column \`${excerpt(column)}\` of ${file} mixes currencies (${[...signs].join(", ")}), and only the numbers are read`,
        help: "give the currency a column of its own, and convert in the rule",
      }));
  }

  #add(column: string, sign: string): void {
    const signs = this.signs.get(column);
    if (!signs) this.signs.set(column, new Set([sign]));
    else if (signs.size < MOST_KEPT) signs.add(sign);
  }
}
