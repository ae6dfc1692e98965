// A draft is what the form holds for an input: the text of each control, in arrays and objects as
// its type nests. The type changes while the formula is typed, so a draft need not fit its shape.

export const textOf = (draft) => (typeof draft === "string" ? draft : "");

export const elementsOf = (draft) => (Array.isArray(draft) ? draft : []);

export const partOf = (draft, name) =>
  isNested(draft) && Object.hasOwn(draft, name) ? draft[name] : undefined;

export const withPart = (draft, name, part) => ({ ...(isNested(draft) && draft), [name]: part });

export function isBlank(shape, draft) {
  // A list that was never touched is blank, unlike one whose elements were removed.
  if (shape.element) return !Array.isArray(draft);
  if (shape.parts || shape.members?.includes("")) return false;
  return (shape.kind === "text" ? textOf(draft) : textOf(draft).trim()) === "";
}

export function isDraft(value, depth = 32) {
  if (!isNested(value)) return typeof value === "string";
  return depth > 0 && Object.values(value).every((part) => isDraft(part, depth - 1));
}

const isNested = (value) => typeof value === "object" && value !== null;
