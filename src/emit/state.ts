// The variables of a loop, which are the only ones that generated code assigns more than once.
import type * as ES from "estree";
import * as b from "../estree/builders.js";
import { at, type Block, type Variable } from "../ir/ir.js";
import { someStatement } from "../ir/walk.js";
import type { Emitter } from "./emitter.js";

/**
 * Assigns the values as if all at once. `then` makes a statement of one more value, which sees the
 * old state too.
 *
 *   (x, y) = (y, x + y)      →      const nextX = y; y = x + y; x = nextX;
 */
export function assignState(
  { names }: Emitter,
  state: readonly ES.Identifier[],
  values: readonly ES.Expression[],
  then?: (extra: ES.Expression) => ES.Statement,
): readonly ES.Statement[] {
  const lastReader = new Map<unknown, number>();
  values.forEach((value, position) => {
    if (value !== state[position])
      for (const node of nodesIn(value)) lastReader.set(node, position);
  });
  const now: ES.Statement[] = [];
  const later: ES.Statement[] = [];
  const saved = (name: string, value: ES.Expression): ES.Expression => {
    const identifier = names.claim(name);
    now.push(b.declare("const", identifier, value));
    return identifier;
  };
  state.forEach((variable, position) => {
    const value = at(values, position);
    if (value === variable) return;
    if ((lastReader.get(variable) ?? -1) <= position) now.push(b.assign(variable, value));
    else {
      const unchanging =
        value.type === "Literal" || (value.type === "Identifier" && !state.includes(value));
      const name = `next${variable.name.charAt(0).toUpperCase()}${variable.name.slice(1)}`;
      later.push(b.assign(variable, unchanging ? value : saved(name, value)));
    }
  });
  const extra = values[state.length];
  if (extra && then) later.push(then(later.length ? saved("value", extra) : extra));
  return [...now, ...later];
}

export function nodesIn(root: ES.Node): ReadonlySet<object> {
  const nodes = new Set<object>([root]);
  for (const node of nodes) {
    for (const part of Object.values(node) as unknown[]) {
      if (typeof part === "object" && part !== null) nodes.add(part);
    }
  }
  return nodes;
}

/** Gives each turn constants of its own, if a function made in it could outlive the turn. */
export function withStableState(
  emitter: Emitter,
  state: readonly Variable[],
  blocks: readonly Block[],
  emitTurn: () => readonly ES.Statement[],
): readonly ES.Statement[] {
  if (!blocks.some((block) => someStatement(block, ({ kind }) => kind === "functions"))) {
    return emitter.names.scoped(emitTurn);
  }
  const outer = state.map((variable) => emitter.read(variable));
  const statements = emitter.names.scoped(() => [
    ...state.map((variable, i) =>
      b.declare("const", emitter.declare(variable, "state"), at(outer, i)),
    ),
    ...emitTurn(),
  ]);
  state.forEach((variable, i) => emitter.alias(variable, at(outer, i)));
  return statements;
}
