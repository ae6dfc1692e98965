// astring prints the code, and knows where it needs parentheses. For code that people will read,
// `style.ts` adds the places where a line may end, and `layout.ts` chooses among them.
import { generate } from "astring";
import type * as ES from "estree";
import { Layout, type Mark } from "./layout.js";
import type { Verbatim } from "./style-nodes.js";
import { Style } from "./style.js";

/** Code of the runtime's own. A user's text must never come this way. */
export function verbatim(code: string): ES.Statement {
  const node: Verbatim = { type: "Verbatim", code };
  return node as unknown as ES.Statement;
}

/** Code that runs in memory has no reader, and skips the cost of a layout. */
export function printForEngine(program: ES.Program): string {
  return generate(program, { indent: "" });
}

/** Lays the code out, and tells where each node that has a place in the source begins. */
export function print(program: ES.Program): { code: string; marks: readonly Mark[] } {
  const layout = new Layout();
  new Style(layout).print(program);
  return layout.finish();
}
