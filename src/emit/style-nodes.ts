// The nodes that `style.ts` prints, and what it asks about them.
import type * as ES from "estree";

export interface Verbatim {
  readonly type: "Verbatim";
  readonly code: string;
}

/** Stands in for a child, so that astring prints the parent and hands that part back. */
interface Slot {
  readonly type: "Slot";
  readonly fill: () => void;
}

export type Node = ES.Node | Verbatim | Slot;
export type Operation = ES.BinaryExpression | ES.LogicalExpression;

/** It fits wherever astring expects a node. */
export function slot(fill: () => void): never {
  const node: Slot = { type: "Slot", fill };
  return node as never;
}

export function renaming(...names: readonly (ES.Identifier | ES.Literal)[]): string {
  const spellings = names.map((name) => (name.type === "Identifier" ? name.name : name.raw));
  return [...new Set(spellings)].join(" as ");
}

export function isOperation(node: Node): node is Operation {
  return node.type === "BinaryExpression" || node.type === "LogicalExpression";
}

/** Operators of one level form a chain. */
export function levelOf({ operator }: Operation): string {
  return operator === "-" ? "+" : operator === "/" ? "*" : operator;
}

/** Its parts read best one below the other. */
export function isChain(node: Node): boolean {
  if (node.type === "ConditionalExpression") return node.alternate.type === node.type;
  return isOperation(node);
}

export function isBracketed({ type }: Node): boolean {
  return type === "BlockStatement" || type === "ObjectExpression" || type === "ArrayExpression";
}

export function isAtom({ type }: Node): boolean {
  return type === "Identifier" || type === "Literal";
}

export function isNumber(node: Node): boolean {
  if (node.type === "UnaryExpression") return node.operator === "-" && isNumber(node.argument);
  return node.type === "Literal" && ["number", "bigint"].includes(typeof node.value);
}

export function isSetApart(previous: Node, node: Node): boolean {
  return (
    isFunction(previous) ||
    isFunction(node) ||
    (previous.type === "ImportDeclaration" && node.type !== previous.type)
  );
}

function isFunction(node: Node): boolean {
  const exported =
    node.type === "ExportNamedDeclaration" || node.type === "ExportDefaultDeclaration";
  const inner = exported ? node.declaration : node;
  return inner?.type === "FunctionDeclaration";
}
