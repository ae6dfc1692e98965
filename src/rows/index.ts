// Files of rows: CSV, TSV, JSON Lines and JSON arrays.
//
//   const inputs = inputShapes(accepted);                  // less those that all rows share
//   const table = await openTable(path, { expected: [...inputs.keys()] });
//   const binding = bindColumns(table, inputs);            // any shapes will do, under any names
//   const read = rowReader(binding, numbers, shared);
//   const writer = rowWriter(table.layout, { format, added: ["total"], mark: binding.notation.mark, raw });
//   const destination = openDestination(output, writer.frame);
//   const out = new Bytes();
//   try {
//     for await (const row of table.rows()) {
//       try {
//         writer.write(out, row, [formula.run(read(row))]);
//       } catch (error) {
//         throw new FaultInFile(table.name, row.line, faultOf(error));
//       }
//     }
//     await destination.write(out.view());                 // or now and then, with `out.length = 0`
//     await destination.commit();
//   } finally {
//     destination.discard();
//   }
export { bindColumns, type Binding, type BindingOptions } from "./binding.js";
export { inputShapes, type Shape, shapeOf } from "./cells/shape.js";
export { type Fault, FaultInFile, faultOf, RowError } from "./fault.js";
export { columnFor, looseName } from "./names.js";
export { type Format, formatOfPath, FORMATS, isJson, type Layout } from "./read/layout.js";
export type { Row } from "./read/row.js";
export { openTable, type Table, type TableOptions } from "./read/table.js";
export { rowReader } from "./reader.js";
export { Bytes } from "./write/bytes.js";
export { type Destination, openDestination } from "./write/destination.js";
export { type RowWriter, rowWriter, type WriterOptions } from "./write/writer.js";
