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

test.each(["sum", "product", "mean", "minimum", "maximum", "len", "variance", "stdev"])(
  "a chain that ends in `%s` builds no tuple",
  (name) => {
    const nodes = nodesOfRun(`xs: [Num]; xs.map(|x| x * x - 1).filter(|x| x > 0).${name}()`);
    expect([nodes.filter(isLoop).length, nodes.filter(allocates)]).toEqual([1, []]);
  },
);

test.each([
  ["xs.enumerate().filter(|(i, _)| i > 1).map(|(i, x)| i * x).sum()", 1],
  ["xs.map(|x| x + 1).enumerate().map(|(i, x)| i * x).sum()", 1],
  ["xs.zip(ys).map(|(x, y)| x * y).sum()", 1],
  ["xss.flatten().filter(|x| x > 0).mean()", 2],
  ["xss.flat_map(|row| row.map(|x| x * 2)).sum()", 2],
])("%s builds no tuple", (body, loops) => {
  const declared = Object.entries({ xs: "[Num]", ys: "[Num]", xss: "[[Num]]" })
    .filter(([name]) => new RegExp(`\\b${name}\\b`).test(body))
    .map(([name, type]) => `${name}: ${type};`);
  const nodes = nodesOfRun(`${declared.join(" ")} ${body}`);
  expect([nodes.filter(isLoop).length, nodes.filter(allocates)]).toEqual([loops, []]);
});

test("the function that `solve` is given computes with plain operators", () => {
  const called = callees(nodesOfRun("c: Num; solve(|x| x * x - c, 0, 9)"));
  expect(called).toContain("solve");
  expect(called).not.toContain("multiply");
});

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

test.each([
  "rows: [{ day: Date, n: Num }]; rows.filter(|r| r.day.add_months(1) >= date(2024, 1, 1)).map(|r| r.n).sum()",
  "rows: [{ day: Date? }]; end: Date; rows.map(|r| days_between(r.day.or(end), end)).sum()",
  "start: Date; while(start, |day| day.weekday() > 5, |day| day.add_days(1)).day()",
  'day: Date; if(day < as_date("2024-06-01"), day, day.add_days(7)).month()',
  "rows: [{ a: Num, b: Num }]; rows.find(|r| r.a > 1).or(#{ a: 0, b: 0 }).b",
  "rows: [{ coupon: { off: Num }? }]; rows.map(|r| r.coupon.or(#{ off: 0 }).off).sum()",
  "rows: [{ ok: Bool, xs: [Num] }]; rows.filter(|r| r.ok).map(|r| r.xs.sum() / r.xs.len()).sum()",
])("dates, optionals and inner lists are never made: %s", (source) => {
  expect(nodesOfRun(source).filter(allocates)).toEqual([]);
});

test.each([
  "table = (#{ top: 1, rate: 2 }, #{ top: 5, rate: 3 }); table.find(|r| x <= r.top).or(#{ top: 0, rate: 9 }).rate",
  'code: Text; ("DE", "FR", "NL").contains(code)',
  "((1, 2), (5, 8)).any(|(low, high)| x > low && x < high)",
  "if(x > 0, (x * 2) as Num?, empty()).or(7)",
  "day: Date; day > date(2024, 1, 31).add_months(1) && ln(2) < 1",
])("a small table or a constant leaves only comparisons: %s", (source) => {
  const nodes = nodesOfRun(source);
  expect(nodes.filter((node) => isLoop(node) || allocates(node) || node.kind === "let")).toEqual(
    [],
  );
  const boundary = ["ownFields", "reject", "admitTime", "isNaN"];
  expect(callees(nodes).filter((name) => !boundary.includes(name))).toEqual([]);
});

test("a record that is handed back is copied once, and only if it passes the filter", () => {
  const nodes = nodesOfRun("orders.filter(|order| order.total > 100)");
  const filter = nodes.find(({ test }) => test?.operator === ">");
  const spreads = (within) => within.filter(({ type }) => type === "SpreadElement");
  expect(spreads(nodes)).toHaveLength(1);
  expect(spreads(descendants(filter.consequent))).toHaveLength(1);
  expect(callees(nodes)).not.toContain("release");
});

test("handing back a field of a record leaves its other fields behind", () => {
  const nodes = nodesOfRun("players.sort_by(|p| p.rank).slice(0, 10).map(|p| p.name)");
  expect(nodes.map(({ type }) => type)).not.toContain("SpreadElement");
  expect(callees(nodes)).not.toContain("sliceBound");
});
