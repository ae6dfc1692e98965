// The service's answers in the protocol's terms.
import * as lsp from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type * as service from "../service/index.js";

export function toRange(text: TextDocument, { start, end }: service.Range): lsp.Range {
  return { start: text.positionAt(start), end: text.positionAt(end) };
}

export function toEdit(text: TextDocument, edit: service.Edit): lsp.TextEdit {
  return { range: toRange(text, edit), newText: edit.text };
}

function toMarkdown(value: string | undefined): lsp.MarkupContent | undefined {
  return value === undefined ? undefined : { kind: "markdown", value };
}

const SEVERITIES = {
  error: lsp.DiagnosticSeverity.Error,
  warning: lsp.DiagnosticSeverity.Warning,
  unused: lsp.DiagnosticSeverity.Hint,
};

export function toDiagnostic(
  text: TextDocument,
  finding: service.Finding,
  locate: (location: service.Location) => lsp.Location | undefined,
): lsp.Diagnostic {
  const { severity, code, message, help, labels } = finding;
  return {
    range: toRange(text, finding),
    severity: SEVERITIES[severity],
    code,
    source: "arithc",
    message: help === undefined ? message : `${message}\nhelp: ${help}`,
    tags: severity === "unused" ? [lsp.DiagnosticTag.Unnecessary] : undefined,
    relatedInformation: labels.flatMap((label) => {
      const location = locate(label);
      return location ? { location, message: label.message } : [];
    }),
  };
}

export function toHover(text: TextDocument, hover: service.Hover): lsp.Hover {
  const { code, doc } = hover;
  // A text in a type may hold backticks.
  const fence = "`".repeat(
    (code.match(/`+/g) ?? []).reduce((most, { length }) => Math.max(most, length + 1), 3),
  );
  const value = `${fence}arith\n${code}\n${fence}${doc === undefined ? "" : `\n\n${doc}`}`;
  return { range: toRange(text, hover), contents: { kind: "markdown", value } };
}

const COMPLETION_KINDS: Record<service.Completion["kind"], lsp.CompletionItemKind> = {
  variable: lsp.CompletionItemKind.Variable,
  input: lsp.CompletionItemKind.Variable,
  function: lsp.CompletionItemKind.Function,
  constant: lsp.CompletionItemKind.Constant,
  namespace: lsp.CompletionItemKind.Module,
  field: lsp.CompletionItemKind.Field,
  keyword: lsp.CompletionItemKind.Keyword,
  type: lsp.CompletionItemKind.Struct,
  choice: lsp.CompletionItemKind.EnumMember,
  file: lsp.CompletionItemKind.File,
  folder: lsp.CompletionItemKind.Folder,
};

export function toCompletions(
  text: TextDocument,
  found: service.Completions,
): lsp.CompletionItem[] {
  const range = toRange(text, found);
  const digits = String(found.items.length).length;
  return found.items.map(({ label, kind, detail, doc }, rank) => ({
    label,
    kind: COMPLETION_KINDS[kind],
    detail,
    documentation: toMarkdown(doc),
    sortText: String(rank).padStart(digits, "0"),
    textEdit: { range, newText: label },
  }));
}

export function toSignatureHelp({
  label,
  parameters,
  active,
  doc,
}: service.Signature): lsp.SignatureHelp {
  const signature: lsp.SignatureInformation = {
    label,
    documentation: toMarkdown(doc),
    parameters: parameters.map(({ start, end }) => ({ label: [start, end] })),
  };
  return { signatures: [signature], activeSignature: 0, activeParameter: active };
}

export function toInlayHint(text: TextDocument, { offset, type }: service.Inlay): lsp.InlayHint {
  return { position: text.positionAt(offset), label: `: ${type}`, kind: lsp.InlayHintKind.Type };
}

const SYMBOL_KINDS: Record<service.OutlineItem["kind"], lsp.SymbolKind> = {
  input: lsp.SymbolKind.Property,
  type: lsp.SymbolKind.Struct,
  function: lsp.SymbolKind.Function,
  variable: lsp.SymbolKind.Variable,
};

export function toSymbol(text: TextDocument, item: service.OutlineItem): lsp.DocumentSymbol {
  return {
    name: item.name,
    detail: item.detail,
    kind: SYMBOL_KINDS[item.kind],
    range: toRange(text, item),
    selectionRange: toRange(text, item.nameRange),
    children: item.children.map((child) => toSymbol(text, child)),
  };
}
