// Whatever the program and wherever its comments, only the layout changes, and only once.
import { readFileSync } from "node:fs";
import { check, format, parse } from "arithc";
import { tokenize } from "../../dist/src/syntax/lexer.js";
import { Reporter } from "../../dist/src/syntax/reporter.js";
import { variedProgram } from "../random/programs.js";
import { Random, seeds } from "../random/random.js";

const WRITTEN = [
  `type Zone = "home" | "EU" | "world"; o: { "a-b": Zone?, d: { [Text]: [Num; N + 1] } };
  f: for<len! N; 'T: Lin, 'U: { x: Num }> ([('T, Num); N], ...[dyn Lin]) -> () -> Num?? = g;
  { a -> (b, ...c: Num), "x y": _ } = t.0.1?.[2]?.(3).{ |x| x }(4) as any as (Num,);
  match (z, kg) { ("a" | "b", 1.. .5) if !p => -1, (n: Text, >= date(1, 2, 3)) | (_, 5..=+6) => {}, [x, ...r] => #{},
    { k: ("a" | "b")?, j -> [], "q": v? }? => match { c => f"{1 + 2}{{", _ => [...r, (1,), ()] }, (a,) => || 1 } = a?.b ?? c`,
  `g: [for<'T: Lin, 'U: Ops> ('T) -> 'U; 2]; h: (for<len! N, M> () -> Num,); k: for< > () -> Num;`,
];

const programs = [
  ...WRITTEN.flatMap((source) => Array(60).fill({ source, options: {} })),
  ...seeds(60).map(variedProgram),
  ...readFileSync(new URL("../conformance/written.jsonl", import.meta.url), "utf8")
    .trim()
    .split("\n")
    .map((line) => ({ source: JSON.parse(line).source, options: {} }))
    .filter(({ source }) => !check(source).diagnostics.some(({ phase }) => phase === "syntax")),
];

const FILLERS = [
  " ",
  "\n",
  "\n\n\n",
  " /* # */ ",
  "\n/* # */ ",
  "\n/* #\n  */\n",
  " // #\n",
  "\n// #\n",
  "\n\n/// #\n\n",
];

/** Puts comments between tokens, but for those that must touch, and those inside a text. */
function withComments(source, random) {
  const { tokens } = tokenize(source, undefined, true, new Reporter("syntax"));
  const density = random.pick([0, 0.03, 0.2, 0.8]);
  let [text, from, count] = ["", 0, 0];
  for (let position = 0; position < tokens.length; position++) {
    const [previous, token] = [tokens[position - 1], tokens[position]];
    const mustTouch =
      previous?.span.end === token.span.start &&
      /^(\|\||\?\?|\+number)$/.test(previous.kind + token.kind);
    text += source.slice(from, token.span.start);
    if (previous?.kind === "number" && token.kind === ".") text += " ";
    from = token.span.start;
    // A bracket at the start of a line may begin a new statement.
    const fillers = token.kind === "(" ? [" /* # */ "] : FILLERS;
    while (!mustTouch && random.chance(density / 1.5))
      text += random.pick(fillers).replace("#", `c${count++}`);
    if (token.kind === 'f"') position += token.reach;
  }
  return text + source.slice(from);
}

function meaningOf(source, options) {
  const tree = parse(source, { arithmetic: options.arithmetic });
  const comments = tree.comments.map(({ text, leading }) => [text.trimEnd(), leading]);
  return JSON.stringify({ ...tree, comments }, (key, part) =>
    /span$/i.test(key) ? undefined : part,
  );
}

test("formatting keeps the tree and every comment, and a second time changes nothing", () => {
  programs.forEach(({ source: plain, options: { arithmetic } }, seed) => {
    const source = withComments(plain, new Random(seed));
    const once = format(source, { arithmetic });
    expect({ source, meaning: meaningOf(once, { arithmetic }) }).toEqual({
      source,
      meaning: meaningOf(source, { arithmetic }),
    });
    expect(format(once, { arithmetic })).toBe(once);
    expect(once).not.toMatch(/ \n|\n\n\n/);
  });
  expect(programs.length).toBeGreaterThan(400);
});

test("no line of a random program is longer than 100 columns", () => {
  for (const { source, options } of seeds(60).map(variedProgram)) {
    const lines = format(source, { arithmetic: options.arithmetic }).split("\n");
    expect(lines.filter((line) => line.length > 100 && !/^ {40}|f"/.test(line))).toEqual([]);
  }
});
