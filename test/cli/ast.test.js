import { parse } from "arithc";
import { failed, project } from "../support/project.js";

const { arithc, shell } = project({ "sum.arith": Array(20_000).fill("x").join(" + ") });

test("prints the tree that parse gives", () => {
  const source = "(a, ...rest) = (1, 2); f = |x: Num| #{ x }; -f(a).x";
  const tree = JSON.stringify(parse(source, { filename: "<formula>" }));
  expect(JSON.parse(arithc("ast", source).stdout)).toEqual(JSON.parse(tree));
});

test("bad syntax is a bad program", () => {
  expect(arithc("ast", "1 +")).toEqual(failed(2, "<formula>:1:"));
});

test("a sum of 20,000 terms prints whole", () => {
  const { status, stdout } = shell("arithc ast < sum.arith");
  expect(status).toBe(0);
  expect(stdout.match(/"x"/g)).toHaveLength(20_000);
  expect(() => JSON.parse(stdout)).not.toThrow();
});
