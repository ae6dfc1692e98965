// Describes a built-in to the runtime's evaluator. All of it is derived from the table's entry.
import type * as ES from "estree";
import { type Need, primitiveNamed } from "../../../runtime/symbolic/symbolic.js";
import type { Builtin } from "../../builtins/builtin.js";
import { signatureOf } from "../../builtins/signature.js";
import { TUPLES } from "../../builtins/tuples.js";
import * as b from "../../estree/builders.js";
import type { CodeContext } from "../../estree/code.js";
import type { Arithmetic } from "../../ir/arithmetic.js";
import { codeOf } from "../../ir/cost.js";
import { variable } from "../../ir/ir.js";
import { OBSERVABLE } from "../../ir/operation.js";
import { EXPECTATIONS } from "../../ir/select.js";
import { UNKNOWN } from "../../ir/shape.js";
import type { TypeSyntax } from "../../syntax/type-tree.js";
import { expectationOf, meaningOf } from "../builtins.js";

export function describeBuiltin(
  js: CodeContext,
  builtin: Builtin,
  arithmetic: Arithmetic,
): ES.Expression {
  const { forText, ...forTuples } = builtin;
  const { name, namespace, type, inspects = false } = builtin;
  if (forText) {
    const both = [forTuples, forText].map((one) => describeBuiltin(js, one, arithmetic));
    return js.hoist(`overloaded ${name} ${type}`, `${name}Builtin`, () =>
      b.pure(b.call(js.helper("overloaded"), ...both)),
    );
  }
  return js.hoist(`built-in ${name} ${type} ${builtin.boundTo ?? ""}`, `${name}Builtin`, () => {
    const { parameters, result } = signatureOf(builtin);
    const site = b.id("$site");
    const atCall: CodeContext = { ...js, site: () => site };
    const names = parameters.map((_, position) => b.id(`$${position + 1}`));
    const checks = parameters.map((parameter) => {
      const expectation = expectationOf(parameter);
      return expectation && EXPECTATIONS[expectation];
    });
    const meaning = meaningOf(builtin, arithmetic);
    if (meaning.kind === "constant") throw new Error(`\`${name}\` is not a function`);
    const instruction = meaning.select(...checks.map((check) => variable(check?.shape ?? UNKNOWN)));
    const checking = names.flatMap((value, i) =>
      checks[i] ? b.statement(checks[i].code(atCall, value)) : [],
    );

    const facts = {
      name,
      namespace,
      needsNamespace: namespace === "Text" && TUPLES.some((other) => other.name === name),
      neverFails: builtin.neverFails ?? (instruction.effects & OBSERVABLE) === 0,
      resultType:
        result.kind === "named" && !builtin.resultRule ? primitiveNamed(result.name) : undefined,
    };
    return b.object([
      ...Object.entries(facts).flatMap(([key, value]) =>
        value ? [[key, b.literal(value)] as const] : [],
      ),
      [
        "needsKnown",
        b.array(parameters.map((parameter) => b.literal(needOf(parameter, inspects)))),
      ],
      [
        "run",
        b.arrow([site, ...names], [...checking, b.returns(codeOf(instruction)(atCall, ...names))]),
      ],
    ]);
  });
}

/** A generic function cannot look at values of its type parameters, so they may be unknown. */
function needOf(type: TypeSyntax, inspects: boolean): Need {
  const isOpaque = (part: TypeSyntax): boolean => part.kind === "variable" && !inspects;
  if (type.kind === "function")
    return isOpaque(type.result) ? "function" : "function and its results";
  if (type.kind === "optional") return "outermost value";
  if (type.kind === "slice" && isOpaque(type.element)) return "outermost value";
  return isOpaque(type) ? "nothing" : "whole value";
}
