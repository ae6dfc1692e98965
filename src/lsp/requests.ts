// Each request is one question to the service.
import * as lsp from "vscode-languageserver";
import * as service from "../service/index.js";
import * as convert from "./convert.js";
import { LEGEND, toSemanticTokens } from "./semantic-tokens.js";
import type { File, Workspace } from "./workspace.js";

export const CAPABILITIES: lsp.ServerCapabilities = {
  textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental, save: true },
  hoverProvider: true,
  completionProvider: { triggerCharacters: [".", '"', "/"] },
  signatureHelpProvider: { triggerCharacters: ["(", ","] },
  codeActionProvider: { codeActionKinds: [lsp.CodeActionKind.QuickFix] },
  inlayHintProvider: true,
  documentSymbolProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
  documentFormattingProvider: true,
  semanticTokensProvider: { legend: LEGEND, full: true },
};

export function answerRequests(connection: lsp.Connection, workspace: Workspace): void {
  /** A handler for a request about a whole file. One that is not open has no answer. */
  const about =
    <Params extends { textDocument: lsp.TextDocumentIdentifier }, Result>(
      answer: (file: File, params: Params) => Result | undefined,
    ) =>
    (params: Params): Result | null => {
      expect(
        lsp.TextDocumentIdentifier.is((params as Params | undefined)?.textDocument),
        "textDocument.uri",
      );
      const file = workspace.opened(params.textDocument.uri);
      return (file && answer(file, params)) ?? null;
    };
  const at = <Params extends lsp.TextDocumentPositionParams, Result>(
    answer: (file: File, offset: number, params: Params) => Result | undefined,
  ): ((params: Params) => Result | null) =>
    about((file, params: Params) => answer(file, offsetOf(file, params.position), params));

  connection.onHover(
    at(({ text, document }, offset) => {
      const hover = service.hover(document, offset);
      return hover && convert.toHover(text, hover);
    }),
  );
  connection.onCompletion(
    at(({ text, document }, offset, { context }: lsp.CompletionParams) => {
      const found = service.complete(document, offset);
      // A slash opens a list only in a path, not in a division.
      const isPath = found.items.every(({ kind }) => kind === "file" || kind === "folder");
      return context?.triggerCharacter === "/" && !isPath ? [] : convert.toCompletions(text, found);
    }),
  );
  connection.onSignatureHelp(
    at(({ document }, offset) => {
      const signature = service.signature(document, offset);
      return signature && convert.toSignatureHelp(signature);
    }),
  );
  connection.onCodeAction(
    about((file, { range }: lsp.CodeActionParams) =>
      quickFixes(workspace, file, rangeOf(file, range)),
    ),
  );
  connection.languages.inlayHint.on(
    about((file, { range }: lsp.InlayHintParams) => {
      const { start, end } = rangeOf(file, range);
      const inlays = service
        .inlays(file.document)
        .filter(({ offset }) => start <= offset && offset <= end);
      return inlays.map((inlay) => convert.toInlayHint(file.text, inlay));
    }),
  );
  connection.onDocumentSymbol(
    about(({ text, document }) =>
      service.outline(document).map((item) => convert.toSymbol(text, item)),
    ),
  );
  connection.onRequest(
    lsp.SemanticTokensRequest.type,
    about(({ text, document }) => toSemanticTokens(text, service.tokens(document))),
  );
  connection.onDocumentFormatting(
    about(({ text, document }) => {
      const edit = service.formatting(document);
      return edit ? [convert.toEdit(text, edit)] : [];
    }),
  );
  connection.onDefinition(
    at((file, offset) => {
      const location = service.definition(file.document, offset);
      return location && locator(workspace, file)(location);
    }),
  );
  connection.onReferences(
    at(
      (
        file,
        offset,
        { context }: Partial<lsp.ReferenceParams> & lsp.TextDocumentPositionParams,
      ) => {
        const locate = locator(workspace, file);
        return service
          .references(file.document, offset, workspace.documents())
          .filter(({ isDefinition }) => !isDefinition || context?.includeDeclaration)
          .flatMap((reference) => locate(reference) ?? []);
      },
    ),
  );
  connection.onPrepareRename(
    at(({ text, document }, offset) =>
      convert.toRange(text, granted(service.prepareRename(document, offset))),
    ),
  );
  connection.onRenameRequest(
    at((file, offset, { newName }: lsp.RenameParams) => {
      expect(typeof newName === "string", "newName");
      const { edits } = granted(
        service.rename(file.document, offset, newName, workspace.documents()),
      );
      const locate = locator(workspace, file);
      const changes: Record<string, lsp.TextEdit[]> = {};
      for (const edit of edits) {
        const { uri, range } = granted<lsp.Location>(
          locate(edit) ?? { refused: `Cannot read ${edit.file ?? ""}` },
        );
        (changes[uri] ??= []).push({ range, newText: edit.text });
      }
      return { changes };
    }),
  );
}

export function diagnosticsOf(workspace: Workspace, file: File): lsp.Diagnostic[] {
  const locate = locator(workspace, file);
  return service
    .diagnostics(file.document)
    .map((finding) => convert.toDiagnostic(file.text, finding, locate));
}

function quickFixes(workspace: Workspace, file: File, range: service.Range): lsp.CodeAction[] {
  const { text, document } = file;
  const fixes = service.fixes(document, range);
  const findings = fixes.length > 0 ? service.diagnostics(document) : [];
  return fixes.map(({ title, edit, finding: { start, code } }) => ({
    title,
    kind: lsp.CodeActionKind.QuickFix,
    diagnostics: findings
      .filter((finding) => finding.start === start && finding.code === code)
      .map((finding) => convert.toDiagnostic(text, finding, locator(workspace, file))),
    edit: { changes: { [text.uri]: [convert.toEdit(text, edit)] } },
  }));
}

/** Finds the lines of the locations in one answer, reading each file once. */
function locator(
  workspace: Workspace,
  origin: File,
): (location: service.Location) => lsp.Location | undefined {
  const files = new Map<string | undefined, File | undefined>([[origin.document.file, origin]]);
  return (location) => {
    const { file: path } = location;
    if (path !== undefined && !files.has(path)) files.set(path, workspace.at(path));
    const text = files.get(path)?.text;
    return text && { uri: text.uri, range: convert.toRange(text, location) };
  };
}

function granted<Answer extends object>(answer: Answer | service.Refusal): Answer {
  if ("refused" in answer)
    throw new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, answer.refused);
  return answer;
}

function expect(isValid: boolean, parameter: string): void {
  if (!isValid)
    throw new lsp.ResponseError(lsp.ErrorCodes.InvalidParams, `Expected a valid \`${parameter}\``);
}

function offsetOf({ text }: File, position: lsp.Position): number {
  expect(
    lsp.Position.is(position) && [position.line, position.character].every(Number.isInteger),
    "position",
  );
  return text.offsetAt(position);
}

function rangeOf(file: File, range: lsp.Range): service.Range {
  expect(lsp.Range.is(range), "range");
  return { start: offsetOf(file, range.start), end: offsetOf(file, range.end) };
}
