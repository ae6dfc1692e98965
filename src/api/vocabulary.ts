// The options `types` and `constraints`.
import type { HostType } from "../../runtime/boundary/opaque.js";
import { failure } from "../../runtime/failure.js";
import { TAKEN } from "../types/aliases.js";
import { type Constraint, type OpaqueType, PRIMITIVES, type Vocabulary } from "../types/type.js";
import { Implementation, invalidOption, isName, recordOption } from "./validate.js";

/** The notation reads these as its own words, and `type_name` gives the rest for other values. */
const WORDS = ["for", "as", "if", "Function", "Empty", "Tuple", "Object", "Error", "Unknown"];

export function vocabularyOf(givenTypes: unknown, givenConstraints: unknown): Vocabulary {
  const types = new Map<string, OpaqueType>();
  const constraints = new Map<string, Constraint>();
  const newName = (option: string, written: string): string => {
    if (!isName(written)) throw invalidOption(option, "a name for each key", written);
    const name = written.normalize("NFC");
    if (TAKEN.has(name) || WORDS.includes(name) || types.has(name) || constraints.has(name))
      throw failure("InvalidOption", `${option}: \`${name}\` already has a meaning in types`);
    return name;
  };
  for (const [written, value] of recordOption("types", givenTypes ?? {})) {
    const name = newName("types", written);
    types.set(name, { kind: "primitive", name, host: hostType(`types.${name}`, value) });
  }
  const primitives = [...PRIMITIVES, ...types.values()];
  for (const [written, value] of recordOption("constraints", givenConstraints ?? {})) {
    const name = newName("constraints", written);
    constraints.set(name, { name, members: members(`constraints.${name}`, value, primitives) });
  }
  return { types, constraints };
}

function hostType(option: string, value: unknown): HostType {
  // A class with a static `is` will do.
  if (Object(value) !== value) throw invalidOption(option, "an object with `is`", value);
  const { members } = new Implementation(option, value as object)
    .requires("function", ["is"])
    .allows("function", ["equal"])
    .allows("string", ["module", "typescript"]);
  for (const name of ["module", "typescript"]) {
    if (typeof members[name] === "string" && members[name].trim() === "")
      throw invalidOption(`${option}.${name}`, "a string that is not blank", members[name]);
  }
  return members as unknown as HostType;
}

function members(
  option: string,
  value: unknown,
  primitives: Constraint["members"],
): Constraint["members"] {
  const expected = `an array of one or more of ${primitives.map(({ name }) => name).join(", ")}`;
  if (!Array.isArray(value) || value.length === 0) throw invalidOption(option, expected, value);
  const listed = Array.from(value as unknown[], (written) => {
    const found = primitives.find(
      ({ name }) => isName(written) && name === written.normalize("NFC"),
    );
    if (!found) throw invalidOption(option, expected, written);
    return found;
  });
  return [...new Set(listed)];
}

/** An emitted module imports each type, as the default export of a module of its own. */
export function requireModules({ types }: Vocabulary): void {
  const owners = new Map<string, OpaqueType>();
  for (const type of types.values()) {
    const option = `types.${type.name}.module`;
    const { module } = type.host;
    if (module === undefined)
      throw invalidOption(option, "the specifier of a module that exports it", module);
    const owner = owners.get(module);
    if (owner && owner.host !== type.host)
      throw failure("InvalidOption", `${option}: its default export is already ${owner.name}`);
    owners.set(module, type);
  }
}
