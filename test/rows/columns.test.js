// Columns that might not mean what the rule takes them for, and inputs that have none.
import { failed, printed, project } from "../support/project.js";

const { arithc, shell, write } = project();
const over = (content, formula, ...flags) => {
  write("in.csv", content);
  return arithc("eval", formula, "--rows", "in.csv", ...flags);
};
const warned = (message) =>
  expect.objectContaining({ status: 0, stderr: expect.stringContaining(message) });

describe("a percent sign in a header", () => {
  const NET = "price * (1 - discount)";
  const doubt = warned("gives `discount` the number 10, and not 10%");

  test.each([
    "Price,Discount %\n100,0\n100,10\n",
    "Price,Discount (％)\n100,5%\n100,10\n",
    '{"Price":100,"Discount %":10}\n',
  ])("draws a warning over %j", (content) => expect(over(content, NET)).toEqual(doubt));

  test("draws one from --list, diff and test", () => {
    write("net.arith", NET);
    write("net.test.csv", "Price,Discount %,expect\n100,10,-900\n");
    const results = [
      arithc("eval", "ls.map(|l| l.discount).sum()", "--list", "ls=net.test.csv"),
      arithc("diff", "net.arith", "net.arith", "--rows", "net.test.csv"),
      arithc("test", "net.arith"),
    ];
    expect(results).toEqual([doubt, doubt, doubt]);
    expect(results[1].stderr.match(/warning/g)).toHaveLength(1);
  });

  test.each([
    ["10%", NET],
    ["10", "price * (1 - discount_pct / 100)"],
    ["10", "price - discountPercent"],
  ])("draws none over %s, for %s", (cell, rule) => {
    expect(over(`Price,Discount %\n100,${cell}\n`, rule)).toEqual(
      printed(`Price,Discount %,result\n100,${cell},90`),
    );
  });

  test("is spelled out in a key, a list and a case too", () => {
    expect(over('{"Off %":10}', "off_pct + 1")).toEqual(printed('{"Off %":10,"result":11}'));
    write("off.arith", "off_pct + 1");
    write("off.test.csv", "Off %,expect\n10,11\n");
    expect(arithc("test", "off.arith")).toMatchObject({ status: 0, stderr: "" });
    expect(arithc("eval", "ls.filter(|l| l.off_pct > 1)", "--list", "ls=off.test.csv")).toEqual(
      printed('(#{ off_pct: 10, expect: "11" },)'),
    );
  });

  test("draws a warning where the cell would be divided twice", () => {
    expect(over("id,Off %\na,10%\n", "off_pct / 100")).toEqual(warned("10% is divided by 100"));
  });

  test("tells a column from its neighbour, and keeps a result from replacing it", () => {
    expect(over("Off,Off %,Margin %\n1,20,3\n", "#{ margin: off + off_pct }")).toEqual(
      printed("Off,Off %,Margin %,margin\n1,20,3,21"),
    );
  });
});

describe("currencies", () => {
  const mixed = warned("`price` of in.csv mixes currencies ($, €, £)");

  test("that are mixed draw a warning, however late", () => {
    const content = `id,price\n${"a,$100\n".repeat(2000)}b,100 €\nc,£5\n`;
    expect(over(content, "price * 2")).toEqual(mixed);
    expect(arithc("eval", "ls.map(|l| l.price).sum()", "--list", "ls=in.csv")).toEqual(mixed);
    write("twice.arith", "price * 2");
    expect(arithc("diff", "twice.arith", "twice.arith", "--rows", "in.csv")).toEqual(mixed);
  });

  test("are gathered from all threads", () => {
    const filler = `${"x".repeat(1000)},1\n`.repeat(4500);
    const content = `id,price\na,$1\n${filler}b,€1\n${filler}c,£1\n`;
    expect(over(content, "price * 2", "--jobs", "2", "-o", "out.csv")).toEqual(mixed);
  });

  test("may differ between columns", () => {
    expect(over("a,b\n$1,€2\n3,€4\n", "a * b")).toEqual(printed("a,b,result\n$1,€2,2\n3,€4,12"));
  });

  test.each([
    ["100 EUR", "EUR"],
    ["USD 1.5", "USD"],
    ["2.5kg", "kg"],
  ])("the letters of %s are named", (cell, unit) => {
    expect(over(`id,x\na,${cell}\n`, "x * 2")).toEqual(failed(2, `move \`${unit}\``));
  });
});

describe("an input with no column", () => {
  const GERMAN = "Preis,Menge\n2,3\n";

  test("cannot be given one by --set, and the help works", () => {
    expect(over(GERMAN, "unit_price: Num; unit_price * 2", "--set", "unit_price=Preis")).toEqual({
      status: 1,
      stdout: "",
      stderr:
        "error: `--set unit_price` gives all rows one value, and cannot read the column `Preis`\n" +
        "help: Rename the column to `unit_price`, or write `preis` for `unit_price` in the rule\n",
    });
    expect(over(GERMAN, "preis: Num; unit_price = preis; unit_price * 2")).toEqual(
      printed("Preis,Menge,result\n2,3,4"),
    );
  });

  test.each([
    ["x=Preis*2", "compute `x` in the rule"],
    ["x=y", "`y` in it has none"],
  ])("is not given by --set %s", (word, message) => {
    expect(over(GERMAN, "x * 2", "--set", word)).toEqual(failed(1, message));
  });

  test("is told of a column that holds its name", () => {
    const content = "id,Discount Pct\na,10\n";
    const help = "did you mean `Discount Pct`? Rename the column to `discount`";
    expect(over(content, "discount: Num?; discount ?? 0")).toEqual(warned(help));
    expect(over(content, "discount * 2")).toEqual(failed(1, help));
  });

  test("is pointed to --list if it is a list", () => {
    write("my sales.csv", "sales_id,net\na,1\nb,2\n");
    const rule = "sales.map(|s| s.net).sum()";
    const [flag] = /--list [^`]*/.exec(arithc("eval", rule, "--rows", "my sales.csv").stderr);
    expect(shell(`arithc eval '${rule}' ${flag}`)).toEqual(printed("3"));
  });
});

test("a failed run is told once, with its row and its place in the rule", () => {
  const { stderr } = over("x,y\n1,1\n0,1\n", 'assert(x > 0, "too few"); x');
  expect(stderr).toMatch(/^error\[AssertionFailed\]: in\.csv:3: too few\n.*<formula>:1:1/);
  expect(stderr.match(/^error/gm)).toHaveLength(1);
});
