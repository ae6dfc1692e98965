// Measurements as Markdown tables.
import { readFileSync, writeFileSync } from "node:fs";
import { format } from "prettier";
import { chart } from "./chart.js";
import { PEERS } from "./peers/index.js";

const PAGE = new URL("../docs/performance.md", import.meta.url);
const CHART = new URL("../docs/pictures/speed.svg", import.meta.url);

const table = (head, rows) =>
  [head, head.map((_, column) => (column > 0 ? "-:" : "-")), ...rows]
    .map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");

const rounded = (value) =>
  Number(value.toPrecision(3)).toLocaleString("en", { maximumFractionDigits: 4 });
const ratio = (value) =>
  Number.isNaN(value) ? "" : value < 10 ? value.toFixed(2) : rounded(value);
const megabytes = (bytes) => (bytes / 2 ** 20).toFixed(1);
const geometricMean = (values) =>
  Math.exp(values.reduce((sum, one) => sum + Math.log(one), 0) / values.length);

/** The time of each contender over that of `base`. A mean leaves out the workloads that it has no form of. */
function ratios(results, contenders, base) {
  const of = (contender) => results.map((times) => times[contender] / times[base]);
  const means = contenders.map((one) => geometricMean(of(one).filter(Number.isFinite)));
  return [
    ...results.map((times) => [
      times.name,
      ...contenders.map((one) => ratio(times[one] / times[base])),
    ]),
    ["**Geometric mean**", ...means.map((mean) => `**${ratio(mean)}**`)],
  ];
}

export const TABLES = {
  speed(results) {
    const [own, peers] = [["arithc", "metered", "unchecked", "usual"], Object.keys(PEERS)];
    const withTimes = ratios(results, own, "tuned").map((row, i) => [
      ...row,
      results[i] ? rounded(results[i].tuned) : "",
    ]);
    return [
      table(["Time over tuned JavaScript's", ...own, "tuned, in ms"], withTimes),
      table(["Time over arithc's", ...peers], ratios(results, peers, "arithc")),
    ].join("\n\n");
  },

  data: (results) =>
    table(
      [
        "Program",
        "100,000, in ms",
        "1,000,000, in ms",
        "Growth",
        "JavaScript's growth",
        "100,000, in MB",
        "1,000,000, in MB",
      ],
      results.map(({ name, small, large, plainSmall, plainLarge, smallBytes, largeBytes }) => [
        name,
        rounded(small),
        rounded(large),
        (large / small).toFixed(1),
        (plainLarge / plainSmall).toFixed(1),
        megabytes(smallBytes),
        megabytes(largeBytes),
      ]),
    ),

  compiler: (results) =>
    table(
      [
        "Job and lines",
        "2,000, in ms",
        "20,000, in ms",
        "Growth",
        "20,000 cold, in ms",
        "Peak, in MB",
      ],
      results.map(({ name, small, large, cold, peakBytes }) => [
        name,
        rounded(small),
        rounded(large),
        (large / small).toFixed(1),
        rounded(cold),
        Math.round(peakBytes / 2 ** 20),
      ]),
    ),

  latency: (results) =>
    table(
      ["", "arithc, in ms", "The other, in ms", "Ratio"],
      results.map(({ name, arithc, other }) => [
        name,
        rounded(arithc),
        rounded(other),
        ratio(arithc / other),
      ]),
    ),
};

export const tidy = (text) => format(text, { parser: "markdown" });

export async function publish(name, results) {
  const place = new RegExp(`(<!-- measured: ${name} -->)[^]*?(<!-- end -->)`);
  const page = readFileSync(PAGE, "utf8");
  writeFileSync(PAGE, await tidy(page.replace(place, `$1\n\n${TABLES[name](results)}\n\n$2`)));
  if (name === "speed") writeFileSync(CHART, chart(results, Object.keys(PEERS)));
}
