// Source text for single values. It is apart from `show`, because assertions ship it in bundles.
import { isOrdering } from "./ordering.js";
import { dateText, type Fields, hasTag, isDate, isObject, isOpaque, isTuple } from "./values.js";

/** The start of a value's text, for error messages. */
export function preview(value: unknown, room = 80): string {
  const tuple = isTuple(value);
  if (!tuple && !isObject(value)) {
    if (hasTag(value, "arithc.Symbolic")) {
      // One from an earlier release's standalone module has only its whole text.
      const text = (value as { expression?(): string }).expression?.() ?? String(value);
      return shortened(text.replace(/\s+/g, " "), "");
    }
    return typeof value === "string"
      ? shortened(formulaAtom(value.slice(0, 80)), '"')
      : formulaAtom(value);
  }
  let text = "";
  for (const key of tuple ? value.keys() : Object.keys(value)) {
    if (text) text += ", ";
    if (text.length >= room) {
      text += "…";
      break;
    }
    if (typeof key === "string") text += `${fieldName(key)}: `;
    text += preview((value as Fields)[key], room - text.length - 4);
  }
  return tuple ? `(${text}${value.length === 1 ? "," : ""})` : `#{${text && ` ${text} `}}`;
}

function shortened(text: string, end: string): string {
  return text.length > 80 ? `${text.slice(0, 78)}…${end}` : text;
}

/** Putting a name in normal form takes quadratic time at worst. ASCII names need none. */
export const MAX_UNICODE_NAME_LENGTH = 1000;

/** In quotes, unless it would be read back as the same name. Reading normalises one. */
export function fieldName(name: string): string {
  const isBare =
    /^[a-z_]\w*$/i.test(name) ||
    (name.length <= MAX_UNICODE_NAME_LENGTH &&
      /^[\p{ID_Start}_]\p{ID_Continue}*$/u.test(name) &&
      name === name.normalize());
  return isBare ? name : JSON.stringify(name);
}

/** A decimal, a complex number, or one of a host's arithmetic. Each knows its own text. */
export function isNumberObject(value: unknown): boolean {
  return NUMBER_TAGS.some((tag) => hasTag(value, tag));
}

const NUMBER_TAGS = ["Decimal", "arithc.Scaled", "arithc.Complex", "arithc.Boxed"] as const;

/** A formula for anything but a tuple or an object. */
export function formulaAtom(value: unknown): string {
  if (value == null) return "empty()";
  if (typeof value === "string") return JSON.stringify(value);
  if (Object.is(value, -0)) return "-0";
  if (["number", "bigint", "boolean"].includes(typeof value) || isNumberObject(value)) {
    // eslint-disable-next-line @typescript-eslint/no-base-to-string -- Each of these has its text.
    return String(value).replace("Infinity", "INF");
  }
  if (isOpaque(value)) return `<${value.name}>`;
  if (isOrdering(value)) return String(value.description).slice("arithc.".length);
  if (isDate(value)) return `as_date("${dateText(value).replace("T00:00:00.000", "")}")`;
  const { text, status, code, message } = value as Readonly<Record<string, string>>;
  if (hasTag(value, "arithc.CaughtError"))
    return `caught(${formulaAtom(code)}, ${formulaAtom(message)})`;
  if (!hasTag(value, "arithc.Task")) return `<${typeof value}>`;
  return `task(${formulaAtom(text)})${status === "done" ? ".complete()" : status === "failed" ? ".fail()" : ""}`;
}
