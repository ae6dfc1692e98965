// The one style of source code.
import { Layout, type Mark } from "../emit/layout.js";
import type { ParsedProgram } from "../syntax/parse.js";
import { NEW_LINE } from "./brackets.js";
import { Printer } from "./printer.js";
import { Tape } from "./tape.js";

const BYTE_ORDER_MARK = "\uFEFF";

/** The source has no syntax error. */
export function formatProgram(source: string, { program, lexed }: ParsedProgram): string {
  const layout = new Layout();
  const tape = new Tape(source, lexed, layout);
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
