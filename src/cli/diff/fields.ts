// A result as the fields that are compared: `total`, `customer.country`, or `result` for the whole.
import type { Decimal } from "decimal.js";
import { formulaAtom } from "../../../runtime/preview.js";
import { type Fields, hasTag, isObject, isTuple } from "../../../runtime/values.js";
import { present, UNKNOWN } from "../../rows/cells/shape.js";
import type { Shape } from "../../rows/index.js";

/** A loop can nest an untyped value without limit. */
const DEEPEST = 16;

export function nameOf(path: readonly string[]): string {
  return path.join(".") || "result";
}

/** A dictionary stays whole, since its keys are data. */
export function fieldsOf(result: unknown, shape: Shape): Map<string, unknown> {
  const fields = new Map<string, unknown>();
  const add = (value: unknown, type: Shape, name: string, depth: number): void => {
    const opens = isObject(value) && type.kind !== "dictionary" && depth < DEEPEST;
    const keys = opens ? Object.keys(value) : [];
    if (keys.length === 0) fields.set(depth === 0 ? "result" : name, value);
    for (const key of keys) {
      const inner = present((type.kind === "record" && type.fields.get(key)) || UNKNOWN);
      add((value as Fields)[key], inner, depth === 0 ? key : `${name}.${key}`, depth + 1);
    }
  };
  add(result, present(shape), "", 0);
  return fields;
}

/** The fields that the type promises, for a header that is written before any row is run. */
export function pathsIn(shape: Shape): string[][] {
  const record = present(shape);
  if (record.kind !== "record" || record.isOpen || record.fields.size === 0) return [[]];
  return [...record.fields].flatMap(([name, field]) =>
    pathsIn(field).map((path) => [name, ...path]),
  );
}

export function valueAt(result: unknown, path: readonly string[]): unknown {
  return path.reduce((value, name) => (isObject(value) ? value[name] : null), result) ?? null;
}

/** Numbers are the same if their digits are, so the rules may differ in their arithmetic. */
export function isSame(before: unknown, after: unknown): boolean {
  if (before === after) return true;
  const pairs: (readonly [unknown, unknown])[] = [[before, after]];
  for (const [one, other] of pairs) {
    if (one === other) continue;
    if ((isTuple(one) && isTuple(other)) || (isObject(one) && isObject(other))) {
      const keys = Object.keys(one);
      if (keys.length !== Object.keys(other).length) return false;
      if (!keys.every((key) => Object.hasOwn(other, key))) return false;
      for (const key of keys) pairs.push([(one as Fields)[key], (other as Fields)[key]]);
    } else if (!isSameAtom(one, other)) return false;
  }
  return true;
}

function isSameAtom(one: unknown, other: unknown): boolean {
  if (typeof one === "number" && typeof other === "number") return Object.is(one, other);
  if (hasTag(one, "Decimal") && hasTag(other, "Decimal"))
    return (one as Decimal).eq(other as Decimal);
  if ([one, other].some((value) => isTuple(value) || isObject(value))) return false;
  const spell = (value: unknown): string => (value === 0 ? "0" : formulaAtom(value));
  return spell(one) === spell(other);
}
