// Which `match` arms and `if` branches the cases take.
import { normalize, resolve } from "node:path";
import type { Span } from "../../../runtime/errors.js";
import { IDLE, type Tracer, withTracer } from "../../../runtime/trace/tracer.js";
import type { Accepted } from "../../driver/analyse.js";
import { expressionsIn } from "../../names/reads.js";
import type { Expression } from "../../names/tree.js";
import { faultOf } from "../../rows/index.js";
import { printable } from "../../diagnostics/printable.js";
import { quote } from "../trace.js";

/** An arm or a branch. */
interface Way {
  readonly label: string;
  readonly span: Span;
  readonly source: string;
}

/** Over all rules, so a way in a shared file needs a case in only one of its importers. */
export class Coverage {
  readonly #ways = new Map<string, Way>();
  /** Each is one object for as long as its rule is loaded. */
  readonly #taken = new Set<Span>();
  /** It keeps no steps, so no run is too long for it. */
  readonly #tracer: Tracer = {
    ...IDLE,
    arm: ({ span }) => {
      if (span) this.#taken.add(span);
    },
  };

  /** Takes in a rule and the files that it imports. */
  include(accepted: Accepted): void {
    for (const { program, source } of [accepted, ...accepted.imported.values()]) {
      const roots = [...program.statements.map(({ statement }) => statement.value), program.result];
      for (const [label, span] of roots.flatMap(expressionsIn).flatMap(waysOf))
        this.#ways.set(keyOf(span), { label, span, source });
    }
  }

  /** `run` is compiled to report its branches. What it takes before it fails counts too. */
  observe(run: () => unknown): void {
    try {
      withTracer(this.#tracer, run);
    } catch (error) {
      faultOf(error);
    }
  }

  report(): string[] {
    const taken = new Set(Array.from(this.#taken, keyOf));
    const missed = [...this.#ways]
      .flatMap(([key, way]) => (taken.has(key) ? [] : way))
      .sort(
        ({ span: a }, { span: b }) => fileOf(a).localeCompare(fileOf(b), "en") || a.start - b.start,
      );
    const { size } = this.#ways;
    const heading = `coverage: ${size - missed.length} of ${size} arms and branches taken`;
    const lines = missed.map(({ label, span, source }) =>
      printable(
        `  ${fileOf(span)}:${span.line}:${span.column}  ${label}: ${quote(span, "=", source)}`,
      ),
    );
    return [missed.length > 0 ? `${heading}; no case takes` : heading, ...lines];
  }
}

function waysOf(expression: Expression): (readonly [label: string, span: Span])[] {
  if (expression.kind === "match") return expression.arms.map(({ span }) => ["match arm", span]);
  if (expression.kind !== "branch") return [];
  return [
    ["if true", expression.consequent.span],
    ["if false", expression.alternate.span],
  ];
}

function fileOf({ file = "" }: Span): string {
  return normalize(file);
}

function keyOf({ file, start, end }: Span): string {
  return `${start}:${end}:${resolve(file ?? "")}`;
}
