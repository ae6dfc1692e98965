// Describes a built-in to the runtime's evaluator. All of it is derived from the table's entry.
import type * as ES from "estree";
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
  return js.hoist(`built-in ${name} ${type}`, `${name}Builtin`, () => {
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
      qualified: namespace === "Text" && TUPLES.some((other) => other.name === name),
      total: builtin.total ?? (instruction.effects & OBSERVABLE) === 0,
      sort: result.kind === "named" && !builtin.resultRule ? SORTS[result.name] : undefined,
    };
    return b.object([
      ...Object.entries(facts).flatMap(([key, value]) =>
        value ? [[key, b.literal(value)] as const] : [],
      ),
      ["demands", b.literal(parameters.map((parameter) => demandOf(parameter, inspects)).join(""))],
      [
        "run",
        b.arrow([site, ...names], [...checking, b.returns(codeOf(instruction)(atCall, ...names))]),
      ],
    ]);
  });
}

export const SORTS: Readonly<Partial<Record<string, string>>> = {
  Num: "number",
  Bool: "boolean",
  Text: "text",
  Date: "date",
};

/** A generic function cannot look at values of its type parameters, so they may be unknown. */
function demandOf(type: TypeSyntax, inspects: boolean): string {
  const isOpaque = (part: TypeSyntax): boolean => part.kind === "variable" && !inspects;
  if (type.kind === "function") return isOpaque(type.result) ? "f" : "g";
  if (type.kind === "optional") return "s";
  if (type.kind === "slice" && isOpaque(type.element)) return "s";
  return isOpaque(type) ? "-" : "d";
}
