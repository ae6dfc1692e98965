// Completion asks the compiler about a probe: a copy of the text in which what is being typed is
// replaced by something whole. The tree then has a node at the cursor, with its scope and its types.
import { resolvePath } from "../../driver/imports.js";
import { type Document, type Range, rangeOf, touches } from "../document.js";
import { probeWith, withTextClosed } from "../probe.js";
import {
  annotationsOn,
  isDot,
  isImportPath,
  nodesNear,
  type SyntaxNode,
  tokenBefore,
  tokenFrom,
} from "../written.js";
import { choicesAt } from "./choices.js";
import type { Completion } from "./item.js";
import { fieldsToBindAt, membersAt } from "./members.js";
import { typesAt, valuesAt } from "./names.js";

/** An item replaces the range. They are in order of likelihood, and the editor filters them. */
export interface Completions extends Range {
  readonly items: readonly Completion[];
}

/** A name that nobody would choose. */
const PLACEHOLDER = "ǂcursorǂ";

export function complete(written: Document, offset: number): Completions {
  const document = withTextClosed(written, offset);
  const { start, end, items } = completeAt(document, offset);
  // The closing quote is the probe's own.
  return { start, end: document === written ? end : offset, items };
}

function completeAt(document: Document, offset: number): Completions {
  const none = { start: offset, end: offset, items: [] };
  if (isInComment(document, offset)) return none;
  const token = tokenBefore(document, offset);
  if (token && offset <= token.span.end) {
    const { kind, span } = token;
    if (kind === "name") return completeWord(document, span);
    if (kind === "text" && offset < span.end) return completeText(document, span, offset);
    if (
      offset < span.end ||
      ["number", "text", 'f"', "piece", '"', "variable", "invalid"].includes(kind)
    )
      return none;
  }
  const next = tokenFrom(document, offset);
  return completeWord(
    document,
    next.kind === "name" && next.span.start === offset ? next.span : none,
  );
}

function isInComment({ lexed }: Document, offset: number): boolean {
  return lexed.comments.some(
    ({ span, text }) =>
      span.start < offset && offset <= span.end - (/^\/\*[^]*\*\/$/.test(text) ? 1 : 0),
  );
}

/** Its tree has a node where the range begins, if an ending can give it one. */
function probeAt(document: Document, range: Range, text: string): Document {
  return probeWith(document, range, text, (probe) => {
    const nodes = nodesNear(probe, range.start);
    const isHere = ({ kind, span }: SyntaxNode): boolean =>
      span.start === range.start && kind !== "invalid" && kind !== "arm";
    return nodes.some(isHere) || isInType(nodes, range.start);
  });
}

function isInType(nodes: readonly SyntaxNode[], offset: number): boolean {
  return annotationsOn(nodes).some(({ span }) => span.start <= offset && offset < span.end);
}

function completeWord(document: Document, word: Range): Completions {
  const { start, end } = word;
  if (isDot(tokenBefore(document, start))) {
    // A call asks nothing of its receiver, as a field would.
    const call = tokenFrom(document, end).kind === "(" ? PLACEHOLDER : `${PLACEHOLDER}()`;
    return { start, end, items: membersAt(probeAt(document, word, call), start) };
  }
  const probe = probeAt(document, word, `${PLACEHOLDER} `);
  const nodes = nodesNear(probe, start);
  if (isInType(nodes, start))
    return {
      start,
      end,
      items: tokenFrom(document, end).kind === ":" ? [] : typesAt(probe, start),
    };
  if (nodes.some((node) => takesField(node, start)))
    return { start, end, items: fieldsToBindAt(probe, start) };
  if (nodes.some((node) => binds(node, start))) {
    // A name that is being bound is the user's to choose, but in an arm a text may stand there.
    const isInArm = nodes.some(
      (node) => node.kind === "arm" && node.pattern && touches(node.pattern.span, start),
    );
    return { start, end, items: isInArm ? choicesInPlaceOf(document, word) : [] };
  }
  return { start, end, items: [...choicesAt(probe, start), ...valuesAt(probe, start)] };
}

/** A pattern or a declaration, whose name begins at `offset`. */
function binds(node: SyntaxNode, offset: number): boolean {
  return "annotation" in node && "name" in node && node.name?.span.start === offset;
}

function takesField(node: SyntaxNode, offset: number): boolean {
  return (
    node.kind === "object" &&
    "annotation" in node &&
    node.fields.some(({ name }) => name.span.start === offset)
  );
}

function choicesInPlaceOf(document: Document, range: Range): Completion[] {
  return choicesAt(probeAt(document, range, '""'), range.start);
}

/** `literal` has its quotes. */
function completeText(document: Document, literal: Range, offset: number): Completions {
  if (isImportPath(document, { span: literal }))
    return completePath(document, literal.start + 1, offset);
  const items = isDot(tokenBefore(document, literal.start))
    ? completeWord(document, literal).items.filter(({ label }) => label.startsWith('"'))
    : choicesInPlaceOf(document, literal);
  return { ...rangeOf(literal), items };
}

function completePath(
  { source, file, files }: Document,
  first: number,
  offset: number,
): Completions {
  const written = source.slice(first, offset);
  const folder = written.slice(0, written.lastIndexOf("/") + 1);
  const range = { start: first + folder.length, end: offset };
  if (folder !== "" && !/^\.\.?\//.test(folder)) return { ...range, items: [] };
  const lead = folder === "" ? "./" : "";
  const isOther = (name: string): boolean =>
    resolvePath(folder + name, file) !== resolvePath(file ?? "");
  const items = (files.list?.(resolvePath(folder || "./", file)) ?? [])
    .filter((name) => name.endsWith("/") || (name.endsWith(".arith") && isOther(name)))
    .map((name): Completion => ({
      label: lead + JSON.stringify(name).slice(1, -1),
      kind: name.endsWith("/") ? "folder" : "file",
    }));
  return { ...range, items };
}
