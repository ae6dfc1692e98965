// Builds the guards that work out the path and the message once an inline check has failed.
import type * as ES from "estree";
import type { Span } from "../../diagnostics/diagnostic.js";
import * as b from "../../estree/builders.js";
import type { Code, CodeContext, HelperName } from "../../estree/code.js";
import type { Arithmetic } from "../../ir/arithmetic.js";
import type { Input } from "../../names/tree.js";
import { typesWithin } from "../../types/parts.js";
import { printType } from "../../types/print.js";
import { isUnit, resolveLength, type Type } from "../../types/type.js";
import { answerType, expectedOf, isLookedUp, nameList } from "./expected.js";
import { preparationOf } from "./generic-calls.js";
import { memberList } from "./natives.js";

/** The runtime's check of one value. Equal keys mean the same check. */
export type Check = Code & { readonly key: string };

export function inputGuards(
  js: CodeContext,
  inputs: ReadonlyMap<Input, Type>,
  arithmetic: Arithmetic,
): ES.Expression {
  return js.hoist(`guards of ${keyOf(inputs)}`, "inputGuards", () =>
    b.array(
      Array.from(inputs, ([{ name, span, whyNeeded }, type]) => {
        const why = whyNeeded === undefined ? [] : [b.literal(whyNeeded)];
        return b.array([b.literal(name), guard(js, type, arithmetic), js.site(span), ...why]);
      }),
    ),
  );
}

export function inputsCheck(inputs: ReadonlyMap<Input, Type>, arithmetic: Arithmetic): Check {
  return hoisted(keyOf(inputs), "checkInputs", (js) =>
    make(js, "inputsOf", inputGuards(js, inputs, arithmetic)),
  );
}

/**
 * The entries of one module may differ in whether they leave dictionaries with the host, and in which
 * reading of the program they run.
 */
export function keyOf(inputs: ReadonlyMap<Input, Type>): string {
  const types = Array.from(inputs, ([{ name }, type]) => [name, printType(type)]);
  const looksUp = typesWithin([...inputs.values()]).some(isLookedUp);
  return `inputs ${looksUp ? "to look up " : ""}${JSON.stringify(types)}`;
}

/** For any entry of the dictionary at `path`. It is told the key and the place when it is called. */
export function entryCheck(path: string, type: Type, arithmetic: Arithmetic): Check {
  return hoisted(`entry of ${path}: ${printType(type)}`, nameOfCheck(path), (js) =>
    make(js, "entryNamed", b.literal(path), guard(js, type, arithmetic)),
  );
}

export function valueCheck(
  path: string,
  type: Type,
  span: Span | undefined,
  arithmetic: Arithmetic,
): Check {
  const key = `${path}: ${printType(type)} at ${span?.start ?? "the call"}`;
  return hoisted(key, nameOfCheck(path), (js) => {
    const home = span ? [js.site(span)] : [];
    return make(js, "named", b.literal(path), guard(js, type, arithmetic), ...home);
  });
}

function nameOfCheck(path: string): string {
  return `check_${path.replace(/\P{ID_Continue}/gu, "")}`;
}

function hoisted(key: string, name: string, build: (js: CodeContext) => ES.Expression): Check {
  return Object.assign((js: CodeContext) => js.hoist(key, name, () => build(js)), { key });
}

function make(js: CodeContext, name: HelperName, ...args: ES.Expression[]): ES.Expression {
  return b.pure(b.call(js.helper(name), ...args));
}

function guard(js: CodeContext, type: Type, arithmetic: Arithmetic): ES.Expression {
  const inner = (part: Type): ES.Expression => guard(js, part, arithmetic);
  const expected = expectedOf(type, arithmetic);
  switch (expected.kind) {
    case "native":
      if (expected.members) {
        const { members } = expected;
        return js.hoist(`guard ${JSON.stringify(members)}`, "choiceGuard", () =>
          make(js, "oneOf", memberList(js, members)),
        );
      }
      return js.hoist(`guard ${expected.name}`, `${expected.type}Guard`, () =>
        make(js, "ofType", b.literal(expected.name), b.literal(expected.type)),
      );
    case "function": {
      const result = isUnit(expected.result) ? undefined : inner(answerType(expected));
      const prepare = preparationOf(expected, arithmetic)?.(js);
      if (prepare) return make(js, "functionOf", result ?? b.id("undefined"), prepare);
      return make(js, "functionOf", ...(result ? [result] : []));
    }
    case "converted":
      return js.hoist(`guard ${expected.name}`, "guard", () => {
        const convert = b.arrow([b.id("$")], expected.convert(js, b.id("$")));
        const whose = expected.name === "Num" ? [b.literal(arithmetic.name)] : [];
        return make(js, "convertible", b.literal(expected.name), convert, ...whose);
      });
    case "date":
      return js.hoist("guard Date", "dateGuard", () =>
        make(js, "convertible", b.literal("Date"), js.helper("admitDate")),
      );
    case "dictionary":
      return make(js, "dictionaryOf", ...(isLookedUp(expected) ? [] : [inner(expected.value)]));
    case "optional":
      return make(js, "optionalOf", inner(expected.value));
    case "record": {
      const fields = Array.from(expected.fields, ([name, field]) =>
        b.array([b.literal(name), inner(field)]),
      );
      if (!expected.open) return make(js, "recordOf", b.array(fields));
      let record = make(js, "recordOf", b.array(fields), b.literal(true));
      const { others } = expected;
      const checked = (): ES.Expression[] => [
        js.numbers(),
        nameList(js, [...expected.fields.keys()]),
      ];
      if (others) {
        const constraint = [nameList(js, others.members), b.literal(others.name)];
        record = make(js, "constrainedRecord", record, ...checked(), ...constraint);
      }
      return arithmetic.numbers.hostTypes
        ? make(js, "admittingOthers", record, ...checked())
        : record;
    }
    case "tuple": {
      const { start, middle, end } = expected;
      const args = [b.array(start.map(inner))];
      if (middle) {
        const { base, offset } = resolveLength(middle.length);
        args.push(inner(middle.element));
        if (end.length || offset) args.push(b.array(end.map(inner)), b.literal(offset));
        if (!base) args.push(b.literal(false));
      }
      return make(js, "tupleOf", ...args);
    }
  }
}
