import type { Arithmetic } from "../ir/arithmetic.js";
import { ASSERTIONS } from "./assertions.js";
import type { Builtin, Prelude } from "./builtin.js";
import { COLLECTIONS } from "./collections.js";
import { CONTROL } from "./control.js";
import { DATES } from "./dates.js";
import { DICTIONARIES } from "./dictionaries.js";
import { FINANCE } from "./finance.js";
import { INTEGERS } from "./integers.js";
import { LISTS } from "./lists.js";
import { MATCHES } from "./matches.js";
import { NUMBER_LIBRARY } from "./number-library.js";
import { NUMBERS } from "./numbers.js";
import { NUMERICS } from "./numerics.js";
import { SAMPLES } from "./samples.js";
import { TASKS } from "./tasks.js";
import { TEXTS } from "./texts.js";
import { TUPLES } from "./tuples.js";
import { VALUES } from "./values.js";

/** Found wherever their names stand. Adding to these could capture someone's input. */
export const CORE: readonly Builtin[] = [
  ...CONTROL,
  ...COLLECTIONS,
  ...NUMBERS,
  ...INTEGERS,
  ...ASSERTIONS,
];

/** Found only where a function is plainly wanted, or through their namespace. */
export const LIBRARY: readonly Builtin[] = [
  ...NUMBER_LIBRARY,
  ...NUMERICS,
  ...TUPLES,
  ...LISTS,
  ...SAMPLES,
  ...DICTIONARIES,
  ...TEXTS,
  MATCHES,
  ...DATES,
  ...FINANCE,
  ...TASKS,
  ...VALUES,
];

const preludes = new WeakMap<Arithmetic, Prelude>();

/** The built-ins that have a meaning in an arithmetic. */
export function preludeOf(arithmetic: Arithmetic): Prelude {
  const prelude = preludes.get(arithmetic) ?? newPrelude(arithmetic, LIBRARY);
  preludes.set(arithmetic, prelude);
  return prelude;
}

/** Those of them that the first release had. */
export function firstPreludeOf(arithmetic: Arithmetic): Prelude {
  return newPrelude(
    arithmetic,
    LIBRARY.filter(({ since }) => since === undefined),
  );
}

function newPrelude(arithmetic: Arithmetic, library: readonly Builtin[]): Prelude {
  const core = new Map<string, Builtin>();
  const namespaces = new Map<string, Map<string, Builtin>>();
  const lacks = new Set<string>();
  const add = (builtin: Builtin, isCore: boolean): void => {
    if (!builtin.lower(arithmetic)) {
      if (builtin.parameters) lacks.add(builtin.name);
      return;
    }
    if (isCore) core.set(builtin.name, builtin);
    if (builtin.namespace === undefined) return;
    const members = namespaces.get(builtin.namespace) ?? new Map<string, Builtin>();
    namespaces.set(builtin.namespace, members.set(builtin.name, builtin));
  };
  for (const builtin of CORE) add(builtin, builtin.libraryIn !== arithmetic.family);
  for (const builtin of library) add(builtin, false);
  return { core, namespaces, lacks, arithmetic: arithmetic.name };
}
