// Measurements as Markdown tables.
import { ratio, rounded, table } from "./markdown.js";
import { PEERS } from "./peers/index.js";

const MODES = ["arithc", "metered", "unchecked", "usual"];

const bold = (text) => text && `**${text}**`;
const megabytes = (bytes) => (bytes / 2 ** 20).toFixed(1);
const geometricMean = (values) =>
  Math.exp(values.reduce((sum, one) => sum + Math.log(one), 0) / values.length);

/** The contender's time over that of `base`, on each workload that it has a form of. */
const ratios = (results, contender, base) =>
  results.map((times) => times[contender] / times[base]).filter(Number.isFinite);

const peersIn = (results) =>
  Object.keys(PEERS).filter((peer) => results.some((times) => peer in times));

function comparison(results, contenders, base) {
  const means = contenders.map((one) => geometricMean(ratios(results, one, base)));
  return [
    ...results.map((times) => [
      times.name,
      ...contenders.map((one) => ratio(times[one] / times[base])),
    ]),
    ["Geometric mean", ...means.map(ratio)].map(bold),
  ];
}

/** The tables of one group of workloads. */
export function groupTables({ title, results }) {
  const modes = MODES.filter((mode) => results.some((times) => mode in times));
  const withTimes = comparison(results, modes, "tuned").map((row, i) => [
    ...row,
    results[i] ? rounded(results[i].tuned) : "",
  ]);
  const parts = [
    `### ${title}`,
    table(["Time over tuned JavaScript's", ...modes, "tuned, in ms"], withTimes),
  ];
  const peers = peersIn(results);
  const contested = results.filter((times) => peers.some((peer) => peer in times));
  if (peers.length > 0)
    parts.push(table(["Time over arithc's", ...peers], comparison(contested, peers, "arithc")));
  return parts.join("\n\n");
}

/** A row for each group, and one for all of them. */
export function summary(groups) {
  const row = ({ title, results }) => {
    const own = ratios(results, "arithc", "tuned");
    const worst = Math.max(...own);
    const others = Object.keys(PEERS).flatMap((peer) => ratios(results, peer, "arithc"));
    const { name } = results[own.indexOf(worst)];
    return [
      title,
      results.length,
      ratio(geometricMean(own)),
      ratio(worst),
      name,
      ratio(Math.min(...others)),
    ];
  };
  const all = { title: "All", results: groups.flatMap(({ results }) => results) };
  return table(
    [
      "Time over tuned JavaScript's",
      "Workloads",
      "Geometric mean",
      "Worst",
      "Worst on",
      "Least lead",
    ],
    [...groups.map(row), ...(groups.length > 1 ? [row(all).map(bold)] : [])],
  );
}

/** The README's figures. Each workload counts with whichever other engine is the fastest on it. */
export function headline(groups) {
  const row = ({ title, results }) => {
    const own = ratios(results, "arithc", "tuned");
    const peers = peersIn(results);
    const leads = results
      .map((times) => Math.min(...peers.map((peer) => times[peer] ?? Infinity)) / times.arithc)
      .filter(Number.isFinite);
    return [
      `${title} (${results.length})`,
      `${ratio(geometricMean(own))} (at worst ${ratio(Math.max(...own))})`,
      `${ratio(geometricMean(leads))} (at least ${ratio(Math.min(...leads))})`,
    ];
  };
  const head = [
    "Workloads",
    "arithc's time over tuned JavaScript's",
    "The fastest rival's over arithc's",
  ];
  return table(head, groups.map(row));
}

/** The table of each measure but speed. */
export const TABLES = {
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

  rows: (results) =>
    table(
      [
        "Arithmetic",
        "arithc, in ms",
        "With `--jobs 1`",
        "A loop by hand",
        "DuckDB",
        "Ratio to the loop",
        "Ratio to DuckDB",
      ],
      results.map(({ name, arithc, oneJob, byHand, duckdb }) => [
        `\`${name}\``,
        ...[arithc, oneJob, byHand, duckdb].map((time) => rounded(time)),
        (arithc / byHand).toFixed(2),
        (arithc / duckdb).toFixed(2),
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
