import { compile } from "arithc";
import { buildsGroups, verifiedPasses } from "../support/passes.js";
import { expectSameAsUnoptimised, overRows } from "./reports.js";

const overGroups = (body, key = "r.tag") => `rows.group_by(|r| ${key}).map(|(k, g)| ${body})`;

const FOLDED = [
  overGroups("k"),
  overGroups("g.len()"),
  overGroups("#{ k, size: g.len(), net: g.map(|r| r.x * (1 - rate)).sum() }"),
  overGroups("(k, g.map(|r| r.x).mean(), g.map(|r| r.x).maximum(), g.map(|r| r.n).minimum())"),
  overGroups("(g.filter(|r| r.x > 0).count(|r| r.n > 1), g.filter(|r| r.n > 1).len(), g.len())"),
  overGroups("g.filter(|r| r.x > 99).map(|r| r.x).maximum()"),
  overGroups("{ xs = g.filter(|r| r.n > 0).map(|r| r.x); (xs.sum(), xs.product(), xs.len()) }"),
  overGroups("(g.any(|r| r.x > 5), g.all(|r| r.n < 3), g.find(|r| r.n == 2)?.x, g.first()?.n)"),
  overGroups("g.filter(|r| r.x > 0).any(|r| r.n == 1)"),
  overGroups("g.fold((k, 1), |(a, b), r| (b, a + r.x * k))", "r.n"),
  overGroups("(k, g.map(|r| r.x + k.1).sum())", "(r.tag, r.n)"),
  overGroups("(k, g.len())", "#{ big: r.x > 0, parts: r.parts }"),
  overGroups("g.map(|r| r.parts.sum()).sum()"),
  overGroups("g.map(|r| r.n).sum() / (g.len() - 1)"),
  overGroups("if(g.len() > 2, g.map(|r| r.x).sum(), 0)"),
  overGroups("g.scan(0, |total, r| total + r.x).maximum()"),
  overGroups("(g.max_by(|r| r.x)?.n, g.min_by(|r| r.tag)?.x)", "r.n"),
  overGroups("(k, g.len())", "#{ day: date(2020, 1, 1).add_days(r.n), at: (r.x, r.n > 1) }"),
  "rows.group_by(|r| r.n).len()",
  "rows.filter(|r| r.x > 0).group_by(|r| r.n).filter(|(_, g)| g.len() > 1).map(|(k, g)| g.map(|r| r.x).sum())",
  "gs = rows.group_by(|r| r.n); twice = rate * 2; (gs.len(), gs.map(|(_, g)| g.len()), gs.any(|(_, g)| g.map(|r| r.x * twice).sum() > 3))",
];

const BUILT = [
  overGroups("g.group_by(|r| r.n).map(|(n, h)| (k, n, h.len()))"),
  overGroups("g"),
  overGroups("g.map(|r| r.parts[1]).sum()"),
  overGroups("g.map(|r| log(r.x)).sum()"),
  overGroups("g.map(|r| r.n).unique().len()"),
  overGroups("g.map(|r| r.x * g.len()).sum()"),
  overGroups("{ total = g.map(|r| r.x).sum(); g.count(|r| r.x > total) }"),
  overGroups("g.fold([], |xs, r| xs.push(r.x))"),
  overGroups("g.scan(0, |total, r| total + r.x)"),
];

describe.each(["f64", "decimal"])("in %s", (arithmetic) => {
  test.each([...FOLDED, ...BUILT])("%s does what it does unoptimised", (body) => {
    expectSameAsUnoptimised(overRows(body), arithmetic);
  });

  test.each(FOLDED)("%s builds no groups", (body) => {
    const passes = verifiedPasses(overRows(body), { arithmetic });
    const building = passes.map((pass) => buildsGroups(pass.body));
    expect([building.includes(true), building.at(-1)]).toEqual([true, false]);
  });
});

test("a text is not built for a group that does not ask for it", () => {
  const { run } = compile(`xs: [Num];
    xs.group_by(|x| x).map(|(_, g)| if(g.len() < 9, g.fold("a", |text, _| f"{text}{text}"), "many"))`);
  expect(run({ xs: [1, 1, ...Array(40).fill(2)] })).toEqual(["aaaa", "many"]);
});
