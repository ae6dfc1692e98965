// price.arith in SQL, with the columns' types given, on all cores.
import { DuckDBInstance } from "@duckdb/node-api";

const [arithmetic, input, output] = process.argv.slice(2);
const quoted = (path) => `'${path.replaceAll("'", "''")}'`;

const type = arithmetic === "decimal" ? "DECIMAL(6, 2)" : "DOUBLE";
const vat = `(CASE country WHEN 'DE' THEN 0.19 WHEN 'FR' THEN 0.2 ELSE 0 END)::${type}`;
const gross = `price * quantity * (1 - discount) * (1 + ${vat})`;
const total = arithmetic === "decimal" ? `round(${gross}, 2)` : `round(${gross} * 100) / 100`;
const columns = `{ id: 'VARCHAR', country: 'VARCHAR', price: '${type}', quantity: 'SMALLINT', discount: '${type}' }`;

const connection = await (await DuckDBInstance.create()).connect();
await connection.run(`
  COPY (
    SELECT *, ${total} AS total
    FROM read_csv(${quoted(input)}, header = true, auto_detect = false, columns = ${columns})
  ) TO ${quoted(output)}`);
