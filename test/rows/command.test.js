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

describe("--keep-going loses nothing", () => {
  test("a row that does not fit the columns is whole in its error", () => {
    const long = "x".repeat(100);
    write("wide.csv", `a,b\n1,2\n3,4,${long}\n5,6\n`);
    for (const format of ["csv", "jsonl"])
      expect(over("wide.csv", "a + b", "--keep-going", "--to", format).stdout).toContain(
        `the whole row is: 3,4,${long}`,
      );
    write("torn.jsonl", '{"a":1}\n{a:2\n');
    expect(over("torn.jsonl", "a + 1", "--keep-going", "--to", "csv").stdout).toContain(
      "the whole row is: {a:2",
    );
  });

  test("bytes of another encoding stay as they are", () => {
    const path = write("legacy.csv", Buffer.from("n,x\ncafé,1\n", "latin1"));
    over("legacy.csv", "x + 1", "--keep-going", "-o", "legacy.csv");
    expect(readFileSync(path, "latin1")).toContain("\ncafé,1,,");
  });

  test("a row that is too long to write back stops the run", () => {
    const content = `{"x":1}\n{"x":2,"t":"${"a".repeat(4 * 2 ** 20)}"}\n{"x":3}\n`;
    write("long.jsonl", content);
    expect(over("long.jsonl", "x + 1", "--keep-going", "-o", "long.jsonl")).toEqual(
      failed(2, "error: long.jsonl:2: the row is longer than 4 MiB"),
    );
    expect(read("long.jsonl") === content).toBe(true);
  });

  test("a key `error` is the user's, unless results stand beside it", () => {
    write("log.jsonl", '{"ms":1,"error":"timeout"}\n');
    expect(over("log.jsonl", "ms * 2", "--keep-going")).toEqual(failed(1, "rename the column"));
  });
});

test("a row of one empty cell is read and written as a pair of quotes", () => {
  write("single.csv", 'x\n1\n""\n\n3\n');
  expect(over("single.csv", "x: Num?; #{ x: if(x.or(0) > 2, x, empty()) }")).toEqual(
    printed('x\n""\n""\n3'),
  );
});

test("a result does not replace two columns", () => {
  write("twins.csv", "a,a,b\n1,2,3\n");
  expect(over("twins.csv", "#{ a: b + 1 }")).toEqual(failed(1, "two columns are called `a`"));
});

test("declarations say how to read a cell in unchecked code too", () => {
  write("zeros.csv", "a,b,t\n02,03,1.10\n");
  expect(over("zeros.csv", "a: Num; b: Num; t: Text; #{ n: a + b, u: t }", "--no-check")).toEqual(
    printed("a,b,t,n,u\n02,03,1.10,5,1.10"),
  );
});

test("what the rule compares is read alike", () => {
  write("codes.csv", "code,name\n12,twelve\nA3,other\n");
  write("uses.csv", "code\n12\n");
  const lookUp = ["xs.find(|x| x.code == code)?.name", "--list", "xs=codes.csv"];
  expect(over("uses.csv", ...lookUp)).toEqual(printed("code,result\n12,twelve"));
  expect(over("uses.csv", "code == k", "--set", 'k="12"')).toEqual(printed("code,result\n12,true"));
  expect(arithc("eval", ...lookUp, "--set", "code=12").stderr).toContain(
    "`xs.code` and `code` for one type, but they are read as text and as numbers",
  );
});

test.each([
  ["xs.sum()", "1\n2\n3\n"],
  ["xs: [Date]; xs", "31/12/2024\n30/12/2024\n"],
  ["xs.len()", "1,2\n3,4\n"],
])("--list does not take a value for the header: %s", (formula, content) => {
  const file = write("bare.csv", content);
  expect(arithc("eval", formula, "--list", `xs=${file}`)).toEqual(failed(1, "has no header"));
});

test("--list finds a header whose first cell is empty", () => {
  write("indexed.csv", ",x\n0,a\n1,b\n");
  expect(arithc("eval", "xs.len()", "--list", "xs=indexed.csv")).toEqual(printed("2"));
});

test("--from names the format of the rows, and not that of a list beside them", () => {
  const line = `echo '{"n":1}' | arithc eval 'xs.len() + n' --list xs=a.csv --rows - --from jsonl`;
  expect(shell(line)).toEqual(printed('{"n":1,"result":3}'));
});

test("a cell's control characters reach no message", () => {
  write("escape.csv", "t\n\x1b[2J\n");
  const { stderr } = over("escape.csv", "t: Text; assert(false, t)");
  expect([stderr.includes("\x1b"), stderr]).toEqual([
    false,
    expect.stringContaining("<U+001B>[2J"),
  ]);
});

test("a column that would be sorted as text draws a warning", () => {
  write(
    "days.csv",
    "day,n,zip,iso\n31/12/2023,10,01234,2023-12-31\n01/02/2024,09,12345,2024-02-01\n",
  );
  const warned = (formula) =>
    arithc("eval", formula, "--list", "xs=days.csv").stderr.match(/(?<=the column `)\w+/g);
  expect(warned("xs.sort_by(|x| (x.day, x.zip, x.iso))")).toEqual(["day"]);
  expect(warned("xs.map(|x| x.day)")).toBeNull();
  expect(warned("xs: [{ day: Date }]; xs.max_by(|x| x.day)")).toBeNull();
  write("mixed.csv", "a,b\n10,9\n5,n.a.\n7,8\n");
  expect(over("mixed.csv", "sort([a, b])").stderr).toContain("`sort` orders letter by letter");
});

test("--list says which columns it cannot take", () => {
  write("twice.csv", "a,a,b\n1,2,3\n");
  const listed = (formula) => arithc("eval", formula, "--list", "xs=twice.csv");
  expect(listed("xs").stderr).toContain("two columns `a`, so neither is read");
  expect(listed("xs.sum()")).toEqual(failed(1, "a list of plain values, but twice.csv has 3"));
});

test("a text that is a negative number gets no guard, and one that only starts so does", () => {
  write("texts.csv", "t;n\n-1.50;1\n-1.234,50;1\n-1+A1;1\n-;1\n+49301;1\n");
  expect(over("texts.csv", "t: Text; #{ t }").stdout).toBe(
    "t;n\n-1.50;1\n-1.234,50;1\n'-1+A1;1\n'-;1\n'+49301;1\n",
  );
});

test("a result replaces its key in rows of JSON, however each is written", () => {
  const rows = [
    [
      String.raw`{"a":"\\","total":{"b":[1,"}"]},"n":1.0}`,
      String.raw`{"a":"\\","total":2,"n":1.0}`,
    ],
    [
      String.raw`{ "n" : 2, "a\":,":"\"total\":" }`,
      String.raw`{ "n" : 2, "a\":,":"\"total\":","total":4}`,
    ],
    [String.raw`{"n":3,"7":[],"T\u006ftal":null}`, String.raw`{"n":3,"7":[],"T\u006ftal":6}`],
    ['{"Total":0,"":{},"total":0,"n":4}', '{"Total":0,"":{},"total":8,"n":4}'],
    ['{"N":5,"Total":0,"TOTAL":0}', '{"N":5,"Total":0,"TOTAL":0,"total":10}'],
  ];
  write("keys.jsonl", rows.map(([row]) => row).join("\n"));
  expect(over("keys.jsonl", "#{ total: n * 2 }")).toEqual(
    printed(rows.map(([, row]) => row).join("\n")),
  );
});

test("the values of JSON reach CSV as they are written", () => {
  const row = String.raw`{ "n": 0, "a": { "b": { "c": 1.50 }, "d": { } }, "e": [ 1e2, "x" ], "f": "\u00e9\"", "g": null, "n": 1 }`;
  write("kinds.jsonl", row);
  expect(over("kinds.jsonl", "n + 1", "--to", "csv")).toEqual(
    printed('n,a.b.c,a.d,e,f,g,result\n1,1.50,{},"[1e2,""x""]","é""",,2'),
  );
});

describe("a list as the result", () => {
  const PAIRS = '[1, 2].map(|n| #{ n: n / 4, to: #{ t: "=x" } })';

  test.each([
    [[PAIRS, "--to", "csv"], "n,to.t\n0.25,'=x\n0.5,'=x"],
    [[PAIRS, "--to", "tsv", "--raw", "-a", "decimal"], "n\tto.t\n0.25\t=x\n0.5\t=x"],
    [[PAIRS, "--to", "jsonl"], '{"n":0.25,"to":{"t":"=x"}}\n{"n":0.5,"to":{"t":"=x"}}'],
    [[`${PAIRS}.filter(|r| r.n > 1)`, "-o", "-"], "n,to.t"],
    [["(#{ a: 1 }, #{ b: 2 })", "--to", "csv", "--no-check"], "a,b\n1,\n,2"],
    [["x: Num?; [x ?? 1, 2]", "--to", "csv"], "result\n1\n2"],
  ])("is written by %j", (args, table) => expect(arithc("eval", ...args)).toEqual(printed(table)));

  test("takes after the list that was read", () => {
    write("german.csv", "\ufeffx;y\r\n1,5;a\r\n");
    arithc("eval", "ls.map(|l| #{ y: l.y, x: l.x / 2 })", "--list", "ls=german.csv", "-o", "o.csv");
    expect(read("o.csv")).toBe("\ufeffy;x\r\na;0,75\r\n");
  });

  test.each([
    [["#{ a: 1 }", "--to", "csv"], 1, "only a list"],
    [["[x + 1]", "--to", "csv"], 2, "MissingInput"],
    [["[x]", "--set", "x=y", "--to", "csv"], 1, "`y` has no value"],
    [["(#{ a: 1 }, 2)", "--to", "csv"], 1, "do not fit one header"],
    [["ls", "--list", "ls=a.csv", "-o", "a.csv"], 1, "would replace a.csv"],
    [["[1]", "--to", "csv", "--style", "plain"], 1, "cannot be used with"],
    [["[1]", "--raw"], 1, "needs `--rows`, `-o` or `--to`"],
    [["[1]", "--to", "csv", "--keep-going"], 1, "needs `--rows`"],
  ])("is refused for %j", (args, status, message) => {
    expect(arithc("eval", ...args)).toEqual(failed(status, message));
  });
});
