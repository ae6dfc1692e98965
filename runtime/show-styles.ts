// How each style of `show` spells each kind of value.
import { isCaughtError } from "./library/optionals.js";
import { isTask } from "./library/tasks.js";
import { fieldName, formulaAtom, isNumberObject } from "./preview.js";
import { joined } from "./symbolic/print/text.js";
import { isSymbolic } from "./symbolic/symbolic.js";
import { dateText, hasTag, isDate } from "./values.js";

export interface Style {
  /** Anything but a tuple or an object. */
  atom(value: unknown): string;
  /** Stands for a tuple or object inside itself, which only a host can build. */
  readonly cycle: string;
  /** `outermost`: it is the whole value. */
  tuple(items: readonly string[], outermost: boolean): string;
  field(name: string, value: string): string;
  object(fields: readonly string[], outermost: boolean): string;
}

export const formula: Style = {
  atom: formulaAtom,
  cycle: "<cycle>",
  tuple: (items) => `(${joined(items)}${items.length === 1 ? "," : ""})`,
  field: (name, value) => `${fieldName(name)}: ${value}`,
  object: (fields) => (fields.length > 0 ? `#{ ${joined(fields)} }` : "#{}"),
};

const json: Style = {
  atom: jsonAtom,
  cycle: '"<cycle>"',
  tuple: (items) => `[${joined(items, ",")}]`,
  field: (name, value) => `${JSON.stringify(name)}:${value}`,
  object: (fields) => `{${joined(fields, ",")}}`,
};

const bracketed = (parts: readonly string[], outermost: boolean): string =>
  outermost ? joined(parts) : `(${joined(parts)})`;

const plain: Style = {
  atom: plainAtom,
  cycle: "<cycle>",
  tuple: bracketed,
  field: (name, value) => `${name}: ${value}`,
  object: bracketed,
};

/** A Markdown list, with a list inside for each tuple or object inside. */
function listed(marker: (position: number) => string): Style {
  const lines = (parts: readonly string[], outermost: boolean): string => {
    const items = parts.map((part, position) => {
      const mark = marker(position);
      return mark + part.replace(/^\n/, "").replaceAll("\n", `\n${" ".repeat(mark.length)}`);
    });
    if (items.length === 0) return outermost ? "" : "()";
    return (outermost ? "" : "\n") + joined(items, "\n");
  };
  return {
    ...plain,
    tuple: lines,
    object: lines,
    field: (name, value) => `${name}:${value.startsWith("\n") ? "" : " "}${value}`,
  };
}

export function stylesByName(): ReadonlyMap<unknown, Style> {
  const [bullets, numbered] = [listed(() => "- "), listed((position) => `${position + 1}. `)];
  return new Map(Object.entries({ formula, plain, bullets, numbered, json }));
}

function plainAtom(value: unknown): string {
  if (value == null) return "";
  if (isDate(value)) return dateText(value);
  if (typeof value === "string" || isTask(value) || isCaughtError(value) || isSymbolic(value))
    return String(value);
  return formulaAtom(value);
}

/** What JSON cannot hold becomes a string, since `null` would pass for an empty value. */
function jsonAtom(value: unknown): string {
  if (value == null) return "null";
  if (typeof value === "boolean" || typeof value === "bigint") return String(value);
  if (isCaughtError(value)) return JSON.stringify({ $error: value });
  if (isDate(value) || isTask(value) || isSymbolic(value) || typeof value === "string")
    return JSON.stringify(value);
  if (hasTag(value, "arithc.Complex")) {
    const { re, im } = value as { re: number; im: number };
    return `{"re":${jsonAtom(re)},"im":${jsonAtom(im)}}`;
  }
  const text = formulaAtom(value);
  const isNumber =
    (typeof value === "number" || isNumberObject(value)) && /^-?[\d.]+(e[+-]?\d+)?$/.test(text);
  return isNumber ? text : JSON.stringify(text.replace("INF", "Infinity"));
}
