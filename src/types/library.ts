// The library functions whose types depend on their arguments in ways that the notation cannot say.
import type { Builtin } from "../builtins/builtin.js";
import type { Call, Expression } from "../names/tree.js";
import type { Checker } from "./checker.js";
import { whenPresent } from "./optionals.js";
import { elementAt, lengthOf } from "./parts.js";
import { isText } from "./texts.js";
import {
  ANY,
  BOOL,
  DYNAMIC,
  follow,
  isUnconstrained,
  optionalOf,
  presentType,
  resolve,
  sliceOf,
  tupleOf,
  type Type,
} from "./type.js";

type Mention = Extract<Expression, { kind: "builtin" }>;

export function isOverloaded(expression: Expression): expression is Mention {
  return expression.kind === "builtin" && expression.builtin.forText !== undefined;
}

/** The type of whichever function of that name takes this first argument. */
export function overloadFor(checker: Checker, mention: Mention, first: Type | undefined): Type {
  const { builtin } = mention;
  if (!first || !builtin.forText) return checker.builtin(builtin);
  const answer = isUnconstrained(follow(first)) && checker.decisions.overload(mention, first);
  if (answer === "open") return eitherOverload(checker, checker.builtin(builtin.forText), first);
  return checker.builtin(answer === "Text" || isText(first) ? builtin.forText : builtin);
}

/** Takes anything. Where the function for texts gives a text, this gives what it was given. */
function eitherOverload({ variables }: Checker, forText: Type, first: Type): Type {
  if (forText.kind !== "function") return forText;
  const parameters = tupleOf(forText.parameters.start.map(() => variables.fresh()));
  return { ...forText, parameters, result: isText(forText.result) ? first : forText.result };
}

/** The types of arguments as their parameters are to see them: `x.or(0)` is `x ?? 0`. */
export function refineArguments(
  checker: Checker,
  { callee, args: [first] }: Call,
  types: readonly (Type | undefined)[],
): readonly (Type | undefined)[] {
  const [type, ...others] = types;
  if (callee.kind !== "builtin" || callee.builtin.name !== "or" || !first || !type) return types;
  return isUnconstrained(follow(type))
    ? [optionalOf(whenPresent(checker, first, type)), ...others]
    : types;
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
