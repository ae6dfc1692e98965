import { failed, project } from "../support/project.js";

const RULE = "double = |x| x * 2;\nnet = double(price);\nassert(net < 100);\n#{ then: net }\n";

test("--trace explains the result on standard error", () => {
  const { arithc } = project({ "rule.arith": RULE });
  expect(arithc("run", "rule.arith", "--set", "price=4", "--json", "--trace")).toEqual({
    status: 0,
    stdout: '{"then":8}\n',
    stderr: [
      "price = 4           input",
      "double(x: 4) = 8    line 1: |x| x * 2",
      "net = 8             line 2: double(price)",
      "assert(true) holds  line 3: assert(net < 100)",
      "= #{ then: 8 }      line 4: #{ then: net }\n",
    ].join("\n"),
  });
});

test("--trace-file writes Chrome's events, for a failed run too", () => {
  const { arithc, read } = project({ "rule.arith": RULE });
  const run = arithc("run", "rule.arith", "--set", "price=70", "--trace-file", "out/trace.json");
  expect(run).toEqual(failed(2, "AssertionFailed"));
  const [ts, dur] = [expect.any(Number), expect.any(Number)];
  expect(JSON.parse(read("out/trace.json")).traceEvents.slice(1)).toMatchObject([
    { name: "double", ph: "X", ts, dur, args: { x: "70", result: "140" } },
    { name: "net", ph: "i", ts, args: { net: "140", "written at": "rule.arith:2:1" } },
    { name: "assert", ph: "i", ts, args: { passed: false } },
  ]);
});

test("--trace-file replaces only a file that arithc wrote", () => {
  const { arithc, read } = project({ "rule.arith": RULE });
  const tracing = (path) => arithc("run", "rule.arith", "--set", "price=1", "--trace-file", path);
  expect([tracing("trace.json").status, tracing("trace.json").status]).toEqual([0, 0]);
  expect(tracing("rule.arith")).toEqual(failed(1, "is in the way"));
  expect(read("rule.arith")).toBe(RULE);
});

test("a traced build follows calls into imported files", () => {
  const { arithc, json } = project({
    "lib.arith": "twice = |x| x * 2;",
    "main.arith": '{ twice } = import("./lib.arith"); twice(k)',
  });
  arithc("build", "main.arith", "--trace");
  const code = `import { capture } from "arithc/runtime"; import run from "./main.js";
    const [span] = capture(() => run({ k: 2 })).trace.children;
    console.log(JSON.stringify([String(span), span.span.file]));`;
  expect(json(code)).toEqual(["twice(x: 2) = 4", "./lib.arith"]);
});

test("the REPL traces each entry", () => {
  const { stdout, stderr } = project().repl(["f = |x| x + 1;", "f(2)"], "--trace");
  expect([stdout, stderr]).toEqual([
    "3\n",
    "f(x: 2) = 3  line 1: |x| x + 1\n= 3          line 1: f(2)\n",
  ]);
});

test("--trace-limit sets how much of a trace is kept", () => {
  const { stderr } = project().arithc("eval", "a = 1; b = 2; b", "--trace", "--trace-limit", "1");
  expect(stderr).toMatch(/^a = 1 .*\nthe trace was cut: 1 later.*--trace-limit.*\n$/);
});
