// Writes rows as JSON objects.
import { RequestError } from "../../files/request-error.js";
import { excerpt } from "../fault.js";
import { remembering, repeated, replacements } from "../names.js";
import { COMMA } from "../read/characters.js";
import { NotUtf8 } from "../read/delimited.js";
import { membersOf, onOneLine } from "../read/json-values.js";
import type { JsonRow } from "../read/json.js";
import { isJson, type Layout } from "../read/layout.js";
import type { Row } from "../read/row.js";
import type { Bytes } from "./bytes.js";
import { writeJson } from "./values.js";
import type { RowWriter, WriterOptions } from "./writer.js";

/** Writes a row's own members, each with a comma after it. It gives the positions of the values that it used. */
type WriteOwn = (out: Bytes, row: Row, values: readonly unknown[]) => readonly number[];

const labelOf = (key: string): string => `${JSON.stringify(key)}:`;

export function jsonWriter(layout: Layout, { format, added }: WriterOptions): RowWriter {
  const isArray = format === "json";
  const labels = added.map(labelOf);
  const writeOwn = isJson(layout.format)
    ? membersWriter(added)
    : cellsWriter(layout.columns, added);
  return {
    frame: isArray
      ? { preamble: "", opening: "[", separator: ",", closing: "\n]\n" }
      : { preamble: "", opening: "", separator: "", closing: "" },
    holds: (row) => row.kind === "json" || !(row.hasSurplus() || row.damage instanceof NotUtf8),
    write(out, row, values) {
      out.text(isArray ? ",\n  {" : "{");
      const start = out.length;
      const used = writeOwn(out, row, values);
      labels.forEach((label, position) => {
        if (values[position] !== undefined && !used.includes(position))
          writeMember(out, label, values[position], "");
      });
      // The last comma goes.
      if (out.length > start) out.length--;
      out.text(isArray ? "}" : "}\n");
    },
  };
}

function writeMember(out: Bytes, label: string, value: unknown, ownJson: string): void {
  out.text(label);
  if (value === undefined) out.text(ownJson);
  else writeJson(out, value);
  out.byte(COMMA);
}

function cellsWriter(columns: readonly string[], added: readonly string[]): WriteOwn {
  const twin = repeated(columns).find(Boolean);
  if (twin !== undefined) {
    const message = `two columns are called \`${excerpt(twin)}\`, which JSON cannot hold`;
    throw new RequestError(message, "rename one of them");
  }
  const labels = columns.map((name, column) => labelOf(name || `column ${column + 1}`));
  const replaced = replacements(columns, added);
  return (out, row, values) => {
    labels.forEach((label, column) => {
      const text = row.text(column);
      const position = replaced[column] as number;
      if (text !== "" || columns[column] !== "")
        writeMember(out, label, position < 0 ? undefined : values[position], JSON.stringify(text));
    });
    return replaced;
  };
}

function membersWriter(added: readonly string[]): WriteOwn {
  const mayBeReplaced = remembering((key) => replacements([key], added)[0] !== -1);
  // Rows nearly always have the same such keys as the row before, whatever else they have.
  let last: { keys: readonly string[]; replaced: readonly number[] } = { keys: [], replaced: [] };
  return (out, row, values) => {
    const { json, value, damage } = row as JsonRow;
    if (damage) {
      writeMember(out, labelOf("row"), json, "");
      return [];
    }
    const all = Object.keys(value);
    const keys = all.filter(mayBeReplaced);
    if (keys.length > 0 && !areSame(keys, last.keys))
      last = { keys, replaced: replacements(keys, added) };
    if (keys.length === 0) {
      if (all.length > 0) out.text(`${onOneLine(json).slice(1, -1).trimEnd()},`);
      return [];
    }
    for (const member of membersOf(onOneLine(json))) {
      const at = keys.indexOf(member.key);
      const position = at < 0 ? -1 : (last.replaced[at] as number);
      writeMember(
        out,
        `${member.label}:`,
        position < 0 ? undefined : values[position],
        member.json,
      );
    }
    return last.replaced;
  };
}

function areSame(keys: readonly string[], others: readonly string[]): boolean {
  return keys.length === others.length && keys.every((key, at) => key === others[at]);
}
