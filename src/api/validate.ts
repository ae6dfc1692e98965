// What the checks of all options share.
import { failure } from "../../runtime/failure.js";
import { describe } from "../../runtime/values.js";

export function invalidOption(name: string, expected: string, value: unknown): Error {
  return failure("InvalidOption", `${name}: expected ${expected}, got ${describe(value)}`);
}

export function recordOption(name: string, value: unknown): ReadonlyMap<string, unknown> {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    throw invalidOption(name, "an object", value);
  }
  return new Map(Object.entries(value));
}

export function isName(name: unknown): name is string {
  return (
    typeof name === "string" && /^[\p{ID_Start}_]\p{ID_Continue}*$/u.test(name) && name !== "_"
  );
}

/** An object that the host implements, with checks of its members. */
export class Implementation {
  readonly members: Readonly<Record<string, unknown>>;

  constructor(
    private readonly option: string,
    value: object,
  ) {
    // A module will do in place of its default export.
    this.members = ("default" in value ? Object(value.default) : value) as typeof this.members;
  }

  requires(type: "string" | "function", names: readonly string[]): this {
    for (const name of names) {
      if (typeof this.members[name] !== type)
        throw invalidOption(`${this.option}.${name}`, `a ${type}`, this.members[name]);
    }
    return this;
  }

  allows(type: "string" | "function", names: readonly string[]): this {
    return this.requires(
      type,
      names.filter((name) => this.members[name] !== undefined),
    );
  }
}
