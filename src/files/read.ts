import { existsSync, lstatSync, readFileSync, realpathSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { access } from "./access.js";
import { decode } from "./decode.js";
import { RequestError } from "./request-error.js";

/** A program's text, and what messages call it. */
export interface Source {
  readonly name: string;
  readonly text: string;
}

export function readSource(path: string, name = path): Source {
  const bytes = access("read", name, () => readFileSync(path));
  return { name, text: decode(bytes, name) };
}

/** Node and bundlers resolve the imports of a linked file from its target, and other tools do not. */
export function readImport(path: string, importer: string | undefined, name = path): Source {
  if (importer !== undefined && lstatSync(importer, { throwIfNoEntry: false })?.isSymbolicLink()) {
    const fromTarget = resolve(dirname(realpathSync(importer)), relative(dirname(importer), path));
    const [one, other] = [path, fromTarget].map((file) => existsSync(file) && realpathSync(file));
    if (one !== other) {
      throw new RequestError(
        `${importer} is a link, and from its target this path means another file`,
      );
    }
  }
  return readSource(path, name);
}
