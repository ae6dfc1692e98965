import { type Entry, Timeline, TraceSpan } from "./entries.js";
import type { Extent } from "./scanner.js";

/** Beyond this depth a line shows its depth as a number. */
const DEEPEST_INDENT = 16;

/** What `capture` saw. Its `children` and `events` are those outside any call. */
export class Trace extends Timeline {
  /** How many spans and events came after the cap was reached, and were not kept. */
  dropped = 0;
  /** @internal */
  override extent: Extent = "blank";

  get truncated(): boolean {
    return this.dropped > 0;
  }

  /** The tree, with a line for each span and event. */
  override toString(): string {
    const lines = this.rows().map(({ branch, entry }) => branch + String(entry));
    return [...lines, ...(this.truncated ? [this.cut()] : [])].join("\n");
  }

  /** Chrome's trace event format, which Perfetto and the browser's performance panel open. */
  toJSON(): object {
    const otherData = { truncated: this.truncated, dropped: this.dropped };
    return { traceEvents: this.within().map(chromeEvent), otherData };
  }

  /** @internal */
  cut(): string {
    return `the trace was cut: ${this.dropped} later calls and events were not kept`;
  }

  /** @internal The entries, each with the lines that lead to it. A function's definition says nothing. */
  rows(): { branch: string; entry: Entry }[] {
    const shown = this.within().filter(
      (entry) =>
        entry instanceof TraceSpan ||
        entry.kind === "assertion" ||
        !entry.held.some((value) => typeof value === "function"),
    );
    const lastChild = new Map(shown.map((entry) => [entry.parent, entry]));
    const inside = new Map<Entry | undefined, { rails: string; depth: number }>();
    return shown.map((entry) => {
      const { rails, depth } = inside.get(entry.parent) ?? { rails: "", depth: 0 };
      const last = lastChild.get(entry.parent) === entry;
      const deeper = depth > 0 && depth < DEEPEST_INDENT;
      inside.set(entry, {
        rails: rails + (deeper ? (last ? "   " : "│  ") : ""),
        depth: depth + 1,
      });
      const fork = depth > DEEPEST_INDENT ? `[${depth}] ` : last ? "└─ " : "├─ ";
      return { branch: depth > 0 ? rails + fork : "", entry };
    });
  }
}

function chromeEvent(entry: Entry): object {
  const { name, span, moment, held } = entry;
  const place = `${span.file ?? "formula"}:${span.line}:${span.column}`;
  const args = { ...Object.fromEntries(held.texts()), "written at": place };
  const common = { name, pid: 1, tid: 1, ts: moment.time * 1000 };
  if (!(entry instanceof TraceSpan)) {
    return { ...common, cat: entry.kind, ph: "i", s: "t", args: { passed: entry.passed, ...args } };
  }
  const failure = entry.end?.failure && { error: String(entry.end.failure.error) };
  const dur = entry.stats.duration * 1000;
  return { ...common, cat: "call", ph: "X", dur, args: { ...args, ...failure } };
}
