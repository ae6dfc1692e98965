import { holdsSymbol } from "./symbolic/graph.js";
import { printSymbolic } from "./symbolic/print/print.js";
import { isSymbolic } from "./symbolic/symbolic.js";
import { isList } from "./boundary/guards.js";
import { failure, translate } from "./failure.js";
import { isOrdering } from "./ordering.js";
import { describe, type Fields, isObject, isTuple, type Tuple } from "./values.js";

export interface ShowOptions {
  /** `formula`, the default, parses back to an equal value. */
  readonly style?: "formula" | "json" | undefined;
}

/** How one style spells each kind of value. The walk over the value is the same for all. */
interface Style {
  /** Anything but a tuple or an object. */
  atom(value: unknown): string;
  /** Stands for a tuple or object inside itself, which only a host can build. */
  readonly cycle: string;
  tuple(items: readonly string[]): string;
  field(name: string, value: string): string;
  object(fields: readonly string[]): string;
}

const formula: Style = {
  atom: formulaAtom,
  cycle: "<cycle>",
  tuple: (items) => `(${commaSeparated(items)}${items.length === 1 ? "," : ""})`,
  field: (name, value) => `${fieldName(name)}: ${value}`,
  object: (fields) => (fields.length > 0 ? `#{ ${commaSeparated(fields)} }` : "#{}"),
};

const json: Style = {
  atom: jsonAtom,
  cycle: '"<cycle>"',
  tuple: (items) => `[${commaSeparated(items, ",")}]`,
  field: (name, value) => `${JSON.stringify(name)}:${value}`,
  object: (fields) => `{${commaSeparated(fields, ",")}}`,
};

const STYLES = { formula, json };

/** Text for a value. */
export function show(value: unknown, options: ShowOptions = {}): string {
  const style = styleOf(options);
  try {
    return style === formula && holdsSymbol(value) ? printSymbolic(value) : render(value, style);
  } catch (error) {
    throw translate(error, undefined);
  }
}

/** The start of a value's text, for error messages. Apart from `show`, to keep bundles small. */
export function preview(value: unknown, room = 80): string {
  const tuple = isTuple(value);
  if (!tuple && !isObject(value)) {
    const text = formulaAtom(value);
    return typeof value === "string" && text.length > 80 ? `${text.slice(0, 78)}…"` : text;
  }
  let text = "";
  for (const key of tuple ? value.keys() : Object.keys(value)) {
    if (text) text += ", ";
    if (text.length >= room) {
      text += "…";
      break;
    }
    if (!tuple) text += `${key}: `;
    text += preview((value as Fields)[key], room - text.length - 4);
  }
  return tuple ? `(${text}${value.length === 1 ? "," : ""})` : `#{${text && ` ${text} `}}`;
}

function styleOf(options: unknown): Style {
  if (!isObject(options)) {
    throw failure("InvalidOption", `the options must be an object, not ${describe(options)}`);
  }
  const { style = "formula", ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) throw failure("InvalidOption", `\`${unknown}\` is not an option`);
  const found = Object.entries(STYLES).find(([name]) => name === style);
  if (found) return found[1];
  const names = Object.keys(STYLES).join(", ");
  throw failure("InvalidOption", `\`style\` must be one of ${names}, not ${describe(style)}`);
}

export function fieldName(name: string): string {
  return /^[\p{ID_Start}_]\p{ID_Continue}*$/u.test(name) ? name : JSON.stringify(name);
}

export function formulaAtom(value: unknown): string {
  switch (typeof value) {
    case "number":
      return Object.is(value, -0) ? "-0" : String(value).replace("Infinity", "INF");
    case "bigint":
    case "boolean":
      return String(value);
    case "string":
      return JSON.stringify(value);
    default:
      if (isOrdering(value)) return String(value.description).slice("arithc.".length);
      return value == null ? "empty()" : `<${typeof value}>`;
  }
}

/** What JSON cannot hold becomes a string, since `null` would pass for an empty value. */
function jsonAtom(value: unknown): string {
  if (value == null) return "null";
  if (isSymbolic(value)) return JSON.stringify(printSymbolic(value));
  if (typeof value === "number" && !Number.isFinite(value)) return `"${value}"`;
  const text = formulaAtom(value);
  return ["number", "bigint", "boolean", "string"].includes(typeof value) ? text : `"${text}"`;
}

/** Unlike `join`, `+` copies nothing, so a part is not copied again for each level above it. */
function commaSeparated(parts: readonly string[], comma = ", "): string {
  return parts.length > 0 ? parts.reduce((text, part) => text + comma + part) : "";
}

/** A tuple or object whose parts are being rendered. */
interface Frame {
  readonly container: Tuple | Fields;
  /** Absent for a tuple. */
  readonly names: readonly string[] | undefined;
  readonly parts: Tuple;
  readonly texts: string[];
}

/** Shorter text is cheaper to make again than to remember. */
const WORTH_REMEMBERING = 256;

/**
 * Keeps its own stack, because a loop can nest a value without limit. Shared parts are rendered
 * once, so a value that doubles a hundred times meets the engine's limit on strings at once.
 */
function render(root: unknown, style: Style): string {
  const known = new Map<unknown, string>();
  const outer: Frame[] = [];
  let frame = frameOf([root]);
  for (;;) {
    const { container, names, parts, texts } = frame;
    if (texts.length < parts.length) {
      const part = parts[texts.length];
      const opens = isList(part) || isObject(part);
      if (opens && !known.has(part)) {
        known.set(part, style.cycle);
        outer.push(frame);
        frame = frameOf(part);
      } else {
        texts.push(known.get(part) ?? style.atom(part));
      }
      continue;
    }
    const parent = outer.pop();
    if (!parent) return commaSeparated(texts);
    const text = names
      ? style.object(names.map((name, position) => style.field(name, texts[position] ?? "")))
      : style.tuple(texts);
    if (text.length < WORTH_REMEMBERING) known.delete(container);
    else known.set(container, text);
    parent.texts.push(text);
    frame = parent;
  }
}

function frameOf(container: Tuple | Fields): Frame {
  return isList(container)
    ? { container, names: undefined, parts: container, texts: [] }
    : { container, names: Object.keys(container), parts: Object.values(container), texts: [] };
}
