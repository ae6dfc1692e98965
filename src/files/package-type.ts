import { existsSync, readFileSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { access } from "./access.js";
import { RequestError } from "./request-error.js";

/** `unstated` is a package whose `.js` files Node has to guess at. */
export type PackageType = "module" | "commonjs" | "unstated";

/** The `type` that Node goes by in a folder, which need not exist yet. Nothing outside a package. */
export function packageType(folder: string): PackageType | undefined {
  for (let at = realFolder(resolve(folder)); basename(at) !== "node_modules"; at = dirname(at)) {
    const manifest = join(at, "package.json");
    if (existsSync(manifest)) return typeIn(manifest);
    if (dirname(at) === at) break;
  }
  return undefined;
}

function realFolder(folder: string): string {
  if (existsSync(folder)) return access("read", folder, () => realpathSync(folder));
  return dirname(folder) === folder ? folder : join(realFolder(dirname(folder)), basename(folder));
}

function typeIn(manifest: string): PackageType {
  const text = access("read", manifest, () => readFileSync(manifest, "utf8"));
  let fields: { type?: unknown } | null;
  try {
    fields = JSON.parse(text.replace(/^\uFEFF/, "")) as typeof fields;
  } catch (error) {
    throw new RequestError(
      `${manifest} is not valid JSON: ${(error as Error).message}`,
      "its `type` decides the names of the output",
    );
  }
  const type = fields?.type;
  return type === "module" || type === "commonjs" ? type : "unstated";
}
