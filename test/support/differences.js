import { isDeepStrictEqual } from "node:util";

/** What the action gives, or the code and message of what it throws. */
export function outcome(action) {
  try {
    return action();
  } catch ({ code, message }) {
    return `${code}: ${message}`;
  }
}

/** The first cases on which the two differ. One `expect` for each would take far longer. */
export function differences(cases, ours, theirs) {
  return cases
    .map((args) => ({ args, ours: outcome(() => ours(...args)), theirs: theirs(...args) }))
    .filter((found) => !isDeepStrictEqual(found.ours, found.theirs))
    .slice(0, 5);
}
