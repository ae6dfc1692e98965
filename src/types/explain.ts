// Puts the conflicts that unification finds into words.
import type { Label, Problem, Span } from "../diagnostics/diagnostic.js";
import { nearestName } from "../diagnostics/nearest.js";
import { type Conflict, type Fault, originOf, type Step } from "./conflict.js";
import {
  helpForArithmetic,
  helpForConstraint,
  helpForFields,
  helpForMismatch,
  helpForStranger,
} from "./hints.js";
import { printFieldName, printText, typePrinter } from "./print.js";
import { isText, literalOf, plain } from "./texts.js";
import { follow, type Length, type Type } from "./type.js";

/** Prints a type between backticks. */
export type Quote = (type: Type) => string;

/** Why a type was expected. */
export interface Reason {
  /** What has the wrong type, as a noun phrase: "the condition of `if`". */
  readonly subject: string;
  readonly labels?: readonly Label[];
  /** Advice for when the fault itself suggests none. */
  readonly help?: string | undefined;
  /** Advice that knows the code around the fault, and so comes before the fault's own. */
  readonly meant?: string | undefined;
}

const PARTS_IN_A_MESSAGE = 40;
const NAMES_IN_A_MESSAGE = 8;

/** One message uses one of these, so that its types agree on the names of variables. */
export function quoter(): Quote {
  const print = typePrinter({ mostParts: PARTS_IN_A_MESSAGE, aliases: true });
  return (type) => `\`${print(type)}\``;
}

export function explain(
  { fault, path }: Conflict,
  span: Span,
  because: (quote: Quote) => Reason,
): Problem<Fault["kind"]> {
  const quote = quoter();
  const reason = because(quote);
  const subject = path.reduce((whole, step) => `${describeStep(step)} of ${whole}`, reason.subject);
  // Parameters swap target and source, so there it is the subject that does the expecting.
  const swapped = path.filter(({ kind }) => kind === "parameter").length % 2 === 1;
  const labels = [...(reason.labels ?? [])];
  for (const label of originLabels(fault, quote)) {
    const taken = [span, ...labels.map((other) => other.span)];
    if (!taken.some((other) => overlap(other, label.span))) labels.push(label);
  }
  const message = describeFault(fault, subject, swapped, quote);
  const help = reason.meant ?? helpFor(fault, path) ?? reason.help;
  return { code: fault.kind, message, span, labels, help };
}

function describeFault(fault: Fault, subject: string, swapped: boolean, quote: Quote): string {
  switch (fault.kind) {
    case "TypeMismatch": {
      const { stranger } = fault;
      const expected = quote(fault.expected);
      const found = stranger === undefined ? quote(fault.found) : `\`${printText(stranger)}\``;
      const verb = stranger === undefined || literalOf(fault.found) === stranger ? "is" : "may be";
      return swapped
        ? `${subject} takes ${expected}, but it ${verb} given ${found}`
        : `${subject} must be ${expected}, but it ${verb} ${found}`;
    }
    case "TupleLenMismatch": {
      const { expected, found } = fault;
      if (found.base === "dynamic") {
        return `${subject} must have ${count(expected, "element")}, but its length is known only at run time`;
      }
      if (expected.base && expected.base === found.base) {
        const difference = found.offset - expected.offset;
        const amount = plural(Math.abs(difference), "element");
        return `${subject} has ${amount} too ${difference > 0 ? "many" : "few"}`;
      }
      const has = swapped ? "is given" : "has";
      return `${subject} must have ${count(expected, "element")}, but it ${has} ${count(found)}`;
    }
    case "ArgsLenMismatch":
      return `${subject} must take ${count(fault.expected, "argument")}, but it takes ${count(fault.found)}`;
    case "DynamicLen":
      return `${subject} needs a fixed length, but its length is known only at run time`;
    case "FailedConstraint":
      if (fault.constraint)
        return `${subject} must meet \`${fault.constraint.name}\`, but it is ${quote(fault.found)}`;
      return `${subject} is used in arithmetic, but it is ${quote(fault.found)}`;
    case "CannotAccessFields":
      if (fault.wanted.length === 0)
        return `${subject} must be an object, but it is ${quote(fault.found)}`;
      if (follow(fault.found).kind === "optional")
        return `${subject} is ${quote(fault.found)}, which may be absent, so its ${fieldList(fault.wanted)} cannot be read`;
      return `${subject} is ${quote(fault.found)}, not an object, so it has no ${fieldList(fault.wanted)}`;
    case "MissingFields":
      return `${subject} has no ${fieldList(fault.missing)}`;
    case "FieldsMismatch": {
      const [missing, extra] = swapped
        ? [fault.extra, fault.missing]
        : [fault.missing, fault.extra];
      const lacks = missing.length > 0 ? [`lacks the ${fieldList(missing)}`] : [];
      const adds = extra.length > 0 ? [`has the extra ${fieldList(extra)}`] : [];
      return `${subject} ${[...lacks, ...adds].join(" and ")}`;
    }
    case "RecursiveType":
      return `${subject} would need a type that contains itself: ${quote(fault.variable)} = ${quote(fault.type)}`;
  }
}

function helpFor(fault: Fault, path: readonly Step[]): string | undefined {
  switch (fault.kind) {
    case "TypeMismatch": {
      const expected = follow(fault.expected);
      return expected.kind === "choice" && isText(fault.found)
        ? helpForStranger(expected, fault.stranger)
        : helpForMismatch(expected, plain(fault.found));
    }
    case "TupleLenMismatch":
      if (path[0]?.kind === "result" && !fault.expected.base) {
        return "state that changes length needs a dynamic one from the start, as in `() as [_]`";
      }
      if (
        path.some(({ kind }) => kind === "parameter") &&
        fault.expected.base === fault.found.base &&
        fault.found.base
      ) {
        return "a parameter that changes length needs a dynamic one, as in `|acc: [Num]|`";
      }
      return fault.found.base === "dynamic"
        ? "read its elements with `xs[i]`, or make the other side dynamic too, with `as [_]`"
        : undefined;
    case "ArgsLenMismatch":
      if (fault.found.offset < fault.expected.offset)
        return "write `_` for a parameter that is not needed";
      return fault.expected.offset === 1
        ? "take a tuple apart in parentheses, as in `|(a, b)|`; `xs.enumerate()` pairs positions with elements"
        : undefined;
    case "DynamicLen":
      return "element-by-element arithmetic needs lengths that are known to match; use `map` or `fold`, or join two lists with `[...xs, ...ys]`";
    case "FailedConstraint":
      return fault.constraint
        ? helpForConstraint(fault.constraint)
        : helpForArithmetic(plain(fault.found));
    case "CannotAccessFields":
      return fault.wanted.length > 0 ? helpForFields(plain(fault.found), fault.wanted) : undefined;
    case "MissingFields":
    case "FieldsMismatch": {
      const [missing] = fault.missing;
      if (missing === undefined) {
        const blank = `${printFieldName(fault.extra[0] ?? "x")}: empty()`;
        return `objects of one type have the same fields, so give the other \`${blank}\`; in an annotation, \`dyn { … }\` allows more`;
      }
      const meant = nearestName(missing, fault.extra);
      if (meant !== undefined) return `did you mean \`${meant}\`?`;
      return fault.present.length > 0 ? `it has the ${fieldList(fault.present)}` : undefined;
    }
    case "RecursiveType":
      return "for recursion use `defer`; for data of any depth, cast it with `as any`";
  }
}

function originLabels(fault: Fault, quote: Quote): Label[] {
  const label = (type: Type, verb: string): Label[] => {
    const span = originOf(type);
    return span ? [{ span, message: `${quote(type)} ${verb} because of this` }] : [];
  };
  const expected = fault.kind === "TypeMismatch" ? label(fault.expected, "is expected") : [];
  const found = "found" in fault && "kind" in fault.found ? label(fault.found, "was inferred") : [];
  return [...expected, ...found];
}

function describeStep(step: Step): string {
  switch (step.kind) {
    case "element":
      return step.position === undefined ? "an element" : `element ${step.position}`;
    case "parameter":
      return step.position === undefined ? "a parameter" : `parameter ${step.position + 1}`;
    case "field":
      return `the field \`${printFieldName(step.name)}\``;
    case "result":
      return "the result";
  }
}

/** "2 elements", "at least 1 argument", or the bare number if there is no noun. */
export function count({ base, offset }: Length, noun?: string): string {
  return (base ? "at least " : "") + (noun === undefined ? String(offset) : plural(offset, noun));
}

function plural(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

function fieldList(names: readonly string[]): string {
  const shown = names.slice(0, NAMES_IN_A_MESSAGE).map((name) => `\`${printFieldName(name)}\``);
  if (names.length > shown.length) shown.push("…");
  return `${names.length === 1 ? "field" : "fields"} ${shown.join(", ")}`;
}

function overlap(a: Span, b: Span): boolean {
  return a.file === b.file && a.start < b.end && b.start < a.end;
}
