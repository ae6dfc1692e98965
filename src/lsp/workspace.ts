// The files that the server sees: the editor's unsaved texts, and behind them the disk.
import { type Dirent, readdirSync, realpathSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Options } from "../api/options.js";
import { EXTENSION, isSearched } from "../files/find.js";
import { readImport, readSource } from "../files/read.js";
import { RequestError } from "../files/request-error.js";
import { type Document, openDocument } from "../service/index.js";

/** One version of a file: as lines for the protocol, and as a document for the service. */
export interface File {
  readonly text: TextDocument;
  readonly document: Document;
}

interface OpenFile extends File {
  /** Absent for a text that was never saved. */
  readonly identity: string | undefined;
  /** The identities of the files that its analysis has asked for, found or not. */
  readonly loaded: Set<string>;
}

export class Workspace {
  /** Where to look for the files that import a name. */
  readonly folders = new Set<string>();
  readonly #open = new Map<string, OpenFile>();

  constructor(private readonly options: Options) {}

  /** Takes a new version of an open text. */
  update(text: TextDocument): void {
    const path = pathOf(text.uri);
    const loaded = new Set<string>();
    const document = this.#documentOf(text.getText(), path, loaded);
    this.#open.set(text.uri, { text, document, loaded, identity: path && identityOf(path) });
  }

  close(uri: string): void {
    this.#open.delete(uri);
  }

  /** Drops the analyses that read a file which has changed, and gives the URIs of their texts. */
  refreshImportersOf(uri: string): string[] {
    const path = pathOf(uri);
    const changed = path && identityOf(path);
    const stale = [...this.#open.values()].filter(({ loaded }) => changed && loaded.has(changed));
    for (const { text } of stale) this.update(text);
    return stale.map(({ text }) => text.uri);
  }

  opened(uri: string): File | undefined {
    return this.#open.get(uri);
  }

  /** Nothing if it is neither open nor readable. */
  at(path: string): File | undefined {
    const open = this.#openAt(identityOf(path));
    if (open) return open;
    try {
      const source = isFile(path) ? readSource(path).text : undefined;
      if (source === undefined) return undefined;
      const text = TextDocument.create(pathToFileURL(path).href, "arith", 0, source);
      return { text, document: this.#documentOf(source, resolve(path), new Set()) };
    } catch (error) {
      if (error instanceof RequestError) return undefined;
      throw error;
    }
  }

  /** The open files and those in the folders, which are read only when this is iterated. */
  *documents(): Generator<Document> {
    const seen = new Set<string>();
    for (const { document, identity } of this.#open.values()) {
      if (identity === undefined) continue;
      seen.add(identity);
      yield document;
    }
    for (const path of [...this.folders].flatMap(sourcesIn)) {
      const file = seen.has(identityOf(path)) ? undefined : this.at(path);
      if (file) yield file.document;
    }
  }

  #openAt(identity: string): OpenFile | undefined {
    return [...this.#open.values()].find((file) => file.identity === identity);
  }

  #documentOf(source: string, filename: string | undefined, loaded: Set<string>): Document {
    if (filename === undefined) return openDocument(source, { ...this.options, load: undefined });
    return openDocument(source, {
      ...this.options,
      filename,
      load: (path, importer) => {
        const identity = identityOf(path);
        loaded.add(identity);
        const unsaved = this.#openAt(identity)?.document.source;
        return unsaved ?? (isFile(path) ? readImport(path, importer).text : undefined);
      },
      identify: identityOf,
      list: (folder) =>
        entriesOf(folder).map((entry) => entry.name + (entry.isDirectory() ? "/" : "")),
    });
  }
}

export function pathOf(uri: string): string | undefined {
  return orElse(() => fileURLToPath(uri), undefined);
}

/** The same for every path that leads to a file. */
function identityOf(path: string): string {
  return orElse(() => realpathSync.native(path), resolve(path));
}

/** To read a pipe or a device might never end. */
function isFile(path: string): boolean {
  return orElse(() => statSync(path).isFile(), false);
}

function entriesOf(folder: string): Dirent[] {
  return orElse(() => readdirSync(folder, { withFileTypes: true }), []).filter(({ name }) =>
    isSearched(name),
  );
}

/** Unlike a command's search, this passes over what it cannot read, and follows no link. */
function sourcesIn(folder: string): string[] {
  return entriesOf(folder).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return sourcesIn(path);
    return entry.isFile() && entry.name.endsWith(EXTENSION) ? [path] : [];
  });
}

/** An editor names files that do not exist yet, or no longer. */
function orElse<Result>(attempt: () => Result, fallback: Result): Result {
  try {
    return attempt();
  } catch {
    return fallback;
  }
}
