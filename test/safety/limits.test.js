import { check, compile, Environment, transpile } from "arithc";
import { failed, printed, project } from "../support/project.js";
import { MODES, thrownBy } from "../support/running.js";
import { ALWAYS, COUNTED } from "./hostile.js";

function capped(megabytes, name, ...args) {
  const module = new URL("hostile.js", import.meta.url);
  const code = `import { ${name} } from "${module}"; console.log(JSON.stringify(${name}(...${JSON.stringify(args)})));`;
  return project().json(code, [`--max-old-space-size=${megabytes}`]);
}

const allExceed = (programs) =>
  Object.fromEntries(Object.keys(programs).map((name) => [name, "LimitExceeded"]));

describe("under a cap on memory and time", () => {
  test.each([
    ...MODES.map((mode) => [mode, "run"]),
    [{}, "partial"],
    [{ check: false }, "partial"],
  ])("hostile programs stop at their limits (%j, %s)", (mode, how) =>
    expect(capped(128, "counted", mode, how)).toEqual(allExceed(COUNTED)),
  );

  test("some limits are always on", () =>
    expect(capped(1024, "always")).toEqual(allExceed(ALWAYS)));
  test("inlining that doubles on each line is cut short", () =>
    expect(capped(256, "inliningThatDoubles")).toBe(0));
  test("the text of a value with shared parts has a limit", () =>
    expect(capped(512, "showingSharedText")).toBe("LimitExceeded"));
  test("functions of decimals end on any argument", () =>
    expect(capped(128, "extremeDecimals")).toEqual([
      "DivisionByZero",
      "LimitExceeded",
      "no error",
    ]));
  test.each(["veryManyFields", "veryManyVariables"])(
    "a program that outgrows the engine is refused: %s",
    (name) => expect(capped(1024, name)).toBe("LimitExceeded"),
  );
  test("what remains of a partial run is counted too", () =>
    expect(capped(128, "endlessRemainder")).toBe("LimitExceeded"));
});

describe.each(MODES)("with %j", (mode) => {
  const limited = (source, limits) => compile(source, { ...mode, limits });
  const SUM = "f = defer(|f| |n| if(n < 1, 0, n + f(n - 1)));";

  test.each([
    ["steps", "while(0, |i| i < n, |i| i + 1)", 30, 30],
    ["memory", "array(n, |i| i).reverse()[0]", 30, 29],
    ["depth", `${SUM} f(n)`, 99, 4950],
  ])("%s: each run starts afresh, and the error names the limit", (name, source, n, result) => {
    const { run } = limited(source, { [name]: 100 });
    for (let round = 0; round < 10; round++) {
      expect(run({ n })).toBe(result);
      const { code, message, span } = thrownBy(() => run({ n: 101 }));
      expect([code, message]).toEqual([
        "LimitExceeded",
        `the run passed its limit on \`${name}\`, which is 100`,
      ]);
      expect(source.slice(span.start, span.end)).toMatch(/\|/);
    }
  });

  test("a tail call and a caught error leave the depth as it was", () => {
    const source = `${SUM} down = defer(|down| |n| if(n < 1, 0, down(n - 1)));
      bad = defer(|bad| |n| 1 + if(n < 1, (1,)[n - 1], bad(n - 1)));
      down(500) + range(50).map(|_| attempt(|| bad(5)).or(1)).sum() + f(5)`;
    expect(limited(source, { depth: 12 }).run()).toBe(65);
  });

  test("taking in a host's data costs nothing", () => {
    const xs = Array.from({ length: 1000 }, (_, price) => ({ price }));
    const { run } = limited("xs: [{ price: Num }]; k: Num; xs[k].price", { steps: 9, memory: 9 });
    expect(run({ xs, k: 7 })).toBe(7);
  });

  test("each call of a function that was handed out is a run of its own", () => {
    const count = limited("|n| while(0, |i| i < n, |i| i + 1)", { steps: 100 }).run();
    for (let round = 0; round < 10; round++) expect(count(30)).toBe(30);
    expect(thrownBy(() => count(200)).code).toBe("LimitExceeded");
  });
});

// On `xs` and `text`, which are long, each of these must cost about as much as they are long.
const LINEAR = `map(xs, abs); filter(xs, is_nan); fold(xs, 0, max); (push(xs, 1), xs[0]); merge(xs, xs); all(xs, is_finite);
  any(xs, is_nan); sum(xs); product(xs); mean(xs); minimum(xs); maximum(xs); reverse(xs); slice(xs, 1); zip(xs, xs);
  flat_map(xs, |_| ()); sort(xs); sort_by(xs, abs); find(xs, is_nan); contains(xs, -1); xs == xs; xs * 2; -xs;
  { (_, ...rest) = xs as any; rest }; Text.len(text); upper(text); lower(text); trim(text); Text.contains(text, "b");
  starts_with(text, text); ends_with(text, text); replace(text, "b", ""); split(text, "b"); join((text,), "");
  Text.slice(text, -1); text == text; text < text; attempt(|| as_number(text)); task(text) == task(text)`;

test.each(LINEAR.split(/;\s+(?!rest)/))("%s counts what it visits", (expression) => {
  const inputs = { xs: Array(1000).fill(1), text: "a".repeat(1000) };
  for (const mode of MODES) {
    const run = (steps) =>
      compile(`xs: [Num]; text: Text; ${expression}`, { ...mode, limits: { steps } }).run(inputs);
    expect([mode, thrownBy(() => run(900)).code]).toEqual([mode, "LimitExceeded"]);
    run(20_000);
  }
});

test("an Environment starts afresh for each source, even in earlier functions", () => {
  const environment = new Environment({ limits: { steps: 200 } });
  environment.evaluate("count = |n| while(0, |i| i < n, |i| i + 1);");
  for (let round = 0; round < 10; round++) expect(environment.evaluate("count(30)")).toBe(30);
  expect(thrownBy(() => environment.evaluate("range(9).map(|_| count(30))")).code).toBe(
    "LimitExceeded",
  );
});

test("a precompiled module is counted, from its import on", () => {
  const limits = { steps: 1000 };
  const { node } = project({
    "rule.js": transpile("count = |n| while(0, |i| i < n, |i| i + 1); count(k)", {
      limits,
      standalone: true,
    }).code,
    "endless.js": transpile("k = while(0, |_| true, |i| i);", { limits }).code,
  });
  const code = `import run, { count } from "./rule.js";
    const attempts = [() => run({ k: 900 }), () => count(900), () => count(2000), () => import("./endless.js")];
    for (const attempt of attempts) console.log(await (async () => attempt())().catch(({ code }) => code));`;
  expect(node(code)).toEqual(printed("900\n900\nLimitExceeded\nLimitExceeded"));
});

test("the command line takes limits", () => {
  const { arithc } = project();
  const recursion = "f = defer(|f| |n| if(n < 1, 0, n + f(n - 1))); array(50, f)";
  for (const name of ["steps", "memory", "depth"]) {
    expect(arithc("eval", recursion, `--max-${name}`, "20")).toEqual(
      failed(2, `limit on \`${name}\``),
    );
  }
  expect(arithc("eval", `${recursion}[3]`, "--max-steps=1e4")).toEqual(printed("6"));
  expect(arithc("eval", "1", "--max-steps", "many")).toEqual(failed(1, "takes a whole number"));
});

test.each([
  { limits: 5 },
  { limits: { step: 1 } },
  { limits: { steps: -1 } },
  { limits: { depth: NaN } },
  { disable: "tuples" },
  { disable: ["loops"] },
])("%j is refused", (options) =>
  expect(thrownBy(() => compile("1", options)).message).toContain(Object.keys(options)[0]),
);

describe("disable", () => {
  const USES = {
    functions: ["|a, ...b| a"],
    tuples: ["(1, 2)", "(a, b) = t;", "()", "[1]"],
    objects: ["#{}", "{ a } = o;", "#{ ...o }"],
    blocks: ["1 + { 2 }"],
    methods: ["4.sqrt()", "x?.sqrt()"],
    annotations: [
      "x: (Num, { a: Num }); 1",
      "x: Num = 1;",
      "1 as Num",
      "_: Num = 1;",
      "type T = Num;",
    ],
    booleans: ["1 == 2", "1 != 2", "a && b", "a || b", "!a"],
    order: ["1 < 2", "1 >= 2"],
    match: ["match x { 1 => 2, _ => 3 }"],
  };

  test.each(Object.entries(USES))("%s refuses its own syntax and no other", (feature, sources) => {
    const others = Object.keys(USES).filter((name) => name !== feature);
    for (const source of sources) {
      expect(check(source, { disable: [feature] }).diagnostics).toMatchObject([
        { code: "DisabledSyntax", phase: "syntax", message: expect.stringContaining(feature) },
      ]);
      expect(check(source, { disable: others }).diagnostics).toEqual([]);
    }
  });

  test("with all of them, arithmetic on inputs is left", () => {
    const { run } = compile("net = -order.price * 2; max(net, 1)", { disable: Object.keys(USES) });
    expect(run({ order: { price: -3 } })).toBe(6);
  });
});
