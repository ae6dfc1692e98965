// The library functions whose types depend on their arguments in ways that the notation cannot say.
import type { Builtin } from "../builtins/builtin.js";
import type { Expression } from "../names/tree.js";
import type { Checker } from "./checker.js";
import { elementAt, lengthOf } from "./parts.js";
import { isText } from "./texts.js";
import {
  ANY,
  BOOL,
  DYNAMIC,
  follow,
  optionalOf,
  presentType,
  resolve,
  sliceOf,
  tupleOf,
  type Type,
} from "./type.js";

export function isOverloaded(
  expression: Expression,
): expression is Extract<Expression, { kind: "builtin" }> {
  return expression.kind === "builtin" && expression.builtin.forText !== undefined;
}

/** The type of whichever function of that name takes this first argument. */
export function overloadFor(checker: Checker, builtin: Builtin, first: Type | undefined): Type {
  return checker.builtin(first && isText(first) ? (builtin.forText ?? builtin) : builtin);
}

export function refineResult(
  { resultRule }: Builtin,
  declared: Type,
  argument: Type | undefined,
): Type {
  const given = resolve(argument ?? ANY);
  switch (resultRule) {
    case undefined:
      return declared;
    case "a tuple as it is":
      return asTuple(given);
    case "empty if it may be":
      return mayBeEmpty(given) ? optionalOf(declared) : declared;
    case "like the second": {
      const like = resolve(declared);
      if (like.kind === "tuple") return asTuple(given);
      return like !== BOOL && mayBeEmpty(given) ? optionalOf(declared) : declared;
    }
  }
}

/** The type of `as_array` where it is a callback, if what it will be handed is known. */
export function refineCallback(callback: Expression, handed: Type | undefined): Type | undefined {
  if (callback.kind !== "builtin" || callback.builtin.resultRule !== "a tuple as it is") return;
  if (!handed || follow(presentType(handed)).kind === "variable") return;
  const result = asTuple(resolve(handed));
  return { kind: "function", parameters: tupleOf([handed]), result, generics: [] };
}

function asTuple(type: Type): Type {
  if (type.kind === "tuple") return type;
  const value = type.kind === "optional" ? resolve(type.value) : type;
  // What is still unknown may turn out to be a tuple, which would not be wrapped.
  const isSingle = ["primitive", "choice", "object", "dictionary", "function"].includes(value.kind);
  return sliceOf(isSingle ? value : ANY, DYNAMIC);
}

/** A tuple converts as its last element does, and to empty if it has none. */
function mayBeEmpty(type: Type): boolean {
  if (type.kind !== "tuple") return type.kind === "optional";
  const { offset } = lengthOf(type);
  const last = offset > 0 ? elementAt(type, offset - 1, offset) : undefined;
  return !last || mayBeEmpty(resolve(last));
}
