// `record.name` must not find what `Object.prototype` holds. Engines reduce a test for that to nothing
// while the prototype is unchanged; otherwise the runtime's check makes a copy with no inherited fields.
import * as b from "../../estree/builders.js";
import { type Code, helper } from "../../estree/code.js";
import type { Arithmetic } from "../../ir/arithmetic.js";
import type { Atom } from "../../ir/ir.js";
import type { Type } from "../../types/type.js";
import { type Expected, expectedOf, fieldsRead } from "./expected.js";
import type { Check } from "./guards.js";

/** No primitive, array or function has such a field, so only `null` must be ruled out. */
export function fieldsProveRecord(
  fields: ReadonlyMap<string, Type>,
  arithmetic: Arithmetic,
): boolean {
  const isSpecific = (expected: Expected): boolean =>
    expected.kind === "native" ||
    expected.kind === "date" ||
    (expected.kind === "converted" && expected.name === "Num" && !arithmetic.custom);
  return [...fields].some(
    ([name, type]) =>
      !["length", "name"].includes(name) && isSpecific(expectedOf(type, arithmetic)),
  );
}

/** Tests for a record, as far as the checks on its fields leave that open. */
export function recordTest(fields: ReadonlyMap<string, Type>, arithmetic: Arithmetic): Code {
  const fieldProvesIt = fieldsProveRecord(fields, arithmetic);
  return (js, value) =>
    fieldProvesIt ? b.binary(value, "!=", b.literal(null)) : b.call(js.helper("isRecord"), value);
}

interface Whole {
  readonly type: Type;
  readonly check: Check;
  /** Its errors take the place of the call that gave it. */
  readonly midRun: boolean;
  /** It is an entry of a dictionary, so its check is told the key. */
  readonly key?: Atom;
}

/**
 * Gives a host's value in a form whose fields are safe to read, and can be read as a record if its type
 * is one. The tests stand in a function of their own. Gives nothing if no field will be read.
 */
export function ownFields(
  { type, check, midRun, key }: Whole,
  arithmetic: Arithmetic,
): Code | undefined {
  const names = [...fieldsRead([type], arithmetic)];
  const expected = expectedOf(type, arithmetic);
  if (names.length === 0 && expected.kind !== "record") return undefined;

  // Then an empty object can stand in for `null`, and fails the check of a field in its place.
  const missesField = expected.kind === "record" && fieldsProveRecord(expected.fields, arithmetic);
  const value = b.id("$value");
  const parameters = [value, ...(midRun ? [b.id("$site")] : []), ...(key ? [b.id("$key")] : [])];
  const inherited = names.map((name) =>
    b.binary(b.literal(name), "in", b.member(b.id("Object"), "prototype")),
  );
  return (js, given, ...givenKey) => {
    const checker = check(js);
    const tests =
      expected.kind === "record" && !missesField ? [b.not(helper("isRecord")(js, value))] : [];
    const own = js.hoist(`own fields of ${check.key}`, "ownFields", () =>
      b.arrow(
        parameters,
        b.conditional(
          b.anyOf([...tests, ...inherited]),
          b.call(checker, ...parameters),
          missesField ? b.logical(value, "??", b.object([])) : value,
        ),
      ),
    );
    return b.call(own, given, ...(midRun ? [js.site()] : []), ...givenKey);
  };
}
