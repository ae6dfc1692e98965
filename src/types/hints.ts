// Advice for type errors. Following a hint must give what the writer meant, not merely compile:
// `as_text(day) <= "2020-01-01"` has a type, and the wrong answer. Where two things may have been
// meant, a hint names both.
import { nearestName } from "../diagnostics/nearest.js";
import type { Binary, Call, Expression } from "../names/tree.js";
import { fieldsOf } from "./parts.js";
import { printFieldName, printText } from "./print.js";
import { spell } from "./spell.js";
import {
  BOOL,
  type ChoiceType,
  type Constraint,
  DATE,
  follow,
  isOpaqueType,
  NUM,
  presentType,
  TEXT,
  type Type,
} from "./type.js";

export function helpForMismatch(expected: Type, found: Type): string | undefined {
  const wanted = follow(presentType(expected));
  if (found.kind === "optional") {
    return wanted === BOOL && follow(found.value) !== BOOL
      ? "to ask whether it is present, write `!x.is_empty()`"
      : `it may be empty; say what to use then, as in \`x.or(${defaultFor(found)})\``;
  }
  if (wanted === TEXT && (found === NUM || found === DATE)) {
    const [noun, read] = found === NUM ? ["number", "as_number"] : ["date", "as_date"];
    return `if the text stands for a ${noun}, convert the text with \`${read}\`; to write the ${noun} out, use \`as_text(x)\``;
  }
  if (wanted === TEXT && found.kind === "primitive" && !isOpaqueType(found))
    return "nothing is converted unasked; write `as_text(x)`";
  if (wanted === NUM && found === TEXT) return "to read a number from text, write `as_number(x)`";
  if (wanted === DATE && found === TEXT) return "to read a date from text, write `as_date(x)`";
  // `as_date` would take the 2014 of an unquoted 2020-01-05 for seconds.
  if (wanted === DATE && found === NUM)
    return 'a date is written `as_date("2024-01-31")`; its year is `x.year()`';
  if (wanted === NUM && found === DATE)
    return "count days with `days_between(a, b)`, read a part as in `x.year()`, or pick the later of two dates with `if(a > b, a, b)`";
  // `as_bool("false")` is true.
  if (wanted === BOOL && found === TEXT) return 'compare the text, as in `x == "true"`';
  if (wanted === BOOL && found === NUM) return "compare the number, as in `x != 0`";
  if (wanted === NUM && found === BOOL) return "to count a `Bool`, write `if(b, 1, 0)`";
  if (wanted.kind === "tuple" && found === NUM) {
    return "a tuple of one element is written `(x,)`; for a function to mix tuples and numbers, annotate its parameters";
  }
  if (wanted.kind === "primitive" && found.kind === "function") return "is a call missing?";
  return found.kind === "dyn"
    ? "a `dyn` value can be used only as its constraints allow"
    : undefined;
}

const MEMBERS_IN_A_HINT = 8;

/** For a text that is no member of a choice, or else for one that may be any. */
export function helpForStranger({ members }: ChoiceType, text: string | undefined): string {
  if (text === undefined)
    return "a `Text` may be anything: declare it as the choice, or pick a member with `match`; to take any text, widen the choice with `as Text`";
  const meant = nearestName(text, members);
  if (meant !== undefined) return `did you mean \`${printText(meant)}\`?`;
  const shown = members.slice(0, MEMBERS_IN_A_HINT).map((member) => `\`${printText(member)}\``);
  return `the members are ${shown.join(", ")}${members.length > shown.length ? ", …" : ""}`;
}

function defaultFor(optional: Type): string {
  const type = follow(presentType(optional));
  if (type === NUM || type.kind === "variable") return "0";
  if (type === TEXT) return '""';
  if (type === BOOL) return "false";
  return type.kind === "tuple" && type.middle ? "()" : "default";
}

export function helpForConstraint({ name, members }: Constraint): string {
  const listed = members.map((member) => `\`${member.name}\``).join(", ");
  return `\`${name}\` is met by ${listed}, and by tuples and objects of what meets it`;
}

export function helpForArithmetic(found: Type): string {
  if (found === DATE) return "use `add_days`, `add_months` or `days_between`";
  if (found.kind === "dyn" && found.bounds.arithmetic) {
    return "the shape of a `dyn` value is unknown, so it can only be negated";
  }
  return (
    helpForMismatch(NUM, found) ?? "arithmetic takes numbers, and tuples and objects of numbers"
  );
}

/** For fields that are read from what is not an object. */
export function helpForFields(found: Type, [name = "x"]: readonly string[]): string | undefined {
  const field = printFieldName(name);
  if (found.kind === "optional")
    return `write \`x?.${field}\`, with \`?? …\` for a default, or \`match x { found? => found.${field}, _ => … }\`; a test with \`is_empty\` does not change its type`;
  if (found.kind === "dictionary")
    return `a dictionary may lack any key; look it up, as in \`d[${printText(name)}]\``;
  if (isOpaqueType(found))
    return "a value of the host's own type cannot be opened; the host can give a function that reads it";
  const element = found.kind === "tuple" ? (found.start[0] ?? found.middle?.element) : undefined;
  if (element && fieldsOf(follow(element))?.has(name))
    return `to read it from each element, write \`xs.map(|x| x.${field})\``;
  if (["length", "len", "size", "count"].includes(name))
    return "the length of a tuple or a text is `xs.len()`";
  if (found.kind === "tuple")
    return "read a tuple by position, as in `t.0`; a method needs parentheses, as in `t.f()`";
  return found.kind === "primitive" ? "a method needs parentheses, as in `x.f()`" : undefined;
}

/** For operands that do not fit, where the operator or a literal shows what was meant. */
export function helpForOperands(binary: Binary, left: Type, right: Type): string | undefined {
  const { operator } = binary;
  if (operator === "||" || operator === "&&") {
    const isCutShort = left === BOOL && ["number", "text"].includes(binary.right.kind);
    return isCutShort ? "write each comparison in full, as in `x == 1 || x == 2`" : undefined;
  }
  const [text, other] = left === TEXT ? [binary.left, right] : [binary.right, left];
  if (left !== TEXT && right !== TEXT) return undefined;
  if (operator === "+") {
    if (other !== NUM && other !== DATE) return undefined;
    const join = "to join them as text, write `as_text(x)`";
    if (other === DATE) return `${join}; to move a date, use \`add_days\``;
    const mayBeNumber = text.kind !== "text" || /^\s*-?\.?\d[\d.]*\s*$/.test(text.value);
    return mayBeNumber ? `to add them, write \`as_number(${spell(text)})\`; ${join}` : join;
  }
  // Numbers and dates have many spellings, and those do not sort as their values do.
  const value = follow(presentType(other));
  if (value === NUM) return `to compare them as numbers, write \`as_number(${spell(text)})\``;
  if (value === DATE) return `to compare them as dates, write \`as_date(${spell(text)})\``;
  if (value !== BOOL) return undefined;
  return text.kind === "text"
    ? "write `true` or `false`, with no quotes"
    : 'a text is compared with a text, as in `x == "true"`';
}

/** What a built-in's name means elsewhere with another number of arguments, as it is written here. */
const OTHER_ARITIES: Readonly<Partial<Record<string, (given: number) => string | false>>> = {
  round: (given) => given === 2 && "round_to(x, places)",
  atan: (given) => given === 2 && "atan2(y, x)",
  ln: (given) => given === 2 && "ln(x) / ln(base)",
  count: (given) => given === 1 && "xs.len()",
  date: (given) => given === 1 && 'as_date("2024-01-31")',
  min: (given) => (given === 1 ? "minimum(xs)" : given > 2 && "minimum((a, b, c))"),
  max: (given) => (given === 1 ? "maximum(xs)" : given > 2 && "maximum((a, b, c))"),
  ...Object.fromEntries(
    ["sum", "product", "mean", "minimum", "maximum"].map((name) => [
      name,
      (given: number) => given > 1 && `${name}((a, b))`,
    ]),
  ),
};

/** For a call with the wrong number of arguments. */
export function helpForArity({ callee, args, method }: Call): string | undefined {
  const [first] = args;
  if (method && first?.kind === "input" && first.input.name === "Math")
    return "there is no `Math`; leave it out";
  if (callee.kind !== "builtin") return undefined;
  // `xs.sum(|x| x.price)`
  if (args.length === 2 && args[1]?.kind === "lambda" && OTHER_ARITIES[callee.builtin.name])
    return `apply the function first: \`xs.map(f).${callee.builtin.name}()\``;
  const spelling = OTHER_ARITIES[callee.builtin.name]?.(args.length);
  return spelling ? `did you mean \`${spelling}\`?` : undefined;
}

/** For a call of what is not a function. */
export function helpForCall(call: Call, callee: Type, args: readonly Type[]): string | undefined {
  const [first, second] = args.map(follow);
  const takesNumber = !call.method && !second && (first === NUM || first?.kind === "variable");
  let other: string | undefined;
  if (callee.kind === "tuple" && takesNumber) other = "to read an element, write `xs[i]`";
  if (callee.kind === "object" && !call.hidden) other = "read an object by name, as in `o.x`";
  if (callee === NUM && takesNumber) other = "to multiply, write `a * (b)`";
  const builtin = helpForHidden(call);
  return builtin && other ? `${builtin}; ${other}` : (builtin ?? other);
}

/** For a call by a name that would be a built-in's, had the program not given it a meaning. */
export function helpForHidden({ hidden, method }: Call): string | undefined {
  if (!hidden) return undefined;
  const { name, namespace, forText } = hidden;
  const hides = `this \`${name}\` hides the built-in`;
  if (!namespace) return `${hides}, so give it another name`;
  const spellings = `\`${namespace}.${name}(…)\`${forText ? ` or \`Text.${name}(…)\`` : ""}`;
  return `${hides}; call that as ${spellings}${method ? ", with the value before the dot first" : ""}`;
}

/** For a spreadsheet's 1 or 0, where a `Bool` is wanted. */
export function helpForFlag(parameter: Type, argument: Expression): string | undefined {
  const isFlag = argument.kind === "number" && ["0", "1"].includes(argument.text);
  return isFlag && parameter === BOOL ? "write `true` for 1, and `false` for 0" : undefined;
}
