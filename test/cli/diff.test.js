import { failed, project } from "../support/project.js";

const DECIMAL = "// @arithmetic decimal\n";
const many = Array.from({ length: 5000 }, (_, n) => `${n},0.1\n`).join("");

const { arithc, read, write, list, shell } = project({
  "old.arith": "assert(x != 1 && x != 5); #{ net: x * rate, tax: #{ due: 2 }, gone: 1 }",
  "new.arith":
    'assert(x != 2 && x != 5); #{ tax: #{ due: 2 }, net: min(x, 3) * rate, label: id + "!" }',
  "same.arith": "#{ a: x * 1, b: (x / 0 - x / 0, #{ c: x, d: 0 }) }",
  "shuffled.arith": "#{ b: (0 / 0, #{ d: -0, c: x }), a: x + 0 }",
  "rows.csv": "id,x\na,1\nb,2\nc,3\nd,4\ne,5\nf,9\ng,oops\n",
  "many.csv": `id,x\n${many}`,
  "float.arith": "x * 3",
  "exact.arith": `${DECIMAL}x * 3`,
  "large.arith": `${DECIMAL}x + 1e32`,
});

const report = (...words) => JSON.parse(arithc("diff", ...words, "--json").stdout);
const CHANGE = ["old.arith", "new.arith", "--rows", "rows.csv", "--set", "rate=10"];

test("it counts each fate of a row, and totals those that both rules pass", () => {
  const { status, stdout, stderr } = arithc("diff", ...CHANGE, "--json");
  const { fields, first, ...counts } = JSON.parse(stdout);
  expect(status).toBe(0);
  expect(stderr).toContain("both rules fail on 2 rows, first at rows.csv:6");
  expect(counts).toEqual({
    rows: 7,
    same: 0,
    changed: 3,
    newlyFailing: 1,
    newlyPassing: 1,
    failingInBoth: 2,
  });
  const largestMove = { line: 7, before: 90, after: 30, by: -60 };
  expect(fields).toMatchObject([
    { name: "net", changed: 2, before: 160, after: 90, change: -70, largestMove },
    { name: "tax.due", changed: 0, before: 6, after: 6, change: 0, largestMove: null },
    { name: "gone", changed: 3, before: 3, after: null },
    { name: "label", changed: 3, before: null, after: null },
  ]);
  expect(first.map(({ line }) => line)).toEqual([2, 3, 4, 5, 7]);
  expect(first[0]).toMatchObject({
    row: { id: "a", x: "1" },
    verdict: "newlyPassing",
    before: { error: { code: "AssertionFailed" } },
    after: { result: { net: 10 } },
  });
});

test("the order of fields, NaN and the sign of zero are no change", () => {
  expect(report("same.arith", "shuffled.arith", "--rows", "many.csv")).toMatchObject({
    same: 5000,
    first: [],
  });
});

test("totals keep every digit of decimals, and gather no noise from floats", () => {
  const { stdout } = arithc("diff", "exact.arith", "large.arith", "--rows", "many.csv", "--json");
  expect(stdout).toContain('"before":1500,"after":5.000000000000000000000000000000005e+35');
  expect(report("float.arith", "exact.arith", "--rows", "many.csv").fields).toMatchObject([
    { name: "result", changed: 5000, before: 1500, after: 1500, largestMove: { by: -4e-17 } },
  ]);
});

test("-o writes every row that differs, and the report shows the first", () => {
  const { stdout } = arithc(
    "diff",
    "float.arith",
    "exact.arith",
    "--rows",
    "many.csv",
    "-o",
    "all.csv",
  );
  const rows = many.replaceAll("\n", ",changed,0.30000000000000004,0.3,\n");
  expect(read("all.csv")).toBe(`id,x,diff,before.result,after.result,diff.error\n${rows}`);
  expect(stdout).toContain("5,000 rows: 5,000 changed");
  expect(stdout).toContain("The first 10 rows that differ");

  const piped = shell(
    "arithc diff old.arith new.arith --set rate=1 --rows - -o - --to jsonl < rows.csv",
  );
  const verdicts = piped.stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line).diff);
  expect(verdicts).toEqual(["newlyPassing", "newlyFailing", "changed", "changed", "changed"]);
});

test("a malformed row stops it, and nothing is written", () => {
  write("torn/rows.csv", `id,x\n${many}"z,1\n`);
  const words = ["float.arith", "exact.arith", "--rows", "torn/rows.csv", "-o", "torn/out.csv"];
  expect(arithc("diff", ...words)).toEqual(failed(2, "torn/rows.csv:5002"));
  expect(list("torn")).toEqual(["rows.csv"]);
});

test("columns are read as `run` reads them, and no cell is obeyed by a terminal", () => {
  write("a.arith", "name: Text; count: Num; #{ name, n: count }");
  write("b.arith", '#{ name: name.trim() + "\\u001b", n: count * 2 }');
  write("loud.csv", "Name\x1b;Count\n\x1b[2J\x9b;1,5\n");
  const { stdout } = arithc("diff", "a.arith", "b.arith", "--rows", "loud.csv");
  expect(stdout).toMatch(/n +1 +1\.5 +3 /);
  expect(stdout.replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
});

test.each([
  [["old.arith", "--rows", "rows.csv"], 1, "takes two files"],
  [["old.arith", "new.arith"], 1, "`--rows`"],
  [CHANGE.slice(0, 4), 1, "no column for the input `rate`"],
  [[...CHANGE, "--to", "json"], 1, "means nothing without `-o`"],
])("diff %j is refused", (words, status, message) => {
  expect(arithc("diff", ...words)).toEqual(failed(status, message));
});

describe("two rules that read other columns", () => {
  const folder = project({
    "old.arith": "x + 0 * y",
    "new.arith": "x + 0",
    "marks.csv": 'x,y\n1.234,"1,5"\n',
    "own.csv": "x,y,Diff\n1,2,mine\n",
    "before.csv": "x,y,before_result\n1,2,mine\n",
    "totals.csv": "item,x,y\nbolt,1,2\nTotal,1,2\n",
  });
  const compare = (...flags) => folder.arithc("diff", "old.arith", "new.arith", "--rows", ...flags);

  test("take the same decimal mark", () => {
    expect(JSON.parse(compare("marks.csv", "--json").stdout)).toMatchObject({ same: 1 });
  });

  test("write over neither the rows nor a column of the user's", () => {
    expect(compare("marks.csv", "-o", "./marks.csv")).toEqual(
      failed(1, "would replace ./marks.csv"),
    );
    expect(compare("marks.csv", "-o", "new.arith")).toEqual(failed(1, "would replace new.arith"));
    for (const file of ["own.csv", "before.csv"])
      expect(compare(file, "-o", "out.csv")).toEqual(failed(1, "rename the column"));
  });

  test("do not add up a row of totals without a word", () => {
    expect(compare("totals.csv").stderr).toContain("totals.csv:3 looks like a row of totals");
  });
});
