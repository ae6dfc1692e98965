import type { List, Spread } from "../names/tree.js";
import { type Checker, nameOf } from "./checker.js";
import { joinAll, type Outcome } from "./join.js";
import { elementsOf } from "./parts.js";
import { DYNAMIC, follow, INVALID, sliceOf, type Type } from "./type.js";

export function inferList(checker: Checker, { items }: List): Type {
  const outcomes = items.flatMap((item): Outcome[] =>
    item.kind === "spread"
      ? spreadElements(checker, item).map((type) => ({ expression: item.value, type }))
      : [{ expression: item, type: checker.infer(item) }],
  );
  return sliceOf(joinAll(checker, outcomes, "element"), DYNAMIC);
}

function spreadElements(checker: Checker, { value }: Spread): readonly Type[] {
  const found = checker.infer(value);
  const type = follow(found);
  if (type.kind === "tuple") return elementsOf(type);
  if (type.kind === "any") return [type];
  const element = checker.variables.fresh();
  const fits = checker.expect(sliceOf(element, DYNAMIC), found, value, () => ({
    subject: `${nameOf(value) ?? "the value"} after \`...\``,
    meant:
      type.kind === "optional"
        ? "it may be absent; write `...(xs ?? [])`"
        : "only a list or a tuple is spread into a list; one element needs no `...`",
  }));
  return [fits ? element : INVALID];
}
