// No program reaches a prototype, a global or `Function`, or changes its inputs.
import {
  ArithError,
  compile,
  Environment,
  evaluate,
  isSymbolic,
  substitute,
  symbolsOf,
} from "arithc";
import { CHECKED_MODES, deepFreeze, MODES, thrownBy } from "../support/running.js";

const EVERY_MODE = [...MODES, { trace: true }, { limits: { steps: 1e5 } }];

const INHERITED = [
  "constructor",
  "__proto__",
  "prototype",
  "toString",
  "valueOf",
  "__lookupGetter__",
  "call",
  "caller",
  "close",
];

class Account {
  balance = 1;
  close() {}
}

const HOST = {
  record: { a: 1 },
  list: [1],
  typed: new Float64Array(1),
  account: new Account(),
  host() {},
  day: new Date(0),
};

const SUBJECTS = [
  ...Object.keys(HOST),
  ...[
    "1",
    '"text"',
    "true",
    "(1, 2)",
    "#{ a: 1 }",
    "|x| x",
    "sin",
    "Array",
    "LESS",
    "empty()",
    "attempt(|| assert(false))",
  ],
];

const READS = [
  (subject, name) => `(${subject}).${name}`,
  (subject, name) => `((${subject}) as any).${name}`,
  (subject, name) => `{ ${name} } = (${subject}) as any; ${name}`,
  // A key that is not there is no error, but an empty value.
  (subject, name) => `((${subject}) as any)["${name}" as any] ?? error("no such key")`,
  (subject, name) => `(((${subject}) as any).${name})("return 1")`,
];

/** Those of the programs that do anything but fail with one of arithc's errors. */
function survivors(sources, run) {
  return sources.filter((source) => {
    try {
      run(source);
      return true;
    } catch (error) {
      return !(error instanceof ArithError);
    }
  });
}

const READING = SUBJECTS.flatMap((subject) =>
  INHERITED.flatMap((name) => READS.map((read) => read(subject, name))),
);

describe.each(EVERY_MODE)("with %j", (mode) => {
  test("no value has an inherited field", () => {
    expect(survivors(READING, (source) => compile(source, mode).run(HOST))).toEqual([]);
  });

  test("a name is an input, never a global or a name of the generated code", () => {
    const names =
      `globalThis Function eval process require module exports arguments this Object Math
      undefined inputs given meter checkInputs reject constructor __proto__ toString`.split(/\s+/);
    for (const name of names) {
      const { run, partial } = compile(`(${name}, floor(k), k + 1).0`, mode);
      expect([name, thrownBy(() => run({ k: 1 })).code]).toEqual([name, "MissingInput"]);
      expect(symbolsOf(partial({ k: 1 }))).toEqual([name]);
      expect(run({ k: 1, [name]: 7 })).toBe(7);
    }
  });

  test.each([
    "#{ __proto__: #{ polluted: 1 } }",
    "__proto__ = #{ polluted: 1 }; #{ __proto__ }",
    "#{ __proto__: #{ polluted: k } } * 1",
    "o = #{ __proto__: #{ polluted: 0.5 } }; o + o",
    "(|o: { __proto__: { polluted: Num } }| o)(parsed)",
    "parsed as any",
  ])("`__proto__` is an ordinary field: %s", (source) => {
    const parsed = JSON.parse('{ "__proto__": { "polluted": 1 } }');
    const result = compile(source, mode).run({ k: 1, parsed });
    expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
    expect(Object.entries(result)).toEqual([["__proto__", { polluted: 1 }]]);
    expect({}.polluted).toBeUndefined();
  });

  test.each([
    "xs.push(0)",
    "xs.merge(xs)",
    "xs.sort()",
    "xs.reverse()",
    "xs.sort_by(|x| -x)",
    "xs.fold(xs as [Num], |out, x| out.push(x))",
    "rows.map(|row| row.cells.push(1))",
    "rows.fold(rows[0].cells as [Num], |out, row| out.merge(row.cells))",
    "defer(|go| |k, out: [Num]| if(k > 0, go(k - 1, out.push(k)), out))(2, xs)",
    "give().push(1)",
    "spoil(xs); spoil(rows[0].cells); xs",
    "(xs, rows)",
  ])("inputs stay as they are, and no result is a part of one: %s", (source) => {
    // Changing a frozen value throws.
    const data = deepFreeze({ xs: [2, 1], rows: [{ cells: [3], more: [4] }] });
    const spoil = (value) => {
      if (typeof value !== "object") return 0;
      Object.values(value).forEach(spoil);
      value.spoilt = true;
      return 0;
    };
    const result = compile(source, mode).run({ ...data, give: () => data.xs, spoil });
    expect(() => spoil(result)).not.toThrow();
  });

  test("a host function gets no `this`", () => {
    const seen = [];
    function method() {
      return seen.push(this);
    }
    compile("f() + (o.f)() + fs[0]() + fs.map(|g| g()).sum()", mode).run({
      f: method,
      o: { f: method },
      fs: [method],
    });
    expect(seen).toEqual([undefined, undefined, undefined, undefined]);
  });
});

test.each(CHECKED_MODES)(
  "a method is no field, though a getter may give a function: %j",
  (mode) => {
    class Rates {
      get rate() {
        return () => 2;
      }
      method() {
        return 1;
      }
    }
    expect(
      compile("(o.rate)() + rate() + 0", mode).run(Object.assign(new Rates(), { o: new Rates() })),
    ).toBe(4);
    expect(thrownBy(() => compile("method() + 0", mode).run(new Rates())).code).toBe(
      "MissingInput",
    );
  },
);

describe.each([{}, { check: false }])("the other ways to run, with %j", (mode) => {
  test("a partial run reads no inherited field, nor does what remains of it", () => {
    const finish = (source, given) => {
      const result = compile(`_unknown = unknown; ${source}`, mode).partial(given);
      return isSymbolic(result) ? substitute(result, { ...HOST, unknown: 1 }) : result;
    };
    expect(survivors(READING, (source) => finish(source, HOST))).toEqual([]);
    expect(survivors(READING, (source) => finish(source, {}))).toEqual([]);
  });

  test("nor does `evaluate`, or an environment", () => {
    expect(survivors(READING, (source) => evaluate(source, HOST, mode))).toEqual([]);
    const environment = new Environment(mode);
    for (const [name, value] of Object.entries(HOST)) environment.set(name, value);
    expect(survivors(READING, (source) => environment.evaluate(source))).toEqual([]);
  });
});
