import { spawnSync } from "node:child_process";
import fc from "fast-check";
import stringWidth from "string-width";
import { layOut } from "../../dist/src/cli/pretty/layout.js";
import { BIN, failed, printed, project } from "../support/project.js";

const { arithc, path, env, write } = project({
  "loud.arith": '("\\u001b[2J\\u009b2J\\u202e", "b")',
});

const CUT = "(cut short: `--style formula` or `--json` prints all of it)";
const linesOf = (value, width = 80) => layOut(value, width).split("\n");
const range = (length, item = (position) => position) =>
  Array.from({ length }, (_, position) => item(position));

test("what fits a line stays a formula", () => {
  expect(linesOf({ a: [1, 2], b: "x" })).toEqual(['#{ a: (1, 2), b: "x" }']);
});

test("records make a table, aligned by the columns that a terminal gives them", () => {
  const rows = [
    { city: "東京", price: 1200.5, day: new Date("2024-01-31") },
    { price: -3, city: "Rome", day: null },
  ];
  expect(linesOf(rows)).toEqual([
    "city   price  day",
    "────  ──────  ──────────",
    "東京  1200.5  2024-01-31",
    "Rome    -3",
  ]);
});

test("what does not fit is an outline, and a table that is too wide is one too", () => {
  const value = { sizes: range(9, (n) => 100 + n), rows: [{ first: 1e9, second: 2e9 }], ok: true };
  expect(linesOf(value, 23)).toEqual([
    "sizes:",
    "  100, 101, 102, 103,",
    "  104, 105, 106, 107,",
    "  108",
    "rows:",
    "  - first: 1000000000",
    "    second: 2000000000",
    "ok: true",
  ]);
});

test("whatever is left out is owned up to", () => {
  expect(linesOf(range(1240, (n) => ({ n }))).slice(-3)).toEqual(["39", "… 1,200 more rows", CUT]);
  expect(linesOf([{ n: 1, text: "x".repeat(99) }], 30).slice(2)).toEqual([
    `1  ${"x".repeat(19)}…`,
    CUT,
  ]);
  const deep = range(100_000).reduce((inner) => [inner], 0);
  const doubled = range(100).reduce((inner) => [inner, inner], 0);
  for (const value of [deep, doubled, range(200_000), range(200_000, String)]) {
    const lines = linesOf(value);
    expect(lines.length).toBeLessThan(250);
    expect(lines.at(-1)).toBe(CUT);
  }
});

test("no text or field name reaches the terminal as a control, and short ones fit the line", () => {
  const unit = fc.constantFrom("a", "語", "\x1b", "\x9b", "\r", "\n", "\x7f", "\u202e", "\ud800");
  const text = fc.string({ unit, maxLength: 2 });
  const values = fc.anything({ key: text, values: [text, fc.integer()], maxDepth: 3 });
  const tables = fc.tuple(text, fc.array(values)).map(([k, all]) => all.map((v) => ({ [k]: v })));
  const property = fc.property(fc.oneof(values, tables), (value) => {
    for (const line of linesOf(value, 70)) {
      expect(line).not.toMatch(/[\p{Cc}\p{Cs}\p{Bidi_Control}]/u);
      expect(stringWidth(line)).toBeLessThanOrEqual(70);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test("a pipe gets one line unless it asks, and a wrong style lists the right ones", () => {
  const source = "(#{ a: 0.1 + 0.2 }, #{ a: 10 })";
  expect(arithc("eval", source, "-a", "decimal")).toEqual(printed("(#{ a: 0.3 }, #{ a: 10 })"));
  expect(arithc("eval", source, "-a", "decimal", "--style", "pretty")).toEqual(
    printed("   a\n────\n 0.3\n10"),
  );
  expect(arithc("eval", "1", "--style", "prety")).toEqual(failed(1, "json, pretty, not"));
});

/** `script` of util-linux gives a command a terminal. */
const hasScript = /util-linux/.test(spawnSync("script", ["--version"]).stdout);

(hasScript ? test : test.skip)("a terminal gets tables unasked, and no escape in any style", () => {
  const line = [
    `eval "[#{ a: 1 }]"`,
    ...["pretty", "bullets", "json"].map((style) => `run loud.arith --style ${style}`),
    `eval 1 --rows "${write("loud.csv", "t\r\n\x1b[2J\r\n")}"`,
  ].map((words) => `"$NODE" "$BIN" ${words}`);
  const { stdout } = spawnSync("script", ["-qec", line.join(";"), path("typescript")], {
    cwd: path("."),
    env: { ...env, NODE: process.execPath, BIN },
    encoding: "utf8",
  });
  const loud = "\\u001b[2J\\u009b2J\\u202e";
  expect(stdout.trim().split("\r\n")).toEqual([
    ...["a", "─", "1"],
    `("${loud}", "b")`,
    ...[`- ${loud}`, "- b"],
    `["${loud}","b"]`,
    ...["t,result", "\\u001b[2J,1"],
  ]);
});
