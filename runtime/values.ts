import type { Opaque } from "./boundary/opaque.js";

export type Tuple = readonly unknown[];
export type Fields = Readonly<Record<string, unknown>>;

export function isTuple(value: unknown): value is Tuple {
  return Array.isArray(value);
}

/** An object of the language. Anything with another prototype is opaque. */
export function isObject(value: unknown): value is Fields {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  // Each realm has its own `Object.prototype`, so being this one is only the usual case.
  return (
    prototype === Object.prototype ||
    prototype === null ||
    Object.getPrototypeOf(prototype) === null
  );
}

/** Builds an object with the same fields. `__proto__` stays an ordinary one. */
export function mapFields(
  object: Fields,
  change: (value: unknown, name: string) => unknown,
  inAnyOrder = false,
): Fields {
  const result: Record<string, unknown> = { ...object };
  // Sorted, so that the first field to fail does not depend on how the object was written.
  const names = Object.keys(result);
  for (const name of inAnyOrder ? names : names.sort()) result[name] = change(result[name], name);
  return result;
}

/** A few words on what a value is, for error messages. */
export function describe(value: unknown): string {
  if (isTuple(value)) return `a tuple of length ${value.length}`;
  switch (typeof value) {
    case "string":
      return `the text ${JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value)}`;
    case "function":
      return "a function";
    case "object":
      if (isDate(value)) return Number.isNaN(Number(value)) ? "an invalid date" : "a date";
      if (hasTag(value, "arithc.Symbolic")) return "a symbol";
      if (isOpaque(value)) return `a ${value.name}`;
      return value ? "an object" : "null";
    case "symbol":
      return String(value).replace(/^Symbol\(arithc\.(\w+)\)$/, "$1");
    default:
      return String(value);
  }
}

/** Recognises an instance of one of the runtime's classes, even from another copy of the runtime. */
export function hasTag(value: unknown, tag: `arithc.${string}` | "Decimal"): boolean {
  return (
    typeof value === "object" &&
    (value as { [Symbol.toStringTag]?: string } | null)?.[Symbol.toStringTag] === tag
  );
}

/** A value of one of the host's own types, in its box. */
export function isOpaque(value: unknown): value is Opaque {
  return hasTag(value, "arithc.Opaque");
}

/** Not `instanceof`, because each realm has its own `Date`, nor a tag, which any object may bear. */
export function isDate(value: unknown): value is Date {
  if (typeof value !== "object" || !value || !("getTime" in value)) return false;
  try {
    Date.prototype.getTime.call(value);
    return true;
  } catch {
    return false;
  }
}

/** With no `Z`, because a date has no zone. */
export function dateText(date: Date): string {
  return Number.isNaN(date.getTime()) ? String(date) : date.toISOString().slice(0, -1);
}
