// What the command reads is still there when it has written.
import { failed, printed, project } from "../support/project.js";

const FILES = {
  "a.csv": "x\n1\n",
  "rates.csv": "rate\n2\n",
  "shared.json": '{ "k": 1 }',
  "rule.arith": "x * rates.sum() + k",
};
const RUN = "arithc run rule.arith --list rates=rates.csv --inputs shared.json";

test.each([
  ["--rows a.csv -o ./rule.arith", "would replace rule.arith"],
  ["--rows a.csv -o rates.csv", "would replace rates.csv"],
  ["--rows a.csv -o shared.json", "would replace shared.json"],
  ["--rows a.csv >> a.csv", "name the output with `-o`"],
  ["--rows - < a.csv >> a.csv", "name the output with `-o`"],
])("%s is refused", (words, message) => {
  const { shell, read } = project(FILES);
  expect(shell(`${RUN} ${words}`)).toEqual(failed(1, message));
  expect(Object.keys(FILES).map((name) => read(name))).toEqual(Object.values(FILES));
});

const { arithc, shell, write, read } = project(FILES);
const over = (file, formula, ...flags) => arithc("eval", formula, "--rows", file, ...flags);

test("-o /dev/stdout adds to a file that the shell appends to", () => {
  write("log", "earlier\n");
  shell(`${RUN} --rows a.csv -o /dev/stdout >> log`);
  expect(read("log")).toBe("earlier\nx,result\n1,3\n");
});

test("output that replaces its input keeps the title", () => {
  write("titled.csv", "sep=;\r\nOrders of März;\r\n\r\nx;y\r\n1;2\r\n");
  for (const formula of ["x + y", "x * y"]) over("titled.csv", formula, "-o", "titled.csv");
  expect(read("titled.csv")).toBe("sep=;\r\nOrders of März;\r\n\r\nx;y;result\r\n1;2;2\r\n");
});

test("bytes of another encoding are spelled out where they cannot be copied", () => {
  write("legacy.jsonl", Buffer.from('{"x":1}\n{"x":2,"n":"café"}\n', "latin1"));
  over("legacy.jsonl", "x + 1", "--keep-going", "-o", "legacy.jsonl");
  expect(JSON.parse(read("legacy.jsonl").split("\n")[1]).row).toBe('{"x":2,"n":"caf\\xE9"}');
  write("legacy.csv", Buffer.from("n,x\ncafé,1\n", "latin1"));
  for (const format of ["tsv", "jsonl"])
    expect(over("legacy.csv", "x + 1", "--keep-going", "--to", format).stdout).toMatch(
      /the whole row is: caf\\+xE9,1/,
    );
});

test("two values of a JSON row do not share a column", () => {
  write("twins.jsonl", '{"x":1,"a":{"b":1},"a.b":2}\n');
  expect(over("twins.jsonl", "x + 1", "-o", "out.csv")).toEqual(failed(2, "in the column `a.b`"));
});

test("an empty text that is written is read back as one", () => {
  const line = `arithc eval '#{ t: "" }' --rows a.csv | arithc eval 't: Text; t.len()' --rows -`;
  expect(shell(line)).toEqual(printed('x,t,result\n1,"",0'));
});

test.each([
  ["Total:,3", "a row of totals"],
  ["item,n", "the header again"],
])("--list warns that it counts the row %s", (row, kind) => {
  write("stray.csv", `item,n\na,1\nb,2\n${row}\n`);
  expect(arithc("eval", "xs.len()", "--list", "xs=stray.csv")).toMatchObject({
    stdout: "3\n",
    stderr: expect.stringContaining(`warning: stray.csv:4 looks like ${kind}`),
  });
});
