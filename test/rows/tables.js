// Tables in memory, whose bytes arrive in the pieces that a test chooses.
import { compile } from "arithc";
import { settingsOf } from "../../dist/src/api/options.js";
import { analyse } from "../../dist/src/driver/analyse.js";
import { bindColumns, inputShapes, rowReader } from "../../dist/src/rows/index.js";
import { tableOf } from "../../dist/src/rows/read/table.js";

export async function* piecesOf(bytes, cuts = []) {
  const ends = [...cuts, bytes.length];
  for (const [index, end] of ends.entries()) yield bytes.subarray(ends[index - 1] ?? 0, end);
}

export function tableIn(content, options = {}, cuts = []) {
  const chunks = piecesOf(Buffer.from(content), cuts);
  return tableOf({ name: options.name ?? "file", size: 0, chunks, close() {} }, options);
}

/** The rule's result for each row, or the message of its failure. */
export async function resultsOf(source, content, { arithmetic, ...options } = {}) {
  const analysis = analyse(source, settingsOf({ arithmetic }));
  const inputs = inputShapes(analysis);
  const table = await tableIn(content, { ...options, expected: [...inputs.keys()] });
  const binding = bindColumns(table, inputs, options);
  const read = rowReader(binding, analysis.settings.arithmetic.numbers);
  const { run } = compile(source, { arithmetic });
  const results = [];
  for await (const row of table.rows()) {
    try {
      results.push(run(read(row)));
    } catch (error) {
      if (!error.code) throw error;
      results.push(`${row.line}: ${error.message}; ${error.help}`);
    }
  }
  return results;
}
