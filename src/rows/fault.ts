// What can be wrong with one row. A problem with a whole file is a `RequestError`.
import type { Diagnostic } from "../../runtime/errors.js";
import { isArithError } from "../../runtime/failure.js";
import { printable } from "../diagnostics/printable.js";

/** Plain data, so that it can come from another thread. */
export interface Fault {
  /** `BadRow`, `BadCell`, or the code of the run's error. */
  readonly code: string;
  readonly message: string;
  readonly help?: string | undefined;
  /** Where in the rule a run failed. */
  readonly diagnostics?: readonly Diagnostic[];
}

/** What a warning says. */
export interface Remark {
  readonly message: string;
  readonly help?: string | undefined;
}

/** A row that cannot be read or written. Whoever walks the rows knows its place. */
export class RowError extends Error {
  constructor(
    readonly code: "BadRow" | "BadCell",
    message: string,
    readonly help?: string,
  ) {
    super(message);
  }
}

/** A fault that ends the work on a file. */
export class FaultInFile extends Error {
  constructor(
    file: string,
    line: number,
    readonly fault: Fault,
  ) {
    super(`${file}:${line}: ${fault.message}`);
  }
}

/** For what reading a row, or running a rule on it, has thrown. Anything else is thrown again. */
export function faultOf(error: unknown): Fault {
  if (error instanceof RowError)
    return { code: error.code, message: error.message, help: error.help };
  if (!isArithError(error)) throw error;
  return { code: error.code, message: error.message, diagnostics: error.diagnostics };
}

const LONGEST_QUOTE = 60;

/** Also what cannot be seen, since that may be why a cell is refused. */
const UNSEEN = /[\p{C}\p{Zl}\p{Zp}]/gu;

/** A file's text inside a message: brief, and on one line. */
export function excerpt(text: string): string {
  return printable(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text, UNSEEN);
}
