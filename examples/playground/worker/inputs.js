// From the form's drafts to the values of inputs.
import { ArithError, compile, sym } from "arithc";
import { elementsOf, isBlank, partOf, textOf } from "../drafts.js";

/** A control whose text means nothing. `path` is its name in the form. */
export class BadField extends Error {
  constructor(path, reason) {
    super(`${path}: ${reason}`);
    this.path = path;
  }
}

/** An input that is left blank is left out, and a blank inside one becomes a symbol. */
export function inputsOf(program, fields, drafts, limits) {
  // Under the formula's own pragmas, `0.1` is an exact decimal and `2i` a complex number.
  const pragmas = program.comments
    .filter(({ leading, text }) => leading && /^\/\/\s*@(arithmetic|wrapping)/.test(text))
    .map(({ text }) => `${text}\n`)
    .join("");

  function evaluated(text, path) {
    try {
      return compile(pragmas + text, { closed: true, limits }).run();
    } catch (error) {
      throw error instanceof ArithError ? new BadField(path, error.diagnostics[0].message) : error;
    }
  }

  function read(shape, draft, path) {
    if (isBlank(shape, draft)) {
      if (shape.optional) return null;
      if (!shape.parts) return sym(nameFor(path));
    }
    const part = ([name, shape]) => read(shape, partOf(draft, name), `${path}.${name}`);
    const element = (draft, at) => read(shape.element, draft, `${path}[${at}]`);
    switch (shape.kind) {
      case "number":
      case "expression":
        return evaluated(draft, path);
      case "bool":
        if (!shape.members.includes(draft)) throw new BadField(path, "Choose true or false");
        return draft === "true";
      case "object":
        return Object.fromEntries(shape.parts.map((entry) => [entry[0], part(entry)]));
      case "tuple":
        return shape.parts.map(part);
      case "list":
        return draft.map(element);
      case "dictionary":
        return dictionaryOf(elementsOf(shape, draft).map(element), path);
      default:
        return textOf(draft);
    }
  }

  const given = fields.filter(
    ({ name, shape }) => shape.optional || shape.parts || !isBlank(shape, partOf(drafts, name)),
  );
  return Object.fromEntries(
    given.map(({ name, shape }) => [name, read(shape, partOf(drafts, name), name)]),
  );
}

function dictionaryOf(entries, path) {
  const dictionary = new Map();
  for (const [at, { key, value }] of entries.entries()) {
    if (typeof key !== "string" || dictionary.has(key))
      throw new BadField(`${path}[${at}].key`, "Each entry needs a key of its own");
    dictionary.set(key, value);
  }
  return Object.fromEntries(dictionary);
}

/** `lines[0].price` becomes `lines_0_price`. */
const nameFor = (path) => path.replaceAll("]", "").replace(/\P{ID_Continue}/gu, "_");
