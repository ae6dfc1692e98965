import { readdirSync, realpathSync, statSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { RequestError } from "./request-error.js";
import { access } from "./access.js";

export const EXTENSION = ".arith";

/** The files among `paths` and the sources in the folders among them, each once. */
export function findSources(paths: readonly string[]): string[] {
  const files = paths.flatMap((path) => {
    if (!isFolder(path)) return [path];
    const found = filesIn(path).filter((file) => file.endsWith(EXTENSION));
    if (found.length === 0) throw new RequestError(`there are no ${EXTENSION} files in ${path}`);
    return found;
  });
  return [...new Map(files.map((file) => [resolve(file), file])).values()];
}

/** The deepest folder that holds all of `paths`. A folder counts as holding itself. */
export function commonFolder(paths: readonly string[]): string {
  const folders = paths.map((path) => resolve(isFolder(path) ? path : dirname(path)));
  return folders.reduce((common, folder) => {
    while (!join(folder, sep).startsWith(join(common, sep))) {
      if (dirname(common) === common) throw new RequestError("the sources must be on one drive");
      common = dirname(common);
    }
    return common;
  });
}

export function isFolder(path: string): boolean {
  return access("read", path, () => statSync(path)).isDirectory();
}

/** Whether a search of a folder looks at the entry of this name. */
export function isSearched(name: string): boolean {
  return !name.startsWith(".") && name !== "node_modules";
}

/** At any depth. It follows links, except back to one of the `enclosing` folders. */
export function filesIn(folder: string, enclosing: readonly string[] = []): string[] {
  const real = access("read", folder, () => realpathSync(folder));
  if (enclosing.includes(real)) return [];
  return access("read", folder, () => readdirSync(folder))
    .filter(isSearched)
    .sort()
    .flatMap((name) => {
      const path = join(folder, name);
      const entry = access("read", path, () => statSync(path, { throwIfNoEntry: false }));
      return entry?.isDirectory() ? filesIn(path, [...enclosing, real]) : [path];
    });
}

export function withSlashes(path: string): string {
  return path.replaceAll(sep, "/");
}
