// Lists and objects that may have a spread in them.
import { MERGE_BUILTIN, PUSH_BUILTIN } from "../builtins/collections.js";
import type { Span } from "../diagnostics/diagnostic.js";
import { type Atom, at } from "../ir/ir.js";
import type { List, Update } from "../names/tree.js";
import type { Lowering } from "./lowering.js";

/** Up to so many elements after a spread are pushed one by one, which makes no tuple of them. */
const MOST_PUSHED = 4;

/** `[...ys, x]` is `ys.push(x)` and `[...xs, ...ys]` is `xs.merge(ys)`, so both may append in place. */
export function lowerList(lowering: Lowering, { items, span }: List): Atom {
  const tuple = (elements: readonly Atom[]): Atom =>
    lowering.compute({ kind: "tuple" }, elements, span);
  // Everything is evaluated first, since an element may read the list that it is appended to.
  const values = items.map((item) =>
    lowering.expression(item.kind === "spread" ? item.value : item),
  );
  let list: Atom | undefined;
  let elements: Atom[] = [];
  const withElements = (start: Atom | undefined): Atom => {
    if (!start) return tuple(elements);
    if (elements.length > MOST_PUSHED)
      return lowering.callBuiltin(MERGE_BUILTIN, [start, tuple(elements)], span);
    return elements.reduce(
      (all, last) => lowering.callBuiltin(PUSH_BUILTIN, [all, last], span),
      start,
    );
  };
  for (const [position, item] of items.entries()) {
    const value = at(values, position);
    if (item.kind !== "spread") {
      elements.push(value);
      continue;
    }
    // A spread that stands alone is merged too, which checks that it is a tuple.
    const leads = position === 0 && items.length > 1;
    list = leads
      ? value
      : lowering.callBuiltin(MERGE_BUILTIN, [withElements(list), value], item.span);
    elements = [];
  }
  return withElements(list);
}

export function lowerUpdate(lowering: Lowering, { parts, span }: Update): Atom {
  const values = parts.map((part) => {
    if ("name" in part) lowering.tracing?.name(part.value, part.name);
    return lowering.expression(part.value);
  });
  const names = parts.map((part) => ("name" in part ? part.name : null));
  return update(lowering, names, values, span);
}

/** Each value is that of a field or, where its name is `null`, an object to spread. */
export function update(
  lowering: Lowering,
  names: readonly (string | null)[],
  values: readonly Atom[],
  span: Span,
): Atom {
  const checked = values.map((value, position) =>
    names[position] === null
      ? lowering.compute({ kind: "expect", expectation: "object" }, [value], span)
      : value,
  );
  return lowering.compute({ kind: "update", names }, checked, span);
}
