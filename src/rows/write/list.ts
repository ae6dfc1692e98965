// Writes a list as a table.
import type { DecimalMark } from "../cells/numbers.js";
import { present, type Shape, UNKNOWN } from "../cells/shape.js";
import { type Format, isJson, type Layout, PLAIN_CSV } from "../read/layout.js";
import { cursorOn } from "../read/row.js";
import { DEEPEST_COLUMN, nameOf, resultColumns, spreader } from "../run/results.js";
import { Bytes } from "./bytes.js";
import { openDestination } from "./destination.js";
import { rowWriter } from "./writer.js";

/** How a table that was read is written, for one that is to look like it. */
export interface Style {
  readonly layout: Layout;
  readonly mark: DecimalMark;
}

export interface ListOutput {
  /** Nothing stands for standard output. */
  readonly path: string | undefined;
  readonly format: Format | undefined;
  readonly raw: boolean;
  readonly style: Style | undefined;
}

/** `shape` is that of the whole list. It throws a `RowError` if the items do not fit one header. */
export async function writeList(
  list: readonly unknown[],
  shape: Shape,
  { path, raw, style, format = style?.layout.format ?? "csv" }: ListOutput,
): Promise<void> {
  const model = style && !isJson(style.layout.format) ? style : undefined;
  const layout = { ...(model?.layout ?? PLAIN_CSV), columns: [], width: 0 };
  const whole = present(shape);
  const item = whole.kind === "list" ? whole.element : UNKNOWN;
  const results = resultColumns(item, isJson(format) ? 1 : DEEPEST_COLUMN, () => list);
  const added = results.paths.map(nameOf);
  const { frame, write } = rowWriter(layout, { format, added, raw, mark: model?.mark ?? "." });

  // Each item is the result for a row that has no cells of its own.
  const row = cursorOn(Buffer.alloc(0), layout, 1);
  const spread = spreader(results);
  const values: unknown[] = [];
  const out = new Bytes();
  for (const result of list) {
    spread(result, values);
    write(out, row, values);
  }
  const destination = openDestination(path, frame);
  try {
    await destination.write(out.view());
    await destination.commit();
  } finally {
    destination.discard();
  }
}
