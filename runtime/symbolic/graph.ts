// Walks over symbolic values. None recurses, because a loop can nest operations without limit.
import type { HostTypes, Opaque } from "../boundary/opaque.js";
import { isObject, isTuple } from "../values.js";
import { isSymbolic, type Scope, type Symbolic } from "./symbolic.js";

/** Each node once, after its operands. This is the order in which they are evaluated. */
export function nodesOf(root: unknown): readonly Symbolic[] {
  const order: Symbolic[] = [];
  const seen = new Set<unknown>();
  const stack: { node: Symbolic | undefined; parts: readonly unknown[]; next: number }[] = [];
  stack.push({ node: undefined, parts: [root], next: 0 });
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    if (top.next === top.parts.length) {
      if (top.node) order.push(top.node);
      stack.pop();
      continue;
    }
    const part = top.parts[top.next++];
    if (typeof part !== "object" || seen.has(part)) continue;
    seen.add(part);
    const node = isSymbolic(part) ? part : undefined;
    stack.push({ node, parts: node ? node.operands : partsOf(part), next: 0 });
  }
  return order;
}

/** The host's own values that left in a symbolic result, which may come back, and their boxes. */
export const UNBOXED = /* @__PURE__ */ new WeakMap<object, Opaque>();

function partsOf(value: unknown): readonly unknown[] {
  if (UNBOXED.has(value as object)) return [];
  if (isTuple(value)) return value;
  return isObject(value) ? Object.values(value) : [];
}

/** The nodes that each scope evaluates, in order. */
export function nodesByScope(
  nodes: readonly Symbolic[],
): ReadonlyMap<Scope | undefined, readonly Symbolic[]> {
  const groups = new Map<Scope | undefined, Symbolic[]>();
  for (const node of nodes) {
    if (!groups.get(node.facts.scope)?.push(node)) groups.set(node.facts.scope, [node]);
  }
  return groups;
}

/** Whether the value is symbolic or holds one that is. */
export function holdsSymbol(root: unknown, hostTypes?: HostTypes): boolean {
  if (typeof root !== "object") return false;
  const pending = new Set<unknown>([root]);
  for (const value of pending) {
    if (hostTypes?.recognise(value)) continue;
    if (isSymbolic(value)) return true;
    for (const part of partsOf(value)) if (typeof part === "object") pending.add(part);
  }
  return false;
}

/** The names of the symbols in a value, in the order of their first use. */
export function symbolsOf(value: unknown): string[] {
  const names = nodesOf(value).flatMap(({ form }) => (form.kind === "symbol" ? form.name : []));
  return [...new Set(names)];
}
