import { createRequire } from "node:module";
import {
  capture,
  check,
  compile,
  Environment,
  evaluate,
  show,
  substitute,
  transpile,
} from "arithc";
import { buildsGroups, verifiedPasses } from "../support/passes.js";
import { expectFailure, thrownBy } from "../support/running.js";

const known = new WeakSet();
const mark = (value) => (known.add(value), value);
const refuse = () => {
  throw new Error("it was opened");
};
const Key = { is: (value) => known.has(value), module: "key" };
const Point = {
  is: (value) => value.isPoint === true,
  equal: (a, b) => a.x === b.x,
  module: "point",
};
const point = (x) => ({ isPoint: true, x });
const OPTIONS = {
  types: { Key, Point },
  constraints: { Hash: ["Num", "Key"], Label: ["Text", "Num"] },
};

function precompiled(source, options) {
  const module = { exports: {} };
  const require = (name) =>
    Object.values(options.types).find((type) => type.module === name) ??
    createRequire(import.meta.url)(name);
  const imported = (name) =>
    name.startsWith("arithc") ? require(name) : { default: require(name) };
  const { code } = transpile(source, { ...options, format: "cjs" });
  new Function("module", "exports", "require", code)(module, module.exports, imported);
  return module.exports;
}

const inTwoSteps = (partial) => (inputs) =>
  substitute(partial({ ...inputs, n: undefined }), inputs);

/** Each gives a function of the inputs. */
const CHECKED = {
  optimised: (source, options) => (verifiedPasses(source, options), compile(source, options).run),
  unoptimised: (source, options) => compile(source, { ...options, optimize: false }).run,
  decimal: (source, options) => compile(source, { ...options, arithmetic: "decimal" }).run,
  metered: (source, options) =>
    compile(source, { ...options, limits: { steps: 1e5, memory: 1e5 } }).run,
  traced: (source, options) => (inputs) => {
    const { value, error } = capture(() =>
      compile(source, { ...options, trace: true }).run(inputs),
    );
    if (error) throw error;
    return value;
  },
  partial: (source, options) => inTwoSteps(compile(source, options).partial),
  substituted: (source, options) => (inputs) =>
    substitute(compile(source, options).partial(), inputs),
  precompiled: (source, options) => precompiled(source, options).default,
  "precompiled, partial": (source, options) => inTwoSteps(precompiled(source, options).$partial),
  standalone: (source, options) => precompiled(source, { ...options, standalone: true }).default,
};
const WAYS = {
  ...CHECKED,
  unchecked: (source, options) => compile(source, { ...options, check: false }).run,
  evaluated: (source, options) => (inputs) => evaluate(source, inputs, options),
};

const KEYS = {
  instance: mark(new (class {})()),
  object: mark(Object.defineProperty({}, "secret", { get: refuse, enumerable: true })),
  array: mark(Object.defineProperty([], 0, { get: refuse, enumerable: true })),
  function: mark(refuse),
  bytes: mark(new Uint8Array(2)),
  date: mark(new Date(0)),
  map: mark(new Map([["a", 1]])),
};
const COMPARISONS = [
  "a == a",
  "[a].contains(a)",
  "[a, a].unique()",
  "[(1, a), (1, a)].unique()",
  "[a, a].group_by(|x| x)",
  "assert_eq(a, a)",
];
const coded = (code, message = "") =>
  expect.objectContaining({ code, message: expect.stringContaining(message) });

describe.each(Object.entries(WAYS))("%s", (way, prepare) => {
  test("a value passes through unopened, wherever it is", () => {
    const source = `k: Key; ks: [Key]; maybe: Key?; generic: 'T; row: dyn { n: Num }; loose: dyn;
      table: { [Text]: Key }; same: ('U) -> 'U; pick: (Key) -> Key; hashed: dyn Hash; n: Num;
      (k, ks[0], maybe ?? k, generic, row, loose, table["a"], same(k), pick(k), hashed, n + 1)`;
    const run = prepare(source, OPTIONS);
    for (const [kind, k] of Object.entries(KEYS)) {
      const same = (value) => (value === k ? value : refuse());
      const inputs = {
        k,
        ks: [k],
        maybe: k,
        generic: [{ k }],
        row: { n: 1, k },
        loose: k,
        table: { a: k },
        same,
        pick: same,
        hashed: [1, k],
        n: 1,
      };
      const [a, b, c, [{ k: d }], { k: e }, f, g, h, i, [, j]] = run(inputs);
      const kept = [a, b, c, d, e, f, g, h, i, j].map((value) => value === k);
      expect({ kind, kept }).toEqual({ kind, kept: Array(10).fill(true) });
    }
  });

  test("values compare by identity, or by `equal`", () => {
    const source = (type) => `a: ${type}; b: ${type}; n: Num; xs = [a, b, a];
      (a == b, (n, #{ a }) == (n, #{ a: b }), [a].contains(b), xs.unique().len() == 1,
       xs.group_by(|x| (x, n)).len() == 1, a == a && xs.unique().len() < 3)`;
    const [keys, points] = ["Key", "Point"].map((type) => prepare(source(type), OPTIONS));
    const all = (equal) => [...Array(5).fill(equal), true];
    expect(keys({ a: mark({}), b: mark({}), n: 1 })).toEqual(all(false));
    expect(keys({ a: KEYS.array, b: KEYS.array, n: 1 })).toEqual(all(true));
    expect(points({ a: point(1), b: { ...point(1), y: 2 }, n: 1 })).toEqual(all(true));
    expect(points({ a: point(1), b: point(2), n: 1 })).toEqual(all(false));
  });

  test("an `is` or `equal` that throws is a HostError", () => {
    const given = { a: point(1), n: 1 };
    const run = (source, change) =>
      prepare(`a: Point; n: Num; ${source}`, { types: { Point: { ...Point, ...change } } })(given);
    expect(() => run("a", { is: refuse })).toThrow(coded("HostError", "`is` of Point"));
    for (const use of COMPARISONS) {
      const error = thrownBy(() => run(`\nunused = ${use}; n`, { equal: refuse }));
      expect(error).toEqual(coded("HostError", "`equal` of Point"));
      const { line, start, end } = error.span;
      expect([use, line, end - start]).toEqual([use, 2, use.length]);
    }
    expect(run("attempt(|| a == a) ?? false", { equal: refuse })).toBe(false);
  });
});

describe.each(Object.entries(CHECKED))("%s", (way, prepare) => {
  test.each([
    ["Key", {}, "x: expected Key, got an object"],
    ["[Key]", [point(1)], "x[0]: expected Key"],
    ["dyn Hash", [1, [true]], "expected a value that meets Hash"],
    ["dyn Hash", point(1), "expected a value that meets Hash"],
    ["dyn Lin + Hash", KEYS.object, "meets Lin + Hash"],
    ["dyn { a: Num } + Hash", { a: 1, b: false }, "x.b: expected a value that meets Hash"],
  ])("a wrong %s is refused", (type, x, message) => {
    expect(() => prepare(`x: ${type}; n: Num; (x, n)`, OPTIONS)({ x, n: 1 })).toThrow(
      coded("InputTypeMismatch", message),
    );
  });

  test.each([
    ["text", ["x", "X", "y"], (value) => value.toLowerCase()],
    ["number", [0.1, -0.1, 2], Math.abs],
  ])("a %s keeps its type through a generic function", (kind, [a, b, c], normal) => {
    const equal = (left, right) => normal(left) === normal(right);
    const types = { Code: { is: (value) => typeof value === typeof a, equal, module: "code" } };
    const source = `a: Code; b: Code; c: Code; n: Num; same: ('T) -> 'T; all: (...['T]) -> ['T];
      hashed: for<'T: Hash> ('T) -> 'T; apply: (('T, 'T) -> 'U, 'T, 'T) -> 'U;
      named: ('T, Text) -> { value: 'T?, name: Text }; codeOf: for<'T: { code: 'U }> ('T) -> 'U;
      alike = |x, y| same(x) == same(y);
      pair = same((a, "x", [empty(), #{ b }]));
      (same(a) == same(b), alike(a, b), !alike(a, c), !alike("x", "X"), hashed(a) == hashed(b),
       all(a, b, c).unique().len() == 2, [a, b, c].group_by(same).len() == 2,
       apply(|x, y| x == y, a, b), apply(|_, _| a, n, n) == apply(|_, _| b, n, n),
       named(a, "x").value == named(b, "x").value, named(a, "x").name.upper() == "X",
       codeOf(#{ code: a }) == codeOf(#{ code: b }),
       pair.1.upper() == "X", pair.2[1]?.b == pair.0, same(a))`;
    const same = (value) => value;
    const functions = {
      same,
      hashed: same,
      all: (...values) => values,
      apply: (f, ...values) => f(...values),
      named: (value, name) => ({ value, name }),
      codeOf: ({ code }) => code,
    };
    const run = prepare(source, { types, constraints: { Hash: ["Code"] } });
    expect(run({ a, b, c, n: 1, ...functions })).toEqual([...Array(14).fill(true), a]);
  });

  test("a declared type decides, whatever `is` would say", () => {
    const types = {
      Pair: { is: Array.isArray, module: "pair" },
      Sku: { is: (value) => typeof value === "string", module: "sku" },
    };
    const source = `p: Pair; xs: [Text]; s: Sku; t: Text; same: ('T) -> 'T; n: Num;
      #{ p, text: xs[0] + t, s, same: same(s) == s, more: n > 0 }`;
    const p = [1, 2];
    const result = prepare(source, { types })({
      p,
      xs: ["a"],
      s: "k",
      t: "b",
      same: (x) => x,
      n: 1,
    });
    expect(result).toEqual({ p, text: "ab", s: "k", same: true, more: true });
    expect(result.p).toBe(p);
  });
});

test("nothing at all is read from a value in a run", () => {
  const k = mark(new Proxy({}, { get: refuse, has: refuse, ownKeys: refuse }));
  const { run, partial } = compile("k: Key; x: any; (k, x, k == x)", OPTIONS);
  for (const [a, b, same] of [run({ k, x: k }), partial({ k, x: k })])
    expect([a === k, b === k, same]).toEqual([true, true, true]);
});

test("an error of `is` has the input's place", () => {
  const { run } = compile("n: Num;\nk: Key; k", { types: { Key: { is: refuse } } });
  expect(() => run({ n: 1, k: {} })).toThrow(
    expect.objectContaining({ span: expect.objectContaining({ line: 2 }) }),
  );
});

test.each([
  ...COMPARISONS,
  "a < a",
  "min(a, a)",
  "as_bool(a)",
  "[a, a].sort()",
  "[a, a].max_by(|x| x)",
])("an error of a host's arithmetic in %s has that place", (use) => {
  const arithmetic = {
    ...Object.fromEntries(
      "add subtract multiply divide negate equal compare".split(" ").map((name) => [name, refuse]),
    ),
    name: "refusing",
    isNumber: (value) => typeof value === "number",
    literal: Number,
  };
  expectFailure(`a: Num; unused = ${use}; a`, { a: 1 }, "HostError", use, { arithmetic });
});

test("a type with an `equal` does not make groups be built", () => {
  const source = "ps: [Point]; ps.group_by(|p| p).map(|(_, g)| g.len())";
  expect(buildsGroups(verifiedPasses(source, OPTIONS).at(-1).body)).toBe(false);
  expect(compile(source, OPTIONS).run({ ps: [1, 2, 1].map(point) })).toEqual([2, 1]);
});

test.each([{}, { optimize: false }, { limits: { steps: 1000 } }])(
  "a text of a host's type is the same key after a generic function, with %j",
  (mode) => {
    const source = `a: Code; b: Code; same: ('T) -> 'T; codes = [a, same(a), same(b), b];
      (a == same(a), codes.unique(), codes.group_by(|code| (code, 1)).map(|(_, g)| g.len()))`;
    const types = { Code: { is: (value) => typeof value === "string" } };
    const { run } = compile(source, { types, ...mode });
    expect(run({ a: "x", b: "y", same: (value) => value })).toEqual([true, ["x", "y"], [2, 2]]);
  },
);

test("what remains refers to a value by its input", () => {
  const inputs = { a: KEYS.object, b: KEYS.object };
  const text = show(compile("a: Key; b: Key; a == b", OPTIONS).partial({ a: inputs.a }));
  expect(compile(text, OPTIONS).run(inputs)).toBe(true);
});

test("unchecked code cannot open a value", () => {
  const run = (source) => compile(source, { ...OPTIONS, check: false }).run({ p: point(1) });
  expect(() => run("p.x")).toThrow(/a Point/);
  expect(() => run("p + 1")).toThrow(/a Point/);
});

test("an environment keeps values and their types", () => {
  const environment = new Environment(OPTIONS);
  environment.set("k", KEYS.object);
  environment.set("rows", [{ p: point(1) }], "[{ p: Point }]");
  environment.evaluate("pair = (k, rows[0].p); keep = |x: Key| x;");
  expect(environment.typeOf("pair")).toBe("(Key, Point)");
  expect(environment.get("pair")[0] === KEYS.object).toBe(true);
  expect(environment.evaluate("keep(k)") === KEYS.object).toBe(true);
  expect(environment.evaluate("pair.1 == rows[0].p")).toBe(true);
  expect(() => environment.set("k", {}, "Key")).toThrow(coded("InputTypeMismatch"));
});

describe("types", () => {
  const inputs = {
    k: "Key",
    digest: "for<'T: Hash> ('T) -> Num",
    all: "(...[dyn Hash; N]) -> Num",
  };
  const checked = (source) => check(source, { ...OPTIONS, inputs });

  test.each([
    ["all(1, (2, k), #{ k }, [k])", "Num"],
    ["|x| digest(x)", "for<'T: Hash> ('T) -> Num"],
    ["|x| digest(-x) + x.a", "for<'T: { a: Num } + Lin + Hash> ('T) -> Num"],
    ["1 as dyn Label + Lin + Hash", "dyn Lin + Hash + Label"],
    ["digest(#{ x: 1, k } as dyn { x: Num } + Hash)", "Num"],
    ['("a" as "a" | "b") as dyn Label', "dyn Label"],
    ["(1, true, |x| x, k) as [dyn]", "[dyn]"],
    ["k as dyn as any", "any"],
  ])("%s is %s", (source, type) => expect(checked(source)).toMatchObject({ ok: true, type }));

  test.each([
    ["digest((1, true))", "FailedConstraint", "must meet `Hash`, but it is `Bool`"],
    ["f = |x| digest(x); f([true])", "FailedConstraint", "`Hash`"],
    ["|x| digest(x) > 0 && x.flag", "FailedConstraint", "`Hash`"],
    ["digest(1 as dyn)", "FailedConstraint", "it is `dyn`"],
    ["digest(#{ x: 1 } as dyn { x: Num })", "FailedConstraint", "`Hash`"],
    ["k + 1", "FailedConstraint", "`Key`"],
    ["k.x", "CannotAccessFields", "`Key`"],
    ["k == 1", "TypeMismatch", "`Key`"],
    ["[k].sort()", "UnorderedKey", "`Key`"],
    ["type Key = Num; 1", "InvalidAnnotation", "already has a meaning"],
    ["1 as dyn Hush", "InvalidAnnotation", "no constraint `Hush`"],
  ])("%s is %s", (source, code, message) =>
    expect(checked(source).diagnostics[0]).toEqual(coded(code, message)),
  );
});

test.each([
  { types: [] },
  { types: { Key: null } },
  { types: { Key: {} } },
  { types: { Key: { ...Key, equal: 1 } } },
  { types: { Key: { ...Key, typescript: " " } } },
  { types: { Key: { is: Key.is } } },
  { types: { Key, Other: { ...Point, module: "key" } } },
  { types: { Num: Key } },
  { types: { dyn: Key } },
  { types: { 'a"); b': Key } },
  { constraints: { Lin: ["Num"] } },
  { constraints: { Hash: "Num" } },
  { constraints: { Hash: [] } },
  { constraints: { Hash: ["Key"] } },
  { types: { Key }, constraints: { Key: ["Num"] } },
])("%j is an InvalidOption", (options) => {
  expect(() => transpile("1", options)).toThrow(coded("InvalidOption"));
});

test.each(["__proto__", "constructor", "class", "Array", "Schlüssel"])(
  "a type may be called %s",
  (name) => {
    const run = precompiled(`k: ${name}; [k]`, { types: { [name]: Key } }).default;
    expect(run({ k: KEYS.instance })[0]).toBe(KEYS.instance);
  },
);
