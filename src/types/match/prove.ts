// Proves each `match` complete, and finds the arms that can never be taken.
import { fieldName } from "../../../runtime/preview.js";
import { ABSENT } from "../../../runtime/tables.js";
import {
  diagnose,
  type Diagnostic,
  type Problem,
  type Span,
} from "../../diagnostics/diagnostic.js";
import type { Arithmetic } from "../../ir/arithmetic.js";
import type { Arm, Match, Program } from "../../names/tree.js";
import { MAX_DIAGNOSTICS } from "../../syntax/limits.js";
import { ANY } from "../type.js";
import type { Typing } from "../typing.js";
import { Constants } from "./constants.js";
import { Samples } from "./samples.js";
import { type Column, type Place, type Row, type Stretch, type Table, tableOf } from "./table.js";
import { usefulnessOf } from "./usefulness.js";

const MOST_LABELS = 4;
const LONGEST_LIST_SHOWN = 8;

/** For a program whose types are right. */
export function proveMatches(
  program: Program,
  typing: Typing,
  arithmetic: Arithmetic,
): readonly Diagnostic[] {
  const matches = [...typing.expressions.keys()].filter((one) => one.kind === "match");
  if (matches.length === 0) return [];
  const constants = new Constants(arithmetic, [program]);
  return matches
    .flatMap((match) => {
      const subject = match.subject && typing.expressions.get(match.subject);
      const samples = new Samples(subject ?? ANY, constants);
      return prove(match, exactTableOf(match, constants, samples), samples);
    })
    .map((problem) => diagnose("type", problem))
    .sort((one, other) => one.span.start - other.span.start);
}

/** In a list of one, `[x, ...]` and `[..., x]` test the same element, which a first table tells apart. */
function exactTableOf(match: Match, constants: Constants, samples: Samples): Table {
  const first = tableOf(match, constants);
  const countsFromEnd = ({ owner, step }: Place): boolean =>
    owner !== undefined && ((typeof step === "number" && step < 0) || countsFromEnd(owner));
  if (!first.columns.some(({ place }) => countsFromEnd(place))) return first;

  // One reach for all lists, since a list within another may be counted from either end too.
  const reach = { start: 0, end: 0 };
  for (const { place } of first.columns) {
    for (let part = place; part.owner; part = part.owner) {
      if (part.owner.form !== "list" || typeof part.step !== "number") continue;
      reach.start = Math.max(reach.start, part.step + 1);
      reach.end = Math.max(reach.end, -part.step);
    }
  }
  const exact = tableOf(match, constants, (place, kind) =>
    kind === "list" ? reach.start + reach.end : samples.fixedLengthAt(place),
  );
  return exact.rows.some(({ approximate }) => approximate) ? first : exact;
}

function prove(match: Match, table: Table, samples: Samples): readonly Problem[] {
  const { reached, missing, finished } = usefulnessOf(table, samples.standingOf);
  const problems: Problem[] = [];
  if (missing) problems.push(nonExhaustive(match, witness(table, missing, samples)));
  else if (!finished && !table.rows.some(({ cells, uncertain }) => cells.size === 0 && !uncertain))
    problems.push(tooLarge(match));
  const unreached = finished ? [...match.arms.entries()].filter(([arm]) => !reached.has(arm)) : [];
  for (const [position, arm] of unreached.slice(0, MAX_DIAGNOSTICS))
    problems.push(
      unreachable(
        arm,
        armsCovering(position, table, reached).flatMap((one) => match.arms[one] ?? []),
      ),
    );
  return problems;
}

/** The word `match` and the subject, so that a frame does not show the whole table. */
function headOf({ span, subject }: Match): Span {
  return { ...span, end: subject?.span.end ?? span.start + "match".length };
}

function nonExhaustive(match: Match, value: string): Problem {
  const common = { code: "NonExhaustive", span: headOf(match) };
  if (!match.subject) {
    const message = "none of these conditions may hold, and no arm is for that";
    return { ...common, message, help: "add a last arm, as in `_ => 0`" };
  }
  const guards = match.arms.some(({ guard }) => guard)
    ? "; an arm with a guard covers nothing"
    : "";
  const message = `no arm of this \`match\` takes \`${value}\``;
  return {
    ...common,
    message,
    help: `add an arm for it, or a last one, as in \`_ => 0\`${guards}`,
  };
}

function tooLarge(match: Match): Problem {
  return {
    code: "NonExhaustive",
    message: "this `match` is too large to be proved complete",
    span: headOf(match),
    help: 'add a last arm, as in `_ => error("no rule fits")`',
  };
}

function unreachable(arm: Arm, covering: readonly Arm[]): Problem {
  const message =
    covering.length === 1 ? "this arm takes them first" : "this arm takes some of them";
  return {
    code: "UnreachableArm",
    severity: "warning",
    message: covering.length
      ? "this arm is never taken, because earlier ones take all of its values"
      : "this arm is never taken, because no value fits it",
    span: arm.pattern.span,
    labels: covering.slice(0, MOST_LABELS).map(({ pattern }) => ({ span: pattern.span, message })),
    help: helpForCovered(covering),
  };
}

function helpForCovered([first]: readonly Arm[]): string | undefined {
  if (!first) return undefined;
  const move = "remove it, or move it further up";
  if (first.pattern.kind !== "name") return move;
  const { name } = first.pattern.local;
  return `${move}; the name \`${name}\` takes any value, so to compare, write \`"${name}"\` for a text, or \`x if x == ${name}\``;
}

/** One earlier arm that covers it alone, or else all that share a value with it. */
function armsCovering(
  arm: number,
  { rows }: Table,
  reached: ReadonlySet<number>,
): readonly number[] {
  const own = rows.filter((row) => row.arm === arm);
  const earlier = rows.filter((row) => row.arm < arm && !row.uncertain && reached.has(row.arm));
  const sharing = earlier.filter((row) => own.some((mine) => overlap(row, mine)));
  const sole = sharing.find((row) => own.every((mine) => contains(row, mine)));
  return sole ? [sole.arm] : [...new Set(sharing.map((row) => row.arm))];
}

function overlap(one: Row, other: Row): boolean {
  const meet = ([from, to]: Stretch, [start, end]: Stretch): boolean =>
    Math.max(from, start) <= Math.min(to, end);
  return (
    [...other.cells.values()].every((cell) => cell.some(([from, to]) => from <= to)) &&
    [...one.cells].every(([column, cell]) =>
      cell.some(
        (stretch) => other.cells.get(column)?.some((theirs) => meet(stretch, theirs)) ?? true,
      ),
    )
  );
}

function contains(outer: Row, inner: Row): boolean {
  return [...outer.cells].every(([column, cell]) =>
    inner.cells
      .get(column)
      ?.every(([start, end]) => cell.some(([from, to]) => from <= start && end <= to)),
  );
}

/** A value that lies in the `missing` segments, as a formula, with `_` for the parts that do not matter. */
function witness(
  { subject, columns }: Table,
  missing: readonly number[],
  samples: Samples,
): string {
  const segments = new Map(columns.map((column, position) => [column, missing[position]]));
  const sampleOf = (column: Column | undefined): string | undefined => {
    const all = column ? samples.of(column) : [];
    const segment = column && segments.get(column);
    return segment === undefined
      ? all.find((one, at) => one !== undefined && at !== ABSENT)
      : all[segment];
  };
  const write = (place: Place | undefined): string => {
    if (!place) return "_";
    const { form, parts, column, width = 0, endsApartAt = 0 } = place;
    if (column && segments.get(column) === ABSENT) return "empty()";
    const elements = (count: number): string[] =>
      Array.from({ length: Math.min(count, LONGEST_LIST_SHOWN + width) }, (_, position) =>
        write(
          (count < endsApartAt ? undefined : parts.get(position - count)) ?? parts.get(position),
        ),
      );
    switch (form) {
      case "tuple":
        return `(${elements(width).join(", ")}${width === 1 ? "," : ""})`;
      case "list":
        return `[${elements(Number(sampleOf(column))).join(", ")}]`;
      case "object":
        return `#{ ${Array.from(parts, ([name, part]) => `${fieldName(String(name))}: ${write(part)}`).join(", ")} }`;
      case undefined: {
        const beside = column?.bounds.length
          ? column
          : columns.findLast((one) => one.place === place && segments.get(one) !== undefined);
        return sampleOf(beside) ?? "_";
      }
    }
  };
  return write(subject);
}
