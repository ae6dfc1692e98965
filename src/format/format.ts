// The one style of source code.
import { Layout, type Mark } from "../emit/layout.js";
import { tokenize } from "../syntax/lexer.js";
import type { NumberSyntax } from "../syntax/numbers.js";
import { Reporter } from "../syntax/reporter.js";
import type { Program } from "../syntax/tree.js";
import { NEW_LINE } from "./brackets.js";
import { Printer } from "./printer.js";
import { Tape } from "./tape.js";

const BYTE_ORDER_MARK = "\uFEFF";

/** `program` is the tree of the source, which has no syntax error. */
export function formatProgram(source: string, program: Program, numbers: NumberSyntax): string {
  const layout = new Layout();
  const tape = new Tape(
    source,
    tokenize(source, undefined, numbers.imaginary, new Reporter("syntax")),
    layout,
  );
  new Printer(tape).body(program, NEW_LINE);
  tape.gap(NEW_LINE, { spacious: true });

  const { code, marks } = layout.finish();
  const text = withLastComments(code, marks, source).trimEnd();
  const [lineEnd = "\n"] = /\r\n?|\n/.exec(source) ?? [];
  const mark = source.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
  return mark + (text && `${text}\n`).replaceAll("\n", lineEnd);
}

function withLastComments(code: string, marks: readonly Mark[], source: string): string {
  const pieces = marks.map(({ offset, span }, position) => {
    const before = code.slice(marks[position - 1]?.offset ?? 0, offset);
    return `${before} ${source.slice(span.start, span.end).trimEnd()}`;
  });
  return pieces.join("") + code.slice(marks.at(-1)?.offset ?? 0);
}
