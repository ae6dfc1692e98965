// What makes the output fast, read from the output itself.
import { parse } from "acorn";
import { transpile } from "arithc";

/** The nodes of the default export. */
function nodesOfRun(source) {
  const program = parse(transpile(source).code, { ecmaVersion: "latest", sourceType: "module" });
  return descendants(
    program.body.find(({ type }) => type === "ExportDefaultDeclaration").declaration.body,
  );
}

function descendants(node) {
  if (typeof node !== "object" || node === null) return [];
  return [...(node.type ? [node] : []), ...Object.values(node).flatMap(descendants)];
}

const isLoop = ({ type }) => type === "ForStatement" || type === "WhileStatement";
const allocates = ({ type }) =>
  /^(Array|Object|New|ArrowFunction)Expression$|^FunctionDeclaration$/.test(type);
const callees = (nodes) =>
  nodes
    .filter(({ type }) => type === "CallExpression")
    .map(({ callee }) => callee.name ?? callee.property.name);

test("a chain and the check of its input are one loop that allocates nothing", () => {
  const nodes = nodesOfRun(
    "xs.map(|x| x * 2).filter(|x| x > 1).map(|x| (x, 1)).fold(0, |s, (a, b)| s + a * b + 1)",
  );
  expect(nodes.filter(isLoop)).toHaveLength(1);
  expect(nodes.filter(allocates)).toEqual([]);
});

test.each(["sum", "product", "mean", "minimum", "maximum", "len"])(
  "a chain that ends in `%s` builds no tuple",
  (name) => {
    const nodes = nodesOfRun(`xs.map(|x| x * x - 1).filter(|x| x > 0).${name}()`);
    expect([nodes.filter(isLoop).length, nodes.filter(allocates)]).toEqual([1, []]);
  },
);

test("records are read in the loop that needs them, and never copied", () => {
  const nodes = nodesOfRun("rows.filter(|row| row.on).fold(0, |sum, row| sum + 2 * row.size)");
  expect(nodes.filter(isLoop)).toHaveLength(1);
  expect(nodes.filter(allocates)).toEqual([]);
});

test("a list of records that two loops read is not copied", () => {
  const nodes = nodesOfRun(
    "mean = rows.map(|r| r.size).mean(); rows.filter(|r| r.size > mean).len()",
  );
  expect(nodes.filter(allocates)).toEqual([]);
  expect(callees(nodes)).not.toContain("withOtherFields");
});

test("a row that every turn reads is looked up before the loop", () => {
  const loop = nodesOfRun("a: [[Num]]; n: Num; i: Num; range(n).map(|k| a[i][k]).sum()").findLast(
    isLoop,
  );
  expect(descendants(loop).filter(({ computed }) => computed)).toHaveLength(1);
});

test("loop state lives in local variables, through generic functions and branches", () => {
  const nodes = nodesOfRun(`
    twice = |v| v + v;
    while(#{ i: 0, v: (1, 2) }, |s| s.i < n, |{ i, v }| #{ i: i + 1, v: if(i > 3, twice(v), v * 3) }).v`);
  expect(nodes.filter(isLoop).flatMap(descendants).filter(allocates)).toEqual([]);
});

test.each([
  "xs.fold(() as [Num], |out, x| out.push(x + 1))",
  "xs.fold(ys, |out: [Num], x| if(x > 0, out.push(x), out))",
  "while((0, () as [Num]), |(i, _)| i < n, |(i, out)| (i + 1, out.push(i)))",
  "xs.fold(() as [Num], |out, x| xs.fold(out, |inner: [Num], y| inner.push(x * y)))",
])("push appends in place: %s", (source) => {
  const nodes = nodesOfRun(source).filter(isLoop).flatMap(descendants);
  const pushes = nodes.filter(({ callee }) => (callee?.name ?? callee?.property.name) === "push");
  expect(pushes.length).toBeGreaterThan(0);
  expect(pushes.every(({ callee }) => callee.type === "MemberExpression")).toBe(true);
  expect(callees(nodes)).not.toContain("slice");
});

test("a recursive function gets a version with native operators", () => {
  const { code } = transpile(
    "_fib = defer(|fib| |k| if(k < 2, || k, || fib(k - 1) + fib(k - 2))()); _fib(n)",
  );
  expect(code).toMatch(/return k < 2 \? k : (fib\d*)\(k - 1\) \+ \1\(k - 2\);/);
});

test("a function that is handed down through recursion is built in", () => {
  const nodes = nodesOfRun(`
    repeat = defer(|repeat| |f, k, x| if(k > 0, repeat(f, k - 1, f(x)), x));
    repeat(|x| x * rate + 1, n, 1)`);
  expect(callees(nodes)).not.toContain("call");
  expect(nodes.filter(({ type }) => type === "ArrowFunctionExpression")).toEqual([]);
});
