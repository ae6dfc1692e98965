// The type of a value that is one of several: the branches of `if`, arms, the elements of a list.
import type { Expression } from "../names/tree.js";
import type { Checker } from "./checker.js";
import type { Answer } from "./decisions.js";
import { inExpression } from "./locate.js";
import { elementsOf, lengthOf, mapFields, partsOf } from "./parts.js";
import { isText, joinTexts, textFrom } from "./texts.js";
import {
  DYNAMIC,
  follow,
  INVALID,
  isUnconstrained,
  optionalOf,
  presentType,
  resolveTuple,
  sliceOf,
  TEXT,
  tupleOf,
  type TupleType,
  type Type,
} from "./type.js";
import type { Unifier } from "./unify.js";

type ObjectType = Extract<Type, { kind: "object" }>;

export interface Outcome {
  readonly expression: Expression;
  readonly type: Type;
}

const WORDING = {
  branch: {
    before: "the first branch",
    subject: "the second branch of `if`",
    help: "both branches must have the same type",
  },
  arm: { before: "the first arm", subject: "this arm", help: "all arms must have the same type" },
  element: {
    before: "the first element",
    subject: "this element",
    help: "the elements of a list have one type; a tuple, as in `(1, true)`, may mix them",
  },
  fallback: {
    before: "when present, this",
    subject: "the right side of `??`",
    help: "a default has the type of the value that it stands in for",
  },
};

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
  const { subject, before, help } = WORDING[noun];
  let agree = true;
  for (const { expression, type } of outcomes.slice(1)) {
    const unifier = checker.unifier(expression.span);
    const joiner = new Joiner(unifier, (value) => checker.decisions.presence(expression, value));
    // In `if(c, x, empty())` it is the result that may be absent, whatever `x` turns out to be.
    const adds: boolean = follow(type).kind === "optional" && follow(joined).kind !== "optional";
    const wider = joiner.join(adds ? optionalOf(joined) : joined, type);
    const fits = checker.settle(
      unifier,
      (path) => inExpression(expression, path),
      (quote) => ({
        subject,
        help,
        labels: [{ span: first.expression.span, message: `${before} is ${quote(first.type)}` }],
      }),
    );
    if (fits) joined = wider;
    else agree = false;
  }
  return agree ? joined : INVALID;
}

export class Joiner {
  constructor(
    private readonly unifier: Unifier,
    /** Whether a value of a type that is not yet known is absent when its counterpart may be. */
    private readonly presence: (value: Type) => Answer = () => "default",
  ) {}

  /** The one type of all the elements of a list, or of all the values of a dictionary. */
  all([first, ...others]: readonly Type[]): Type {
    const start = first ?? this.unifier.variables.fresh();
    return this.unifier.inside({ kind: "element", position: undefined }, () =>
      others.reduce((joined, other) => this.join(joined, other), start),
    );
  }

  /** Where `second` fits `first`, this solves what unifying them would. */
  join(first: Type, second: Type): Type {
    const { unifier } = this;
    const [a, b] = [follow(first), follow(second)];
    unifier.spend();
    if (isText(a) && isText(b)) return joinTexts(first, second, unifier.variables.budget);
    if (a === b) return first;
    const wider = this.unknowns(first, second) ?? this.shapes(first, second);
    if (!wider) unifier.unify(first, second);
    return wider ?? first;
  }

  private unknowns(first: Type, second: Type): Type | undefined {
    const [a, b] = [follow(first), follow(second)];
    if (a === TEXT && b.kind === "variable") {
      // A copy takes the unknown text, which thus says nothing of where `first` came from.
      const wider = textFrom(first);
      this.unifier.unify(wider, second);
      return wider;
    }
    const [optional, other] = a.kind === "optional" ? [a, b] : [b, a];
    if (optional.kind !== "optional" || !isUnconstrained(other)) return undefined;
    if (follow(presentType(optional)) === other) return optional;
    const answer = this.presence(other);
    if (answer === "default") return undefined;
    return answer === "open" ? optional : optionalOf(this.join(presentType(optional), other));
  }

  private shapes(first: Type, second: Type): Type | undefined {
    const [a, b] = [follow(first), follow(second)];
    if ([a, b].some((type) => type.kind === "any" || isUnconstrained(type))) return undefined;
    if (a.kind === "optional" || b.kind === "optional") {
      const before = presentType(first);
      const value = this.join(before, presentType(second));
      return a.kind === "optional" && value === before ? first : optionalOf(value);
    }
    if (a.kind === "tuple" && b.kind === "tuple") return this.tuples(a, b);
    if (a.kind === "object" && b.kind === "object") return this.objects(a, b.fields);
    if ([a, b].every(({ kind }) => kind === "dictionary" || kind === "object")) {
      const [keyed, other] = a.kind === "dictionary" ? [a, b] : [b, a];
      return { kind: "dictionary", value: this.all([...partsOf(keyed), ...partsOf(other)]) };
    }
    if (b.kind !== "dyn" || a.kind === "dyn" || a.kind === "variable") return undefined;
    this.unifier.unify(second, first);
    return second;
  }

  private objects(first: ObjectType, theirs: ObjectType["fields"]): Type | undefined {
    const ours = first.fields;
    if (ours.size !== theirs.size || [...ours.keys()].some((name) => !theirs.has(name)))
      return undefined;
    const fields = mapFields(ours, (field, name) =>
      this.unifier.inside({ kind: "field", name }, () =>
        this.join(field, theirs.get(name) ?? field),
      ),
    );
    const same = [...fields].every(([name, field]) => field === ours.get(name));
    return same ? first : { kind: "object", fields };
  }

  private tuples(first: TupleType, second: TupleType): Type | undefined {
    const [a, b] = [lengthOf(first), lengthOf(second)];
    const isSlice = first.start.length + first.end.length === 0;
    const sameLength = a.base === b.base && a.offset === b.offset;
    if (first.middle && isSlice && a.base && (sameLength || a.base === "dynamic")) {
      const { element, length } = first.middle;
      const wider = this.all([element, ...elementsOf(second)]);
      // The result of `if(c, xs.push(x), xs)` may be `()`.
      if (a.offset > b.offset) return sliceOf(wider, DYNAMIC);
      return wider === element ? first : sliceOf(wider, length);
    }
    // A length that is still open takes that of the other side.
    const isFixed = typeof a.base === "object" ? a.base.static : a.base === undefined;
    if (isFixed && b.base === "dynamic")
      return sliceOf(this.all([...elementsOf(first), ...elementsOf(second)]), DYNAMIC);
    const [ours, theirs] = [resolveTuple(first), resolveTuple(second)];
    if (!sameLength || (ours.middle ?? theirs.middle)) return undefined;
    const elements = ours.start.map((element, position) =>
      this.unifier.inside({ kind: "element", position }, () =>
        this.join(element, theirs.start[position] ?? element),
      ),
    );
    const same = elements.every((element, position) => element === ours.start[position]);
    return same ? first : tupleOf(elements);
  }
}
