// Runs the examples in README.md and docs/*.md. A fence's language says how:
//
//   ```arith        The program must check. Comment lines at its end claim more: `// => VALUE` is
//                   what `show` prints for its result, `// type: T` is its type, and
//                   `// error: Code` or `// warning: Code` is what checking or running reports.
//   ```js           Runs as an ES module in a project that has arithc installed. A statement
//                   `expression; // => VALUE` must be deeply equal to that JavaScript value.
//   ```js fragment  Must parse, and is not run.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parse } from "acorn";
import { check, evaluate, show } from "arithc";
import { project, ROOT } from "../support/project.js";

const FENCE = /^ *```(.*)\n([^]*?)^ *```$/gm;
const MODULE = { ecmaVersion: "latest", sourceType: "module" };

const pages = readdirSync(ROOT)
  .concat(readdirSync(join(ROOT, "docs")).map((file) => `docs/${file}`))
  .filter((file) => /^(README|docs\/.*)\.md$/.test(file));

const read = (page) => readFileSync(join(ROOT, page), "utf8").replaceAll("\r\n", "\n");
const prose = (page) => read(page).replace(FENCE, "");

function claimsOf(source) {
  const claims = {};
  for (const [, kind, text] of source.matchAll(/^ *\/\/ (=>|type:|error:|warning:) (.*)$/gm)) {
    const name = kind === "=>" ? "value" : kind.slice(0, -1);
    if (name in claims) throw new Error(`more than one \`// ${kind}\` line`);
    claims[name] = text;
  }
  return claims;
}

function testProgram(source) {
  if (/\S +\/\/ => /.test(source)) throw new Error("`// =>` needs a line of its own to be tested");
  const { value, type, error, warning } = claimsOf(source);
  const checked = check(source);
  const codes = (severity) =>
    checked.diagnostics.filter((each) => each.severity === severity).map(({ code }) => code);

  if (warning) expect(codes("warning")).toContain(warning);
  if (type) expect(checked.type).toBe(type);
  if (error && !checked.ok) expect(codes("error")).toContain(error);
  else expect(codes("error")).toEqual([]);
  if (error && checked.ok) {
    expect(() => evaluate(source)).toThrow(expect.objectContaining({ code: error }));
  }
  if (value) expect(show(evaluate(source))).toBe(value);
}

function* nodesIn(node) {
  if (typeof node !== "object" || node === null) return;
  yield node;
  for (const child of Object.values(node)) yield* nodesIn(child);
}

/** Turns each `expression; // => VALUE` into an assertion. */
function withAssertions(code) {
  const comments = [];
  const statements = [...nodesIn(parse(code, { ...MODULE, onComment: comments }))].filter(
    ({ type }) => type === "ExpressionStatement",
  );
  for (const comment of comments.filter(({ value }) => value.startsWith(" => ")).reverse()) {
    const end = code.slice(0, comment.start).trimEnd().length;
    const statement = statements.find((each) => each.end === end);
    if (!statement) throw new Error(`\`//${comment.value}\` does not follow an expression`);
    const actual = code.slice(statement.expression.start, statement.expression.end);
    const assertion = `$assertEqual((${actual}), (${comment.value.slice(4)}));`;
    code = code.slice(0, statement.start) + assertion + code.slice(comment.end);
  }
  return `import { deepStrictEqual as $assertEqual } from "node:assert"; ${code}`;
}

const RUNNERS = new Map([
  ["arith", testProgram],
  [
    "js",
    (code) => expect(project().node(withAssertions(code))).toMatchObject({ status: 0, stderr: "" }),
  ],
  ["js fragment", (code) => parse(code, MODULE)],
]);

function anchorsOf(page) {
  return Array.from(prose(page).matchAll(/^#+ (.*)$/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

function isBroken(link, page) {
  const [path, anchor] = decodeURI(link).split("#");
  const target = path ? join(dirname(page), path) : page;
  if (!existsSync(join(ROOT, target))) return true;
  return Boolean(anchor) && target.endsWith(".md") && !anchorsOf(target).includes(anchor);
}

describe.each(pages)("%s", (page) => {
  const text = read(page);
  for (const { 1: language, 2: code, index } of text.matchAll(FENCE)) {
    const run = RUNNERS.get(language.trim());
    const line = text.slice(0, index).split("\n").length;
    if (run) test(`the example at line ${line}`, () => void run(code));
  }

  test("relative links resolve", () => {
    const outsideCode = prose(page).replace(/`[^`\n]*`/g, "");
    const links = Array.from(outsideCode.matchAll(/\]\(([^)\s]+)/g), ([, link]) => link);
    expect(links.filter((link) => !/^\w+:/.test(link) && isBroken(link, page))).toEqual([]);
  });
});

test.each([
  ["arith", "1 + true"],
  ["arith", "1 + 1\n// => 3"],
  ["arith", "1 + 1 // => 3"],
  ["arith", "1 + 1\n// type: Bool"],
  ["arith", "1 + 1\n// error: TypeMismatch"],
  ["arith", "1 + 1\n// warning: AmbiguousPower"],
  ["js", "[1 + 1]; // => [3]"],
  ["js", "const two = 1 + 1; // => 3"],
  ["js fragment", "1 +"],
])("a wrong %s example fails: %j", (language, code) => {
  expect(() => RUNNERS.get(language)(code)).toThrow();
});
