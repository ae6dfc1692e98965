// Asks a key table about a key. One whose shape is known is spelled out here, part by part, so that
// it need only be built when it first appears.
import { BOXED_DATE, unbox } from "../ir/boxing.js";
import type { Expander } from "../ir/expander.js";
import { ADD_KEY, FOLLOW, IS_FIRST_AT, IS_NEW_KEY, ROOT, SLOT_AT, SLOT_OF } from "../ir/groups.js";
import { type Atom, constant } from "../ir/ir.js";
import { NATIVE, type Shape } from "../ir/shape.js";

export function slotOf(expander: Expander, table: Atom, key: Atom): Atom {
  const { branch, compute, suggest } = expander;
  const end = endOfSpelling(expander, table, key);
  if (!end) return compute(SLOT_OF, table, key);
  const known = compute(SLOT_AT, end);
  const isKnown = compute({ kind: "order", operator: ">=" }, known, constant(0, NATIVE));
  return suggest(
    "slot",
    branch(
      isKnown,
      () => known,
      () => compute(ADD_KEY, table, end, key),
    ),
  );
}

export function isNewKey(expander: Expander, table: Atom, key: Atom): Atom {
  const end = endOfSpelling(expander, table, key);
  return end ? expander.compute(IS_FIRST_AT, table, end) : expander.compute(IS_NEW_KEY, table, key);
}

/** The node of the table's trie that the parts lead to. A lone number or text has a quicker way. */
function endOfSpelling(expander: Expander, table: Atom, key: Atom): Atom | undefined {
  const { arithmetic, compute, part } = expander;
  // A host's numbers have no spelling.
  if (arithmetic.custom) return undefined;
  if (["number", "text"].includes(key.shape.kind) || !hasFixedParts(key.shape)) return undefined;
  const follow = (node: Atom, value: Atom): Atom => {
    const { shape } = value;
    switch (shape.kind) {
      case "tuple":
        return shape.elements.map((_, position) => part(value, position)).reduce(follow, node);
      case "object":
        return [...shape.fields.keys()]
          .map((name) => compute({ kind: "field", name }, value))
          .reduce(follow, node);
      case "date":
        return follow(node, compute(unbox(BOXED_DATE), value));
      default:
        return compute(FOLLOW, table, node, value);
    }
  };
  return follow(compute(ROOT, table), key);
}

function hasFixedParts(shape: Shape): boolean {
  if (shape.kind === "tuple") return shape.elements.every(hasFixedParts);
  if (shape.kind === "object")
    return !shape.open && [...shape.fields.values()].every(hasFixedParts);
  return ["number", "text", "boolean", "date"].includes(shape.kind);
}
