import { EQUAL, GREATER, LESS } from "../../dist/runtime/ordering.js";
import { preview } from "../../dist/runtime/preview.js";
import { show } from "../../dist/runtime/show.js";

const json = (value) => show(value, { style: "json" });

function nest(levels, wrap) {
  let value = 1;
  for (let level = 0; level < levels; level++) value = wrap(value);
  return value;
}

function cyclic() {
  const node = { id: 1, children: [] };
  node.children.push(node);
  return node;
}

describe.each([
  [2.5, "2.5", "2.5"],
  [-0, "-0", "-0"],
  [1e21, "1e+21", "1e+21"],
  [NaN, "NaN", '"NaN"'],
  [Infinity, "INF", '"Infinity"'],
  [-Infinity, "-INF", '"-Infinity"'],
  [9007199254740993n, "9007199254740993", "9007199254740993"],
  [true, "true", "true"],
  ['say "hi"\n', '"say \\"hi\\"\\n"', '"say \\"hi\\"\\n"'],
  [null, "empty()", "null"],
  [[], "()", "[]"],
  [[1], "(1,)", "[1]"],
  [[1, [2, false]], "(1, (2, false))", "[1,[2,false]]"],
  [{}, "#{}", "{}"],
  [{ y: 1, größe: [2] }, "#{ y: 1, größe: (2,) }", '{"y":1,"größe":[2]}'],
  [JSON.parse('{"__proto__":1}'), "#{ __proto__: 1 }", '{"__proto__":1}'],
  [[LESS, EQUAL, GREATER], "(LESS, EQUAL, GREATER)", '["LESS","EQUAL","GREATER"]'],
  [() => 1, "<function>", '"<function>"'],
  [new Map(), "<object>", '"<object>"'],
])("%p", (value, asFormula, asJson) => {
  test(`shows as ${asFormula}`, () => {
    expect([show(value), preview(value), json(value)]).toEqual([asFormula, asFormula, asJson]);
  });
});

test("a typed array is a tuple", () => {
  expect(show(Float64Array.of(1, 2))).toBe("(1, 2)");
});

test("a field that is not a name is quoted", () => {
  expect(show({ "unit price": 1 })).toBe('#{ "unit price": 1 }');
});

test("depth uses no stack", () => {
  const levels = 200_000;
  expect(json(nest(levels, (inner) => [inner]))).toBe(
    `${"[".repeat(levels)}1${"]".repeat(levels)}`,
  );
});

test("a cycle is marked, and a shared part is not taken for one", () => {
  expect(show(cyclic())).toBe("#{ id: 1, children: (<cycle>,) }");
  expect(JSON.parse(json(cyclic()))).toEqual({ id: 1, children: ["<cycle>"] });
  const doubled = nest(10, (inner) => [inner, inner]);
  expect(json(doubled)).toBe(JSON.stringify(doubled));
});

test("text too long for the engine is LimitExceeded", () => {
  expect(() => show(nest(100, (inner) => [inner, inner]))).toThrow(
    expect.objectContaining({ code: "LimitExceeded" }),
  );
});

test.each([
  [{ style: "toString" }, "`style` must be one of formula, plain"],
  [{ stlye: "json" }, "`stlye` is not an option"],
  ["json", "must be an object"],
])("the options %p are refused", (options, message) => {
  expect(() => show(1, options)).toThrow(
    expect.objectContaining({ code: "InvalidOption", message: expect.stringContaining(message) }),
  );
});

test.each([
  ["long", Array(1e6).fill(1.5)],
  ["deep", nest(200_000, (inner) => ({ inner }))],
  ["doubled", nest(100, (inner) => [inner, inner])],
  ["cyclic", cyclic()],
  ["wordy", "word ".repeat(1000)],
])("the preview of a %s value is cut short", (_, value) => {
  expect(preview(value)).toContain("…");
  expect(preview(value).length).toBeLessThan(160);
});
