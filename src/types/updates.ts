// The rule for `#{ ...line, net: 3 }`. Where the fields of `line` are not all known, the result is
// a variable, and an obligation ties its fields to those of the parts.
import type { Update } from "../names/tree.js";
import { type Checker, nameOf } from "./checker.js";
import { quoter } from "./explain.js";
import { Joiner } from "./join.js";
import { fieldsOf, partsOf } from "./parts.js";
import { ANY, follow, INVALID, type Obligation, type Type } from "./type.js";
import type { Unifier } from "./unify.js";
import { typeVariable } from "./variables.js";

export function inferUpdate(checker: Checker, update: Update): Type {
  const parts = update.parts.map((part): Type => {
    const type = checker.infer(part.value);
    if ("name" in part) return { kind: "object", fields: new Map([[part.name, type]]) };
    const known = follow(type);
    if (known.kind === "variable") known.bounds.fields ??= new Map();
    if (fieldsOf(known) ?? ["dictionary", "any"].includes(known.kind)) return type;
    checker.report({
      code: "CannotAccessFields",
      message: `${nameOf(part.value) ?? "this value"} is ${quoter()(type)}, not an object, so it has no fields to copy`,
      span: part.value.span,
      help:
        known.kind === "optional"
          ? "it may be absent; give a default with `??`, or take it apart with `match`"
          : known.kind === "tuple"
            ? "a list is spread into a list, as in `[...xs, 1]`"
            : undefined,
    });
    return INVALID;
  });
  // The result is generic only where all that it is made from is.
  const level = parts
    .map(follow)
    .reduce(
      (lowest, part) => (part.kind === "variable" ? Math.min(lowest, part.level) : lowest),
      checker.variables.level,
    );
  const result = typeVariable(level);
  const obligation: Obligation = { kind: "update", span: update.span, subject: result, parts };
  if (!settleUpdate(checker, obligation)) checker.variables.obligations.push(obligation);
  return result;
}

/** Passes on what is known between the result and the parts, and says whether that is all. */
export function settleUpdate(checker: Checker, obligation: Obligation): boolean {
  const { span, subject: result } = obligation;
  const parts = obligation.parts.map(follow);
  const unifier = checker.unifier(span);
  const isOpen = parts.some(({ kind }) => kind === "variable");
  const isKeyed = parts.some(({ kind }) => kind === "dictionary");
  if (!isOpen) unifier.unify(result, updated(unifier, parts));
  else if (!isKeyed) relate(unifier, result, parts);
  // In `#{ a: 1, ...o }.a`, `o` may bring an `a` of any type, which must be checked when it is used.
  const known = isOpen && certainFields(unifier, parts);
  if (known && [...(fieldsOf(follow(result))?.keys() ?? [])].some((name) => !known.has(name)))
    checker.annotations.push(ANY);
  const fits = checker.settle(
    unifier,
    () => span,
    () => ({ subject: "this copy" }),
  );
  return !isOpen || !fits;
}

function updated(unifier: Unifier, parts: readonly Type[]): Type {
  const vague = parts.find((part) => part === INVALID) ?? parts.find(({ kind }) => kind === "any");
  if (vague) return vague;
  const fields = certainFields(unifier, parts);
  if (parts.every(({ kind }) => kind === "object")) return { kind: "object", fields };
  if (parts.some(({ kind }) => kind === "dyn"))
    return { kind: "dyn", bounds: { arithmetic: undefined, fields } };
  const values = parts.flatMap((part) => [...partsOf(part)]);
  return { kind: "dictionary", value: new Joiner(unifier).all(values) };
}

/** The fields that no later part can replace with something unknown. */
function certainFields(unifier: Unifier, parts: readonly Type[]): Map<string, Type> {
  const fields = new Map<string, Type>();
  for (const part of parts) {
    if (part.kind !== "object") fields.clear();
    for (const [name, type] of fieldsOf(part) ?? []) fields.set(name, type);
    unifier.variables.budget.spend(0, fieldsOf(part)?.size);
  }
  return fields;
}

function relate(unifier: Unifier, result: Type, parts: readonly Type[]): void {
  const copy = follow(result);
  if (copy.kind === "variable") copy.bounds.fields ??= new Map();
  const certain = certainFields(unifier, parts);
  const wanted = new Map(fieldsOf(copy));
  for (const [name, type] of certain) {
    const field = wanted.get(name);
    if (field) unifier.inside({ kind: "field", name }, () => unifier.unify(field, type));
    else unifier.require({ arithmetic: undefined, fields: new Map([[name, type]]) }, result);
  }
  // A field that is read from the copy, and that only one part can give, is required of that part.
  const [open, ...otherOpen] = parts.filter(({ kind }) => kind !== "object");
  if (!open || otherOpen.length > 0) return;
  for (const part of parts) for (const name of fieldsOf(part)?.keys() ?? []) wanted.delete(name);
  const bounds = copy.kind === "variable" ? copy.bounds : { arithmetic: undefined };
  unifier.require({ ...bounds, fields: wanted }, open);
}
