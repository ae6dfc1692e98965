// From the types of a formula's inputs to the shapes of their controls.
import { parse } from "arithc";

/** A longer type would make a form that nobody could fill in. */
const LONGEST_TYPE = 2000;

/** What has no control of its own, such as a function, is typed as an expression. */
const EXPRESSION = { kind: "expression" };

const NAMED = new Map([
  ["Num", { kind: "number" }],
  ["Text", { kind: "text" }],
  ["Date", { kind: "date" }],
  ["Bool", { kind: "bool", members: ["true", "false"] }],
]);

/** `types` are the `inputs` that `check` gives. */
export function fieldsOf(program, types) {
  const declarations = program.statements.filter(({ kind }) => kind === "input");
  const docs = new Map(declarations.map(({ name, doc }) => [name.text, doc]));
  // A printed type has its fields sorted, but a form should have them as they were declared.
  const order = program.statements
    .filter(({ kind }) => kind === "input" || kind === "alias")
    .flatMap(fieldNamesIn);
  return Object.entries(types).map(([name, type]) => ({
    name,
    type,
    doc: docs.get(name),
    shape: type.length > LONGEST_TYPE ? EXPRESSION : shapeOfNotation(type, order),
  }));
}

function fieldNamesIn(node) {
  if (typeof node !== "object" || node === null) return [];
  const own = node.kind === "object" ? node.fields.map(({ name }) => name) : [];
  return [...own, ...Object.values(node).flatMap(fieldNamesIn)];
}

function shapeOfNotation(type, order) {
  try {
    return shapeOf(parse(`input: ${type};`).statements[0].annotation, order);
  } catch {
    // An inferred type may have bounds that no declaration can state.
    return EXPRESSION;
  }
}

function shapeOf(type, order) {
  const inner = (part) => shapeOf(part, order);
  switch (type.kind) {
    case "named":
      return NAMED.get(type.name) ?? EXPRESSION;
    case "choice":
      return { kind: "choice", members: type.members.map(({ value }) => value) };
    case "optional": {
      // A list without rows is a list still, so rows could not say that there is none.
      const shape = inner(type.value);
      return { ...(shape.element ? EXPRESSION : shape), optional: true };
    }
    case "object": {
      const fields = type.fields.toSorted((a, b) => order.indexOf(a.name) - order.indexOf(b.name));
      return { kind: "object", parts: fields.map(({ name, type }) => [name, inner(type)]) };
    }
    case "tuple":
      if (type.middle) return EXPRESSION;
      return { kind: "tuple", parts: type.start.map((part, at) => [String(at), inner(part)]) };
    case "slice":
      return { kind: "list", element: inner(type.element) };
    case "dictionary": {
      const parts = [
        ["key", NAMED.get("Text")],
        ["value", inner(type.value)],
      ];
      return { kind: "dictionary", element: { kind: "object", parts } };
    }
    default:
      return EXPRESSION;
  }
}
