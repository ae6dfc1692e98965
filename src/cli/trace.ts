// `--trace` and `--trace-file`.
import picocolors from "picocolors";
import stringWidth from "string-width";
import type { Span } from "../../runtime/errors.js";
import { preview } from "../../runtime/preview.js";
import { capture } from "../../runtime/trace/capture.js";
import { type Entry, TraceSpan } from "../../runtime/trace/entries.js";
import type { Trace } from "../../runtime/trace/trace.js";
import type { Fields } from "../../runtime/values.js";
import { settingsOf } from "../api/options.js";
import { parseSource } from "../driver/analyse.js";
import { JSON_MARK, writeGenerated } from "../files/generated.js";
import type { Invocation } from "./arguments/commands.js";
import { countIn } from "./options.js";
import { printable } from "../diagnostics/printable.js";
import type { Reporter } from "./reporter.js";
import type { Run } from "./running.js";

/** A longer step pushes its own note to the right, and no other. */
const WIDEST_STEP = 46;
const LONGEST_QUOTE = 80;

/** The last expression of the program. */
interface Ending {
  readonly span: Span;
  readonly value: unknown;
}

/** Gives what the run gives, or throws what it throws, once its trace has been written. */
export async function traced(
  { flags, reporter, options }: Invocation,
  { source, inputs, compute }: Run,
): Promise<{ value: unknown }> {
  const { value, error, trace } = capture(compute, { limit: countIn(flags, "trace-limit") });
  const cut = `${trace.cut()}; \`--trace-limit\` keeps more`;
  if (flags.trace) {
    const { result } = parseSource(
      source.text,
      settingsOf({ ...options, filename: source.name }),
    ).program;
    // A name has its own step already, and a derivative is not what the last expression gave.
    const explained =
      error === undefined && result?.kind !== "name" && flags.derivative === undefined;
    const ending = result && explained ? { span: result.span, value } : undefined;
    await reporter.lines(treeOf(trace, inputs, ending, reporter));
    if (trace.truncated) await reporter.lines([cut]);
  }
  const path = flags["trace-file"];
  if (path !== undefined) {
    writeGenerated([
      { path, fillsEmpty: true, text: `${JSON.stringify({ ...JSON_MARK, ...trace.toJSON() })}\n` },
    ]);
    if (trace.truncated && !flags.trace) await reporter.message("note", cut);
  }
  if (error !== undefined) throw error as Error;
  return { value };
}

/** Each step beside its line, which is quoted the first time that it is reached. */
export function treeOf(
  trace: Trace,
  inputs: Fields,
  ending: Ending | undefined,
  reporter: Reporter,
  color = reporter.color,
): string[] {
  const { bold, dim, red } = picocolors.createColors(color);
  const quoted = new Set<Span>();
  const rows = trace.rows();
  const files = new Set(rows.map(({ entry }) => entry.span.file));
  const noteOn = (span: Span | undefined, name: string): string => {
    if (!span) return "";
    const place = files.size > 1 ? `${span.file ?? ""}:${span.line}` : `line ${span.line}`;
    if (quoted.has(span)) return place;
    quoted.add(span);
    return `${place}: ${quote(span, name, reporter.textOf(span.file))}`;
  };
  const lines = [
    ...Object.entries(inputs).map(([name, value]) => ({
      step: `${bold(name)} = ${printable(preview(value, 20))}`,
      note: "input",
    })),
    ...rows.map(({ branch, entry }) => {
      const text = bold(entry.name) + printable(String(entry).slice(entry.name.length));
      return {
        step: (branch && dim(branch)) + (hasFailed(entry) ? red(text) : text),
        note: noteOn(entry.subject.span, entry.name),
      };
    }),
    ...(ending
      ? [
          {
            step: `${bold("=")} ${printable(preview(ending.value))}`,
            note: noteOn(ending.span, "="),
          },
        ]
      : []),
  ].map((line) => ({ ...line, width: stringWidth(line.step) }));

  const column = lines.reduce((most, { width }) => Math.max(most, Math.min(width, WIDEST_STEP)), 0);
  return lines.map(({ step, note, width }) =>
    note ? step + " ".repeat(2 + Math.max(0, column - width)) + dim(printable(note)) : step,
  );
}

export function hasFailed(entry: Entry): boolean {
  return entry instanceof TraceSpan ? entry.end?.failure !== undefined : entry.passed === false;
}

/** One line of the source, without the `name =` that the step shows already. */
export function quote({ start, end }: Span, name: string, source: string): string {
  const whole = source.slice(start, Math.min(end, start + 1000));
  const text = whole.startsWith(name) ? whole.replace(/^\p{ID_Continue}+\s*=\s*/u, "") : whole;
  const characters = Array.from(
    text
      .replace(/\n\s*\./g, ".")
      .replace(/[\s\p{Cc}]+/gu, " ")
      .replace(/;$/, ""),
  );
  const cut = characters.length > LONGEST_QUOTE;
  return characters.slice(0, LONGEST_QUOTE).join("") + (cut ? "…" : "");
}
