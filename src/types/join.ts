// The type of a value that is one of several: the branches of `if`, arms, the elements of a list.
import type { Expression } from "../names/tree.js";
import type { Checker } from "./checker.js";
import type { Reason } from "./explain.js";
import { inExpression } from "./locate.js";
import { lengthOf, mapFields, partsOf } from "./parts.js";
import { isText, joinTexts, textFrom } from "./texts.js";
import {
  DYNAMIC,
  follow,
  INVALID,
  isUnconstrained,
  optionalOf,
  presentType,
  resolve,
  sliceOf,
  TEXT,
  tupleOf,
  type TupleType,
  type Type,
} from "./type.js";
import type { Unifier } from "./unify.js";

export interface Outcome {
  readonly expression: Expression;
  readonly type: Type;
}

const WORDING = {
  branch: { subject: "the second branch of `if`", help: "both branches must have the same type" },
  arm: { subject: "this arm", help: "all arms must have the same type" },
  element: {
    subject: "this element",
    help: "the elements of a list have one type; a tuple, as in `(1, true)`, may mix them",
  },
} satisfies Record<string, Reason>;

/** The narrowest type that takes every outcome. Reports those that do not join the ones before. */
export function joinAll(
  checker: Checker,
  outcomes: readonly Outcome[],
  noun: keyof typeof WORDING,
): Type {
  let joined: Type = checker.variables.fresh();
  const [first] = outcomes;
  if (!first) return joined;
  checker.unifier(first.expression.span).unify(joined, first.type);
  let agree = true;
  for (const { expression, type } of outcomes.slice(1)) {
    const unifier = checker.unifier(expression.span);
    const wider = joinOutcome(unifier, joined, type);
    const fits = checker.settle(
      unifier,
      (path) => inExpression(expression, path),
      (quote) => ({
        ...WORDING[noun],
        labels: [
          { span: first.expression.span, message: `the first ${noun} is ${quote(first.type)}` },
        ],
      }),
    );
    if (fits) joined = wider;
    else agree = false;
  }
  return agree ? joined : INVALID;
}

/** In `if(c, x, empty())` it is the result that may be empty, whatever `x` turns out to be. */
function joinOutcome(unifier: Unifier, first: Type, second: Type): Type {
  const adds = follow(second).kind === "optional" && follow(first).kind !== "optional";
  return join(unifier, adds ? optionalOf(first) : first, second);
}

/** Where `second` fits `first`, this solves what unifying them would, and gives `first`. */
export function join(unifier: Unifier, first: Type, second: Type): Type {
  const [a, b] = [follow(first), follow(second)];
  unifier.spend();
  if (isText(a) && isText(b)) return joinTexts(first, second, unifier.variables.budget);
  if (a === b) return first;
  if (a === TEXT && b.kind === "variable") {
    // A copy takes the unknown text, which thus says nothing of where `first` came from.
    const wider = textFrom(first);
    unifier.unify(wider, second);
    return wider;
  }
  const isOpen = a.kind === "any" || isUnconstrained(a) || b.kind === "any" || isUnconstrained(b);
  const wider = isOpen ? undefined : joinShapes(unifier, first, second);
  if (!wider) unifier.unify(first, second);
  return wider ?? first;
}

function joinShapes(unifier: Unifier, first: Type, second: Type): Type | undefined {
  const [a, b] = [follow(first), follow(second)];
  if (a.kind === "optional" || b.kind === "optional") {
    const [before, other] = [presentType(first), presentType(second)];
    const value = join(unifier, before, other);
    return a.kind === "optional" && value === before ? first : optionalOf(value);
  }
  if (a.kind === "tuple" && b.kind === "tuple") return joinTuples(unifier, a, b);
  if (a.kind === "object" && b.kind === "object") {
    if (a.fields.size !== b.fields.size || [...a.fields.keys()].some((key) => !b.fields.has(key)))
      return undefined;
    const fields = mapFields(a.fields, (field, name) =>
      unifier.inside({ kind: "field", name }, () =>
        join(unifier, field, b.fields.get(name) ?? field),
      ),
    );
    const same = [...fields].every(([name, field]) => field === a.fields.get(name));
    return same ? first : { kind: "object", fields };
  }
  if ([a, b].every(({ kind }) => kind === "dictionary" || kind === "object")) {
    const [keyed, other] = a.kind === "dictionary" ? [a, b] : [b, a];
    return {
      kind: "dictionary",
      value: joinParts(unifier, [...partsOf(keyed), ...partsOf(other)]),
    };
  }
  if (b.kind !== "dyn" || a.kind === "dyn" || a.kind === "variable") return undefined;
  unifier.unify(second, first);
  return second;
}

function joinTuples(unifier: Unifier, first: TupleType, second: TupleType): Type | undefined {
  const [a, b] = [lengthOf(first), lengthOf(second)];
  const isSlice = first.start.length + first.end.length === 0;
  const sameLength = a.base === b.base && a.offset === b.offset;
  if (first.middle && isSlice && (sameLength || a.base === "dynamic")) {
    const { element, length } = first.middle;
    const wider = joinParts(unifier, [element, ...elementsOf(second)]);
    // The result of `if(c, xs.push(x), xs)` may be `()`.
    if (a.offset > b.offset) return sliceOf(wider, DYNAMIC);
    return wider === element ? first : sliceOf(wider, length);
  }
  // A length that is still open takes that of the other side.
  const isFixed = typeof a.base === "object" ? a.base.static : a.base === undefined;
  if (isFixed && b.base === "dynamic")
    return sliceOf(joinParts(unifier, [...elementsOf(first), ...elementsOf(second)]), DYNAMIC);
  const [ours, theirs] = [resolve(first), resolve(second)];
  if (!sameLength || ours.kind !== "tuple" || theirs.kind !== "tuple") return undefined;
  if (ours.middle ?? theirs.middle) return undefined;
  const elements = ours.start.map((element, position) =>
    unifier.inside({ kind: "element", position }, () =>
      join(unifier, element, theirs.start[position] ?? element),
    ),
  );
  const same = elements.every((element, position) => element === ours.start[position]);
  return same ? first : tupleOf(elements);
}

function elementsOf(tuple: TupleType): Iterable<Type> {
  return partsOf(resolve(tuple));
}

/** The one type of all the elements of a list, or of all the values of a dictionary. */
export function joinParts(unifier: Unifier, [first, ...others]: readonly Type[]): Type {
  return unifier.inside({ kind: "element", position: undefined }, () =>
    others.reduce(
      (joined, other) => join(unifier, joined, other),
      first ?? unifier.variables.fresh(),
    ),
  );
}
