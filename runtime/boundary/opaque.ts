// The host's own types. A value of one is boxed as it comes in and unboxed as it leaves, so nothing
// between can take it for a tuple, an object or a function.
import type { Numbers } from "../arithmetics/arithmetic.js";
import type { Site } from "../failure.js";
import { isOpaque } from "../values.js";
import { hostError } from "./untyped.js";

/** A primitive type that the host provides. */
export interface HostType<Value = unknown> {
  /** Where an emitted module can import it from, as that module's default export. */
  readonly module?: string;
  /** The TypeScript type of a value, for declarations. */
  readonly typescript?: string;
  /** It is never asked about `null` or `undefined`. */
  is(value: unknown): boolean;
  /** Without it, a value equals only itself. */
  equal?(left: Value, right: Value): boolean;
}

export class Opaque {
  /** The input that it was given as, by which symbolic text can refer to it. */
  declare input?: string;

  constructor(
    readonly value: unknown,
    readonly name: string,
    readonly type: HostType,
  ) {}

  get [Symbol.toStringTag](): string {
    return "arithc.Opaque";
  }

  equals(other: unknown, site?: Site): boolean {
    const { value, name, type } = this;
    // A text or a number that the host gave as `any` has no box.
    if (!isOpaque(other) && !isPrimitive(other)) return false;
    const theirs = isOpaque(other) ? other.value : other;
    if (!type.equal) return value === theirs;
    const isAlike = (isOpaque(other) && other.name === name) || has(name, type, theirs, site);
    try {
      const answer: unknown = isAlike && type.equal(value, theirs);
      return Boolean(answer);
    } catch (cause) {
      throw hostError(`\`equal\` of ${name}`, cause, site);
    }
  }
}

export class HostTypes {
  readonly #types: ReadonlyMap<string, HostType>;

  /** Some type has an `equal`, which may throw. */
  readonly equalityFails: boolean;

  constructor(types: Iterable<readonly [string, HostType]>) {
    this.#types = new Map(types);
    this.equalityFails = [...this.#types.values()].some((type) => type.equal !== undefined);
  }

  /** Gives nothing for a value that is not of the type. */
  admit(name: string, given: unknown): Opaque | undefined {
    if (isBoxed(given) && given.name === name) return given;
    const value = isBoxed(given) ? given.value : given;
    const type = this.#types.get(name);
    return type && has(name, type, value) ? new Opaque(value, name, type) : undefined;
  }

  /** For where no type is declared. The first type that fits is taken. */
  recognise(value: unknown): Opaque | undefined {
    if (isPrimitive(value)) return undefined;
    if (isBoxed(value)) return value;
    for (const [name, type] of this.#types)
      if (has(name, type, value)) return new Opaque(value, name, type);
    return undefined;
  }
}

/** The same arithmetic, through which generic code finds the host's types. */
export function withHostTypes(
  numbers: Numbers,
  types: Iterable<readonly [string, HostType]>,
): Numbers {
  return { ...numbers, hostTypes: new HostTypes(types) };
}

/** One that the language has a meaning for. */
export function isPrimitive(value: unknown): boolean {
  return typeof value !== "object" && typeof value !== "function" && typeof value !== "symbol";
}

function has(name: string, type: HostType, value: unknown, site?: Site): boolean {
  try {
    return value != null && type.is(value) && !isOurs(value);
  } catch (cause) {
    // The host need not be ready for what is none of its business.
    if (isOurs(value)) return false;
    throw hostError(`\`is\` of ${name}`, cause, site);
  }
}

/** A lax `is` must not claim a symbol, a task or a decimal on its way back in. */
function isOurs(value: unknown): boolean {
  return tagOf(value).startsWith("arithc.");
}

function isBoxed(value: unknown): value is Opaque {
  return tagOf(value) === "arithc.Opaque";
}

/** That of its class, because nothing may be read from the value itself. */
function tagOf(value: unknown): string {
  const prototype = Object.getPrototypeOf(value ?? {}) as { [Symbol.toStringTag]?: unknown } | null;
  const tag = prototype?.[Symbol.toStringTag];
  return typeof tag === "string" ? tag : "";
}
