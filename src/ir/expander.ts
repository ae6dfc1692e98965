import type { Arithmetic } from "./arithmetic.js";
import {
  type Atom,
  type Compute,
  type Constant,
  type Each,
  variable,
  type Variable,
} from "./ir.js";
import type { Operation } from "./operation.js";
import { elementShape, NATIVE, type Shape } from "./shape.js";

export type Source = Pick<Each, "over" | "source" | "admits" | "site">;

/** What a built-in writes its inline form with. The optimiser provides it. */
export interface Expander {
  readonly arithmetic: Arithmetic;
  readonly compute: (operation: Operation, ...operands: Atom[]) => Atom;
  readonly call: (callee: Atom, ...args: Atom[]) => Atom;
  /** A copy of a known function, for a helper that calls it with arguments of these shapes only. */
  readonly versionFor: (callee: Atom, ...shapes: Shape[]) => Atom | undefined;
  /** Calls a predicate, and checks that it gave a boolean. */
  readonly holds: (predicate: Atom, ...args: Atom[]) => Atom;
  readonly branch: (condition: Atom, consequent: () => Atom, alternate: () => Atom) => Atom;
  /** An element that the tuple is certain to have. */
  readonly part: (tuple: Atom, position: number) => Atom;
  /** The elements of a tuple that is short enough to unroll. */
  unrolled(tuple: Atom): readonly Atom[] | undefined;
  /** The same, but a table of constants may be longer, since a search in it folds to comparisons. */
  readonly searchable: (tuple: Atom) => readonly Atom[] | undefined;
  /** The elements of a tuple of any length, if each is a constant. */
  readonly constants: (tuple: Atom) => readonly Constant[] | undefined;
  /** The statement that computed it, if that is an intrinsic. */
  readonly origin: (value: Atom) => Compute | undefined;
  /** Suggests what to call the value, or its parts, should the source give it no name. */
  readonly suggest: (hint: string, value: Atom) => Atom;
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
  /** The tuple of the states after each turn. */
  scan(source: Source, initial: Atom, step: (state: Atom, item: Atom) => Atom): Atom;
  loop(initial: Atom, test: (state: Atom) => Atom, step: (state: Atom) => Atom): Atom;
}

export function elementsOf(tuple: Atom): Source {
  return { over: "elements", source: tuple };
}

export function positionsBelow(count: Atom): Source {
  return { over: "positions", source: count };
}

export function itemOf({ over, source }: Source): Variable {
  return variable(over === "elements" ? elementShape(source.shape) : NATIVE);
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
