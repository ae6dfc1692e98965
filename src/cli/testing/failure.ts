// What is printed for a case that fails.
import picocolors from "picocolors";
import { capture } from "../../../runtime/trace/capture.js";
import type { Fields } from "../../../runtime/values.js";
import { counted } from "../pretty/counted.js";
import { printable } from "../../diagnostics/printable.js";
import { clip } from "../pretty/width.js";
import type { Reporter } from "../reporter.js";
import { treeOf } from "../trace.js";
import type { Verdict } from "./judge.js";

const MOST_PROBLEMS = 10;
const WIDEST_VALUE = 300;
/** Of a long trace, so many lines are shown from each end. */
const ENDS_OF_TRACE = 20;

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
  const steps = treeOf(trace, inputs, undefined, reporter, reporter.outputColor);
  const between = steps.length - 2 * ENDS_OF_TRACE;
  if (between > 1) steps.splice(ENDS_OF_TRACE, between, `… ${counted(between, "more step")}`);
  if (trace.truncated) steps.push(trace.cut());
  return steps.length > 0 ? ["  how it got there:", ...steps.map((step) => `    ${step}`)] : [];
}
