import type { Arithmetic } from "./arithmetic.js";
import type { Atom, Each } from "./ir.js";
import type { Operation } from "./operation.js";

export type Source = Pick<Each, "over" | "source" | "admits" | "site">;

/** What a built-in writes its inline form with. The optimiser provides it. */
export interface Expander {
  readonly arithmetic: Arithmetic;
  readonly compute: (operation: Operation, ...operands: Atom[]) => Atom;
  readonly call: (callee: Atom, ...args: Atom[]) => Atom;
  /** Calls a predicate, and checks that it gave a boolean. */
  readonly holds: (predicate: Atom, ...args: Atom[]) => Atom;
  readonly branch: (condition: Atom, consequent: () => Atom, alternate: () => Atom) => Atom;
  /** An element that the tuple is certain to have. */
  readonly part: (tuple: Atom, position: number) => Atom;
  /** The elements of a tuple that is short enough to unroll. */
  unrolled(tuple: Atom): readonly Atom[] | undefined;
  /** The number of the language for a count or a position. */
  readonly number: (count: Atom) => Atom;
  /** The positions of two tuples, which must be equally long. */
  inStep(first: Atom, second: Atom): Source;
  collect(source: Source, body: (item: Atom) => Atom): Atom;
  /** In the body of `collect`, drops the item unless the condition holds. */
  skipUnless(condition: Atom): void;
  readonly reduce: (
    source: Source,
    initial: Atom,
    step: (state: Atom, item: Atom) => Atom,
    stopWhen?: (state: Atom) => Atom,
  ) => Atom;
  loop(initial: Atom, test: (state: Atom) => Atom, step: (state: Atom) => Atom): Atom;
}

export function elementsOf(tuple: Atom): Source {
  return { over: "elements", source: tuple };
}

export function positionsBelow(count: Atom): Source {
  return { over: "positions", source: count };
}

/** A loop over the elements, unless there are few enough to write out each step. */
export function foldElements(
  expander: Expander,
  tuple: Atom,
  initial: Atom,
  step: (state: Atom, item: Atom) => Atom,
): Atom {
  return (
    expander.unrolled(tuple)?.reduce(step, initial) ??
    expander.reduce(elementsOf(tuple), initial, step)
  );
}
