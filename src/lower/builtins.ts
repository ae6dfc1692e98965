import type { Builtin } from "../builtins/builtin.js";
import { DEFER } from "../builtins/control.js";
import { signatureOf } from "../builtins/signature.js";
import type { Span } from "../diagnostics/diagnostic.js";
import * as b from "../estree/builders.js";
import type { Arithmetic } from "../ir/arithmetic.js";
import { adoptName, type Atom, type Constant, FALSE, TRUE, variable } from "../ir/ir.js";
import { type Expectation, type Intrinsic, intrinsic, PURE } from "../ir/operation.js";
import { BOOLEAN, UNKNOWN } from "../ir/shape.js";
import type { TypeSyntax } from "../syntax/type-tree.js";
import type { Lowering } from "./lowering.js";

export function materialise(lowering: Lowering, value: Constant | Intrinsic): Atom {
  return value.kind === "constant" ? value : lowering.compute(value, [], undefined);
}

const IS_TEXT = intrinsic(
  { result: BOOLEAN, effects: PURE, code: (_, value) => b.hasType(value, "string") },
  (_, { shape }) => {
    if (shape.kind === "unknown" || shape.kind === "optional") return undefined;
    return shape.kind === "text" ? TRUE : FALSE;
  },
);

export function callBuiltin(
  lowering: Lowering,
  builtin: Builtin,
  args: readonly Atom[],
  span: Span | undefined,
): Atom {
  const { forText, ...forTuples } = builtin;
  if (forText) {
    const call = (chosen: Builtin) => (): Atom => callBuiltin(lowering, chosen, args, span);
    return lowering.branch(
      lowering.compute(IS_TEXT, args.slice(0, 1), span),
      call(forText),
      call(forTuples),
    );
  }
  const { parameters } = signatureOf(builtin);
  const checked = args.map((argument, position) => {
    const expectation = expectationOf(parameters[position]);
    return expectation
      ? lowering.compute({ kind: "expect", expectation }, [argument], span)
      : argument;
  });
  const meaning = meaningOf(builtin, lowering.arithmetic);
  return meaning.kind === "constant" ? meaning : lowering.compute(meaning, checked, span);
}

/** A built-in outside a direct call. A function is defined once, so that it equals itself. */
export function builtinValue(lowering: Lowering, builtin: Builtin): Atom {
  if (!builtin.parameters) return materialise(lowering, meaningOf(builtin, lowering.arithmetic));
  if (builtin === DEFER) lowering.defersIndirectly = true;
  const parameters = builtin.parameters.map((name) => variable(UNKNOWN, undefined, name));
  return lowering.onceAtTop(builtin, () => {
    const value = lowering.define({ parameters, span: undefined }, () =>
      lowering.callBuiltin(builtin, parameters, undefined),
    );
    adoptName(value, builtin.name);
    return value;
  });
}

export function meaningOf(builtin: Builtin, arithmetic: Arithmetic): Constant | Intrinsic {
  const meaning = builtin.lower(arithmetic);
  if (!meaning) throw new Error(`\`${builtin.name}\` has no meaning in ${arithmetic.name}`);
  return meaning;
}

const NAMED_EXPECTATIONS: Readonly<Partial<Record<string, Expectation>>> = {
  Num: "number",
  Bool: "boolean",
  Text: "text",
  Date: "date",
  Task: "task",
};

export function expectationOf(parameter: TypeSyntax | undefined): Expectation | undefined {
  switch (parameter?.kind) {
    case "named":
      return NAMED_EXPECTATIONS[parameter.name];
    case "slice":
      return "tuple";
    case "function":
      return "function";
    default:
      return undefined;
  }
}
