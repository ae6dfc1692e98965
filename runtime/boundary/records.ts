// A record whose type names only some fields brings the others along. Generated code copies it, with
// the `checked` fields in place; these see to the rest, of which most are plain and need nothing.
import type { Numbers } from "../arithmetics/arithmetic.js";
import type { Fields } from "../values.js";
import type { Guard } from "./guards.js";
import { admitOrSeal, computesInDoubles, release } from "./untyped.js";

type Copy = Record<string, unknown>;

export function admitOtherFields(numbers: Numbers, copy: Copy, checked: readonly string[]): Fields {
  return hasOnlyPlainFields(numbers, copy)
    ? copy
    : convertOthers(copy, checked, (value) => admitOrSeal(numbers, value));
}

/** Has the guard of an open record see to the other fields too, which may be of the host's types. */
export function admittingOthers(guard: Guard, numbers: Numbers, checked: readonly string[]): Guard {
  return (...given) => admitOtherFields(numbers, guard(...given) as Copy, checked);
}

/** For a record that goes back to the host with no one having looked at those fields. */
export function releaseOtherFields(
  numbers: Numbers,
  copy: Copy,
  checked: readonly string[],
): Fields {
  return hasOnlyPlainFields(numbers, copy)
    ? copy
    : convertOthers(copy, checked, (value) => release(numbers, admitOrSeal(numbers, value)));
}

function hasOnlyPlainFields(numbers: Numbers, record: Fields): boolean {
  const takesAnyNumber = computesInDoubles(numbers);
  for (const name in record) {
    const value = record[name];
    const isPlain =
      typeof value === "number"
        ? takesAnyNumber || (numbers.accept(value) as unknown) === value
        : typeof value === "string" || typeof value === "boolean" || value === null;
    if (!isPlain) return false;
  }
  return true;
}

function convertOthers(
  copy: Copy,
  checked: readonly string[],
  convert: (value: unknown) => unknown,
): Fields {
  for (const name of Object.keys(copy)) {
    if (!checked.includes(name)) copy[name] = convert(copy[name]);
  }
  return copy;
}
