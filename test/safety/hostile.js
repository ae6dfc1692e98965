// Runs in a process of its own, whose memory is capped, and prints the error that each program draws.
import { compile, evaluate, show, substitute } from "arithc";

const FOREVER = (step, state = "0") => `while(${state}, |_| true, |s| ${step})`;
const DOUBLED = (start, double, times) =>
  `while((0, ${start}), |(i, _)| i < ${times}, |(i, t)| (i + 1, ${double})).1`;
const SHARED = `t = ${DOUBLED("1 as any", "(t, t) as any", 100)};`;
const TEXT = (times) => DOUBLED('"a"', "t + t", times);
const lines = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join("\n");

/** These need `limits`. */
export const COUNTED = {
  "an endless loop": FOREVER("s + 1"),
  "an endless loop of built-ins": "while(1, is_finite, abs)",
  "an endless loop of host functions": "while(1, yes, same)",
  "an endless tail call": "f = defer(|f| |n| f(n + 1)); f(0) + 1",
  "an endless recursion": "f = defer(|f| |n| 1 + f(n + 1)); f(0)",
  "a recursion that branches": "f = defer(|f| |n| if(n < 1, 1, f(n - 1) + f(n - 1))); f(90)",
  "nested loops":
    "n = 30000; range(n).map(|a| range(n).map(|b| range(n).sum() + a * b).sum()).sum()",
  "a tuple doubled in a loop": FOREVER("s.merge(s)", "(1,) as [Num]"),
  "a tuple grown in a loop": FOREVER("s.push(1)", "() as [Num]"),
  "a text doubled in a loop": FOREVER("s + s", '"a"'),
  "a chain of closures": FOREVER("|| s()", "|| 1"),
  "a huge array": "array(30000000, |i| (i, i))",
  "a huge range": "range(30000000)",
  "a huge join": `t = ${TEXT(14)}; range(20000).map(|_| "").join(t)`,
  "a huge replacement": `t = ${TEXT(14)}; t.replace("a", t)`,
  "a huge flat_map": "xs = range(5000); xs.flat_map(|_| xs)",
  "a slow search": `t = ${TEXT(16)}; ${FOREVER('if((t + t).contains(t + "b" + t.slice(0, 999)), 1, 0)')}`,
  "== on a deeply shared tuple": `${SHARED} t == t`,
  "arithmetic on a deeply shared tuple": `${SHARED} t + t`,
  "negating a deeply shared tuple": `${SHARED} -t`,
  "asserting on a deeply shared tuple": `${SHARED} assert_eq(t, t)`,
  "a big number squared in a loop": `// @arithmetic bigint\n${FOREVER("s * s", "3")}`,
  "a big power in a loop": `// @arithmetic bigint\n${FOREVER("3 ^ (20000000 + s) % 2")}`,
  "a long modular exponent": `// @arithmetic mod/${"9".repeat(5000)}\n7 ^ ${"9".repeat(50000)}`,
  "series on decimals": `// @arithmetic decimal\n${FOREVER("sqrt(s + 1)")}`,
  "long division of decimals": `// @arithmetic decimal\n${FOREVER(`(9e6144 + s) % 0.${"7".repeat(990)}e-5000`)}`,
  "copies of a host's answer":
    "(|rates: () -> [Num]| array(20000, |_| rates()).reverse()[0])(table)",
  "closures that keep many variables": `array(40000, |i| { ${lines(1000, (n) => `a${n} = i + ${n}.5;`)} || ${lines(1000, (n) => `a${n} +`)} 1 }).reverse()[table()[0]]()`,
  "catching the error": `attempt(|| ${FOREVER("s + 1")}).or(1)`,
  "expecting the error": `assert_fails(|| ${FOREVER("s + 1")})`,
  "catching the error behind a host function": `attempt(|| swallow(|| ${FOREVER("s + 1")}) + 1).or(1)`,
  "a new run for each turn, through a host function": FOREVER("swallow(|| s + 1)"),
};

/** These meet a limit that is always on. */
export const ALWAYS = {
  "a tuple doubled in a loop": FOREVER("s.merge(s)", "(1,) as [Num]"),
  "a text doubled in a loop": FOREVER("s + s", '"a"'),
  "a huge array": "array(1e10, |i| i)",
  "a huge power": "// @arithmetic bigint\n2 ^ 9000000000",
  "types that double on each line": `t = (1, 1);\n${lines(100, () => "t = (t, t);")} t`,
  "functions whose types double": `f = |x| (x, x);\n${lines(30, () => "f = |x| f(f(x));")} f`,
  "100,000 open parentheses": "(".repeat(100_000),
  "100,000 open blocks": "{".repeat(100_000),
  "100,000 functions": `${"|x| ".repeat(100_000)}1`,
  "100,000 open types": `x: ${"[".repeat(100_000)}`,
  "130,000 elements": `(${"1, ".repeat(130_000)})`,
  "70,000 parameters": `|${lines(70_000, (n) => `a${n},`)}| 1`,
  "60,000 statements": lines(60_000, (n) => `a${n} = x;`),
  "9 MB of source": `${" ".repeat(9_000_000)}1`,
};

const TABLE = Array(10_000).fill(0);

const HOSTS = {
  table: () => TABLE,
  yes: () => true,
  same: (value) => value,
  swallow(action) {
    try {
      return action();
    } catch {
      return 0;
    }
  },
};

function codeOf(action) {
  try {
    action();
    return "no error";
  } catch (error) {
    return error.code ?? String(error);
  }
}

const each = (programs, run) =>
  Object.fromEntries(
    Object.entries(programs).map(([name, source]) => [name, codeOf(() => run(source))]),
  );

/** A symbol in the result keeps the fast code from running. */
const symbolic = (source) => source.replace(/^(\/\/.*\n)?/, "$1_unknown = unknown;");

export function counted(options, how) {
  const settings = { ...options, limits: { steps: 200_000, memory: 500_000, depth: 200 } };
  return each(COUNTED, (source) =>
    compile(how === "run" ? source : symbolic(source), settings)[how](HOSTS),
  );
}

export const always = () => each(ALWAYS, (source) => evaluate(source));

export const inliningThatDoubles = () =>
  compile(`f = |x| x + 1;\n${lines(200, () => "f = |x| f(f(x));")} if(k > 0, f(k), k)`).run({
    k: 0,
  });

export const endlessRemainder = () =>
  codeOf(() =>
    substitute(evaluate("while(k, |n| n > 0, |n| n + 1)", {}, { limits: { steps: 1000 } }), {
      k: 1,
    }),
  );

export const showingSharedText = () =>
  codeOf(() => show(evaluate(`t = ${TEXT(15)}; array(20000, |_| t)`)));

/** Each function of decimals at the ends of their range, where decimal.js's series would not end. */
export function extremeDecimals() {
  const ends = [
    "1e-6143",
    "1e-3100",
    "1e-41",
    "1e-39",
    "1",
    "1e39",
    "1e41",
    "1e3100",
    "9e6144",
    "0",
    "INF",
    "NaN",
  ];
  const values = ends.flatMap((end) => [end, `-${end}`]);
  const unary =
    "exp ln log2 log10 sqrt cbrt sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh".split(
      " ",
    );
  const sources = values.flatMap((x) => [
    ...unary.map((name) => `${name}(${x})`),
    ...values.flatMap((y) => [`atan2(${x}, ${y})`, `hypot(${x}, ${y})`, `(${x}) ^ (${y})`]),
  ]);
  return [
    ...new Set(
      sources.map((source) => codeOf(() => evaluate(source, {}, { arithmetic: "decimal" }))),
    ),
  ].sort();
}

export const veryManyFields = () => codeOf(() => compile(`0${lines(135_000, (n) => `+ o.x${n}`)}`));

export function veryManyVariables() {
  const block = `v = { ${lines(33_000, () => "v = v * v;")} v };`;
  return codeOf(() => compile(`v = x + 0; ${block.repeat(4)} v`).run({ x: 1 }));
}
