// `arithc lsp`: keeps up with the editor's texts, and publishes their diagnostics.
import * as lsp from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Options } from "../api/options.js";
import { EXTENSION } from "../files/find.js";
import { answerRequests, CAPABILITIES, diagnosticsOf } from "./requests.js";
import { connect } from "./transport.js";
import { pathOf, Workspace } from "./workspace.js";

/** In milliseconds. The edits of one burst are analysed once, and after the requests among them. */
const QUIET_TIME = 10;

/** Serves standard input and output. The protocol says when the process ends, and with what code. */
export function serve(options: Options): void {
  const connection = connect();
  const workspace = new Workspace(options);
  followFolders(connection, workspace);
  followTexts(connection, workspace);
  answerRequests(connection, workspace);
  connection.listen();
}

function followFolders(connection: lsp.Connection, { folders }: Workspace): void {
  const pathsOf = (list: readonly { uri: string }[]): string[] =>
    list.flatMap(({ uri }) => pathOf(uri) ?? []);
  let client: lsp.WorkspaceClientCapabilities | undefined;
  connection.onInitialize((params) => {
    // Older clients give one root.
    const { rootUri } = params as { rootUri?: string | null };
    for (const path of pathsOf(params.workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : [])))
      folders.add(path);
    client = params.capabilities.workspace;
    const workspace = { workspaceFolders: { supported: true, changeNotifications: true } };
    return { capabilities: { ...CAPABILITIES, workspace }, serverInfo: { name: "arithc" } };
  });
  connection.onInitialized(() => {
    if (client?.workspaceFolders) {
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        for (const path of pathsOf(removed)) folders.delete(path);
        for (const path of pathsOf(added)) folders.add(path);
      });
    }
    if (client?.didChangeWatchedFiles?.dynamicRegistration) {
      const watchers = [{ globPattern: `**/*${EXTENSION}` }];
      connection.client
        .register(lsp.DidChangeWatchedFilesNotification.type, { watchers })
        .catch((error: unknown) =>
          connection.console.warn(`Files are not watched: ${String(error)}`),
        );
    }
  });
}

function followTexts(connection: lsp.Connection, workspace: Workspace): void {
  const stale = new Set<string>();
  let timer: NodeJS.Timeout | undefined;
  const publish = async (uri: string): Promise<void> => {
    const file = workspace.opened(uri);
    const diagnostics = file ? diagnosticsOf(workspace, file) : [];
    await connection.sendDiagnostics({ uri, version: file?.text.version, diagnostics });
  };
  const refresh = (uris: readonly string[]): void => {
    for (const uri of uris) stale.add(uri);
    clearTimeout(timer);
    timer = setTimeout(() => {
      for (const uri of stale) publish(uri).catch((error: unknown) => console.error(error));
      stale.clear();
    }, QUIET_TIME);
  };

  const texts = new lsp.TextDocuments({
    ...TextDocument,
    // A notification has no answer. What this throws goes to the client's log.
    create(uri, languageId, version, text) {
      if (typeof uri !== "string" || typeof text !== "string")
        throw new Error("Expected a `uri` and a `text`");
      return TextDocument.create(uri, languageId, version, text);
    },
  });
  texts.onDidChangeContent(({ document: text }) => {
    workspace.update(text);
    refresh([text.uri, ...workspace.refreshImportersOf(text.uri)]);
  });
  texts.onDidClose(({ document: { uri } }) => {
    workspace.close(uri);
    refresh([uri, ...workspace.refreshImportersOf(uri)]);
  });
  // Where the editor watches no files, saving is the way to have imports read again.
  texts.onDidSave(({ document: text }) => {
    workspace.update(text);
    refresh([text.uri]);
  });
  connection.onDidChangeWatchedFiles(({ changes }) =>
    refresh(changes.flatMap(({ uri }) => workspace.refreshImportersOf(uri))),
  );
  texts.listen(connection);
}
