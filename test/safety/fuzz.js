// Mutates known programs and types, and throws unless every outcome is a value or a diagnostic.
import { ok } from "node:assert";
import { parse as parseJavaScript } from "acorn";
import { ArithError, check, compile, formatDiagnostic, parseType, show, transpile } from "arithc";
import { CASES } from "../conformance/cases.js";
import { Random } from "../random/random.js";
import { RULES } from "../syntax/rules.js";

const PROGRAMS = CASES.map(({ source }) => source).filter(({ length }) => length < 2000);
const TYPES = CASES.map(({ type }) => type).filter((type) => typeof type === "string");

const STRAYS = [
  ...`( ) { } [ ] #{ | || , ; : . ... -> = == as any dyn for< > 'T N + - ! ^ ? _ " /* */ // /// \\ 1e 0x 1e999
    2i .0 -0 import defer while if Lin Ops Num __proto__ @
    match type => .. ..= ?. ?? f" "a" {{ 1_0`.split(/\s+/),
  ...["\0", "\r", "\n", "\u2028", "\ud800", "\u0301", "\ufeff", "𝑥", "\n// @arithmetic i32\n"],
];

const tokensOf = (text) => text.match(/'?\w+|\s+|[^]/g) ?? [];
const kindOf = (token) => [/^\d/, /^\w/, /^[-+*/^%<>]/].findIndex((kind) => kind.test(token));

function mutate(random, corpus) {
  const tokens = tokensOf(random.pick(corpus));
  for (let edits = random.integer(1, 3); edits > 0; edits--) {
    const at = random.integer(0, Math.max(0, tokens.length - 1));
    const other = tokensOf(random.pick(corpus));
    const from = random.integer(0, other.length);
    // Swapping like for like keeps a program whole, so that it reaches the checker.
    const alike = [...tokens, ...other].filter(
      (token) => kindOf(token) === kindOf(tokens[at] ?? ""),
    );
    const swap = () => kindOf(tokens[at] ?? "") >= 0 && (tokens[at] = random.pick(alike));
    random.pick([
      swap,
      swap,
      swap,
      swap,
      () => tokens.splice(at, random.integer(1, 3)),
      () => tokens.splice(at, random.integer(0, 1), random.pick(STRAYS)),
      () => tokens.splice(at, 0, ...other.slice(from, from + random.integer(1, 12))),
      () =>
        tokens.splice(
          at,
          0,
          tokens
            .slice(at, at + 4)
            .join("")
            .repeat(random.pick([1, 2, 300])),
        ),
      () => tokens.splice(at),
    ])();
  }
  // acorn takes quadratic time on the output of a very long program.
  return tokens.join("").slice(0, 20_000);
}

function expectPlaced(diagnostics, source) {
  for (const diagnostic of diagnostics) {
    const { start, end } = diagnostic.span;
    ok(start >= 0 && start <= end && end <= source.length, "a span lies outside the source");
    formatDiagnostic(diagnostic, source);
  }
}

/** Gives the phase of the error, if there is one. */
function attempt(source, action) {
  try {
    action();
    return "none";
  } catch (error) {
    if (!(error instanceof ArithError)) throw error;
    expectPlaced(error.diagnostics, source);
    return error.diagnostics[0].phase;
  }
}

function tryProgram(source, random) {
  const options = {
    arithmetic: random.pick(["f64", "f64", "f64", "i32", "bigint", "c64", "decimal", "mod/97"]),
    check: random.chance(0.8),
    limits: { steps: 20_000, memory: 20_000, depth: 100 },
  };
  expectPlaced(check(source, options).diagnostics, source);
  return attempt(source, () => {
    parseJavaScript(transpile(source, options).code, {
      ecmaVersion: "latest",
      sourceType: "module",
    });
    show(compile(source, options).partial({}));
  });
}

const TARGETS = {
  programs: [PROGRAMS, tryProgram],
  rules: [RULES, tryProgram],
  types: [TYPES, (text) => attempt(text, () => parseType(String(parseType(text))))],
};

/** Counts the outcomes by the phase that failed. */
export function fuzz(target, firstSeed, count) {
  const [corpus, tryOne] = TARGETS[target];
  const outcomes = {};
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    const random = new Random(seed);
    const text = mutate(random, corpus);
    try {
      const phase = tryOne(text, random);
      outcomes[phase] = (outcomes[phase] ?? 0) + 1;
    } catch (error) {
      throw new Error(`seed ${seed}: ${JSON.stringify(text)}\n${error.stack}`, { cause: error });
    }
  }
  return outcomes;
}
