// The text of one node, given that of its operands.
import { fieldName } from "../../preview.js";
import type { Builtin, Form } from "../symbolic.js";
import {
  atLeast,
  joined,
  list,
  LOOSEST,
  STRENGTHS,
  type Text,
  TIGHTEST,
  tuple,
  UNARY,
  word,
} from "./text.js";

export type Written = Pick<Text, "source" | "strength" | "quirk"> & {
  /** Its first operand is at its left end, and so nests no deeper. */
  readonly chains?: boolean;
};

export function write(form: Form, operands: readonly Text[], taken: ReadonlySet<string>): Written {
  const [first = word("()"), second = first] = operands;
  switch (form.kind) {
    case "tuple":
      return word(tuple(operands.map(({ source }) => source)));
    case "interpolation":
      return word(`f"${joined(operands.map(interpolated), "")}"`);
    case "object":
    case "update": {
      const fields = form.names.map(
        (name, i) => (name === null ? "..." : `${fieldName(name)}: `) + (operands[i]?.source ?? ""),
      );
      return word(fields.length ? `#{ ${joined(fields)} }` : "#{}");
    }
    case "binary":
    case "logical":
      return infix(form.operator, first, second);
    case "unary":
      return { source: form.operator + atLeast(UNARY, first), strength: UNARY };
    case "field":
      return { ...postfix(first, `.${fieldName(form.name)}`), quirk: "member" };
    case "element":
      return { ...postfix(first, `.${form.position}`), quirk: "member" };
    case "index":
      return postfix(first, `[${second.source}]`);
    case "call":
      // `o.f(x)` would be a method call.
      return postfix(
        first.quirk === "member" ? { ...first, strength: LOOSEST } : first,
        `(${list(operands.slice(1))})`,
      );
    case "builtin": {
      const call = builtinCall(form.builtin, operands, taken);
      const fails = form.builtin.name === "assert" && first.source === "false";
      return fails ? { ...call, quirk: "failed assertion" } : call;
    }
    case "branch":
      return lazyAssertion(operands) ?? word(`if(${list(operands)})`);
    case "equation":
      return { source: `${first.source} = ${second.source}`, strength: LOOSEST };
    default:
      throw new Error(`a ${form.kind} is not an expression`);
  }
}

/** A text is written as it is, and anything else in braces. */
function interpolated({ source, quirk }: Text): string {
  if (quirk === "text") return source.slice(1, -1).replace(/[{}]/g, "$&$&");
  return /^\{|\}$/.test(source) ? `{(${source})}` : `{${source}}`;
}

/** `if(c, (), assert(false, message))` is how an assertion keeps from evaluating its message. */
function lazyAssertion([condition, passed, failed]: readonly Text[]): Written | undefined {
  if (!condition || passed?.source !== "()" || failed?.quirk !== "failed assertion")
    return undefined;
  return word(`assert(${condition.source}${failed.source.slice("assert(false".length)}`);
}

function infix(operator: keyof typeof STRENGTHS, left: Text, right: Text): Written {
  const strength = STRENGTHS[operator];
  // Comparisons do not chain, and `-x ^ 2` and `a ^ b ^ c` draw a warning.
  const leftNeeds =
    operator === "^" ? TIGHTEST : strength === STRENGTHS["=="] ? strength + 1 : strength;
  const source = `${atLeast(leftNeeds, left)} ${operator} ${atLeast(strength + 1, right)}`;
  return { source, strength, chains: left.strength >= leftNeeds };
}

function postfix(subject: Text, suffix: string): Written {
  // The grammar gives a number no fields and no calls, even in parentheses.
  if (subject.quirk === "number") return word(`({ ${subject.source} })${suffix}`);
  return {
    source: atLeast(TIGHTEST, subject) + suffix,
    strength: TIGHTEST,
    chains: subject.strength === TIGHTEST,
  };
}

function builtinCall(
  { name, namespace, overloaded, needsNamespace }: Builtin,
  args: readonly Text[],
  taken: ReadonlySet<string>,
): Written {
  if (namespace && (needsNamespace ?? taken.has(name)) && !overloaded)
    return word(`${namespace}.${name}(${list(args)})`);
  const [receiver] = args;
  const asMethod =
    namespace &&
    namespace !== "Num" &&
    name !== "error" &&
    receiver?.strength === TIGHTEST &&
    receiver.quirk !== "number";
  return asMethod
    ? postfix(receiver, `.${name}(${list(args.slice(1))})`)
    : word(`${name}(${list(args)})`);
}
