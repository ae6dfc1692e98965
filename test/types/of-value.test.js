import { typeOfValue } from "../../dist/src/types/of-value.js";
import { printType } from "../../dist/src/types/print.js";

const typeOf = (value) => printType(typeOfValue(value));

test.each([
  [1, "Num"],
  [[], "()"],
  [[1, true, [2]], "(Num, Bool, (Num))"],
  [{ y: Math.abs, x: 1 }, "{ x: Num, y: any }"],
  [new Float64Array(2), "(Num, Num)"],
  [Array(1000).fill(0), "[Num; 1000]"],
  [
    Array.from({ length: 1000 }, (_, x) => ({ x, note: x ? null : 1 })),
    "[{ note: Num?, x: Num }; 1000]",
  ],
  [[{ x: 1 }, { x: 1, y: 2 }], "(any, any)"],
  [[[1], [1, 2]], "(any, any)"],
  [new Map(), "'T"],
])("value %# has its type", (value, type) => {
  expect(typeOf(value)).toBe(type);
});

test("a cycle is cut", () => {
  const node = { id: 1 };
  node.next = node;
  expect(typeOf(node)).toBe("{ id: Num, next: any }");
});

test("deep and doubling data has a small type", () => {
  let [deep, doubling] = [1, 1];
  for (let i = 0; i < 100_000; i++) [deep, doubling] = [[deep], { a: doubling, b: doubling }];
  expect(typeOf(deep).length).toBeLessThan(100);
  expect(typeOf(doubling).length).toBeLessThan(50_000);
});
