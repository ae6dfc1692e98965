// Builds branches and loops, with their values split into local variables.
import type { Source } from "../../ir/expander.js";
import { type Atom, at, type Block, type Site, type Variable, variable } from "../../ir/ir.js";
import {
  elementShape,
  fits,
  join,
  listShape,
  NATIVE,
  type Shape,
  UNKNOWN,
} from "../../ir/shape.js";
import { assemble, leavesOf, split } from "./layout.js";
import type { Specialiser } from "./specialiser.js";
import { MOST_ATTEMPTS } from "./versions.js";

export function branch(
  specialiser: Specialiser,
  condition: Atom,
  consequent: () => Atom,
  alternate: () => Atom,
): Atom {
  if (condition.shape.kind === "never") return condition;
  if (condition.kind === "constant") return condition.value ? consequent() : alternate();

  const first = specialiser.block(() => [consequent()]);
  const second = specialiser.block(() => [alternate()]);
  const [one, other] = [at(first.results, 0), at(second.results, 0)];
  if (!specialiser.aggregates.get(one) && !specialiser.aggregates.get(other)) {
    return at(specialiser.branch(condition, first, second), 0);
  }
  const shape = join(one.shape, other.shape);
  const splitResult = ({ statements, results }: Block): Block =>
    specialiser.block(() => split(specialiser, shape, at(results, 0)), statements);
  const leaves = specialiser.branch(condition, splitResult(first), splitResult(second));
  return assemble(specialiser, shape, leaves);
}

function loopBlock(specialiser: Specialiser, build: () => readonly Atom[]): Block {
  return specialiser.nested({ hot: true }, () => specialiser.block(build));
}

function itemOf({ over, source }: Source): Variable {
  return over === "elements" ? variable(elementShape(source.shape)) : variable(NATIVE);
}

export function collect(
  specialiser: Specialiser,
  source: Source,
  make: (item: Atom) => Atom,
): Atom {
  const item = itemOf(source);
  const body = loopBlock(specialiser, () => [make(item)]);
  const collects = variable(listShape(at(body.results, 0).shape), undefined, "list");
  specialiser.add({ kind: "each", ...source, item, state: [], initial: [], body, collects });
  if (!body.statements.some(({ kind }) => kind === "skip"))
    specialiser.oneForOne.set(collects, source);
  return collects;
}

interface Turn {
  readonly state: readonly Variable[];
  readonly initial: readonly Atom[];
  readonly body: Block;
  /** Puts the state together. */
  readonly current: () => Atom;
}

/** Finds the narrowest shape that the state keeps from one turn to the next. */
function settle(
  specialiser: Specialiser,
  initial: Atom,
  step: (state: Atom) => Atom,
  lastResult?: (next: Atom) => Atom,
): Turn {
  let shape: Shape = initial.shape;
  for (let attempt = 1; ; attempt++) {
    const assumed = shape;
    const state = leavesOf(specialiser, assumed).map((leaf) => variable(leaf));
    const current = (): Atom => assemble(specialiser, assumed, state);
    const body = loopBlock(specialiser, () => {
      const next = step(current());
      if (fits(next.shape, assumed)) {
        return [...split(specialiser, assumed, next), ...(lastResult ? [lastResult(next)] : [])];
      }
      shape = attempt < MOST_ATTEMPTS ? join(assumed, next.shape) : UNKNOWN;
      return [];
    });
    if (shape === assumed)
      return { state, initial: split(specialiser, assumed, initial), body, current };
  }
}

export function reduce(
  specialiser: Specialiser,
  source: Source,
  initial: Atom,
  step: (state: Atom, item: Atom) => Atom,
  stopWhen?: (state: Atom) => Atom,
): Atom {
  const item = itemOf(source);
  const { current, ...turn } = settle(specialiser, initial, (state) => step(state, item), stopWhen);
  specialiser.add({ kind: "each", ...source, ...turn, item, stopsEarly: stopWhen !== undefined });
  return current();
}

export function loop(
  specialiser: Specialiser,
  site: Site | undefined,
  initial: Atom,
  holds: (state: Atom) => Atom,
  step: (state: Atom) => Atom,
): Atom {
  const { current, ...turn } = settle(specialiser, initial, step);
  const test = loopBlock(specialiser, () => [holds(current())]);
  specialiser.add({ kind: "loop", ...turn, test, site });
  return current();
}
