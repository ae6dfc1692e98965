import { readFileSync } from "node:fs";
import { failed, printed, project, ROOT } from "../support/project.js";

const { arithc, shell, write, read } = project({
  "a.csv": 'id,Price,qty\n007,"2.50",2\n008,1.25,4\n',
  "bad.csv": "price,qty\n1,2\nabc,3\n4,0\n",
  "a.jsonl": '{ "id": 1.50, "price": 2, "to": {"zip": "01"} }\n\n{"price": 3, "total": 0}\n',
});
const over = (file, formula, ...flags) => arithc("eval", formula, "--rows", file, ...flags);

test("the manual's examples print what it shows", () => {
  const manual = readFileSync(`${ROOT}/docs/rows.md`, "utf8");
  const examples = [...manual.matchAll(/^```console\n(.*?)^```/gms)]
    .flatMap(([, block]) => block.split(/^\$ /m).slice(1))
    .map((example) => /^(.*?)\n(.*)$/s.exec(example).slice(1));
  expect(examples.length).toBeGreaterThan(0);
  for (const [line, output] of examples) {
    if (line.startsWith("cat ")) write(line.slice("cat ".length), output);
    else expect([line, shell(`(${line}) 2>&1`).stdout]).toEqual([line, output]);
  }
}, 60_000);

test("own cells stay as they are, and a field replaces its namesake", () => {
  expect(
    over(
      "a.csv",
      '#{ qty: qty + 1, to: #{ day: as_date("2024-01-31"), xs: (1, 2) }, none: empty() }',
    ),
  ).toEqual(
    printed(
      'id,Price,qty,to.day,to.xs,none\n007,"2.50",3,2024-01-31,"[1,2]",\n008,1.25,5,2024-01-31,"[1,2]",',
    ),
  );
  expect(over("a.jsonl", "#{ total: price * 2 }")).toEqual(
    printed('{ "id": 1.50, "price": 2, "to": {"zip": "01"},"total":4}\n{"price":3,"total":6}'),
  );
});

test("one format becomes another", () => {
  expect(over("a.jsonl", "price * 2", "--to", "tsv")).toEqual(
    printed("id\tprice\tto.zip\ttotal\tresult\n1.50\t2\t01\t\t4\n\t3\t\t0\t6"),
  );
  over("a.csv", "price * qty", "-o", "a.json");
  expect(JSON.parse(read("a.json"))[0]).toEqual({ id: "007", Price: "2.50", qty: "2", result: 5 });
  expect(shell("printf 'x\\n' | arithc eval 'x + 1' --rows - --json").stdout).toBe("[\n]\n");
});

test("a spreadsheet's file keeps its mark, delimiter, decimal mark and line ends", () => {
  write("de.csv", "\ufeffsep=;\r\nx;y\r\n1,5;a\r\n");
  over("de.csv", "x / 2", "-o", "de.csv");
  expect(read("de.csv")).toBe("\ufeffsep=;\r\nx;y;result\r\n1,5;a;0,75\r\n");
});

test("a text result is kept from running in a spreadsheet", () => {
  write("f.csv", "t\n=1+1\n");
  const rule = "t: Text; #{ u: t, n: -1 }";
  expect(over("f.csv", rule)).toEqual(printed("t,u,n\n=1+1,'=1+1,-1"));
  expect(over("f.csv", rule, "--raw")).toEqual(printed("t,u,n\n=1+1,=1+1,-1"));
});

test("a header or a cell never becomes code", () => {
  const attack = "}); throw 9; ({ `${process['exit'](9)}`";
  write("code.csv", `__proto__,d.__proto__,d.${attack}\n1,2,3\n`);
  const { stdout } = over("code.csv", "#{ d, n: __proto__ + 0 }", "--to", "jsonl");
  const row = JSON.parse(stdout);
  expect(Object.entries(row.d)).toEqual([
    ["__proto__", 2],
    [attack, 3],
  ]);
  expect(row.n).toBe(1);
});

test("unchecked, metered and decimal runs give the same rows", () => {
  const expected = printed('id,Price,qty,total\n007,"2.50",2,5\n008,1.25,4,5');
  for (const flags of [
    ["--no-check"],
    ["--max-steps", "100"],
    ["-a", "decimal"],
    ["-a", "decimal", "--no-check"],
    ["-a", "f32"],
  ])
    expect(over("a.csv", "#{ total: price * qty }", ...flags)).toEqual(expected);
}, 60_000);

test("a column hides a built-in that the rule does not call", () => {
  write("b.csv", "Count,year,day\n2,1,2024-01-31\n");
  expect(over("b.csv", "count * day.year()").stdout).toBe(
    "Count,year,day,result\n2,1,2024-01-31,4048\n",
  );
});

test("--keep-going writes every row, and a second run clears the errors that are mended", () => {
  const { status, stderr } = over(
    "bad.csv",
    "assert(qty > 0); price * qty",
    "--keep-going",
    "-o",
    "all.csv",
  );
  expect([status, stderr]).toEqual([
    2,
    expect.stringContaining("2 of 3 rows failed; the first is at bad.csv:3"),
  ]);
  expect(read("all.csv")).toBe(
    'price,qty,result,error\n1,2,2,\nabc,3,,"column `price`: expected a number, got ""abc"""\n4,0,,the assertion does not hold\n',
  );
  expect(over("all.csv", "qty + 0", "--keep-going")).toEqual(
    printed("price,qty,result,error\n1,2,2,\nabc,3,3,\n4,0,0,"),
  );
});

test.each([
  [["prize * 2"], 1, "did you mean `Price`?"],
  [["prize: Num?; prize"], 1, "did you mean `Price`?"],
  [
    ["rate: Num; qty: Num; qty * rate", "--set", "rate=true", "--keep-going"],
    2,
    "InputTypeMismatch",
  ],
  [["qty", "--trace"], 1, "cannot be used with `--rows`"],
  [["qty", "--jobs", "0"], 1, "`--jobs` takes"],
  [["qty", "-o", "out.xlsx"], 1, "workbook"],
  [["qty", "-o", "none/out.csv"], 1, "cannot write none/out.csv"],
  [["#{ error: qty }", "--keep-going"], 1, "rename the field"],
])("%j is refused before any row", (args, status, message) => {
  expect(over("a.csv", ...args)).toEqual(failed(status, message));
});

test("--list gives a table to one run", () => {
  const list = (formula, file) => arithc("eval", formula, "--list", `xs=${file}`);
  expect(list("xs.filter(|x| x.qty > 2)", "a.csv")).toEqual(
    printed('(#{ qty: 4, id: "008", Price: "1.25" },)'),
  );
  expect(list("xs.sum()", write("one.csv", "amount\n1\n2\n"))).toEqual(printed("3"));
  expect(list("xs.map(|x| x.price).sum()", "bad.csv")).toEqual(
    failed(2, "bad.csv:3: column `price`"),
  );
});

test("the example's orders are priced", () => {
  const flags = ["--set", "member=false", "--set", "tax_rate=0.08", "--json"];
  const { stdout } = arithc(
    "run",
    `${ROOT}/examples/order.arith`,
    "--list",
    `lines=${ROOT}/examples/orders.csv`,
    ...flags,
  );
  expect(JSON.parse(stdout).subtotal).toBe(349 * 12 + 1999 * 2 + 4500 + 45 * 60);
});

test("--keep-going does not write over the user's own column", () => {
  write("measured.csv", "error,x\n0.5,1\n");
  expect(over("measured.csv", "x + 1", "--keep-going")).toEqual(failed(1, "rename the column"));
});

test("a late key or field that has no column is an error, and is not dropped", () => {
  write("late.jsonl", `${'{"x":1}\n'.repeat(1000)}{"x":2,"y":3}\n`);
  expect(over("late.jsonl", "x + 1", "-o", "late.csv")).toEqual(
    failed(2, "late.jsonl:1001: the first rows have no `y`"),
  );
  const varying = "if(x == 1, #{ a: 1 }, #{ a: 1, b: 2 })";
  expect(over("late.jsonl", varying, "--no-check", "-o", "out.jsonl")).toEqual(
    failed(2, "late.jsonl:1001: the first results have no `b`"),
  );
});
