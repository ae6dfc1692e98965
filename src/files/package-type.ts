import { existsSync, readFileSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { access } from "./access.js";

/** `unstated` is a package whose `.js` files Node has to guess at. */
export type PackageType = "module" | "commonjs" | "unstated";

/** The `type` that Node goes by in a folder, which need not exist yet. Nothing outside a package. */
export function packageType(folder: string): PackageType | undefined {
  const text = nearestManifest(realFolder(resolve(folder)), "node_modules");
  if (text === undefined) return undefined;
  try {
    const { type } = Object(JSON.parse(text.replace(/^\uFEFF/, ""))) as { type?: unknown };
    return type === "module" || type === "commonjs" ? type : "unstated";
  } catch {
    // It may be a template, or meant for a tool that allows comments.
    return firstTypeIn(text) ?? "unstated";
  }
}

/**
 * The first `type` at any depth of the nearest package.json, with no regard for links or for
 * `node_modules`. Version 0.1.0 named its output by this, so projects import those names.
 */
export function apparentType(folder: string): PackageType | undefined {
  return firstTypeIn(nearestManifest(resolve(folder)) ?? "");
}

function firstTypeIn(manifest: string): PackageType | undefined {
  return /"type"\s*:\s*"(module|commonjs)"/.exec(manifest)?.[1] as PackageType | undefined;
}

/** Its text. The search ends at a folder that has the name `boundary`. */
function nearestManifest(folder: string, boundary?: string): string | undefined {
  if (basename(folder) === boundary) return undefined;
  const path = join(folder, "package.json");
  if (existsSync(path)) return access("read", path, () => readFileSync(path, "utf8"));
  return dirname(folder) === folder ? undefined : nearestManifest(dirname(folder), boundary);
}

function realFolder(folder: string): string {
  if (existsSync(folder)) return access("read", folder, () => realpathSync(folder));
  return dirname(folder) === folder ? folder : join(realFolder(dirname(folder)), basename(folder));
}
