// A draft is what the form holds for an input: the text of each control, in arrays and objects as
// its type nests. The type changes while the formula is typed, so a draft need not fit its shape.

export const textOf = (draft) => (typeof draft === "string" ? draft : "");

/** A list that was never touched has none, unlike one whose elements were removed. */
export function elementsOf(shape, draft) {
  if (Array.isArray(draft)) return draft;
  // An example gives a dictionary as an object. The form keeps rows, whose keys may clash.
  if (shape.kind === "dictionary" && isNested(draft))
    return Object.entries(draft).map(([key, value]) => ({ key, value }));
  return undefined;
}

export const partOf = (draft, name) =>
  isNested(draft) && Object.hasOwn(draft, name) ? draft[name] : undefined;

export const withPart = (draft, name, part) => ({ ...(isNested(draft) && draft), [name]: part });

export function isBlank(shape, draft) {
  if (shape.element) return !elementsOf(shape, draft);
  if (shape.parts) return shape.parts.every(([name, part]) => isBlank(part, partOf(draft, name)));
  if (shape.members?.includes("")) return false;
  return (shape.kind === "text" ? textOf(draft) : textOf(draft).trim()) === "";
}

export function isDraft(value, depth = 32) {
  if (!isNested(value)) return typeof value === "string";
  return depth > 0 && Object.values(value).every((part) => isDraft(part, depth - 1));
}

const isNested = (value) => typeof value === "object" && value !== null;
