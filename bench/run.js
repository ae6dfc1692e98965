// npm run bench -- [MEASURE | GROUP]… [--quick]
// Prints the tables of docs/performance.md and the README, and puts them there unless the run is a quick one.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { publish, publishGroup } from "./manual.js";
import { tidy } from "./markdown.js";
import { groupTables, headline, summary, TABLES } from "./report.js";
import { GROUPS } from "./workloads/index.js";

const MEASURE = fileURLToPath(new URL("measure.js", import.meta.url));
const MEASURES = ["speed", ...Object.keys(TABLES)];
const CHOICES = [...MEASURES, ...Object.keys(GROUPS)];

const { values, positionals } = parseArgs({
  options: { quick: { type: "boolean" } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !CHOICES.includes(name));
if (unknown) {
  console.error(`There is no measure or group "${unknown}". Choose from ${CHOICES.join(", ")}.`);
  process.exit(1);
}
const chosen = positionals.length > 0 ? positionals : MEASURES;

const groups = [];
for (const [name, { title, workloads }] of Object.entries(GROUPS)) {
  if (!chosen.includes("speed") && !chosen.includes(name)) continue;
  const group = { title, results: await measure("speed", Object.keys(workloads)) };
  groups.push(group);
  console.log(await tidy(groupTables(group)));
  if (!values.quick) await publishGroup(name, group.results);
}
if (groups.length > 0) console.log(await tidy(`${summary(groups)}\n\n${headline(groups)}`));

for (const [name, tableOf] of Object.entries(TABLES)) {
  if (!chosen.includes(name)) continue;
  const table = tableOf(await measure(name));
  console.log(await tidy(table));
  if (!values.quick) await publish(name, table);
}

async function measure(name, only) {
  const { cases, nodeFlags = [] } = await import(`./measures/${name}.js`);
  return (only ?? cases).map((which) => {
    console.error(`${name}: ${which}`);
    const args = [...nodeFlags, MEASURE, name, which, ...(values.quick ? ["--quick"] : [])];
    const { status, stdout } = spawnSync(process.execPath, args, {
      stdio: ["ignore", "pipe", "inherit"],
      timeout: 300_000,
    });
    if (status !== 0) {
      console.error(`"${which}" failed or ran out of time.`);
      process.exit(1);
    }
    return { name: which, ...JSON.parse(stdout) };
  });
}
