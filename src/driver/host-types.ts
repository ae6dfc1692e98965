// Generated code finds the host's own types where it finds the numbers.
import type * as ES from "estree";
import { type HostType, withHostTypes } from "../../runtime/boundary/opaque.js";
import * as b from "../estree/builders.js";
import type { CodeContext } from "../estree/code.js";
import type { Arithmetic } from "../ir/arithmetic.js";
import type { OpaqueType, Vocabulary } from "../types/type.js";
import type { Settings } from "./settings.js";

/** What stands for a type's module in memory. */
function moduleInMemory({ name }: OpaqueType): string {
  return `host type ${name}`;
}

export function modulesInMemory({ types }: Vocabulary): ReadonlyMap<string, HostType> {
  return new Map(Array.from(types.values(), (type) => [moduleInMemory(type), type.host]));
}

export function numbersOf({ arithmetic, vocabulary }: Settings): Arithmetic["numbers"] {
  const types = Array.from(vocabulary.types, ([name, { host }]) => [name, host] as const);
  return types.length > 0 ? withHostTypes(arithmetic.numbers, types) : arithmetic.numbers;
}

/** The arithmetic that the back end works with. */
export function arithmeticOf(settings: Settings, inMemory: boolean): Arithmetic {
  const { arithmetic, vocabulary } = settings;
  const types = [...vocabulary.types.values()];
  const numbers = numbersOf(settings);
  const { hostTypes } = numbers;
  if (!hostTypes) return arithmetic;
  const entry = (js: CodeContext, type: OpaqueType): ES.Expression => {
    const module = (inMemory ? undefined : type.host.module) ?? moduleInMemory(type);
    return b.array([b.literal(type.name), js.imported(module, "default", `type${type.name}`)]);
  };
  return {
    ...arithmetic,
    numbers,
    equalityFails: arithmetic.equalityFails ?? hostTypes.equalityFails,
    runtime: (js) =>
      js.hoist("numbers with types", "numbersAndTypes", () => {
        const entries = b.array(types.map((type) => entry(js, type)));
        return b.pure(b.call(js.helper("withHostTypes"), arithmetic.runtime(js), entries));
      }),
  };
}
