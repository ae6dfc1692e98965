// Types each example one character at a time, and asks every question. A seeded sample of the
// prefixes and positions is quick; `ARITHC_EVERYWHERE=1` takes them all, and hours.
import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import * as service from "../../dist/src/service/index.js";
import { ROOT } from "../support/project.js";

const EVERYWHERE = Boolean(process.env.ARITHC_EVERYWHERE);

const read = (name) => readFileSync(`${ROOT}/examples/${name}`, "utf8");
const examples = readdirSync(`${ROOT}/examples`).filter((name) => name.endsWith(".arith"));

const SPELLINGS = {
  "as it is": (source) => source,
  "with CRLF and astral characters": (source) =>
    source
      .replaceAll("\n", "\r\n")
      .replace(/\/\/ |"/g, "$&😀")
      .replace(/\b[a-z]\b(?!")/g, "𝑥$&"),
};

/** The numbers from 0 to `last`, or so many of them. */
function upTo(last, count) {
  if (EVERYWHERE || last < count) return Array.from({ length: last + 1 }, (_, number) => number);
  return [last, ...fc.sample(fc.noBias(fc.nat(last)), { seed: last, numRuns: count - 1 })];
}

function askEverything(source, offsets, options) {
  const document = service.openDocument(source, options);
  const whole = { start: 0, end: source.length };
  const tokens = service.tokens(document);
  const ranges = [
    ...tokens,
    ...service.diagnostics(document),
    ...service.outline(document),
    ...service.fixes(document, whole).map(({ edit }) => edit),
    ...service.inlays(document).map(({ offset }) => ({ start: offset, end: offset })),
    service.formatting(document),
  ];
  for (const offset of offsets) {
    const completions = service.complete(document, offset);
    if (offset < completions.start || offset > completions.end)
      throw new Error(`the completions at ${offset} are elsewhere: ${JSON.stringify(source)}`);
    service.signature(document, offset);
    const elsewhere = [
      service.definition(document, offset),
      ...service.references(document, offset),
      ...(service.rename(document, offset, "renamed").edits ?? []),
    ];
    const own = elsewhere.filter((location) => location?.file === document.file);
    ranges.push(completions, service.hover(document, offset), ...own);
  }
  const isInside = ({ start, end }) => 0 <= start && start <= end && end <= source.length;
  const gaps = [...tokens, { start: source.length }].map(({ start }, index) => [
    tokens[index - 1]?.end ?? 0,
    start,
  ]);
  expect({
    source,
    outside: ranges.filter((range) => range && !isInside(range)),
    unclassified: gaps.filter(([from, to]) => from > to || source.slice(from, to).trim() !== ""),
  }).toEqual({ source, outside: [], unclassified: [] });
}

describe.each(Object.keys(SPELLINGS))("an example %s", (spelling) => {
  test.each(examples)(
    "%s",
    (name) => {
      const source = SPELLINGS[spelling](read(name));
      const options = { filename: `./${name}`, load: read };
      for (const length of upTo(source.length, 8))
        askEverything(source.slice(0, length), upTo(length, 3), options);
    },
    EVERYWHERE ? 2 ** 31 - 1 : undefined,
  );
});

test.each([{}, { check: false }, { inputs: { o: "{ a: Num }?" }, disable: ["methods"] }])(
  "a short program, at every position of every prefix, with %j",
  (options) => {
    const source = 'f=|𝑥|f"{𝑥}😀";\r\nmatch o?.a{1=>f("")}';
    for (let length = 0; length <= source.length; length++)
      askEverything(source.slice(0, length), upTo(length, Infinity), options);
  },
);

test.each([
  ["a long chain", `x${".f()".repeat(3000)}`],
  ["a long sum", `x${" + x".repeat(3000)}`],
  ["deep nesting", "(".repeat(3000)],
  ["an unknown arithmetic", "// @arithmetic none\nx.y"],
  ["types that double", `a = (1, 1);${" a = (a, a);".repeat(60)} a.`],
])("%s", (_, source) => {
  askEverything(source, [0, source.length >> 1, source.length]);
});
