// Values on their way out to the host, and functions in either direction.
import { MAP } from "../../builtins/collections.js";
import type { Span } from "../../diagnostics/diagnostic.js";
import * as b from "../../estree/builders.js";
import { type Code, failingHelper } from "../../estree/code.js";
import { COPIES } from "../../ir/cost.js";
import { type Atom, at, variable } from "../../ir/ir.js";
import { ANYTHING, CALLS_HOST, FAILS, type Intrinsic, intrinsic } from "../../ir/operation.js";
import { HOST, isScalar, LIST, NATIVE, UNKNOWN } from "../../ir/shape.js";
import { partsOf } from "../../types/parts.js";
import { type FunctionType, isUnit, resolve, resolveTuple, type Type } from "../../types/type.js";
import type { Lowering } from "../lowering.js";
import { answerType } from "./expected.js";
import { preparationOf } from "./generic-calls.js";
import { valueCheck } from "./guards.js";
import { Inbound } from "./inbound.js";
import { SharedLengths } from "./lengths.js";
import { RELEASE_NUMBERS } from "./release-numbers.js";
import { checkResult } from "./untrusted.js";

/** Where a value leaves the program. */
export interface Exit {
  readonly path: string;
  readonly span: Span | undefined;
  /** The program does not read it again. */
  readonly last: boolean;
  /** What the source calls the parameters, if the value is a function. */
  readonly parameterNames?: readonly (string | undefined)[] | undefined;
}

/** A copy of the value for the host, in which each function checks its arguments. */
export function handOut(lowering: Lowering, value: Atom, type: Type, exit: Exit): Atom {
  const { path, span } = exit;
  // A trace goes on holding the value.
  const last = exit.last && !lowering.tracing;
  const resolved = resolve(type);
  const compute = (operation: Parameters<Lowering["compute"]>[0], ...operands: Atom[]): Atom =>
    lowering.compute(operation, operands, span);
  // A function beside it may still read a part, so the parts are never the last word.
  const part = (inner: Atom, innerType: Type, step: string): Atom =>
    handOut(lowering, inner, innerType, { path: path + step, span, last: false });
  const eachPart = (partType: Type): Atom => {
    const parameters = [variable(UNKNOWN)];
    return lowering.define({ parameters, span }, () => part(at(parameters, 0), partType, "[…]"));
  };

  if (resolved.kind === "function") return wrapClosure(lowering, value, resolved, exit);
  if (resolved.kind === "object" && holdsFunction(resolved)) {
    const values = Array.from(resolved.fields, ([name, field]) =>
      part(compute({ kind: "field", name }, value), field, `.${name}`),
    );
    return compute({ kind: "object", names: [...resolved.fields.keys()] }, ...values);
  }
  if (resolved.kind === "dictionary" && holdsFunction(resolved))
    return compute(MAP_ENTRIES, value, eachPart(resolved.value));
  if (resolved.kind === "tuple" && holdsFunction(resolved)) {
    const { start, middle, end } = resolved;
    if (!middle) {
      const items = start.map((element, position) =>
        part(
          compute({ kind: "element", position, certain: false }, value),
          element,
          `[${position}]`,
        ),
      );
      return compute({ kind: "tuple" }, ...items);
    }
    if (start.length + end.length === 0) {
      const each = eachPart(middle.element);
      return compute(MAP, compute({ kind: "expect", expectation: "tuple" }, value), each);
    }
  }
  checkResult(lowering, value, type, exit);
  return compute(lowering.arithmetic.release ? RELEASE_NUMBERS : { kind: "release", last }, value);
}

const MAP_ENTRIES = intrinsic({
  result: UNKNOWN,
  effects: ANYTHING,
  code: failingHelper("mapEntries"),
  cost: COPIES,
});

function holdsFunction(root: Type): boolean {
  const pending = new Set([root]);
  for (const unresolved of pending) {
    const type = resolve(unresolved);
    if (type.kind === "function") return true;
    for (const part of partsOf(type)) pending.add(part);
  }
  return false;
}

const CALL_WITH_TUPLE = intrinsic({
  result: UNKNOWN,
  effects: FAILS | CALLS_HOST,
  code: (js, callee, args) => b.call(js.helper("call"), callee, js.site(), b.spread(args)),
});

function wrapClosure(lowering: Lowering, closure: Atom, type: FunctionType, exit: Exit): Atom {
  const { path, span, parameterNames } = exit;
  const signature = resolveTuple(type.parameters);
  const variadic = signature.middle !== undefined;
  const wanted = variadic
    ? [{ type: signature, name: "args" }]
    : signature.start.map((type, i) => ({ type, name: parameterNames?.[i] ?? `arg${i + 1}` }));
  const parameters = wanted.map(({ type, name }) => ({
    type,
    name,
    root: variable(HOST, name),
    check: valueCheck(name, type, span, lowering.arithmetic),
  }));
  const header = {
    parameters: parameters.map(({ root }) => root),
    fewestArguments: variadic ? 0 : undefined,
    entry: parameters.map(({ check }) => check),
    span,
  };
  return lowering.define(header, () => {
    const lengths = new SharedLengths(lowering);
    const args = parameters.map(({ type, name, root, check }) =>
      new Inbound(lowering, { root, check, span, midRun: false, lengths }).admit(type, name),
    );
    const call = variadic ? CALL_WITH_TUPLE : ({ kind: "call" } as const);
    const result = lowering.compute(call, [closure, ...args], span);
    return handOut(lowering, result, type.result, { path: `${path}(…)`, span, last: true });
  });
}

function hostCall(helper: "callHost" | "applyHost"): Intrinsic {
  const code: Code = (js, host, ...args) => b.call(js.helper(helper), host, js.site(), ...args);
  return intrinsic({ result: HOST, effects: FAILS | CALLS_HOST, code, hint: "answer" });
}

/** A program can ask again and again, so unlike an input, an answer counts toward its limits. */
const COUNT_COPY = intrinsic({
  result: NATIVE,
  effects: FAILS,
  code: (_, answer) => answer,
  cost: { copied: [0] },
  borrows: 1,
});

/** The function and the arguments to use for one call. Those of a variadic function are one tuple. */
function prepareCall(
  lowering: Lowering,
  type: FunctionType,
  host: Atom,
  args: readonly Atom[],
): readonly [Atom, readonly Atom[]] {
  const preparation = preparationOf(type, lowering.arithmetic);
  if (!preparation) return [host, args];
  const code: Code = (js, ...operands) => b.call(preparation(js), ...operands);
  const element = (tuple: Atom, position: number): Atom =>
    lowering.compute({ kind: "element", position, certain: false }, [tuple], undefined);
  const variadic = resolveTuple(type.parameters).middle !== undefined;
  const tuple = variadic ? at(args, 0) : lowering.compute({ kind: "tuple" }, args, undefined);
  const prepare = intrinsic({ result: UNKNOWN, effects: ANYTHING, code, hint: "prepared" });
  const prepared = lowering.compute(prepare, [host, tuple], undefined);
  const given = element(prepared, 1);
  return [element(prepared, 0), variadic ? [given] : args.map((_, i) => element(given, i))];
}

/** A function of the language that calls the host's, and checks what comes back. */
export function wrapHostFunction(
  lowering: Lowering,
  host: Atom,
  type: FunctionType,
  path: string,
): Atom {
  const signature = resolveTuple(type.parameters);
  const { start, middle, end } = signature;
  const types = middle ? [signature] : start;
  const parameters = types.map(() => variable(middle ? LIST : UNKNOWN, undefined, "arg"));
  const fewestArguments = middle && start.length + end.length;
  return lowering.define({ parameters, fewestArguments, span: undefined }, () => {
    const lengths = new SharedLengths(lowering);
    const [callee, values] = prepareCall(lowering, type, host, parameters);
    const args = types.map((parameter, position) => {
      const exit = { path: `argument ${position + 1}`, span: undefined, last: false };
      const value = at(values, position);
      const argument = handOut(lowering, value, parameter, exit);
      const resolved = resolve(parameter);
      if (resolved.kind === "tuple") lengths.relate(value, resolved, exit.path, undefined);
      return argument;
    });
    const call = hostCall(middle ? "applyHost" : "callHost");
    const root = lowering.compute(call, [callee, ...args], undefined);
    const result = answerType(type);
    // Such a function of JavaScript gives `undefined`, not an empty array.
    if (isUnit(result)) return lowering.compute({ kind: "tuple" }, [], undefined);
    const name = `${path}(…)`;
    const check = valueCheck(name, result, undefined, lowering.arithmetic);
    const origin = { root, check, span: undefined, midRun: true, lengths };
    const answer = new Inbound(lowering, origin).admit(result, name);
    if (lowering.metered && !isScalar(answer.shape))
      lowering.compute(COUNT_COPY, [answer], undefined);
    return answer;
  });
}
