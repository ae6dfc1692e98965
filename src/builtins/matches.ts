// `matches`: the engine's own regular expression, or under `limits` an automaton that counts its steps.
import { type AST, RegExpParser } from "@eslint-community/regexpp";
import type * as ES from "estree";
import * as b from "../estree/builders.js";
import { type Code, failingHelper } from "../estree/code.js";
import { TAKES_METER } from "../ir/cost.js";
import { type Intrinsic, intrinsic, PURE, RECURSES } from "../ir/operation.js";
import { BOOLEAN } from "../ir/shape.js";
import { NotLinear, type Plan, planAutomaton } from "./automata.js";
import type { Builtin, Refusal } from "./builtin.js";

/** It also bounds how deep the parser recurses. */
const LONGEST_PATTERN = 1000;
/** Fixed, so that a newer compiler writes no syntax that an older engine lacks. */
const EDITION = 2024;

function parsePattern(source: string): AST.Pattern {
  const parser = new RegExpParser({ ecmaVersion: EDITION });
  const pattern = parser.parsePattern(source, 0, source.length, { unicode: true });
  // The parser may know names for `\p{…}` that the engine does not.
  new RegExp(source, "u");
  return pattern;
}

/** V8 also tries between the halves of a surrogate pair, where only a negative assertion can hold. */
function atCodePoints(source: string): string {
  return /\\B|\(\?<?!/.test(source) ? `(?=[^]|$)(?:${source})` : source;
}

function backtracking(source: string): Intrinsic {
  const code: Code = (js, text) => {
    const pattern = js.hoist(`pattern ${source}`, "pattern", () =>
      b.pure(b.construct(b.id("RegExp"), b.literal(atCodePoints(source)), b.literal("u"))),
    );
    return b.method(pattern, "test", text);
  };
  return intrinsic({ result: BOOLEAN, effects: RECURSES, code, repeatsOperands: true });
}

function linear(source: string, { tests, states, start }: Plan): Intrinsic {
  const list = (values: readonly (string | number)[]): ES.Expression =>
    b.array(values.map((value) => b.literal(value)));
  const code: Code = (js, text) => {
    const pattern = js.hoist(`automaton ${source}`, "pattern", () =>
      b.pure(
        b.call(js.helper("automaton"), list(tests), b.array(states.map(list)), b.literal(start)),
      ),
    );
    return failingHelper("runAutomaton")(js, pattern, text);
  };
  return intrinsic({
    result: BOOLEAN,
    effects: PURE,
    code,
    cost: TAKES_METER,
    repeatsOperands: true,
  });
}

function lowerPattern(source: string, metered: boolean): Intrinsic | Refusal {
  if (source.length > LONGEST_PATTERN)
    return { message: `A pattern can have at most ${LONGEST_PATTERN} characters` };
  try {
    const pattern = parsePattern(source);
    return metered ? linear(source, planAutomaton(pattern)) : backtracking(source);
  } catch (error) {
    if (error instanceof NotLinear) {
      return {
        message: `Under \`limits\`, a pattern cannot have ${error.message}`,
        help: "Test the parts separately, with `&&`, `!` or `len`.",
      };
    }
    if (!(error instanceof SyntaxError)) throw error;
    const reason = error.message.slice(error.message.lastIndexOf(": ") + 2);
    return {
      message: `This is not a regular expression: ${reason.charAt(0).toLowerCase()}${reason.slice(1)}`,
    };
  }
}

export const MATCHES: Builtin = {
  name: "matches",
  namespace: "Text",
  since: 2,
  type: "(Text, Text) -> Bool",
  parameters: ["text", "pattern"],
  doc: "Whether the [regular expression](#regular-expressions) is found anywhere in it. The pattern must be a literal.",
  literal: { position: 1, lower: lowerPattern },
  // Never run: a call either gets the lowering for its own pattern, or has too few arguments.
  lower: () => backtracking(""),
};
