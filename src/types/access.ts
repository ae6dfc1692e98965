// The rules for `o.x`, `t.0` and `xs[i]`.
import type { Expression } from "../names/tree.js";
import { type Checker, nameOf } from "./checker.js";
import { count, quoter } from "./explain.js";
import { elementAt, fieldsOf, lengthOf } from "./parts.js";
import { DYNAMIC, follow, INVALID, NUM, sliceOf, type Type } from "./type.js";

type Access<Kind> = Extract<Expression, { kind: Kind }>;

export function inferField(
  checker: Checker,
  { subject, name, nameSpan, span }: Access<"field">,
): Type {
  const owner = checker.infer(subject);
  const type = follow(owner);
  if (type === INVALID) return INVALID;
  const known = fieldsOf(type)?.get(name);
  if (known) return known;
  const field = checker.variables.fresh();
  const unifier = checker.unifier(span);
  unifier.require({ arithmetic: undefined, fields: new Map([[name, field]]) }, owner);
  const fits = checker.settle(
    unifier,
    () => nameSpan,
    () => ({ subject: nameOf(subject) ?? "this value" }),
  );
  return fits ? field : INVALID;
}

export function inferElement(checker: Checker, access: Access<"element">): Type {
  const { subject, position, span } = access;
  const type = follow(checker.infer(subject));
  if (type.kind === "any") return type === INVALID ? INVALID : checker.variables.fresh();
  if (!mayBeTuple(type)) return refuseIndex(checker, access, type);
  const name = nameOf(subject) ?? "this value";
  let help = "give it a type, as in `t: (Num, Num)`, or take it apart, as in `(a, b) = t`";
  if (type.kind === "tuple") {
    const length = lengthOf(type);
    // With a length that is not known, only the positions before the end are certain.
    const certain = length.base ? length.offset - type.end.length : length.offset;
    const element = position < certain ? elementAt(type, position, length.offset) : undefined;
    if (element) return element;
    if (!length.base) {
      const message = `${name} has ${count(length, "element")}, so there is no element ${position}`;
      checker.report({ code: "IndexOutOfBounds", message, span, help: "positions start at 0" });
      return INVALID;
    }
    help = `write \`[${position}]\` to have the position checked at run time`;
  }
  const what = type.kind === "variable" ? "has no known type yet" : `is ${quoter()(type)}`;
  const message = `${name} ${what}, so element ${position} is not certain to exist`;
  checker.report({ code: "UnsupportedIndex", message, span, help });
  return INVALID;
}

export function inferIndex(checker: Checker, access: Access<"index">): Type {
  const { subject, index } = access;
  const type = follow(checker.infer(subject));
  checker.expect(NUM, checker.infer(index), index, () => ({ subject: "an index" }));
  if (type === INVALID) return INVALID;
  if (!mayBeTuple(type)) return refuseIndex(checker, access, type);
  const element = checker.variables.fresh();
  const fits = checker.expect(sliceOf(element, DYNAMIC), type, subject, () => ({
    subject: nameOf(subject) ?? "this tuple",
    help: "`xs[i]` needs elements of one type; `t.0` reads a tuple of mixed types",
  }));
  return fits ? element : INVALID;
}

function mayBeTuple(type: Type): boolean {
  return !["primitive", "choice", "dictionary", "function"].includes(type.kind) && !fieldsOf(type);
}

function refuseIndex(
  checker: Checker,
  { subject, span }: Access<"element" | "index">,
  type: Type,
): Type {
  checker.report({
    code: "CannotIndex",
    message: `${nameOf(subject) ?? "this value"} is ${quoter()(type)}, not a tuple, so it has no elements`,
    span,
    help: fieldsOf(type) && "read an object by name, as in `o.x`",
  });
  return INVALID;
}
