import { runInNewContext } from "node:vm";
import { check, compile, substitute } from "arithc";
import { verifiedPasses } from "../support/passes.js";
import { CHECKED_MODES, MODES, expectFailure, expectValue, thrownBy } from "../support/running.js";

const WATCHED = [{ limits: { steps: 1e6 } }, { trace: true }];
const ALL_MODES = [...MODES, ...WATCHED];
const CHECKING_INPUTS = "// @no-check\n// @check-inputs\n";
const PRICES = "d: { [Text]: Num }; k: Text;";
const asMap = (object) => new Map(Object.entries(object));
const table = (count, value) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`k${n}`, value(n)]));

function gives(source, inputs, expected, modes = ALL_MODES) {
  expectValue(source, inputs, expected, {}, modes);
  verifiedPasses(source, {}, ["default", "$scope", "$partial"]);
}

function rejects(source, inputs, message) {
  for (const mode of [...CHECKED_MODES, ...WATCHED]) {
    const error = thrownBy(() => compile(source, mode).run(inputs));
    expect([mode, error.code, error.message]).toEqual([mode, "InputTypeMismatch", message]);
  }
}

describe.each([
  ["only looked up", `${PRICES} d[k]`],
  ["copied", `${PRICES} (d[k], d).0`],
])("a dictionary that is %s", (_, source) => {
  const odd = JSON.parse('{ "__proto__": 1, "constructor": 2, "": 3, "0": 4 }');

  test.each([
    ["an object", (object) => object],
    ["one with no prototype", (object) => Object.assign(Object.create(null), object)],
    ["a Map", asMap],
    ["a Map of another realm", (o) => runInNewContext("new Map(e)", { e: Object.entries(o) })],
  ])("may be %s", (_, make) => {
    for (const [k, value] of Object.entries(odd)) gives(source, { d: make(odd), k }, value);
    for (const k of ["__proto__", "constructor", "size", "b"])
      gives(source, { d: make({ a: 1 }), k }, null);
  });

  test("may be an instance of a class, whose methods are no entries", () => {
    class Rates {
      a = 1;
      b() {}
    }
    gives(source, { d: new Rates(), k: "a" }, 1, CHECKED_MODES);
    gives(source, { d: new Rates(), k: "b" }, null, CHECKED_MODES);
  });

  test("is nothing else", () => {
    for (const d of [[1], new Set(["a"]), new Date(0), Promise.resolve({}), "a", null])
      expectFailure(source, { d, k: "a" }, "InputTypeMismatch", undefined, {}, CHECKED_MODES);
  });

  test("names a bad entry", () => {
    rejects(source, { d: { a: "4" }, k: "a" }, 'd["a"]: expected Num, got the text "4"');
    for (const d of [{ a: undefined }, asMap({ a: undefined })])
      rejects(source, { d, k: "a" }, 'd["a"]: expected Num, got undefined');
  });

  test("converts its numbers", () => {
    const formula = compile(source, { arithmetic: "decimal" });
    expect(String(formula.run({ d: { a: "0.1" }, k: "a" }))).toBe("0.1");
  });

  test("may be missing, and so may its key", () => {
    const formula = compile(source);
    const d = asMap({ a: 1, "b c": 2 });
    expect(substitute(formula.partial({ k: "a" }), { d })).toBe(1);
    expect(compile(String(formula.partial({ k: "a" }))).run({ d })).toBe(1);
    expect(substitute(formula.partial({ d }), { k: "z" })).toBe(null);
    expect(compile(String(formula.partial({ d }))).run({ k: "b c" })).toBe(2);
  });
});

describe("an object that is looked up by a choice", () => {
  const KEY = 'k: "a" | "b";';

  test("needs no default if it has every member", () => {
    gives(`${KEY} #{ a: 1, b: 2, c: 3 }[k] * 2`, { k: "b" }, 4);
    gives(`${KEY} #{ a: 1, b: 2 }[k] ?? 0`, { k: "b" }, 2);
    gives(`${KEY} #{ a: #{ a: 1, b: 2 }, b: #{ a: 3, b: 4 } }[k][k] + 1`, { k: "b" }, 5);
    gives(`${KEY} #{ a: #{ n: 1 }, b: #{ n: 2 } }[k]?.n`, { k: "a" }, 1);
  });

  test("leaves a formula that compiles, if the table or the key is missing", () => {
    const { partial } = compile(`${KEY} rates: { a: Num, b: Num }; rates[k] * 2`);
    const rates = { a: 1, b: 2 };
    expect(compile(String(partial({ k: "b" }))).run({ rates })).toBe(4);
    expect(compile(String(partial({ rates }))).run({ k: "b" })).toBe(4);
  });

  test("may come from the host, with getters for fields", () => {
    class Rates {
      a = 1;
      get b() {
        return 2;
      }
    }
    const modes = [...CHECKED_MODES, ...WATCHED];
    const rates = new Rates();
    gives(`${KEY} rates: { a: Num, b: Num }; rates[k] * 2`, { k: "b", rates }, 4, modes);
    const rows = `${KEY} rows: [{ a: Num, b: Num }]; rows.map(|row| row[k] * 2)`;
    gives(rows, { k: "b", rows: [rates] }, [4], modes);
  });

  test.each([
    `${KEY} #{ a: 1 }[k]`,
    `${KEY} #{ a: 1, b: empty() }[k]`,
    `${KEY} d: { [Text]: Num }; d[k]`,
    `${KEY} #{ a: 1, b: 2 }[k as Text]`,
  ])("may miss in %s", (source) => {
    expect(check(source).type).toBe("Num?");
  });
});

describe("a dictionary that is only looked up", () => {
  /** Fails the test if the entry `unread` is touched. */
  const guarded = (entries) => ({
    ...entries,
    get unread() {
      throw new Error("it was read");
    },
  });

  test.each([
    [`${PRICES} d[k].or(0)`, guarded({ a: 1 })],
    ["d: { [Text]: Num }?; k: Text; d?.[k]", guarded({ a: 1 })],
    ["d: { rates: { [Text]: Num } }; k: Text; d.rates[k]", { rates: guarded({ a: 1 }) }],
    ["d: { [Text]: { [Text]: Num } }; k: Text; d[k]?.[k]", guarded({ a: guarded({ a: 1 }) })],
    ["d: { [Text]: { n: Num } }; k: Text; d[k]?.n", guarded({ a: { n: 1 } })],
    ["d: { [Text]: [Num] }; k: Text; d[k]?.sum()", guarded({ a: [1] })],
  ])("has no other entry read: %s", (source, d) => {
    for (const pragmas of ["", CHECKING_INPUTS])
      gives(pragmas + source, { d, k: "a" }, 1, [...CHECKED_MODES, ...WATCHED]);
  });

  test("may be looked up in a function", () => {
    const source = "d: { [Text]: Num }; ks: [Text]; ks.map(|k| d[k].or(0))";
    gives(source, { d: guarded({ a: 1 }), ks: ["a", "b"] }, [1, 0], [...CHECKED_MODES, ...WATCHED]);
  });

  test("does not blame an unread entry for another failure", () => {
    const source = `${PRICES} xs: [Num]; xs.map(|x| xs[x]).sum() + d[k].or(0)`;
    const inputs = { d: { bad: "" }, k: "a", xs: [7] };
    expectFailure(source, inputs, "IndexOutOfBounds");
  });

  test("has a bad entry reported even if nothing uses it, or `attempt` is around it", () => {
    const message = 'd["a"]: expected Num, got true';
    rejects(`${PRICES} d[k]; 1`, { d: { a: true }, k: "a" }, message);
    rejects(`${PRICES} attempt(|| d[k].or(0)).or(1)`, { d: { a: true }, k: "a" }, message);
  });

  test("names the key of a bad record", () => {
    const source = "d: { [Text]: { xs: [Num] } }; k: Text; d[k]";
    rejects(source, { d: { a: 1 }, k: "a" }, 'd["a"]: expected an object, got 1');
    rejects(source, { d: { a: { xs: [null] } }, k: "a" }, 'd["a"].xs[0]: expected Num, got null');
  });

  test("has a list taken in once in each run", () => {
    const source = 'd: { [Text]: [Num] }; range(0, 3).map(|i| d["a"]?.[i] ?? 0).sum()';
    for (const mode of CHECKED_MODES) {
      let reads = 0;
      const a = Object.defineProperty([0, 0, 0], 0, { get: () => ++reads });
      const formula = compile(source, mode);
      expect([formula.run({ d: { a } }), formula.run({ d: { a } }), reads]).toEqual([1, 2, 2]);
    }
  });

  test("is copied if a host function could change it", () => {
    for (const mode of ALL_MODES) {
      const d = { a: 1 };
      const formula = compile(`${PRICES} spoil: () -> Num; spoil(); d[k]`, mode);
      expect(formula.run({ d, k: "a", spoil: () => (d.a = 2) })).toBe(1);
    }
  });

  test("is copied if a function that reads it outlives the run", () => {
    for (const mode of ALL_MODES) {
      const d = { a: 1 };
      const price = compile("d: { [Text]: Num }; |k: Text| d[k]", mode).run({ d });
      d.a = 2;
      expect(price("a")).toBe(1);
    }
  });

  test("fails in unchecked code as any dictionary does", () => {
    for (const rest of ["", "d;"]) {
      const source = (key) => `${CHECKING_INPUTS}d: { [Text]: Num }?; k: ${key}; ${rest} d[k]`;
      expectFailure(source("Num"), { d: {}, k: 0 }, "CannotIndex", "d[k]");
      expectFailure(source("Text"), { k: "a" }, "CannotIndex", "d[k]");
    }
  });
});

describe("a dictionary that is used whole", () => {
  test("has every entry and key checked", () => {
    rejects(
      `${PRICES} d`,
      { d: { a: 1, b: [] }, k: "" },
      'd["b"]: expected Num, got a tuple of length 0',
    );
    rejects(`${PRICES} d`, { d: new Map([[1, 1]]), k: "" }, "d: expected Text for each key, got 1");
  });

  test("comes back as a plain copy", () => {
    const d = JSON.parse('{ "__proto__": [1], "toString": [] }');
    for (const mode of ALL_MODES) {
      const result = compile("d: { [Text]: [Num] }; d", mode).run({ d: asMap(d) });
      expect(Object.entries(result)).toEqual(Object.entries(d));
      expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
      expect(result.toString).not.toBe(d.toString);
    }
  });

  test("equals one with the same entries in any order", () => {
    const source = "a: { [Text]: Num }; b: { [Text]: Num }; (a == b, a == #{ x: 1, y: 2 })";
    gives(source, { a: { x: 1, y: 2 }, b: asMap({ y: 2, x: 1 }) }, [true, true]);
    gives(source, { a: { x: 1 }, b: { x: 1, y: 2 } }, [false, false]);
  });

  test("may stand in lists, records and dictionaries", () => {
    const source = "rows: [{ by: { [Text]: { [Text]: Date } } }]; rows";
    const rows = [{ by: asMap({ a: asMap({ b: "1970-01-01" }) }) }];
    gives(source, { rows }, [{ by: { a: { b: new Date(0) } } }], CHECKED_MODES);
  });

  test("goes to and comes from host functions", () => {
    const source = 'f: ({ [Text]: Num }) -> { [Text]: Num }; f(#{ a: 1 })["a"]';
    gives(source, { f: ({ a }) => ({ a: a + 1 }) }, 2);
    gives(source, { f: asMap }, 1, [...CHECKED_MODES, ...WATCHED]);
    rejects(source, { f: () => ({ b: "" }) }, 'f(…)["b"]: expected Num, got the text ""');
  });

  test("may hold functions, which check what they are given and what they give", () => {
    const source = "d: { [Text]: (Num) -> Num }; d";
    for (const mode of CHECKED_MODES) {
      const { twice, bad } = compile(source, mode).run({ d: { twice: (n) => 2 * n, bad: String } });
      expect(twice(2)).toBe(4);
      expect(thrownBy(() => twice("2")).code).toBe("InputTypeMismatch");
      expect(thrownBy(() => bad(2)).code).toBe("InputTypeMismatch");
    }
  });

  test("counts toward limits as an answer, but not as an input", () => {
    const d = table(1_000, (n) => n);
    const limits = { steps: 100, memory: 100 };
    expect(compile(`${PRICES} e = d; e[k]`, { limits }).run({ d, k: "k5" })).toBe(5);
    const asking = compile('f: () -> { [Text]: Num }; f()["k5"]', { limits });
    expect(thrownBy(() => asking.run({ f: () => d })).code).toBe("LimitExceeded");
  });
});

describe.each([0, 3, 300])("a lookup in an object of %i constants", (count) => {
  test.each([
    ["numbers", (n) => n, String],
    ["records", (n) => ({ n }), ({ n }) => `#{ n: ${n} }`],
  ])("finds %s by own keys only", (_, value, write) => {
    const entries = table(count, value);
    const fields = Object.entries(entries).map(([key, one]) => `${key}: ${write(one)}`);
    const source = `k: Text; rates = #{ ${fields.join(", ")} }; (rates[k], rates["k1"])`;
    for (const k of ["k0", "k2", "k299", "constructor", "__proto__"]) {
      const found = Object.hasOwn(entries, k) ? entries[k] : null;
      gives(source, { k }, [found, entries.k1 ?? null]);
    }
  });
});

test("unchecked code tells an entry from an element by the key", () => {
  const unchecked = MODES.filter(({ check }) => check === false);
  expectValue("x[k]", { x: { a: 1 }, k: "a" }, 1, {}, unchecked);
  expectValue("x[k]", { x: [5], k: 0 }, 5, {}, unchecked);
  for (const [x, k, code] of [
    [[5], "0", "InvalidArgument"],
    [{ 0: 5 }, 0, "CannotIndex"],
    ["text", "length", "CannotIndex"],
    [{ true: 1 }, true, "InvalidArgument"],
  ])
    expectFailure("x[k]", { x, k }, code, "x[k]", {}, unchecked);
  expectFailure("(5, 6)[k]", { k: "0" }, "InvalidArgument", "(5, 6)[k]", {}, unchecked);
});

test("unchecked code opens a Map only where a dictionary is declared", () => {
  const map = asMap({ a: asMap({ b: 1 }) });
  const formula = compile("r: { d: { [Text]: any } }; m: any; (r, m)", { check: false });
  const [r, m] = formula.run({ r: { d: map }, m: map });
  expect(r).toEqual({ d: { a: { b: 1 } } });
  expect(m).toBe(map);
  map.set("self", map);
  expect(thrownBy(() => formula.run({ r: { d: map }, m: 0 })).code).toBe("InputTypeMismatch");
});

test("a lookup sees the fields that a record only carries along", () => {
  expectValue('r.a + ((r as any)["b"] ?? 0)', { r: { a: 1, b: 2 } }, 3);
});
