// What is printed for a case that fails.
import picocolors from "picocolors";
import { capture } from "../../../runtime/trace/capture.js";
import type { Entry } from "../../../runtime/trace/entries.js";
import type { Fields } from "../../../runtime/values.js";
import { counted } from "../pretty/counted.js";
import { printable } from "../../diagnostics/printable.js";
import { clip } from "../pretty/width.js";
import type { Reporter } from "../reporter.js";
import { hasFailed, treeOf } from "../trace.js";
import type { Verdict } from "./judge.js";

const MOST_PROBLEMS = 10;
const WIDEST_VALUE = 300;
/** Of a long trace, so many lines are shown from each end. */
const ENDS_OF_TRACE = 12;
/** Of a step that is taken more often, only the first and the last time are shown. */
const MOST_REPEATS = 3;

export function failureLines(file: string, verdict: Verdict, color: boolean): string[] {
  const { bold, red } = picocolors.createColors(color);
  const { name, line, problems } = verdict;
  const brief = (text: string): string => printable(clip(text, WIDEST_VALUE));
  const lines = problems.slice(0, MOST_PROBLEMS).flatMap((problem) => {
    if (typeof problem === "string") return brief(problem);
    const { part, expected, actual, help } = problem;
    return [
      `${bold(brief(part))}: expected ${brief(expected)}, got ${brief(actual)}`,
      ...(help === undefined ? [] : [`help: ${brief(help)}`]),
    ];
  });
  if (problems.length > MOST_PROBLEMS)
    lines.push(`… ${counted(problems.length - MOST_PROBLEMS, "more difference")}`);
  const heading = `${bold(red("FAIL"))}  ${printable(file)}:${line}  ${brief(name)}`;
  return [heading.trimEnd(), ...lines.map((text) => `  ${text}`)];
}

/** `run` is the rule, compiled with tracing. */
export function traceLines(
  run: (inputs: Fields) => unknown,
  inputs: Fields,
  reporter: Reporter,
): string[] {
  const { trace } = capture(() => run(inputs));
  const lines = treeOf(trace, inputs, undefined, reporter, reporter.outputColor);
  const entries = trace.rows().map(({ entry }) => entry);
  const telling = withoutRepeats(entries);
  const first = lines.length - entries.length;
  const shown = [...lines.keys()].filter((at) => at < first || telling.has(entries[at - first]));
  const between = shown.length - 2 * ENDS_OF_TRACE;
  if (between > 1) shown.splice(ENDS_OF_TRACE, between);
  const steps = [...shown, lines.length].flatMap((at, position) => {
    const skipped = at - (shown[position - 1] ?? -1) - 1;
    const gap = skipped > 0 ? [`… ${counted(skipped, "more step")}`] : [];
    return [...gap, ...lines.slice(at, at + 1)];
  });
  if (trace.truncated) steps.push(trace.cut());
  return steps.length > 0 ? ["  how it got there:", ...steps.map((step) => `    ${step}`)] : [];
}

function withoutRepeats(entries: readonly Entry[]): ReadonlySet<Entry | undefined> {
  const times = new Map<unknown, Entry[]>();
  for (const entry of entries)
    if (!times.get(entry.subject)?.push(entry)) times.set(entry.subject, [entry]);
  // What is outside any call has no parent.
  const kept = new Set<Entry | undefined>([undefined]);
  for (const entry of entries) {
    const all = times.get(entry.subject) ?? [];
    const isTelling = all.length <= MOST_REPEATS || entry === all[0] || entry === all.at(-1);
    if (hasFailed(entry) || (isTelling && kept.has(entry.parent))) kept.add(entry);
  }
  return kept;
}
