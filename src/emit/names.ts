import type * as ES from "estree";
import * as b from "../estree/builders.js";

const KEYWORDS = `arguments await break case catch class const continue debugger default delete do else
  enum export extends false finally for function if implements import in instanceof interface let new
  null package private protected public return static super switch this throw true try typeof var void
  while with yield`;

/** All that the standard has, so that generated code may use any of them without saying so here. */
const GLOBALS = `AggregateError Array ArrayBuffer Atomics BigInt BigInt64Array BigUint64Array Boolean
  DataView Date Error EvalError FinalizationRegistry Float16Array Float32Array Float64Array Function
  Infinity Int16Array Int32Array Int8Array Intl Iterator JSON Map Math NaN Number Object Promise Proxy
  RangeError ReferenceError Reflect RegExp Set SharedArrayBuffer String Symbol SyntaxError TypeError
  URIError Uint16Array Uint32Array Uint8Array Uint8ClampedArray WeakMap WeakRef WeakSet decodeURI
  decodeURIComponent encodeURI encodeURIComponent escape eval globalThis isFinite isNaN parseFloat
  parseInt undefined unescape`;

const COMMON_JS = "exports module require __dirname __filename";

const RESERVED: ReadonlySet<string> = new Set(`${KEYWORDS} ${GLOBALS} ${COMMON_JS}`.split(/\s+/));

/** Nothing in a module is ever given this name. */
export function isReserved(name: string): boolean {
  return RESERVED.has(name);
}

/** A function with more would overflow the stack as it is entered, where it cannot catch that. */
const MOST_IN_SCOPE = 100_000;

/** The one place that picks JavaScript names. No name hides another that is in scope. */
export class Names {
  readonly #inScope = new Set<string>();
  readonly #everUsed = new Set<string>();
  /** Where to resume numbering, so that the thousandth `t` is found as fast as the first. */
  readonly #nextNumber = new Map<string, number>();
  #claims: { name: string; stem: string; number: number }[] = [];

  claim(wanted: string): ES.Identifier {
    if (this.#inScope.size === MOST_IN_SCOPE) throw new RangeError("too many variables");
    const stem = b.isIdentifierName(wanted) ? wanted : "value";
    let number = this.#nextNumber.get(stem) ?? 1;
    while (!this.isFree(numbered(stem, number))) number++;
    const name = numbered(stem, number);
    this.#nextNumber.set(stem, number + 1);
    this.#inScope.add(name);
    this.#everUsed.add(name);
    this.#claims.push({ name, stem, number });
    return b.id(name);
  }

  isFree(name: string): boolean {
    return !this.#inScope.has(name) && !RESERVED.has(name);
  }

  /** Gives back the name that was claimed last. */
  unclaim(): void {
    const claim = this.#claims.pop();
    if (!claim) return;
    this.#inScope.delete(claim.name);
    this.#nextNumber.set(claim.stem, claim.number);
  }

  /** The names that `build` claims are free again afterwards. */
  scoped<Result>(build: () => Result): Result {
    const { length } = this.#claims;
    const result = build();
    while (this.#claims.length > length) this.unclaim();
    return result;
  }

  /** A name that is visible everywhere. Asked for last, so that the source's names come first. */
  claimUnhidden(wanted: string): string {
    const taken = this.#everUsed.has(wanted) && !this.#nextNumber.has(`global ${wanted}`);
    const stem = taken || RESERVED.has(wanted) ? `$${wanted}` : wanted;
    let number = this.#nextNumber.get(`global ${stem}`) ?? 1;
    while (this.#everUsed.has(numbered(stem, number))) number++;
    this.#nextNumber.set(`global ${stem}`, number + 1);
    this.#everUsed.add(numbered(stem, number));
    return numbered(stem, number);
  }
}

function numbered(stem: string, number: number): string {
  if (number === 1) return stem;
  return /\d$/.test(stem) ? `${stem}_${number}` : `${stem}${number}`;
}
