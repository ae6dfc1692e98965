// Copies the helpers that a module uses into it, so that it needs no package.
import type * as ES from "estree";
import * as b from "../estree/builders.js";
import { RUNTIME_MODULE } from "../estree/code.js";
import { destructure } from "./formats.js";
import { isReserved } from "./names.js";
import type { FinishedPreamble } from "./preamble.js";
import { verbatim } from "./print.js";
import { EXPORTS, STATEMENTS } from "./runtime-source.js";

export function copyInHelpers({ imports, constants }: FinishedPreamble): FinishedPreamble {
  const isRuntime = ([module]: readonly [string, unknown]): boolean =>
    module.startsWith(RUNTIME_MODULE);
  const helpers = new Map([...imports].filter(isRuntime).flatMap(([, names]) => [...names]));
  if (helpers.size === 0) return { imports, constants };

  const fields = Array.from(helpers.keys(), (name) => [name, b.id(EXPORTS[name] ?? name)] as const);
  const needed = new Set(fields.map(([, { name }]) => name));
  const readsOf = new Map<string, readonly string[]>();
  for (const [declares, reads] of STATEMENTS)
    for (const name of declares) readsOf.set(name, [...(readsOf.get(name) ?? []), ...reads]);
  for (const name of needed) for (const read of readsOf.get(name) ?? []) needed.add(read);
  const copies = STATEMENTS.filter(([declares]) => declares.some((name) => needed.has(name)));

  // In a function of their own, the runtime's names cannot meet the formula's.
  const body = [
    ...globalsPastTheModule([...needed].filter((name) => !readsOf.has(name))),
    ...copies.map(([, , code]) => verbatim(code)),
    b.returns(b.object(fields)),
  ];
  return {
    imports: new Map([...imports].filter((entry) => !isRuntime(entry))),
    constants: [destructure(helpers, b.pure(b.call(b.arrow([], body)))), ...constants],
  };
}

/** Fetches the globals that a name of the formula could hide: `const { crypto } = globalThis;` */
function globalsPastTheModule(globals: readonly string[]): ES.Statement[] {
  const exposed = globals.filter((name) => !isReserved(name));
  if (exposed.length === 0) return [];
  return [destructure(new Map(exposed.map((name) => [name, b.id(name)])), b.id("globalThis"))];
}
