// Line breaks change how emitted code reads, and nothing else.
import { parse } from "acorn";
import { SourceMapConsumer } from "source-map";
import { transpile } from "arithc";
import { project } from "../support/project.js";
import { randomProgram } from "../random/programs.js";

const { write, node } = project();

const NAMES = Array.from({ length: 12 }, (_, i) => `amount_of_part_${i}`);
const LONG = {
  sum: [NAMES.join(" - "), -66],
  parentheses: [`1 - (${NAMES.join(" + ")})`, -65],
  condition: [NAMES.map((name) => `${name} >= 0`).join(" && "), true],
  cases: [NAMES.reduce((rest, name, i) => `if(${name} == 3, ${i * 2}, ${rest})`, "0"), 6],
  tuple: [`(${NAMES.join(", ")})`, NAMES.map((_, i) => i)],
};

const tooLong = (code) => code.split("\n").filter((line) => line.length > 100);

test.each(Object.keys(LONG))("a long %s is broken, and keeps its value", (kind) => {
  const [source, expected] = LONG[kind];
  const { code } = transpile(source);
  expect(tooLong(code)).toEqual([]);
  write("rule.js", code);
  const inputs = JSON.stringify(Object.fromEntries(NAMES.map((name, i) => [name, i])));
  const { stdout } = node(
    `import run from "./rule.js"; console.log(JSON.stringify(run(${inputs})))`,
  );
  expect(JSON.parse(stdout)).toEqual(expected);
});

test("random programs parse, and only a long string makes a line too long", () => {
  for (let seed = 0; seed < 20; seed++) {
    const { code } = transpile(randomProgram(seed, { depth: 3 }).source);
    parse(code, { ecmaVersion: "latest", sourceType: "module" });
    expect(tooLong(code).filter((line) => !/"[^"]{40,}"/.test(line))).toEqual([]);
  }
});

test("the map leads from each line of a broken expression to its own source", async () => {
  const source = `(\n${NAMES.map((name) => `  sqrt(${name})`).join(",\n")}\n)`;
  const { code, map } = transpile(source, { filename: "rule.arith" });
  const lines = code.split("\n");
  const found = await SourceMapConsumer.with(map, null, (consumer) =>
    NAMES.map((name) => {
      const index = lines.findIndex((line) => line.trim() === `Math.sqrt(${name}),`);
      const place = { line: index + 1, column: lines[index].indexOf("Math") };
      return consumer.originalPositionFor(place).line;
    }),
  );
  expect(found).toEqual(NAMES.map((_, i) => i + 2));
});
