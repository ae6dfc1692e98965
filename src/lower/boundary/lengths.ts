import type { Span } from "../../diagnostics/diagnostic.js";
import * as b from "../../estree/builders.js";
import type { Code } from "../../estree/code.js";
import type { Atom } from "../../ir/ir.js";
import { FAILS, intrinsic } from "../../ir/operation.js";
import { NATIVE } from "../../ir/shape.js";
import { type LengthVariable, resolveLength, type TupleType } from "../../types/type.js";
import type { Lowering } from "../lowering.js";

interface Witness {
  readonly list: Atom;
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
      this.#witnesses.set(length.base, { list, path, extra });
      return;
    }
    const surplus = b.literal(extra - witness.extra);
    const paths = b.array([b.literal(witness.path), b.literal(path)]);
    const code: Code = (js, ...lists) =>
      b.call(js.helper("expectSameLength"), ...lists, surplus, paths, js.site());
    const check = intrinsic({ result: NATIVE, effects: FAILS, code });
    this.lowering.compute(check, [witness.list, list], span);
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
