import { compile, show } from "arithc";
import { failed, printed, project } from "../support/project.js";

/** Runs a file with inputs that are given as JSON text. */
function run(source, json, ...flags) {
  const { arithc } = project({ "rule.arith": source, "in.json": json });
  return arithc("run", "rule.arith", "--inputs", "in.json", ...flags);
}

const { arithc, shell } = project({ "a.json": '{"x":1,"y":2}', "b.json": '{"y":20}' });
const warned = (text, message) => ({ ...printed(text), stderr: expect.stringContaining(message) });

describe("text choices and dictionaries", () => {
  const sex = (...sets) =>
    arithc("eval", 'sex: "male" | "female" | "n/a"; sex', ...sets.flatMap((one) => ["--set", one]));

  test.each([
    [["sex=male"], "male"],
    [["sex=n/a"], "n/a"],
    [['sex="female"'], "female"],
    [['other="male"', "sex=other"], "male"],
  ])("--set %j gives a member", (sets, member) => {
    expect(sex(...sets)).toEqual(printed(JSON.stringify(member)));
  });

  test("a word that is no member is refused with the members", () => {
    expect(sex("sex=mal").stderr).toContain(
      'expected "male" | "female" | "n/a", got the text "mal"',
    );
  });

  test("an object in JSON is a dictionary, whatever its keys", () => {
    const json = '{ "d": { "__proto__": 0.10000000000000000001, "a b": 2 }, "k": "__proto__" }';
    const source = 'd: { [Text]: Num }; k: Text; (d[k], d["a b"])';
    expect(run(source, json, "-a", "decimal")).toEqual(printed("(0.10000000000000000001, 2)"));
  });
});

describe("the command and the built module", () => {
  const lines = [{ price: 5, discount: 1 }, { price: 3 }];
  test.each([
    ["lines.map(|l| l.price - l.discount.or(0)).sum()", { lines }, "f64", "7"],
    ["lines.map(|l| l.discount.or(0)).sum()", { lines: lines.slice(1) }, "f64", "0"],
    ["order.note.or(1)", { order: {} }, "f64", "1"],
    ["xs.sort().map(|x| x * 1)", { xs: ["10", "9", "1.5"] }, "decimal", "(1.5, 9, 10)"],
    ["ls.sort_by(|l| l.a).map(|l| -l.a)", { ls: [{ a: "10" }, { a: 9 }] }, "decimal", "(-9, -10)"],
    ["d.year() - year", { d: "2024-01-31", year: 2000 }, "f64", "24"],
    ["max(a, 2)", { a: 1, max: 7 }, "f64", "2"],
  ])("agree on %s", (source, inputs, arithmetic, result) => {
    expect(show(compile(source, { arithmetic }).run(inputs))).toBe(result);
    expect(run(source, JSON.stringify(inputs), "-a", arithmetic)).toEqual(printed(result));
  });

  test.each([
    ["a + b", '{"a":"x","b":"y"}', '"xy"', "a build would refuse this run: a: expected"],
    ["t.0", '{"t":[1,2]}', "1", "a build would refuse this run"],
    ["a: Num; a + b", '{"a":1,"b":2}', "3", "a build would refuse `b`"],
  ])("differ on %s, with a warning", (source, json, result, message) => {
    expect(run(source, json)).toEqual(warned(result, message));
  });

  test("name the same row when a field is missing", () => {
    expect(run("ls.map(|l| l.a).sum()", '{"ls":[{"a":1},{"b":2}]}')).toEqual(
      failed(2, "error[InputTypeMismatch]: ls[1].a: expected Num"),
    );
  });

  test("a function from --set stays generic", () => {
    expect(arithc("eval", "f(1) * f(2)", "--set", "f=|x| (x, x)")).toEqual(printed("(2, 2)"));
  });
});

describe("a name that is nearly that of a missing input", () => {
  test.each([
    ["income * 2", "income * 2"],
    ["income.or(0)", "0"],
  ])("is pointed out for %s", (source, result) => {
    expect(run(source, '{"Income":1}')).toEqual(warned(result, "did you mean `income`"));
  });

  test("is pointed out before MissingInput", () => {
    expect(run("income: Num; income", '{"Income":1}', "--closed")).toEqual(failed(2, "`Income`"));
  });

  test("is not, once the input has a value", () => {
    expect(run("income", '{"Income":1,"income":2}')).toEqual(printed("2"));
  });
});

describe("--set", () => {
  test.each(["male", "Ada O'Neil", "007", "2024-01-31", "a@b $HOME"])(
    "shows how to quote the text %s",
    (text) => {
      const { stderr } = arithc("eval", "t: Text; t", "--set", `t=${text}`);
      const [flag] = /--set '.*/.exec(stderr);
      expect(shell(`arithc eval 't: Text; t' ${flag}`)).toEqual(printed(JSON.stringify(text)));
    },
  );

  test.each(["Europe/Berlin", "Etc/GMT+1", "Jean-Luc"])("refuses %s for a text", (text) => {
    expect(arithc("eval", "t: Text; t", "--set", `t=${text}`)).toEqual(
      failed(1, `--set 't="${text}"'`),
    );
  });

  test("lets a symbol stand for a text", () => {
    expect(arithc("eval", 't: Text; t + "a"', "--set", "t=y")).toEqual(warned('y + "a"', "quote"));
  });

  test.each([
    ["ds: [Date]; ds.map(|d| d.day())", "ds=[2026-04-03, 2026-04-06T10:00Z]", "(3, 6)"],
    ["r: { d: Date, t: Text }; r.t", 'r=#{ d: 2026-04-03, t: "2026-04-03" }', '"2026-04-03"'],
    ["p: { zone: Text }; p.zone", "p.zone=home", '"home"'],
    ["p.to.day.day()", "p.to.day=2026-04-03", "3"],
    ["p.kg * 2", "p.kg=1.5", "3"],
  ])("for %s, shows a spelling of %s that works", (source, word, result) => {
    const { status, stderr } = arithc("eval", source, "--set", word);
    const [flag] = /--set '.*/.exec(stderr);
    expect(status).not.toBe(0);
    expect(shell(`arithc eval '${source}' ${flag}`)).toEqual(printed(result));
  });

  test("takes a formula that gives a text", () => {
    const flags = ["--set", 'a="x"', "--set", "t=a.upper()"];
    expect(arithc("eval", "t: Text; t", ...flags)).toEqual(printed('"X"'));
  });

  test.each([
    ["d: Date; d.day()", "2024-01-31"],
    ["d.day()", "2024-02-01T00:30+01:00"],
    ["d: Date?; d.or(date(2000, 1, 1)).day()", "20240131"],
    ["d.day()", "date(2024, 1, 31)"],
  ])("gives %s the date %s", (source, day) => {
    expect(arithc("eval", source, "--set", `d=${day}`)).toEqual(printed("31"));
  });

  test("refuses a day that does not exist", () => {
    expect(arithc("eval", "d.day()", "--set", "d=2024-02-30")).toEqual(failed(2, "2024-02-30"));
  });

  test("warns of a date that is read as a subtraction", () => {
    expect(arithc("eval", "d", "--set", "d=2024-01-31")).toEqual(warned("1992", "as_date"));
  });
});

describe("an optional input that is left out", () => {
  const source = "// @arithmetic decimal\nc: { off: Num }?; n: Num; #{ net: n - (c?.off ?? 0) }";

  test("stays symbolic, and the note says how to make it empty", () => {
    expect(arithc("eval", source, "--set", "n=5").stderr).toContain("with `--closed`");
    expect(arithc("eval", source, "--set", "n=5", "--closed")).toEqual(printed("#{ net: 5 }"));
    expect(arithc("eval", source).stderr).toContain("--set 'c=empty()'");
    expect(arithc("eval", source, "--set", "n=5", "--set", "c=empty()")).toEqual(
      printed("#{ net: 5 }"),
    );
  });

  test("is shown in a trace with no pragma and no declaration", () => {
    expect(arithc("eval", source, "--set", "n=5", "--trace").stderr).toContain(
      "= #{ net: 5 - (c?.off ?? 0) }  ",
    );
  });
});

test.each(["run", "check", "build"])("%s says where a host's type can be named", (command) => {
  const { arithc } = project({ "host.arith": "m: Money; m", "slip.arith": "m: Numb; m" });
  expect(arithc(command, "host.arith")).toEqual(failed(2, "the option `types` of the API"));
  expect(arithc(command, "slip.arith").stderr).not.toContain("note");
});

describe("a flag that is given twice", () => {
  const by = (...names) => names.flatMap((name) => ["--derivative", name]);
  test.each([
    [["x ^ 3", ...by("x", "x")], "6 * x"],
    [["x ^ 3", ...by("x", "x"), "--set", "x=2"], "12"],
    [["x ^ 2 * y", ...by("x", "y"), "--set", "x=5", "--set", "y=7"], "10"],
    [["7 / 2", "-a", "i64", "--arithmetic", "i64"], "3"],
  ])("applies in turn: %j", (args, result) => {
    expect(arithc("eval", ...args)).toEqual(printed(result));
  });

  test.each([
    [["-a", "f64", "--arithmetic", "i64"], "3", "only the last, `i64`"],
    [["--json", "--style", "plain"], "3.5", "`--json` overrules"],
  ])("or draws a warning: %j", (flags, result, message) => {
    expect(arithc("eval", "7 / 2", ...flags)).toEqual(warned(result, message));
  });

  test.each(["a.json", "missing.json"])("takes nothing from the earlier --inputs %s", (first) => {
    expect(arithc("eval", "x.or(0) + y", "--inputs", first, "--inputs", "b.json")).toEqual(
      warned("20", "only the last, `b.json`"),
    );
  });
});

describe("a number from a file", () => {
  test("draws a warning where it loses digits", () => {
    const json = '{"a": 1234567890123456789,\n "b": {"id": [1234567890123456788]}}';
    const result = run("a == b.id[0]", json);
    expect(result).toEqual(warned("true", "in.json:1:7: 1234567890123456789 loses digits"));
    expect(result.stderr).toContain("in.json:2:15");
  });

  test.each([
    ["f32", "16777217", "16777216", "loses digits"],
    ["f64", "1e400", "INF", "is infinite"],
  ])("%s warns of %s", (arithmetic, number, result, message) => {
    expect(run("x * 1", `{"x":${number}}`, "-a", arithmetic)).toEqual(warned(result, message));
  });

  test("draws only one, however many formulas read it", () => {
    const { stderr } = run("a + b + c", '{"a":9007199254740993}', "--set", "b=a", "--set", "c=a");
    expect(stderr.match(/loses digits/g)).toHaveLength(1);
  });

  test("draws one from --set too", () => {
    expect(arithc("eval", "x > 0", "--set", "x=9007199254740993")).toEqual(warned("true", "loses"));
  });

  test.each([
    ["f64", '9007199254740992, "unused": 9007199254740993', "9007199254740992"],
    ["f64", "100000000000000000000000", "1e+23"],
    ["f64", "0.12345678901234567890", "0.12345678901234568"],
    ["i64", "1e18", "1000000000000000000"],
    ["i64", "-9007199254740993.0", "-9007199254740993"],
    ["i32", "1200e-2", "12"],
    ["bigint", "1.5E+30", `15${"0".repeat(29)}`],
  ])("%s reads %s in silence", (arithmetic, number, result) => {
    expect(run("x * 1", `{"x":${number}}`, "-a", arithmetic, "--json")).toEqual(printed(result));
  });

  test.each([
    ["i64", "1e-400"],
    ["i32", "10000000000000000001e-19"],
    ["i64", "1e19"],
    ["bigint", "1e999999999"],
  ])("%s refuses %s", (arithmetic, number) => {
    expect(run("x * 1", `{"x":${number}}`, "-a", arithmetic)).toEqual(
      failed(2, "InputTypeMismatch"),
    );
  });
});
