// Emitted files, run by Node itself.
import { transpile } from "arithc";
import { project } from "../support/project.js";
import { thrownBy } from "../support/running.js";

const { write, node } = project();

function runWith(source, main, flags = [], options = {}) {
  const { code, map } = transpile(source, { filename: "rule.arith", ...options });
  write("rule.js", `${code}//# sourceMappingURL=rule.js.map\n`);
  write("rule.js.map", JSON.stringify(map));
  const { stdout, stderr } = node(`import run, * as rule from "./rule.js";\n${main}`, [
    "--disallow-code-generation-from-strings",
    ...flags,
  ]);
  expect(stderr).toBe("");
  return stdout;
}

const valueOf = (source, expression) =>
  JSON.parse(runWith(source, `console.log(JSON.stringify(${expression}))`));

test("bindings that read no input are exported, apart from private ones", () => {
  const source =
    "rate = 0.5; _hidden = 1; then = 2; default = 3; scale = |x| x * rate; y = scale(x); y";
  const probe =
    "[Object.keys(rule), rule.scale(4), run({ x: 2 }), rule.$scope({ x: 2 }).y, rule.$inputs]";
  const [names, ...values] = valueOf(source, probe);
  expect(names.filter((name) => !name.startsWith("$"))).toEqual(["default", "rate", "scale"]);
  expect(values).toEqual([2, 1, 1, { x: "Num" }]);
});

test("`$partial` leaves missing inputs symbolic", () => {
  const probe = "[rule.$partial({ net: 10 }), rule.$partial({ net: 10, tax: 0.5 })]";
  expect(valueOf("net * (1 + tax)", probe)).toEqual(["10 * (1 + tax)", 15]);
});

test("any name of the language is a safe name in JavaScript", () => {
  const names = [
    "class",
    "Math",
    "undefined",
    "run",
    "reject",
    "__proto__x",
    "Object",
    "größe",
    "file",
    "await",
  ];
  const source = `${names.map((name, i) => `${name} = (${i}, sqrt(${i * i}));`).join("")}
    #{ __proto__: ${names.map((name) => `${name}.1`).join(" + ")} + arguments }`;
  const probe = "[rule.class, rule.run, rule.größe, Object.entries(run({ arguments: 1 }))]";
  expect(valueOf(source, probe)).toEqual([[0, 0], [3, 3], [7, 7], [["__proto__", 46]]]);
});

test("changing an export does not change the formula", () => {
  const probe = "(rule.table[1] = 9, run({ i: 1 }))";
  expect(valueOf("table = array(3, |k| k * 2); table[i]", probe)).toBe(2);
});

test.each([true, false])(
  "a stack leads to the line and column of the source (optimize: %s)",
  (optimize) => {
    const source = "pick = |xs, i|\n  1 + xs[i + 1];\n\nys.map(|y| pick(ys, y))";
    const main =
      "try { run({ ys: [0, 5] }); } catch (e) { console.log(JSON.stringify(e.span), e.stack); }";
    const output = runWith(source, main, ["--enable-source-maps"], { optimize });
    expect(output).toContain('{"file":"rule.arith","start":21,"end":30,"line":2,"column":7}');
    expect(output.match(/rule\.arith:\d+:\d+/)[0]).toBe("rule.arith:2:7");
  },
);

test("the same source gives the same bytes", () => {
  const source = "f = |x| x * k; xs.map(f).fold(0, |a, b| a + b + 1)";
  const first = transpile(source);
  transpile("other = |x| x; other(y)");
  expect(transpile(source)).toEqual(first);
});

test("a file name stays text", () => {
  const filename = '"; throw 1; // </script>\u2028.arith';
  const main = "try { run({}); } catch (e) { console.log(JSON.stringify(e.span.file)); }";
  expect(JSON.parse(runWith("x + 1", main, [], { filename }))).toBe(filename);
});

describe("omit", () => {
  test("a standalone formula without `$partial` and `$scope` is under 8 KB", () => {
    const options = { standalone: true, omit: ["partial", "scope"] };
    expect(transpile("net * (1 + tax)", options).code.length).toBeLessThan(8000);
    const main = "console.log(Object.keys(rule).join(), run({ net: 10, tax: 0.5 }))";
    expect(runWith("net * (1 + tax)", main, [], options)).toBe("$inputs,default 15\n");
  });

  test.each([["partial"], [["$scope"]], [["toString"]], [[1]], [true]])("%j is refused", (omit) => {
    const { code, message } = thrownBy(() => transpile("1", { omit }));
    expect([code, message]).toEqual(["InvalidOption", expect.stringContaining("omit")]);
  });
});

describe("`$scope`", () => {
  test("repeats neither the checks nor the functions if no binding reads an input", () => {
    const { code } = transpile("twice = |v: Num| v * 2; twice(net) + tax");
    const [scope] = /function \$scope.*?^}/ms.exec(code);
    expect(scope).not.toMatch(/typeof|\* 2/);
  });

  test("hands out working functions and fresh data, and does not evaluate the result", () => {
    const source = "f = |v| v + 1; default = |v| v + 2; _g = |v| v + 3; t = (1, 2); t[i]";
    const probe = `(rule.$scope({ i: 9 }).t.pop(),
      Object.values(rule.$scope({ i: 9 })).map((one) => (one.call ? one(1) : one)))`;
    expect(valueOf(source, probe)).toEqual([2, 3, 4, [1, 2]]);
  });

  test.each([
    ["net * (1 + tax)", '[undefined, 1, { net: 1 }, { net: 1, tax: "2" }]'],
    [
      "p: { at: Date, xy: (Num, Num) }; p",
      '[{ p: [] }, { p: { at: "x" } }, { p: { at: new Date(), xy: [1] } }]',
    ],
    ["a: [Num; N]; b: [Num; N]; a + b", '[{ a: [1], b: [1, 2] }, { a: [1], b: ["1"] }]'],
    ["assert(x > 0); x", "[{ x: 0 }]"],
    ["x", "[{ x: Array.from({ length: 1e5 }).reduce((inner) => [inner], 1) }]"],
  ])("refuses what `run` refuses, in the same words: %s", (source, inputs) => {
    const probe = `[run, rule.$scope].map((entry) => ${inputs}.map((given) => {
      try { entry(given); } catch ({ code, message, span }) { return { code, message, span }; }
    }))`;
    const [ofRun, ofScope] = valueOf(source, probe);
    expect(ofRun).not.toContain(null);
    expect(ofScope).toEqual(ofRun);
  });
});
