import { localsOf } from "../names/locals.js";
import type { Expression, Statement } from "../names/tree.js";
import { follow } from "../types/type.js";
import { showType } from "./describe.js";
import { type Document, type Range, rangeOf } from "./document.js";
import { isWritten } from "./walk.js";

/** Its range is that of the whole statement. */
export interface OutlineItem extends Range {
  readonly name: string;
  readonly nameRange: Range;
  readonly kind: "input" | "type" | "function" | "variable";
  /** Its type. */
  readonly detail: string;
  /** The bindings of the block that is its value or its body. */
  readonly children: readonly OutlineItem[];
}

const MOST_PARTS = 24;

/** What a document declares and binds, in source order. */
export function outline(document: Document): OutlineItem[] {
  const { analysis, parsed, source } = document;
  const declarations = parsed.program.statements.flatMap((statement): OutlineItem[] => {
    if (statement.kind !== "input" && statement.kind !== "alias") return [];
    const { name, annotation, span } = statement;
    return [
      {
        ...rangeOf(span),
        name: name.text,
        nameRange: rangeOf(name.span),
        kind: statement.kind === "alias" ? "type" : "input",
        detail:
          annotation.kind === "invalid"
            ? "_"
            : source.slice(annotation.span.start, annotation.span.end).replace(/\s+/g, " "),
        children: [],
      },
    ];
  });
  const bindings =
    analysis.program?.statements.flatMap(({ statement }) => boundIn(document, statement)) ?? [];
  return [...declarations, ...bindings].sort((a, b) => a.start - b.start);
}

function boundIn(document: Document, statement: Statement): OutlineItem[] {
  const { analysis, source } = document;
  const locals = localsOf(statement).filter((local) => isWritten(source, local));
  const inner = locals.length === 1 ? statementsIn(statement.value) : [];
  return locals.map((local) => {
    const type = analysis.typing?.bindings.get(local);
    const isFunction =
      statement.value.kind === "lambda" || (type && follow(type).kind === "function");
    return {
      ...rangeOf(statement.span),
      name: local.name,
      nameRange: rangeOf(local.span),
      kind: isFunction ? "function" : "variable",
      detail: showType(type, MOST_PARTS),
      children: inner.flatMap((part) => boundIn(document, part)),
    };
  });
}

function statementsIn(value: Expression): readonly Statement[] {
  if (value.kind === "lambda") return statementsIn(value.body);
  return value.kind === "block" ? value.statements : [];
}
