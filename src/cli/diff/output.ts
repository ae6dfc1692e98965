// Writes the rows that differ: their own cells, the verdict, and each field before and after.
import { RequestError } from "../../files/request-error.js";
import * as rows from "../../rows/index.js";
import type { Row } from "../../rows/index.js";
import { candidatesFor } from "../../rows/names.js";
import type { Flags } from "../arguments/flags.js";
import { outputFormat, outputPath } from "../row-flags.js";
import { nameOf, pathsIn, valueAt } from "./fields.js";
import { faultText } from "./report.js";
import type { Side } from "./side.js";
import type { Outcome, Verdict } from "./tally.js";

const BATCH_SIZE = 64 * 1024;

interface Column {
  readonly side: "before" | "after";
  readonly path: readonly string[];
}

/** Only the columns of an earlier `diff` are replaced. */
function refuseClashes({ name, layout: { columns } }: rows.Table, added: readonly string[]): void {
  const taken = added.find((column) => candidatesFor(column, columns).length > 0);
  if (taken === undefined || columns.includes("diff.error")) return;
  throw new RequestError(
    `\`-o\` adds a column \`${taken}\`, and ${name} has one of that name`,
    "rename the column",
  );
}

export class DiffOutput {
  readonly #columns: readonly Column[];
  readonly #writer: rows.RowWriter;
  readonly #destination: rows.Destination;
  readonly #batch = new rows.Bytes();

  constructor(table: rows.Table, before: Side, after: Side, flags: Flags) {
    const { layout } = table;
    const columns = Object.entries({ before, after }).flatMap(([side, { shape }]) =>
      pathsIn(shape).map((path) => ({ side, path }) as Column),
    );
    const names = columns.map(({ path }) => nameOf(path));
    // A field's two columns stand side by side.
    const rank = ({ path }: Column): number => names.indexOf(nameOf(path));
    this.#columns = columns.toSorted((one, other) => rank(one) - rank(other));
    const sides = this.#columns.map(({ side, path }) => `${side}.${nameOf(path)}`);
    const added = ["diff", ...sides, "diff.error"];
    refuseClashes(table, added);
    this.#writer = rows.rowWriter(layout, {
      format: outputFormat(flags) ?? layout.format,
      added,
      mark: after.binding.notation.mark,
      raw: flags.raw ?? false,
    });
    this.#destination = rows.openDestination(outputPath(flags), this.#writer.frame);
  }

  async write(row: Row, verdict: Verdict, before: Outcome, after: Outcome): Promise<void> {
    const fault = before.fault ?? after.fault;
    const values = this.#columns.map(({ side, path }) =>
      valueAt({ before, after }[side].result, path),
    );
    this.#writer.check?.(row);
    this.#writer.write(this.#batch, row, [verdict, ...values, fault ? faultText(fault) : null]);
    if (this.#batch.length >= BATCH_SIZE) await this.#flush();
  }

  async commit(): Promise<void> {
    await this.#flush();
    await this.#destination.commit();
  }

  discard(): void {
    this.#destination.discard();
  }

  async #flush(): Promise<void> {
    await this.#destination.write(this.#batch.view());
    this.#batch.length = 0;
  }
}
