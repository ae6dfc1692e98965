// The rules for `o.x`, `t.0`, `xs[i]` and `d[key]`.
import type { Expression } from "../names/tree.js";
import { type Checker, nameOf } from "./checker.js";
import { widenChoices } from "./choices.js";
import { count, quoter } from "./explain.js";
import { Joiner } from "./join.js";
import { elementAt, fieldsOf, lengthOf } from "./parts.js";
import { isText } from "./texts.js";
import {
  DYNAMIC,
  follow,
  INVALID,
  isUnconstrained,
  NUM,
  optionalOf,
  presentType,
  sliceOf,
  TEXT,
  type Type,
} from "./type.js";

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
  const key = checker.infer(index);
  if (type === INVALID) return INVALID;
  const isUnknown = (isUnconstrained(type) || type.kind === "any") && isUnconstrained(follow(key));
  const answer = isUnknown && checker.decisions.lookup(access, type, key);
  if (answer === "open") return checker.variables.fresh();
  if (answer === "dictionary" || isLookup(type, key))
    return inferLookup(checker, access, type, key);
  checker.expect(NUM, key, index, () => ({ subject: "an index" }));
  if (!mayBeTuple(type)) return refuseIndex(checker, access, type);
  const element = checker.variables.fresh();
  const slice = sliceOf(element, DYNAMIC);
  widenChoices(checker, [[slice, type]]);
  const fits = checker.expect(slice, type, subject, () => ({
    meant: helpIfAbsent(type),
    subject: nameOf(subject) ?? "this tuple",
    help: "`xs[i]` needs elements of one type; `t.0` reads a tuple of mixed types",
  }));
  return fits ? element : INVALID;
}

function isLookup(subject: Type, key: Type): boolean {
  const { kind } = follow(presentType(subject));
  if (kind === "dictionary") return true;
  if (kind === "object") return isText(presentType(key)) || isUnconstrained(follow(key));
  return isText(key) && ["variable", "dyn", "any"].includes(kind);
}

/** `d[key]`, in a dictionary or in an object whose fields share a type. */
function inferLookup(checker: Checker, access: Access<"index">, type: Type, key: Type): Type {
  const { subject, index } = access;
  checker.expect(TEXT, key, index, () => ({ subject: "a key" }));
  if (type.kind === "dictionary") return optionalOf(type.value);
  const name = nameOf(subject) ?? "this value";
  if (type.kind !== "object" && fieldsOf(type)?.size) {
    checker.report({
      code: "CannotIndex",
      message: `the fields of ${name} are not all known, so a key may find a value of any type`,
      span: access.span,
      help: 'read it by name throughout, as in `o.x`, or by key throughout, as in `o["x"]`, or declare its type',
    });
    return INVALID;
  }
  const unifier = checker.unifier(subject.span);
  const value = new Joiner(unifier).all(type.kind === "object" ? [...type.fields.values()] : []);
  if (type.kind !== "object") unifier.unify({ kind: "dictionary", value }, type);
  const fits = checker.settle(
    unifier,
    () => subject.span,
    () => ({
      subject: name,
      meant:
        helpIfAbsent(type) ??
        "`d[key]` needs fields of one type; `o.x` reads an object of mixed types",
    }),
  );
  if (!fits) return INVALID;
  const mayBeAbsent = ["optional", "variable", "any"].includes(follow(value).kind);
  if (mayBeAbsent || !hasEveryMember(type, follow(key))) return optionalOf(value);
  checker.certainLookups.add(access);
  return value;
}

/** A table with a row for each member of a choice cannot miss, so it needs no default. */
function hasEveryMember(table: Type, key: Type): boolean {
  return (
    table.kind === "object" &&
    key.kind === "choice" &&
    key.members.every((member) => table.fields.has(member))
  );
}

function helpIfAbsent({ kind }: Type): string | undefined {
  return kind === "optional"
    ? "it may be absent; write `x?.[i]`, or give a default with `??`"
    : undefined;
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
