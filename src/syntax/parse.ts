import type { Diagnostic, Span } from "../diagnostics/diagnostic.js";
import { Cursor } from "./cursor.js";
import type { Lexed } from "./lexer.js";
import { ANY_REAL, type NumberSyntax } from "./numbers.js";
import { parseBody } from "./statements.js";
import type { Program } from "./tree.js";
import type { TypeSyntax } from "./type-tree.js";
import { parseType } from "./types.js";

export interface ParseOptions {
  readonly file?: string | undefined;
  readonly numbers?: NumberSyntax | undefined;
}

export interface ParsedProgram {
  /** Whole even after errors, with `invalid` nodes in their places. */
  readonly program: Program;
  readonly diagnostics: readonly Diagnostic[];
  /** The statements that were not understood in full. Whatever else seems wrong there may not be. */
  readonly damaged: readonly Span[];
  /** The source is incomplete rather than wrong, so a REPL should ask for another line. */
  readonly unfinished: boolean;
  readonly lexed: Lexed;
}

export interface ParsedType {
  /** Absent if there is an error. */
  readonly type: TypeSyntax | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

export function parseProgram(source: string, options: ParseOptions = {}): ParsedProgram {
  const { file, numbers = ANY_REAL } = options;
  const cursor = new Cursor(source, file, numbers);
  const span = { file, start: 0, end: source.length, line: 1, column: 1 };
  const body = parseBody(cursor, "end");
  const { comments, damaged, unfinished, lexed, reporter } = cursor;
  const program: Program = { kind: "program", ...body, comments, span };
  return { program, diagnostics: reporter.inSourceOrder(), damaged, unfinished, lexed };
}

export function parseTypeText(text: string, file?: string): ParsedType {
  const cursor = new Cursor(text, file, ANY_REAL);
  const type = cursor.attempt(() => {
    const parsed = parseType(cursor);
    cursor.expect("end", "the end of the type");
    return parsed;
  });
  const diagnostics = cursor.reporter.inSourceOrder();
  return { type: diagnostics.length > 0 ? undefined : type, diagnostics };
}
