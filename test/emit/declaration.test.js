// Gives declarations to TypeScript, which must accept each right use and reject each wrong one.
import { readFileSync } from "node:fs";
import { compile, transpile } from "arithc";
import ts from "typescript";
import { emitDeclaration } from "../../dist/src/emit/declaration/declaration.js";
import { project } from "../support/project.js";
import { randomProgram } from "../random/programs.js";

const doubling = (count, first) =>
  Array.from({ length: count }, (_, i) => `_t${i + 1} = (_t${i}, _t${i});`)
    .toSpliced(0, 0, `_t0 = ${first};`)
    .join(" ");

const decimalMethods = Object.entries(
  Object.getPrototypeOf(compile("1", { arithmetic: "decimal" }).run()),
)
  .filter(([name, member]) => typeof member === "function" && name !== "constructor")
  .map(([name]) => JSON.stringify(name));

// In `right` and `wrong`, `m` is the module, and `is<T>()(value)` needs a value of exactly type T.
const CASES = {
  "inputs and result": {
    source: "price: Num; member: Bool; #{ total: price * 2, pair: (price, member) }",
    right: [
      "is<{ total: number; pair: [number, boolean] }>()(run({ price: 1, member: true }))",
      "is<string>()(m.$inputs.price)",
    ],
    wrong: ["run()", "run({ price: 1 })", "run({ price: '1', member: true })", "m.$inputs.total"],
  },
  "no inputs": {
    source: "1;",
    right: ["is<[]>()(run())", "run({})", "m.$scope()"],
    wrong: ["run(1)"],
  },
  lists: {
    source: "xs: [Num]; rows: [{ at: (Num, Num) }]; (xs.map(|x| x > 0), rows)",
    right: [
      "is<[boolean[], { at: [number, number] }[]]>()(run({ xs: [1], rows: [{ at: [1, 2] }] }))",
      "run({ xs: new Float64Array(2), rows: [] })",
      "run({ xs: new Uint8Array(2), rows: [] })",
      "const frozen = { xs: [1, 2], rows: [{ at: [1, 2] }] } as const; run(frozen)",
    ],
    wrong: [
      "run({ xs: new BigInt64Array(2), rows: [] })",
      "run({ xs: { length: 0 }, rows: [] })",
      "run({ xs: [], rows: [{ at: [1] }] })",
    ],
  },
  "an optional result": {
    source: "xs: [Num]; xs.find(|x| x > 0)",
    right: ["is<number | null>()(run({ xs: [1] }))"],
    wrong: ["run({ xs: [1] }).toFixed()"],
  },
  ...Object.fromEntries(
    [
      ["xs: [Num]; attempt(|| xs[0])", "run({ xs: [] })"],
      ['Value.caught("Raised", "no") as Num?', "run()"],
      ["row: { x: Num? }; row.x", "run({ row: {} })"],
      ["rate: () -> Num?; rate()", "run({ rate: () => 1 })"],
      ["x: any; x as Num?", "run({ x: 1 })"],
      ["same = |x: Num?| x;", "m.same(1)"],
    ].map(([source, call]) => [
      `a caught error in ${source}`,
      {
        source,
        right: [`is<number | import("arithc/runtime").CaughtError | null>()(${call})`],
        wrong: [`${call}?.toFixed()`],
      },
    ]),
  ),
  "text choices": {
    source: 'sex: "male" | "female"; marks: ["\\"" | "\u2028"]; (sex, marks)',
    right: [`is<["male" | "female", ('"' | "\\u2028")[]]>()(run({ sex: "male", marks: ['"'] }))`],
    wrong: ["run({ sex: 'm', marks: [] })"],
  },
  dictionaries: {
    source: 'd: { [Text]: { "unit-price": Num } }; d',
    right: [
      'is<{ [key: string]: { "unit-price": number } }>()(run({ d: { a: { "unit-price": 1 } } }))',
      'run({ d: new Map([["a", { "unit-price": 1 }]]) })',
    ],
    wrong: ["run({ d: { a: 1 } })", 'run({ d: new Map([[1, { "unit-price": 1 }]]) })'],
  },
  aliases: {
    source: `type Zone = "EU" | "world"; type Line = { zone: Zone, due: Date };
      type Dictionary = { [Text]: Bool }; type string = (Text, Text); type T = (Num, Num);
      lines: [Line]; d: Dictionary; s: string; t: T; (lines, d, s, t)`,
    right: [
      'const line: m.LineInput = { zone: "EU", due: "" }; is<m.Line[]>()(run({ lines: [line], d: {}, s: ["", ""], t: [1, 2] })[0])',
      'const zone: m.Zone = "world"',
    ],
    wrong: ['const line: m.Line = { zone: "EU", due: "" }'],
  },
  "tuples with a middle": {
    source: "t: (Bool, ...[Num], Bool); t",
    right: ["is<[boolean, ...number[], boolean]>()(run({ t: [true, 1, 2, false] }))"],
    wrong: ["run({ t: [true] })", "run({ t: [true, 1] })"],
  },
  "exports and scope": {
    source: "x: Num; k = 1; k = (k, true); _hidden = 2; y = x + 1; y",
    right: [
      "is<[number, boolean]>()(m.k)",
      "is<{ k: [number, boolean]; _hidden: number; y: number }>()(m.$scope({ x: 1 }))",
    ],
    wrong: ["m.y", "m._hidden", "m.$scope()"],
  },
  "awkward names": {
    source: `new: Num; class = 1; run = true; größe = 2; undefined = 3; Linear = |x| -x;
      f = |this, new, __proto__| this + new + __proto__ + 1; #{ new, readonly: 1 }`,
    right: [
      "is<number>()(m.class + m.größe + m.undefined + m.f(1, 2, 3) + m.Linear(1))",
      "is<boolean>()(m.run)",
      "is<{ new: number; readonly: number }>()(run({ new: 1 }))",
    ],
    wrong: ["m.f(1, 2)"],
  },
  varargs: {
    source: "sum = |first, ...rest| rest.fold(first + 0, |a, x| a + x); last = |...xs, z| z + 1;",
    right: ["m.sum(1)", "is<number>()(m.sum(1, 2, 3))", "m.last(true, false, 1)"],
    wrong: ["m.sum()", "m.sum(1, true)", "m.last()", "m.last(1, true)"],
  },
  generics: {
    source: "swap = |(a, b)| (b, a); each = |xs, f| xs.map(f); pair = |a| |b| (a, b);",
    right: [
      "is<[string, number]>()(m.swap([1, 'a']))",
      "is<string[]>()(m.each([1, 2], (x) => x.toFixed()))",
      "is<number>()(m.pair(1)(2)[0])",
    ],
    wrong: ["m.swap([1])", "m.each([1], (x: string) => x)"],
  },
  "arithmetic bounds": {
    source: "add = |a, b| a + b; negate = |a| -a;",
    right: [
      "is<number>()(m.add(1, 2))",
      "is<[number, number]>()(m.add([1, 2], [3, 4]))",
      "is<{ x: number }>()(m.negate({ x: 1 } as const))",
    ],
    wrong: [
      "m.add('a', 'b')",
      "m.add([1, 2] as [number, number], [1] as [number])",
      "m.add(1, [1])",
      "m.negate({ x: true })",
    ],
  },
  "field bounds": {
    source: "get = |p| p.x; keep = |p| if(p.x > 0, p, p); twice = |p| { p.x + 1; p + p };",
    right: [
      "is<string>()(m.get({ x: 'a', y: 1 }))",
      "is<boolean[]>()(m.keep({ x: 1, other: [true] }).other)",
      "is<number>()(m.twice({ x: 1, y: 2 }).y)",
    ],
    wrong: ["m.get({ y: 1 })", "m.keep({ x: true })", "m.twice({ x: 1, y: true })"],
  },
  "inputs that inference leaves open": {
    source: "(thing, point.x + 1)",
    right: [
      "is<[string, number]>()(run({ thing: 'a', point: { x: 1, y: 2 } }))",
      "interface Point { x: number } run({ thing: 1, point: { x: 1 } as Point })",
    ],
    wrong: ["run({ thing: 1, point: { y: 2 } })"],
  },
  "inputs that share an open type": {
    source: "xs.all(test)",
    right: ["run({ xs: [1, 2], test: (x) => x > 1 })"],
    wrong: ["run({ xs: [1, 2], test: (x: string) => !x })"],
  },
  "dyn and any": {
    source: "v: dyn Lin; p: dyn { x: Num }; free: any; (free, p)",
    right: [
      "is<[unknown, { x: number }]>()(run({ v: [1, { a: 2 }], p: { x: 1, y: 2 }, free: 'a' }))",
    ],
    wrong: ["run({ v: true, p: { x: 1 }, free: 1 })", "run({ v: 1, p: {}, free: 1 })"],
  },
  "the host's own types": {
    source: `type Set = Bool; key: Key; urls: [Either]; fault: Fault; flag: Set; raw: string; x: 'T;
      digest: (dyn Hash) -> Num; hash = |x| digest(x); (key, urls, x, flag, raw)`,
    options: {
      types: Object.fromEntries(
        Object.entries({
          Key: '{ "$&": 1 }',
          Either: "RegExp | (() => 1)",
          Fault: "Error",
          string: "Set<1>",
        }).map(([name, typescript]) => [name, { is: () => true, module: name, typescript }]),
      ),
      constraints: { Hash: ["Num", "Key", "Date"] },
    },
    right: [
      "is<m.Key>()({ '$&': 1 } as { '$&': 1 })",
      "const hash: m.Hash = [1, { a: new Date() }]",
      `is<[m.Key, (RegExp | (() => 1))[], string, boolean, Set<1>]>()(run({ key: { '$&': 1 }, urls: [/a/],
        fault: new Error(), flag: true, raw: new Set<1>(), x: "" as string, digest: (_: m.Hash) => 1 }))`,
    ],
    wrong: ["const hash: m.Hash = [true]", "const key: m.Key = {}", "const fault: m.Fault = true"],
  },
  "host functions and callbacks": {
    source: "host: ([Num], ([Num]) -> Num) -> [Num]; log: (Num) -> (); log(1); host((1,), |_| 1)",
    right: [
      "run({ host: (xs, back) => new Float64Array(xs.push(back(new Int32Array(1)))), log() {} })",
    ],
    wrong: ["run({ host: () => 1, log() {} })", "run({ host: (xs: boolean[]) => [], log() {} })"],
  },
  "generic host functions": {
    source: "(same(1), same(true))",
    options: { inputs: { same: "('T) -> 'T" } },
    right: ["run({ same: (x) => x })"],
    wrong: ["run({ same: (x: number) => x })"],
  },
  "lists of functions": {
    source: "array(2, |i| |x| x + i + 1)",
    right: ["is<((x: number) => number)[]>()(run())"],
    wrong: ["run()(1)"],
  },
  orderings: {
    source: "is_less = |order| order == LESS; cmp(1, 2)",
    right: ["m.is_less(run())", "m.is_less((await import('arithc/runtime')).GREATER)"],
    wrong: ["m.is_less(-1)", "m.is_less(Symbol())"],
  },
  unchecked: {
    source: "k = 1; x + k",
    options: { check: false },
    right: ["is<unknown>()(run({ x: 'a' }))", "is<unknown>()(m.k)"],
    wrong: ["run({})"],
  },
  "comments that look like code": {
    source: "/// */ export const stray = 1; /*\nk = 1;\n/// @ts-expect-error\nj = 2;",
    right: ["m.k + m.j"],
    wrong: ["m.stray"],
  },
  "shared parts": {
    source: `grow = |x| { ${doubling(12, "x")} _t12 };`,
    right: [`is<string>()(m.grow("a")${"[1]".repeat(12)})`],
    wrong: ["m.grow(1)[0][0][2]"],
  },
  "standalone decimals": {
    source: "Decimal = 1; Operand = |x| -x; net * 1.19",
    options: { arithmetic: "decimal", standalone: true },
    right: [
      "is<string>()(run({ net: '1.5' }).plus(1).times(m.Decimal).toDP(2, 4).toFixed(2))",
      "is<boolean>()(run({ net: run({ net: 1 }) }).gt(m.Operand(2)))",
      `declare const name: keyof typeof m.Decimal; is<DecimalMethod | "d" | "e" | "s">()(name)`,
      `declare let theirs: import("arithc/runtime/decimal").Decimal; theirs = run({ net: theirs })`,
    ],
    wrong: [
      "run({ net: 1 }) + 1",
      "run({ net: 1 }).plus(true)",
      "run({ net: 1 }).toFixed(2, 9)",
      "run({ net: { toNumber: () => 1, toFixed: () => '1' } })",
    ],
  },
};

const PRELUDE = `type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? [] : [never];
  declare function is<Wanted>(): <Actual>(value: Actual, ...same: Same<Actual, Wanted>) => void;
  type DecimalMethod = ${decimalMethods.join(" | ")};`;

const { write } = project();

/** Checks all files as one program, because TypeScript is slow to start. */
function typeCheck(files) {
  const program = ts.createProgram(files, {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    lib: ["lib.es2022.d.ts"],
    types: [],
  });
  return (file) => {
    const source = program.getSourceFile(file);
    return [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ].map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
  };
}

describe("TypeScript", () => {
  const written = new Map();
  let errorsIn;

  beforeAll(() => {
    Object.entries(CASES).forEach(([name, { source, options, right, wrong }], index) => {
      written.set(name, write(`m${index}.d.ts`, transpile(source, options).declaration));
      for (const use of [...right, ...wrong]) {
        const text = `import run, * as m from "./m${index}.js";\n${PRELUDE}\n${use};`;
        written.set(name + use, write(`use${written.size}.ts`, text));
      }
    });
    errorsIn = typeCheck([...written.values()]);
  });

  describe.each(Object.entries(CASES))("%s", (name, { right, wrong }) => {
    test("is valid", () => expect(errorsIn(written.get(name))).toEqual([]));
    test.each(right)("accepts %s", (use) => expect(errorsIn(written.get(name + use))).toEqual([]));
    test.each(wrong)("rejects %s", (use) =>
      expect(errorsIn(written.get(name + use))).not.toEqual([]),
    );
  });

  test("accepts the declarations of random programs", () => {
    const files = Array.from({ length: 40 }, (_, seed) =>
      write(`random${seed}.d.ts`, transpile(randomProgram(seed).source).declaration),
    );
    expect(files.flatMap(typeCheck(files))).toEqual([]);
  });
});

test("comments and parameter names are carried over", () => {
  const source = readFileSync(new URL("../../examples/loan.arith", import.meta.url), "utf8");
  const { declaration } = transpile(source);
  expect(declaration).toContain("/** The amount borrowed. */\n  readonly principal: number;");
  expect(declaration).toContain(
    "cents. */\nexport declare const cents: (amount: number) => number;",
  );
  expect(declaration).toContain("each month. */\nexport default function run(");
  expect(declaration).not.toContain("import");
});

test.each([
  ["attempt(|| xs[0])", "number | CaughtError | null"],
  ["xs.first()", "number | null"],
])("an optional result of an imported %s is %s", (body, type) => {
  const { declaration } = transpile('xs: [Num]; { head } = import("./head.arith"); head(xs)', {
    filename: "main.arith",
    load: () => `head = |xs: [Num]| ${body};`,
  });
  expect(declaration).toContain(`}): ${type};`);
});

describe("a huge type", () => {
  // The checker stops at types this large, so these are built directly.
  function declarationOf(levels, width) {
    let result = { kind: "primitive", name: "Num" };
    for (let level = 0; level < levels; level++) {
      result = { kind: "tuple", start: Array(width).fill(result), end: [] };
    }
    const program = { inputs: [], builtins: [], statements: [], scope: new Map() };
    const numberType = { input: "number", output: "number" };
    return emitDeclaration(
      program,
      { result },
      { numberType, exports: [], entries: ["$scope", "$partial"] },
    );
  }

  test("with a trillion leaves is written in full, and stays small", () => {
    const declaration = declarationOf(40, 2);
    expect(declaration.replace(/.*\$partial.*/, "")).not.toContain("unknown");
    expect(declaration.length).toBeLessThan(10_000);
  });

  test("that is deeper than the stack is cut short", () => {
    expect(declarationOf(50_000, 1)).toContain("[[unknown]]");
  });
});
