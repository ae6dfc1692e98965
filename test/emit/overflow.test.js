import { compile } from "arithc";
import { expectFailure, thrownBy } from "../support/running.js";

const ENDLESS = "|k| 1 + down(k + 1)";
const DOWN = `down = defer(|down| ${ENDLESS});`;
const FACT = "fact = defer(|fact| |k| if(k < 2, 1, k * fact(k - 1)));";

test.each([
  `${DOWN} down(n)`,
  `${DOWN} x = down(0); x + n`,
  `${FACT} ${DOWN} fact(n) + down(n)`,
  `${DOWN} ${FACT} (n, 2).map(|x| fact(x) + down(x))`,
])("a stack overflow points at the function: %s", (source) => {
  expectFailure(source, { n: 3 }, "StackOverflow", ENDLESS);
});

test.each([
  ["f = |g, k| 1 + g(g, k); f(f, n)", "g(g, k)", (formula) => formula.run({ n: 1 })],
  [`${DOWN} down(0) + n`, "down(k + 1)", (formula) => formula.partial()],
])("or at its call, where the callee is found at run time: %s", (source, call, action) => {
  const { code, span } = thrownBy(() => action(compile(source, { check: false })));
  expect([code, source.slice(span.start, span.end)]).toEqual(["StackOverflow", call]);
});
