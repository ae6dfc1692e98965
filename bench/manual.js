// Writes measurements into docs/performance.md and the README.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { chart } from "./chart.js";
import { tidy } from "./markdown.js";
import { PEERS } from "./peers/index.js";
import { groupTables, headline, summary } from "./report.js";
import { GROUPS } from "./workloads/index.js";

const PAGE = new URL("../docs/performance.md", import.meta.url);
const README = new URL("../README.md", import.meta.url);
const CHART = new URL("../docs/pictures/speed.svg", import.meta.url);

/** The headline, the summary and the chart cover every group, so a run of one needs the times of the others. */
const TIMES = new URL("speed.json", import.meta.url);

export async function publish(name, tables, file = PAGE) {
  const place = new RegExp(`(<!-- measured: ${name} -->)[^]*?(<!-- end -->)`);
  const page = readFileSync(file, "utf8");
  if (!place.test(page)) throw new Error(`${file.pathname} has no place for "${name}".`);
  const filled = page.replace(place, (_, start, end) => [start, tables, end].join("\n\n"));
  writeFileSync(file, await tidy(filled));
}

export async function publishGroup(name, results) {
  const times = {
    ...(existsSync(TIMES) && JSON.parse(readFileSync(TIMES, "utf8"))),
    [name]: results,
  };
  const shorten = (_, value) => (typeof value === "number" ? Number(value.toPrecision(5)) : value);
  const json = JSON.stringify(times, shorten, 2);
  writeFileSync(TIMES, `${json}\n`);

  const kept = JSON.parse(json);
  const groups = Object.entries(GROUPS)
    .filter(([group]) => group in kept)
    .map(([group, { title }]) => ({ title, results: kept[group] }));
  await publish("headline", headline(groups), README);
  await publish("summary", summary(groups));
  await publish("speed", groups.map(groupTables).join("\n\n"));
  writeFileSync(CHART, chart(groups, Object.keys(PEERS)));
}
