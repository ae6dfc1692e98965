// The types in a `match`. Whether its arms are complete is proved later, once all types are settled.
import type { Bound, Expression, Match, MatchPattern, MatchSequence } from "../../names/tree.js";
import type { Span } from "../../diagnostics/diagnostic.js";
import type { Checker } from "../checker.js";
import { checkMember } from "../choices.js";
import { joinAll } from "../join.js";
import { fieldsOf } from "../parts.js";
import {
  BOOL,
  DATE,
  DYNAMIC,
  follow,
  INVALID,
  NUM,
  optionalOf,
  presentType,
  sliceOf,
  TEXT,
  tupleOf,
  type Type,
} from "../type.js";

export function inferMatch(checker: Checker, { subject, arms }: Match): Type {
  const patterns = new PatternChecker(checker, subject);
  const type = subject ? checker.infer(subject) : tupleOf([]);
  for (const { pattern } of arms) patterns.check(pattern, type);
  patterns.finish();
  const outcomes = arms.map(({ guard, value }) => {
    if (guard) {
      const noun = subject ? "the guard of this arm" : "the condition of this arm";
      checker.expect(BOOL, checker.infer(guard), guard, () => ({ subject: noun }));
    }
    return { expression: value, type: checker.infer(value) };
  });
  return joinAll(checker, outcomes, "arm");
}

class PatternChecker {
  /** Literals and bounds come last, so that a `?` in any arm can first make the value optional. */
  readonly #waiting: (() => void)[] = [];

  constructor(
    private readonly checker: Checker,
    private readonly subject: Expression | undefined,
  ) {}

  finish(): void {
    for (const check of this.#waiting) check();
  }

  check(pattern: MatchPattern, given: Type): void {
    const type = this.#annotated(pattern, given);
    switch (pattern.kind) {
      case "wildcard":
        return;
      case "name":
        this.checker.locals.set(pattern.local, type);
        return;
      case "literal":
        this.#waiting.push(() => this.#literal(pattern.value, type));
        return;
      case "range":
        this.#waiting.push(() => this.#range([pattern.low, pattern.high], type, pattern.span));
        return;
      case "either":
        for (const alternative of pattern.alternatives) this.check(alternative, type);
        return;
      case "present": {
        const value = this.checker.variables.fresh();
        this.check(
          pattern.value,
          this.#fit(optionalOf(value), type, pattern.span) ? value : INVALID,
        );
        return;
      }
      case "tuple":
      case "list":
        this.#sequence(pattern, type);
        return;
      case "object":
        for (const { name, nameSpan, value } of pattern.fields)
          this.check(value, this.#field(type, name, nameSpan));
    }
  }

  #annotated(pattern: MatchPattern, type: Type): Type {
    if (!("annotation" in pattern) || !pattern.annotation) return type;
    const annotated = this.checker.annotation(pattern.annotation);
    this.#fit(annotated, type, pattern.span);
    return annotated;
  }

  #literal(value: Expression, type: Type): void {
    const present = follow(presentType(type));
    const own = this.checker.infer(value);
    if (value.kind !== "text") this.#fit(own, present, value.span);
    else if (present.kind === "choice") checkMember(this.checker, present, value.value, value.span);
    else this.#fit(TEXT, present, value.span);
  }

  #range(bounds: readonly (Bound | undefined)[], type: Type, span: Span): void {
    const { checker } = this;
    const present = presentType(type);
    const limits = bounds.flatMap((bound) =>
      bound ? { value: bound.value, type: checker.infer(bound.value) } : [],
    );
    const ordered = [present, ...limits.map((limit) => limit.type)].map(orderedType);
    const wanted = ordered.find((one) => one !== undefined) ?? NUM;
    if (!this.#fit(wanted, present, span)) return;
    for (const limit of limits) {
      checker.expect(wanted, limit.type, limit.value, () => ({
        subject: "this bound",
        meant: wanted === DATE ? "write a date as in `date(2026, 1, 31)`" : undefined,
      }));
    }
  }

  #sequence({ kind, start, rest, end, span }: MatchSequence, type: Type): void {
    const { checker } = this;
    const { variables } = checker;
    const element = rest?.annotation ? checker.annotation(rest.annotation) : variables.fresh();
    const typesOf = (parts: readonly MatchPattern[]): Type[] =>
      parts.map(() => (kind === "list" ? element : variables.fresh()));
    const middle = { element, length: kind === "list" ? DYNAMIC : variables.freshLength() };
    const [before, after] = [typesOf(start), typesOf(end)];
    const wanted: Type =
      kind === "list"
        ? sliceOf(element, DYNAMIC)
        : { kind: "tuple", start: before, middle: rest && middle, end: after };
    const fits = this.#fit(wanted, type, span, helpForSequence(kind, follow(type)));
    if (rest?.local) checker.locals.set(rest.local, sliceOf(element, middle.length));
    const types = fits ? [...before, ...after] : [];
    [...start, ...end].forEach((part, position) => this.check(part, types[position] ?? INVALID));
  }

  #field(owner: Type, name: string, span: Span): Type {
    const known = fieldsOf(follow(owner))?.get(name);
    if (known) return known;
    const field = this.checker.variables.fresh();
    const unifier = this.checker.unifier(span);
    unifier.require({ arithmetic: undefined, fields: new Map([[name, field]]) }, owner);
    const meant = follow(owner).kind === "optional" ? ADD_QUESTION_MARK : undefined;
    const fits = this.checker.settle(
      unifier,
      () => span,
      () => ({ subject: "the value that is matched", meant }),
    );
    return fits && follow(owner) !== INVALID ? field : INVALID;
  }

  #fit(wanted: Type, type: Type, span: Span, meant?: string): boolean {
    if (follow(type) === wanted) return true;
    const { checker, subject } = this;
    const unifier = checker.unifier(span);
    unifier.unify(wanted, type);
    const fits = checker.settle(
      unifier,
      () => span,
      () => ({
        subject: "the value that this pattern takes",
        labels: subject ? [{ span: subject.span, message: "this is what is matched" }] : [],
        meant,
      }),
    );
    return fits && follow(type) !== INVALID;
  }
}

const ADD_QUESTION_MARK = "it may be absent, so put a `?` after the pattern, and add a `_` arm";

function helpForSequence(kind: MatchSequence["kind"], type: Type): string | undefined {
  if (type.kind === "optional") return ADD_QUESTION_MARK;
  if (kind === "list" || type.kind !== "tuple" || !type.middle) return undefined;
  return "to test the length of a list, write the pattern in brackets, as in `[first, ...rest]`";
}

function orderedType(type: Type): Type | undefined {
  const found = follow(type);
  return found.kind === "choice" ? TEXT : [NUM, TEXT, DATE].find((one) => one === found);
}
