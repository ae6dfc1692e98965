// A short `match` is a chain of tests. A long one first finds the position of its arm, by an index
// where it can, and then goes to that arm by halving.
import { NO_MATCH } from "../../builtins/control.js";
import { FIND } from "../../builtins/search.js";
import { type Atom, at, constant, TRUE, variable } from "../../ir/ir.js";
import { intrinsic } from "../../ir/operation.js";
import { nativeOrder } from "../../ir/select.js";
import { NATIVE } from "../../ir/shape.js";
import type { Arm, Expression, Match, MatchPattern } from "../../names/tree.js";
import type { Lowering } from "../lowering.js";
import { dataOfArms } from "./data.js";
import { indexOf } from "./lookup.js";
import { all, bindNames, canMiss, lowerTest } from "./patterns.js";

/** Up to so many arms, tests in a row are quicker than an index. */
const MOST_UNINDEXED = 16;
/** Each arm of a chain lies a level deeper, and later passes recurse on that. */
const LONGEST_CHAIN = 48;

/** `lowerValue` lowers an arm's value, which may be in tail position. */
export function lowerMatch(
  lowering: Lowering,
  match: Match,
  lowerValue: (value: Expression) => Atom,
): Atom {
  const { arms, span } = match;
  const subject = match.subject
    ? lowering.expression(match.subject)
    : lowering.compute({ kind: "tuple" }, [], span);
  const arming = new Arms(lowering, match, subject, lowerValue);
  const index = arms.length > MOST_UNINDEXED ? indexOf(lowering, match, subject) : undefined;
  if (!index || (index.keys.length === 0 && arms.length <= LONGEST_CHAIN)) return arming.chain(0);

  const isOpen = (arm: Arm, position: number): boolean =>
    arm.guard !== undefined || !index.settles(position);
  const holds = (chosen: Atom): Atom =>
    byPosition(
      lowering,
      chosen,
      arms.map((arm, position) =>
        isOpen(arm, position) ? () => arming.test(arm, index.settles(position)) : ALWAYS,
      ),
    );
  const take = (chosen: Atom): Atom => {
    const data = lowering.tracing ? undefined : dataOfArms(lowering, match);
    const fromData = data && (() => data.at(chosen));
    return byPosition(
      lowering,
      chosen,
      arms.map((_, position) =>
        fromData && data.has(position) ? fromData : () => arming.take(position),
      ),
    );
  };
  const ofPosition = (body: (chosen: Atom) => Atom): Atom => {
    const parameters = [variable(NATIVE, undefined, "arm")];
    return lowering.define({ parameters, span }, () => body(at(parameters, 0)));
  };

  if (lowering.evaluator) {
    const miss = lowering.define({ parameters: [], span }, () => arming.miss());
    const open = arms.flatMap((arm, position) => (isOpen(arm, position) ? [position] : []));
    return index.lookUpSymbolically(
      lowering.evaluator,
      open,
      ofPosition(holds),
      ofPosition(take),
      miss,
    );
  }
  if (!arms.some(isOpen)) {
    const chosen = index.firstArm();
    return lowering.branch(
      isBelow(lowering, chosen, 0),
      () => arming.miss(),
      () => take(chosen),
    );
  }
  const found = lowering.compute(FIND, [index.candidateArms(), ofPosition(holds)], span);
  return lowering.ifPresent(found, span, take, () => arming.miss());
}

const ALWAYS = (): Atom => TRUE;

class Arms {
  constructor(
    private readonly lowering: Lowering,
    private readonly match: Match,
    private readonly subject: Atom,
    private readonly lowerValue: (value: Expression) => Atom,
  ) {}

  chain(position: number): Atom {
    const arm = this.match.arms[position];
    if (!arm) return this.miss();
    if (!arm.guard && !canMiss(arm.pattern)) return this.take(position);
    const { pattern, guard, span } = arm;
    const others = (): Atom => this.chain(position + 1);
    if (guard || pattern.kind !== "present" || canMiss(pattern.value))
      return this.lowering.choose(this.test(arm, false), span, () => this.take(position), others);
    return this.lowering.ifPresent(
      this.subject,
      span,
      (value) => this.take(position, pattern.value, value),
      others,
    );
  }

  /** `fits`: its pattern is known to, which leaves only the guard. */
  test({ pattern, guard, span }: Arm, fits: boolean): Atom {
    const { lowering, subject } = this;
    // Ordinary code drops a needless test for presence. What remains of a formula would show it.
    const mayBeAbsent = !lowering.evaluator || lowering.matches.mayHoldAbsent(this.match);
    const tests =
      !fits && canMiss(pattern) ? [() => lowerTest(lowering, pattern, subject, mayBeAbsent)] : [];
    if (guard) {
      tests.push(() => {
        bindNames(lowering, pattern, subject);
        return lowering.compute(
          { kind: "expect", expectation: "boolean" },
          [lowering.expression(guard)],
          guard.span,
        );
      });
    }
    return all(lowering, span, tests);
  }

  take(position: number, pattern?: MatchPattern, value = this.subject): Atom {
    const arm = at(this.match.arms, position);
    bindNames(this.lowering, pattern ?? arm.pattern, value);
    this.lowering.tracing?.taken(arm, position);
    return this.lowerValue(arm.value);
  }

  miss(): Atom {
    return this.lowering.callBuiltin(NO_MATCH, [this.subject], this.match.span);
  }
}

/** Runs the one of `codes` at a position. Neighbours that are the same function share their code. */
function byPosition(lowering: Lowering, chosen: Atom, codes: readonly (() => Atom)[]): Atom {
  const starts = [...codes.keys()].filter((position) => codes[position] !== codes[position - 1]);
  const among = (from: number, to: number): Atom => {
    if (to - from === 1) return at(codes, at(starts, from))();
    const middle = (from + to) >> 1;
    return lowering.branch(
      isBelow(lowering, chosen, at(starts, middle)),
      () => among(from, middle),
      () => among(middle, to),
    );
  };
  return among(0, starts.length);
}

const BELOW = intrinsic(nativeOrder("<"));

function isBelow(lowering: Lowering, position: Atom, bound: number): Atom {
  return lowering.compute(BELOW, [position, constant(bound, NATIVE)], undefined);
}
