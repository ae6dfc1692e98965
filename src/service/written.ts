// Finds things in the tokens and the syntax tree, for what the resolved tree no longer tells.
import type { Token } from "../syntax/tokens.js";
import type * as syntax from "../syntax/tree.js";
import type { TypeSyntax } from "../syntax/type-tree.js";
import type { Document, Range } from "./document.js";

export type SyntaxNode =
  | syntax.Statement
  | syntax.Expression
  | syntax.Arm
  | syntax.Pattern
  | syntax.MatchPattern
  | syntax.RestPattern
  | syntax.Spread;

/** The number of the first token that starts at an offset or after it. */
export function tokenIndexFrom({ lexed: { tokens } }: Document, offset: number): number {
  let [low, high] = [0, tokens.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((tokens[middle]?.span.start ?? Infinity) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function tokenFrom(document: Document, offset: number): Token {
  const { tokens, end } = document.lexed;
  return tokens[tokenIndexFrom(document, offset)] ?? end;
}

export function tokenBefore(document: Document, offset: number): Token | undefined {
  return document.lexed.tokens[tokenIndexFrom(document, offset) - 1];
}

export function tokensIn(document: Document, { start, end }: Range): readonly Token[] {
  const { tokens } = document.lexed;
  return tokens.slice(tokenIndexFrom(document, start), tokenIndexFrom(document, end));
}

export function isDot(token: Token | undefined): boolean {
  return token?.kind === "." || token?.kind === "?.";
}

/** Every node of the syntax tree, outer ones first. Types are left out. */
export function nodesIn({ parsed: { program } }: Document): readonly SyntaxNode[] {
  return partsWithKind([program.statements, program.result ?? []]) as SyntaxNode[];
}

/** The whole types that are written: after `:`, after `as`, and in an alias. */
export function annotationsIn(document: Document): readonly TypeSyntax[] {
  return nodesIn(document).flatMap((node) => ("annotation" in node && node.annotation) || []);
}

/** Those, and all the types inside them. */
export function typesIn(document: Document): readonly TypeSyntax[] {
  return partsWithKind(annotationsIn(document)) as TypeSyntax[];
}

/** The tree is plain data. The walk keeps a list, because a chain may be deeper than the stack. */
function partsWithKind(root: object): readonly object[] {
  const parts = [root];
  for (const part of parts) {
    for (const [key, inner] of Object.entries(part) as [string, unknown][]) {
      if (typeof inner === "object" && inner !== null && key !== "span" && key !== "annotation")
        parts.push(inner);
    }
  }
  return parts.filter((part) => "kind" in part);
}
