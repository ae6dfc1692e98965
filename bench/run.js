// npm run bench [-- MEASURE…] [-- --write]
// Prints the tables of docs/performance.md. With --write, it also puts them there.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { publish, TABLES, tidy } from "./report.js";

const MEASURE = fileURLToPath(new URL("measure.js", import.meta.url));

const { values, positionals } = parseArgs({
  options: { write: { type: "boolean" } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !Object.hasOwn(TABLES, name));
if (unknown) {
  console.error(`There is no measure "${unknown}". Choose from ${Object.keys(TABLES).join(", ")}.`);
  process.exit(1);
}

for (const name of positionals.length > 0 ? positionals : Object.keys(TABLES)) {
  const { cases, nodeFlags = [] } = await import(`./measures/${name}.js`);
  const results = cases.map((which) => {
    console.error(`${name}: ${which}`);
    const args = [...nodeFlags, MEASURE, name, which];
    return {
      name: which,
      ...JSON.parse(execFileSync(process.execPath, args, { timeout: 300_000 })),
    };
  });
  console.log(await tidy(TABLES[name](results)));
  if (values.write) await publish(name, results);
}
