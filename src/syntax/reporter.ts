import { type Diagnostic, diagnose, type Problem } from "../diagnostics/diagnostic.js";
import { MAX_DIAGNOSTICS } from "./limits.js";

/** Collects the diagnostics of one stage, up to a cap. */
export class Reporter<Code extends string> {
  private readonly errors: Diagnostic[] = [];
  private readonly warnings: Diagnostic[] = [];

  constructor(private readonly phase: Diagnostic["phase"]) {}

  get errorCount(): number {
    return this.errors.length;
  }

  /** Further errors would be dropped, so there is no use in looking for them. */
  get full(): boolean {
    return this.errors.length > MAX_DIAGNOSTICS;
  }

  error(problem: Problem<Code>): void {
    if (this.full) return;
    const tooMany = {
      code: "LimitExceeded",
      message: `More than ${MAX_DIAGNOSTICS} errors, which is the limit for one run`,
      span: problem.span,
      help: "Fix the others first.",
    };
    this.errors.push(diagnose(this.phase, this.errorCount < MAX_DIAGNOSTICS ? problem : tooMany));
  }

  warn(problem: Problem<Code>): void {
    if (this.warnings.length >= MAX_DIAGNOSTICS) return;
    this.warnings.push(diagnose(this.phase, { ...problem, severity: "warning" }));
  }

  inSourceOrder(): Diagnostic[] {
    return [...this.errors, ...this.warnings].sort((a, b) => a.span.start - b.span.start);
  }
}
