import { invalidOption } from "./validate.js";

/** The exports that a module can do without, by their names in the option `omit`. */
const OPTIONAL_EXPORTS = { scope: "$scope", partial: "$partial" } as const;

export type Omitted = keyof typeof OPTIONAL_EXPORTS;

/** The optional exports that `omit` leaves in. */
export function exportsKept(omit: unknown): readonly (typeof OPTIONAL_EXPORTS)[Omitted][] {
  const names: unknown = omit ?? [];
  const expected = 'an array of "partial" and "scope"';
  if (!Array.isArray(names)) throw invalidOption("omit", expected, names);
  for (const name of names as unknown[]) {
    if (typeof name !== "string" || !Object.hasOwn(OPTIONAL_EXPORTS, name))
      throw invalidOption("omit", expected, name);
  }
  return Object.entries(OPTIONAL_EXPORTS)
    .filter(([name]) => !names.includes(name))
    .map(([, exported]) => exported);
}
