import type { Span } from "../diagnostics/diagnostic.js";
import type { Local } from "./tree.js";

/** An input, or a name that a call or a match gives its value. */
export interface Unknown {
  readonly name: string;
  /** Where the name is bound. Nothing for an input. */
  readonly span: Span | undefined;
}

/**
 * Finds the expressions whose value is the same in every run. A function that reads only its own
 * parameters is one, so only an unknown from before the expression counts, and it is enough to keep
 * the earliest.
 */
export class Dependence {
  private readonly causes = new Map<Local, Unknown>();
  private earliest: Unknown | undefined;

  /** Runs `resolve` on the source at `span`, and gives an unknown that its value depends on. */
  of<Value>(span: Span, resolve: () => Value): { value: Value; cause: Unknown | undefined } {
    const before = this.restart();
    const value = resolve();
    const { earliest } = this;
    if (before) this.note(before);
    return { value, cause: earliest && startOf(earliest) < span.start ? earliest : undefined };
  }

  define(local: Local, cause: Unknown): void {
    this.causes.set(local, cause);
  }

  varies(local: Local): boolean {
    return this.causes.has(local);
  }

  readLocal(local: Local): void {
    const cause = this.causes.get(local);
    if (cause) this.note(cause);
  }

  readInput(name: string): void {
    this.note({ name, span: undefined });
  }

  private restart(): Unknown | undefined {
    const { earliest } = this;
    this.earliest = undefined;
    return earliest;
  }

  private note(unknown: Unknown): void {
    if (!this.earliest || startOf(unknown) < startOf(this.earliest)) this.earliest = unknown;
  }
}

function startOf({ span }: Unknown): number {
  return span?.start ?? -1;
}
