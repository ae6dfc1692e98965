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

/** Whether a text literal follows `import(`. */
export function isImportPath(document: Document, { span }: { readonly span: Range }): boolean {
  const index = tokenIndexFrom(document, span.start);
  const [word, opener] = document.lexed.tokens.slice(Math.max(index - 2, 0), index);
  return word?.kind === "name" && word.text === "import" && opener?.kind === "(";
}

/** Every node of the syntax tree, outer ones first. Types are left out. */
export function nodesIn(document: Document): readonly SyntaxNode[] {
  return partsWithKind(topLevelOf(document)) as SyntaxNode[];
}

/** Those of the top-level statement at an offset, and of the one before, which may end there. */
export function nodesNear(document: Document, offset: number): readonly SyntaxNode[] {
  const begun = topLevelOf(document).filter(({ span }) => span.start <= offset);
  return partsWithKind(begun.slice(-2)) as SyntaxNode[];
}

function topLevelOf({ parsed: { program } }: Document): readonly SyntaxNode[] {
  return program.result ? [...program.statements, program.result] : program.statements;
}

/** The whole types that are written on nodes: after `:`, after `as`, and in an alias. */
export function annotationsOn(nodes: readonly SyntaxNode[]): readonly TypeSyntax[] {
  return nodes.flatMap((node) => ("annotation" in node && node.annotation) || []);
}

/** Those, and all the types inside them. */
export function typesOn(nodes: readonly SyntaxNode[]): readonly TypeSyntax[] {
  return partsWithKind(annotationsOn(nodes)) as TypeSyntax[];
}

/** The tree is plain data. The walk keeps a list, because a chain may be deeper than the stack. */
function partsWithKind(roots: readonly object[]): readonly object[] {
  const parts = [...roots];
  const add = (inner: unknown): void => {
    if (typeof inner === "object" && inner !== null) parts.push(inner);
  };
  for (const part of parts) {
    if (Array.isArray(part)) part.forEach(add);
    else
      for (const key in part)
        if (key !== "span" && key !== "annotation") add(part[key as keyof object]);
  }
  return parts.filter((part) => "kind" in part);
}
