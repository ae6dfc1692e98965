// One pattern against one value: whether it fits, and then the names that it binds.
import { NO_MATCH } from "../../builtins/control.js";
import { LENGTH_OF, SLICE_FROM_TO } from "../../builtins/tuples.js";
import type { Span } from "../../diagnostics/diagnostic.js";
import { type Atom, constant, FALSE, TRUE } from "../../ir/ir.js";
import type { Operation } from "../../ir/operation.js";
import { VALUE } from "../../ir/select-optional.js";
import { NATIVE } from "../../ir/shape.js";
import type { Bound, MatchPattern, MatchSequence } from "../../names/tree.js";
import { materialise } from "../builtins.js";
import type { Lowering } from "../lowering.js";

type Test = () => Atom;

export function lowerTest(
  lowering: Lowering,
  pattern: MatchPattern,
  value: Atom,
  mayBeAbsent: boolean,
): Atom {
  const { span } = pattern;
  switch (pattern.kind) {
    case "name":
    case "wildcard":
      return TRUE;
    case "literal":
      return lowering.compute({ kind: "equal" }, [value, lowering.expression(pattern.value)], span);
    case "range": {
      const within = (present: Atom): Atom =>
        all(lowering, span, [
          ...boundTest(lowering, present, pattern.low, ">"),
          ...boundTest(lowering, present, pattern.high, "<"),
        ]);
      return mayBeAbsent ? lowering.ifPresent(value, span, within, () => FALSE) : within(value);
    }
    case "either":
      return chain(
        lowering,
        "||",
        span,
        pattern.alternatives.map((one) => () => lowerTest(lowering, one, value, mayBeAbsent)),
      );
    case "present":
      return lowering.ifPresent(
        value,
        span,
        (present) => lowerTest(lowering, pattern.value, present, mayBeAbsent),
        () => FALSE,
      );
    case "tuple":
    case "object":
      return testParts(lowering, pattern, value, mayBeAbsent);
    case "list":
      return all(lowering, span, [
        ...lengthTest(lowering, pattern, value),
        ...(subpatternsOf(pattern).some(canMiss)
          ? [() => testParts(lowering, pattern, value, mayBeAbsent)]
          : []),
      ]);
  }
}

/** For a value that has passed the test. */
export function bindNames(lowering: Lowering, pattern: MatchPattern, value: Atom): void {
  if (!bindsName(pattern)) return;
  switch (pattern.kind) {
    case "name":
      lowering.bindLocal(pattern.local, value);
      return;
    case "present":
      bindNames(lowering, pattern.value, presentValue(lowering, value, pattern.span));
      return;
    case "tuple":
    case "list":
    case "object":
      for (const part of partsOf(lowering, pattern, value))
        if (bindsName(part.pattern)) bindNames(lowering, part.pattern, part.read());
      return;
    default:
  }
}

/** What remains of a formula has no way to say that a value is known to be there. */
function presentValue(lowering: Lowering, value: Atom, span: Span): Atom {
  if (!lowering.evaluator) return lowering.compute(VALUE, [value], span);
  return lowering.ifPresent(
    value,
    span,
    (present) => present,
    () => lowering.callBuiltin(NO_MATCH, [value], span),
  );
}

export function all(lowering: Lowering, span: Span, tests: readonly Test[]): Atom {
  return chain(lowering, "&&", span, tests);
}

function chain(
  lowering: Lowering,
  operator: "&&" | "||",
  span: Span,
  [first, ...others]: readonly Test[],
): Atom {
  const side = { kind: "invalid", span } as const;
  const binary = { kind: "binary", operator, left: side, right: side, span } as const;
  return others.reduce((soFar, test) => lowering.logical(binary, soFar, test), first?.() ?? TRUE);
}

export function canMiss(pattern: MatchPattern): boolean {
  if (pattern.kind === "tuple" || pattern.kind === "object")
    return subpatternsOf(pattern).some(canMiss);
  return pattern.kind !== "name" && pattern.kind !== "wildcard";
}

function bindsName(pattern: MatchPattern): boolean {
  return pattern.kind === "name" || subpatternsOf(pattern).some(bindsName);
}

/** A rest with a name counts as a pattern of that name. Alternatives bind none, and are left out. */
function subpatternsOf(pattern: MatchPattern): readonly MatchPattern[] {
  switch (pattern.kind) {
    case "present":
      return [pattern.value];
    case "object":
      return pattern.fields.map(({ value }) => value);
    case "tuple":
    case "list":
      return [...pattern.start, ...restOf(pattern), ...pattern.end];
    default:
      return [];
  }
}

function restOf({ rest }: MatchSequence): readonly MatchPattern[] {
  return rest?.local
    ? [{ kind: "name", local: rest.local, annotation: undefined, span: rest.span }]
    : [];
}

function boundTest(
  lowering: Lowering,
  value: Atom,
  bound: Bound | undefined,
  side: "<" | ">",
): readonly Test[] {
  if (!bound) return [];
  const operation: Operation = { kind: "order", operator: bound.inclusive ? `${side}=` : side };
  return [
    () => lowering.compute(operation, [value, lowering.expression(bound.value)], bound.value.span),
  ];
}

type Compound = Extract<MatchPattern, { kind: "tuple" | "list" | "object" }>;

function testParts(lowering: Lowering, pattern: Compound, value: Atom, mayBeAbsent: boolean): Atom {
  const tested = partsOf(lowering, pattern, value).filter((part) => canMiss(part.pattern));
  return all(
    lowering,
    pattern.span,
    tested.map((part) => () => lowerTest(lowering, part.pattern, part.read(), mayBeAbsent)),
  );
}

interface Part {
  readonly pattern: MatchPattern;
  readonly read: () => Atom;
}

function partsOf(lowering: Lowering, pattern: Compound, value: Atom): readonly Part[] {
  if (pattern.kind === "object") {
    return pattern.fields.map(({ name, nameSpan, value: inner }) => ({
      pattern: inner,
      read: () => lowering.compute({ kind: "field", name }, [value], nameSpan),
    }));
  }
  const { start, end } = pattern;
  const reader = (pattern.kind === "list" && lowering.evaluator ? indexing : unpacking)(
    lowering,
    pattern,
    value,
  );
  return [
    ...start.map((inner, position) => ({ pattern: inner, read: () => reader.element(position) })),
    ...restOf(pattern).map((inner) => ({ pattern: inner, read: reader.rest })),
    ...end.map((inner, position) => ({
      pattern: inner,
      read: () => reader.element(position - end.length),
    })),
  ];
}

interface Reader {
  /** A negative position counts from the end. */
  readonly element: (position: number) => Atom;
  readonly rest: () => Atom;
}

function unpacking(
  lowering: Lowering,
  { start, rest, end, span }: MatchSequence,
  value: Atom,
): Reader {
  const [before, after] = [start.length, end.length];
  const tuple = lowering.compute(
    { kind: "unpack", count: before + after, open: !!rest },
    [value],
    span,
  );
  return {
    element: (position) =>
      lowering.compute({ kind: "element", position, certain: true }, [tuple], span),
    rest: () => lowering.compute({ kind: "rest", before, after }, [tuple], span),
  };
}

/** What remains of a formula is printed, and a binding's pattern cannot take a list apart. */
function indexing(lowering: Lowering, { start, end, span }: MatchSequence, list: Atom): Reader {
  const length = (): Atom => lowering.callBuiltin(LENGTH_OF, [list], span);
  const position = (from: number): Atom =>
    from >= 0
      ? numberFor(lowering, from)
      : lowering.compute(
          { kind: "arithmetic", operator: "-" },
          [length(), numberFor(lowering, -from)],
          span,
        );
  return {
    element: (from) => lowering.compute({ kind: "index" }, [list, position(from)], span),
    rest: () =>
      lowering.callBuiltin(
        SLICE_FROM_TO,
        [list, position(start.length), end.length ? position(-end.length) : length()],
        span,
      ),
  };
}

function lengthTest(
  lowering: Lowering,
  { start, rest, end, span }: MatchSequence,
  list: Atom,
): readonly Test[] {
  const count = start.length + end.length;
  if (!lowering.evaluator) {
    const tuple = lowering.compute({ kind: "expect", expectation: "tuple" }, [list], span);
    const operands = [lowering.compute({ kind: "length" }, [tuple], span), constant(count, NATIVE)];
    return [
      () =>
        lowering.compute(
          rest ? { kind: "order", operator: ">=" } : { kind: "equal" },
          operands,
          span,
        ),
    ];
  }
  const length = lowering.callBuiltin(LENGTH_OF, [list], span);
  const beside = (other: number): readonly Atom[] => [length, numberFor(lowering, other)];
  if (!rest) return [() => lowering.compute({ kind: "equal" }, beside(count), span)];
  if (lowering.arithmetic.order)
    return [() => lowering.compute({ kind: "order", operator: ">=" }, beside(count), span)];
  return Array.from({ length: count }, (_, fewer) => () => lowering.notEqual(beside(fewer), span));
}

function numberFor(lowering: Lowering, count: number): Atom {
  return materialise(lowering, lowering.arithmetic.literal(String(count)));
}
