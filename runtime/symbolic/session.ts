import { admit, releaseLeaf } from "../boundary/untyped.js";
import { isArithError, type Site, translate } from "../failure.js";
import { call, type Closure } from "../functions.js";
import { counted } from "../limits/meter.js";
import { isObject, isOpaque, isTuple, mapFields } from "../values.js";
import { Evaluator } from "./evaluator.js";
import { nodesOf, symbolsOf, UNBOXED } from "./graph.js";
import { isSymbolic, type Symbolic } from "./symbolic.js";

/** An evaluator that can be run from the host, and hands what it gets back out. */
export class Session extends Evaluator {
  /**
   * The result keeps its tuples and objects where that loses nothing. If some step that may fail
   * is not part of it, or would come out of turn, it is one block that holds the steps too.
   */
  run(body: () => unknown, site?: Site): unknown {
    try {
      return counted(this.meter, () => this.#result(body));
    } catch (error) {
      throw translate(error, site);
    }
  }

  #result(body: () => unknown): unknown {
    let value: unknown;
    const block = this.capture(undefined, () => this.#handOut((value = body()), new Map()));
    const [steps, result] = [block.operands.slice(0, -1), block.operands.at(-1)];
    if (block.form.kind === "block" && block.form.fails) return block;
    if (keepsOrder(result, steps)) return result;
    return this.capture(undefined, () => {
      this.steps = steps as Symbolic[];
      return this.quote(value);
    });
  }

  #handOut(value: unknown, copies: Map<unknown, unknown>): unknown {
    if (typeof value !== "function" && !isTuple(value) && !isObject(value)) {
      if (isOpaque(value) && Object(value.value) === value.value)
        UNBOXED.set(value.value as object, value);
      return releaseLeaf(this.dialect.numbers, value);
    }
    if (!copies.has(value)) {
      const part = (inner: unknown): unknown => this.#handOut(inner, copies);
      if (typeof value === "function") copies.set(value, this.#handOutFunction(value as Closure));
      else copies.set(value, isTuple(value) ? value.map(part) : mapFields(value, part));
    }
    return copies.get(value);
  }

  /** A function that depends on a symbol is symbolic itself. Any other can be called. */
  #handOutFunction(closure: Closure & { wrapsHost?: Closure }): unknown {
    if (closure.wrapsHost) return closure.wrapsHost;
    try {
      const quoted = this.quote(closure);
      if (symbolsOf(quoted).length > 0) return quoted;
    } catch (error) {
      if (!isArithError(error)) throw error;
    }
    const wrapper = (...args: unknown[]): unknown => {
      const wanted = closure.fewestArguments === undefined ? args.slice(0, closure.length) : args;
      const admitted = wanted.map((argument) => admit(this.dialect.numbers, argument) ?? null);
      return this.run(() => call(closure, undefined, ...admitted));
    };
    const { numbers } = this.dialect;
    return Object.assign(wrapper, { wrapsClosure: closure, meter: this.meter, numbers });
  }
}

function keepsOrder(result: unknown, steps: readonly unknown[]): boolean {
  if (steps.length === 0) return true;
  const wanted = new Set(steps);
  const found = nodesOf(result).filter((node) => wanted.has(node));
  return steps.every((step, position) => isSymbolic(step) && step === found[position]);
}
