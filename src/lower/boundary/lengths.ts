import type * as ES from "estree";
import type { Span } from "../../diagnostics/diagnostic.js";
import * as b from "../../estree/builders.js";
import type { Atom } from "../../ir/ir.js";
import { FAILS, intrinsic } from "../../ir/operation.js";
import { type LengthVariable, resolveLength, type TupleType } from "../../types/type.js";
import type { Lowering } from "../lowering.js";

interface Witness {
  /** Read at once, since the host may change its list before the next one comes. */
  readonly length: Atom;
  readonly path: string;
  /** How much longer than the variable it is. */
  readonly extra: number;
}

/** Checks that tuples whose types share a length, such as `N`, agree on it. */
export class SharedLengths {
  #witnesses = new Map<LengthVariable, Witness>();

  constructor(private readonly lowering: Lowering) {}

  /** The first tuple with a length fixes it, and the later ones are checked against that one. */
  relate(
    list: Atom,
    { start, middle, end }: TupleType,
    path: string,
    span: Span | undefined,
  ): void {
    const length = middle && resolveLength(middle.length);
    if (typeof length?.base !== "object") return;
    const extra = start.length + length.offset + end.length;
    const witness = this.#witnesses.get(length.base);
    if (!witness) {
      const count = this.lowering.compute({ kind: "length" }, [list], span);
      this.#witnesses.set(length.base, { length: count, path, extra });
      return;
    }
    const surplus = extra - witness.extra;
    const wanted = (count: ES.Expression): ES.Expression =>
      surplus ? b.binary(count, surplus > 0 ? "+" : "-", b.literal(Math.abs(surplus))) : count;
    const paths = b.array([b.literal(witness.path), b.literal(path)]);
    const check = intrinsic({
      result: list.shape,
      effects: FAILS,
      failsWhen: (_, tuple, count) => b.binary(b.member(tuple, "length"), "!==", wanted(count)),
      code: (js, tuple, count) =>
        b.call(js.helper("wrongLength"), tuple, wanted(count), paths, js.site()),
      repeatsOperands: true,
    });
    this.lowering.compute(check, [list, witness.length], span);
  }

  /** For an inner block: the tuples that `build` sees are out of scope after it. */
  within<Result>(build: () => Result): Result {
    const outer = this.#witnesses;
    this.#witnesses = new Map(outer);
    const result = build();
    this.#witnesses = outer;
    return result;
  }
}
