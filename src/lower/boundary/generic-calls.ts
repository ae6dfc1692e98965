// Tells the runtime where the type variables of a host's function stand, so that the host's own types
// survive a call of it.
import type * as ES from "estree";
import * as b from "../../estree/builders.js";
import type { Code } from "../../estree/code.js";
import type { Arithmetic } from "../../ir/arithmetic.js";
import { typesWithin } from "../../types/parts.js";
import { printType } from "../../types/print.js";
import { type FunctionType, resolve, type Type } from "../../types/type.js";

/** The runtime's `PrepareCall` for a function of the type, if it needs one. */
export function preparationOf(type: FunctionType, { numbers }: Arithmetic): Code | undefined {
  const variables: readonly Type[] = type.generics.filter((one) => one.kind === "variable");
  if (!numbers.hostTypes || variables.length === 0) return undefined;
  return (js) =>
    js.hoist(`preparation of ${printType(type)}`, "prepareCall", () =>
      b.pure(b.call(js.helper("keepingBoxes"), js.numbers(), outline(type, variables))),
    );
}

function outline(unresolved: Type, variables: readonly Type[]): ES.Expression {
  const type = resolve(unresolved);
  if (!typesWithin([type]).some((part) => variables.includes(part))) return b.object([]);
  const inner = (part: Type): ES.Expression => outline(part, variables);
  const parts = (all: Iterable<readonly [string, Type]> = []): [string, ES.Expression][] => {
    const outlines = Array.from(all, ([key, part]) => [key, inner(part)] as const);
    return outlines.length > 0 ? [["parts", b.object(outlines)]] : [];
  };
  switch (type.kind) {
    case "variable": {
      const position = variables.indexOf(type);
      const own = position < 0 ? [] : [["variable", b.literal(position)] as const];
      return b.object([...own, ...parts(type.bounds.fields)]);
    }
    case "dyn":
      return b.object(parts(type.bounds.fields));
    case "object":
      return b.object(parts(type.fields));
    case "optional":
      return inner(type.value);
    case "dictionary":
      return b.object([["otherParts", inner(type.value)]]);
    case "tuple": {
      const { start, middle, end } = type;
      const fixed = [
        ...start.map((part, position) => [`${position}`, part] as const),
        ...end.map((part, position) => [`${position - end.length}`, part] as const),
      ];
      const others = middle ? [["otherParts", inner(middle.element)] as const] : [];
      return b.object([...parts(fixed), ...others]);
    }
    case "function":
      return b.object([
        ["parameters", inner(type.parameters)],
        ["result", inner(type.result)],
      ]);
    case "primitive":
    case "choice":
    case "any":
      return b.object([]);
  }
}
