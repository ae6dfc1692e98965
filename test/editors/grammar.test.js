// The TextMate grammars, read by the engine that VS Code uses.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import { tokenize } from "../../dist/src/syntax/lexer.js";
import { Reporter } from "../../dist/src/syntax/reporter.js";

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");
const { grammars } = JSON.parse(read("editors/vscode/package.json")).contributes;

/** As much of JavaScript's grammar as the template's must get along with. */
const HOST = {
  scopeName: "source.js",
  patterns: [
    { name: "comment.line.js", match: "//.*" },
    { name: "string.template.js", begin: "`", end: "`" },
  ],
};

await oniguruma.loadWASM(
  readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")),
);
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  async loadGrammar(scope) {
    const entry = grammars.find(({ scopeName }) => scopeName === scope);
    return entry ? JSON.parse(read(`editors/vscode/${entry.path}`)) : HOST;
  },
  getInjections: (scope) =>
    grammars.filter(({ injectTo }) => injectTo?.includes(scope)).map(({ scopeName }) => scopeName),
});
const [arith, javascript] = [
  await registry.loadGrammar("source.arith"),
  await registry.loadGrammar("source.js"),
];

/** The innermost scope at each offset. */
function scopesOf(source, grammar = arith) {
  let state = textmate.INITIAL;
  return source.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    const scopeAt = (column) =>
      tokens.findLast(({ startIndex }) => startIndex <= column).scopes.at(-1);
    return Array.from({ length: line.length + 1 }, (_, column) => scopeAt(column));
  });
}

test.each([
  ["§match (a, b) { _ => 1 }", "keyword.control"],
  ["§match x.y { _ => 1 }", "keyword.control"],
  ["§match(x) * 2", "entity.name.function"],
  ["§type = 2;", "variable.other"],
  ["type §Zone = Text;", "entity.name.type"],
  ["match x { 1§..5 => 1 }", "keyword.operator"],
  ["4.§sqrt()", "entity.name.function"],
  ["a?.§match", "variable.other.property"],
  ["x§2", "variable.other"],
  ["37_§700.5e3", "constant.numeric"],
  ['f"{#{ a: 1 }.a} §b"', "string.interpolated"],
  ['f"{{§a}}"', "string.interpolated"],
  ['f"{§a}"', "variable.other"],
  ['"a\\"§//"', "string.quoted"],
  ['"open\n§x', "variable.other"],
  ["// §@arithmetic decimal", "keyword.control.directive"],
  ["/* a\n§b */", "comment.block"],
  ["g: (§'T) -> Num;", "entity.name.type.parameter"],
  ["grö§ße", "variable.other"],
])("%j is %s at the mark", (marked, scope) => {
  expect(scopesOf(marked.replace("§", ""))[marked.indexOf("§")]).toMatch(scope);
});

test.each([
  ["const f = arith`x * §2`;", "constant.numeric.arith"],
  ["arith<{ x: number }, number>`\n§if(x, 1, 2)`", "keyword.control.arith"],
  ["arith`x // why`; §y", "source.js"],
  ["// arith`§2`", "comment.line.js"],
  ["other`§2`", "string.template.js"],
])("in JavaScript, %j is %s at the mark", (marked, scope) => {
  expect(scopesOf(marked.replace("§", ""), javascript)[marked.indexOf("§")]).toBe(scope);
});

const examples = readdirSync(new URL("../../examples", import.meta.url)).filter((name) =>
  name.endsWith(".arith"),
);

test.each(examples)(
  "it finds the numbers, texts and comments of %s where the lexer does",
  (name) => {
    const source = read(`examples/${name}`);
    const scopes = scopesOf(source);
    const { tokens, comments } = tokenize(source, name, true, new Reporter("syntax"));
    const kindOf = (scope) =>
      ({ "constant.numeric": "number", "string.quoted": "text" })[scope.split(".", 2).join(".")];
    for (const { kind, span } of tokens) {
      const wanted = ["number", "text"].includes(kind) ? kind : undefined;
      expect([span.line, span.column, kindOf(scopes[span.start])]).toEqual([
        span.line,
        span.column,
        wanted,
      ]);
    }
    for (const { span } of comments) expect(scopes[span.start]).toMatch("comment");
  },
);
