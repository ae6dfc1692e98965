// Builds branches and loops, with their values split into local variables.
import { itemOf, type Source } from "../../ir/expander.js";
import {
  at,
  type Atom,
  type Block,
  FALSE,
  type Site,
  TRUE,
  type Variable,
  variable,
} from "../../ir/ir.js";
import { fits, join, listShape, type Shape, UNKNOWN } from "../../ir/shape.js";
import { skips } from "../../ir/walk.js";
import { assemble, leavesOf, split } from "./layout.js";
import { isDecided } from "./optionals.js";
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
  const shape = join(one.shape, other.shape);
  const hasKnownParts = (arm: Atom): boolean =>
    specialiser.aggregates.get(arm) !== undefined ||
    (shape.kind === "optional" && isDecided(arm.shape));
  if (!hasKnownParts(one) && !hasKnownParts(other))
    return at(specialiser.branch(condition, first, second), 0);

  const splitResult = ({ statements, results }: Block): Block =>
    specialiser.block(() => split(specialiser, shape, at(results, 0)), statements);
  const [whenTrue, whenFalse] = [splitResult(first), splitResult(second)];
  const leaves = specialiser.branch(condition, whenTrue, whenFalse).map((target, position) => {
    const [ifSo, ifNot] = [at(whenTrue.results, position), at(whenFalse.results, position)];
    if (ifSo === TRUE && ifNot === FALSE) return condition;
    return areSameConstant(ifSo, ifNot) ? ifSo : target;
  });
  return assemble(specialiser, shape, leaves);
}

function areSameConstant(one: Atom, other: Atom): boolean {
  return (
    one.kind === "constant" &&
    other.kind === "constant" &&
    one.shape === other.shape &&
    Object.is(one.value, other.value)
  );
}

function loopBlock(specialiser: Specialiser, build: () => readonly Atom[]): Block {
  return specialiser.nested({ hot: true }, () => specialiser.block(build));
}

export function collect(
  specialiser: Specialiser,
  source: Source,
  make: (item: Atom) => Atom,
): Atom {
  const { collects, body } = specialiser.nested(
    { hot: true, depth: specialiser.position.depth },
    () => specialiser.collect(source, make),
  );
  // The length of a host's list may have changed by the time that it is asked for.
  if (!source.admits && !skips(body)) specialiser.oneForOne.set(collects, source);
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
    const state = leavesOf(specialiser.arithmetic, assumed).map((leaf) => variable(leaf));
    const current = (): Atom => assemble(specialiser, assumed, state);
    const body = loopBlock(specialiser, () => {
      const next = step(current());
      if (fits(next.shape, assumed)) {
        return [...split(specialiser, assumed, next), ...(lastResult ? [lastResult(next)] : [])];
      }
      shape = attempt < MOST_ATTEMPTS ? join(assumed, next.shape) : UNKNOWN;
      return [];
    });
    if (shape !== assumed) continue;
    const first = split(specialiser, assumed, initial);
    const leaves = state.map((leaf, i) =>
      areSameConstant(at(first, i), at(body.results, i)) ? at(first, i) : leaf,
    );
    return { state, initial: first, body, current: () => assemble(specialiser, assumed, leaves) };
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

export function scan(
  specialiser: Specialiser,
  source: Source,
  first: Atom,
  step: (state: Atom, item: Atom) => Atom,
): Atom {
  const item = itemOf(source);
  const { state, initial, body } = settle(
    specialiser,
    first,
    (old) => step(old, item),
    (next) => next,
  );
  const collects = variable(listShape(at(body.results, -1).shape), undefined, "states");
  specialiser.add({ kind: "each", ...source, item, state, initial, body, collects });
  return collects;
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
