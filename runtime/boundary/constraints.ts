// A constraint is met by the primitive types that it lists, and by tuples and objects of those.
import type { Numbers } from "../arithmetics/arithmetic.js";
import { admitDate } from "../library/dates.js";
import { admitTask } from "../library/tasks.js";
import type { Fields } from "../values.js";
import { copyTree, type Crossing } from "./copy-tree.js";
import { type Guard, mismatch } from "./guards.js";
import { admitOrdering, isHostNumber } from "./untyped.js";

interface Constraint {
  readonly numbers: Numbers;
  readonly members: readonly string[];
}

const CONSTRAINED: Crossing<Constraint> = {
  convert: admitMember,
  keeps: "nothing",
  isLeaf: ({ numbers }, value) =>
    numbers.hostTypes?.recognise(value) !== undefined || isHostNumber(numbers, value),
};

/** Gives nothing for a value that has a part of another type than the `members`. */
export function admitAmong(numbers: Numbers, value: unknown, members: readonly string[]): unknown {
  return copyTree(CONSTRAINED, { numbers, members }, value);
}

function admitMember({ numbers, members }: Constraint, leaf: unknown): unknown {
  // Text may also be read as a decimal, but that is the second choice.
  if (typeof leaf === "string" && members.includes("Text")) return leaf;
  for (const name of members) {
    const admitted = admitAs(numbers, name, leaf);
    if (admitted !== undefined) return admitted;
  }
  return undefined;
}

function admitAs(numbers: Numbers, name: string, leaf: unknown): unknown {
  switch (name) {
    case "Num":
      return numbers.accept(leaf);
    case "Bool":
      return typeof leaf === "boolean" ? leaf : undefined;
    case "Date":
      return admitDate(leaf);
    case "Task":
      return admitTask(leaf);
    case "Ordering":
      return admitOrdering(leaf);
    default:
      return numbers.hostTypes?.admit(name, leaf);
  }
}

/** The first field of a record, beside the `checked` ones, that is not made of the `members`. */
export function strayField(
  numbers: Numbers,
  record: Fields,
  checked: readonly string[],
  members: readonly string[],
): string | undefined {
  return Object.keys(record).find(
    (name) => !checked.includes(name) && admitAmong(numbers, record[name], members) === undefined,
  );
}

/** Holds the fields that `guard` does not name to a constraint. */
export function constrainedRecord(
  guard: Guard,
  numbers: Numbers,
  checked: readonly string[],
  members: readonly string[],
  expected: string,
): Guard {
  return (value, path, site, spares) => {
    const record = guard(value, path, site, spares) as Fields;
    const spared = Object.keys(record).filter((name) => spares?.(record[name]));
    const stray = strayField(numbers, record, [...checked, ...spared], members);
    if (stray !== undefined) mismatch(expected, record[stray], `${path}.${stray}`, site);
    return record;
  };
}
