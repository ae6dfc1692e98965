// Finds the installed packages that need the plugin. On a server, Vite leaves all others to Node.
import { type Dirent, existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { EXTENSION } from "../files/find.js";
import { IMPORTS_TAG } from "./tag-patterns.js";

interface Manifest {
  readonly type?: string;
  readonly module?: string;
  readonly exports?: unknown;
  readonly dependencies?: object;
  readonly devDependencies?: object;
  readonly optionalDependencies?: object;
  readonly peerDependencies?: object;
}

interface Package {
  readonly name: string;
  readonly folder: string;
  readonly manifest: Manifest;
  readonly dependents: Package[];
}

const IMPORTS_FORMULA = /\b(?:from|import)[\s(]*["'][^"'\n]+\.arith["']/;

/**
 * The names of those that import a formula, or the tag if `withTag`, and of those that depend on
 * them: Vite does not see what a package imports once Node has it.
 */
export function packagesToCompile(root: string, withTag: boolean): string[] {
  const direct = foldersFrom(root)
    .map(manifestIn)
    .flatMap((manifest) => [...needsOf(manifest), ...Object.keys(manifest.devDependencies ?? {})]);
  // To search the files of every indirect dependency would slow each start of a large project.
  const isWorthSearching = (one: Package): boolean =>
    direct.includes(one.name) || one.dependents.length === 0 || usesArithc(one);
  const patterns = withTag ? [IMPORTS_FORMULA, IMPORTS_TAG] : [IMPORTS_FORMULA];
  const found = new Set(
    installedFrom(root).filter((one) => isWorthSearching(one) && hasScript(one, patterns)),
  );
  for (const { dependents } of found)
    for (const dependent of dependents) if (hasModules(dependent.manifest)) found.add(dependent);
  return [...new Set(Array.from(found, ({ name }) => name))].sort();
}

/** The real folder of the package that `name` means in the folder `from`. */
export function locatePackage(name: string, from: string): string | undefined {
  const folder = foldersFrom(from)
    .map((parent) => join(parent, "node_modules", name))
    .find((path) => existsSync(join(path, "package.json")));
  return folder && realpathSync.native(folder);
}

function installedFrom(root: string): Package[] {
  const packages = new Map<string, Package>();
  const add = (name: string, from: string): Package | undefined => {
    const folder = name === "arithc" ? undefined : locatePackage(name, from);
    if (folder !== undefined && !packages.has(folder))
      packages.set(folder, { name, folder, manifest: manifestIn(folder), dependents: [] });
    return packages.get(folder ?? "");
  };
  for (const folder of foldersFrom(root))
    for (const name of namesIn(join(folder, "node_modules"))) add(name, folder);
  for (const one of packages.values())
    for (const name of needsOf(one.manifest)) add(name, one.folder)?.dependents.push(one);
  return [...packages.values()];
}

function hasScript(one: Package, patterns: readonly RegExp[]): boolean {
  const files = filesIn(one.folder);
  if (!usesArithc(one) && !files.some((file) => file.endsWith(EXTENSION))) return false;
  const scripts = files.filter((file) => /\.m?js$/.test(file));
  return scripts.map(textOf).some((text) => patterns.some((pattern) => pattern.test(text)));
}

function usesArithc({ manifest }: Package): boolean {
  return needsOf(manifest).includes("arithc");
}

/** Vite cannot run CommonJS on a server. */
function hasModules({ type, module, exports = {} }: Manifest): boolean {
  return (
    type === "module" || module !== undefined || /"import"|\.mjs"/.test(JSON.stringify(exports))
  );
}

function needsOf({ dependencies, optionalDependencies, peerDependencies }: Manifest): string[] {
  return Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies });
}

/** The folder and those above it. */
function foldersFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersFrom(dirname(folder))];
}

function namesIn(modules: string): string[] {
  return entriesOf(modules).flatMap(({ name }) =>
    name.startsWith("@") ? namesIn(join(modules, name)).map((one) => `${name}/${one}`) : name,
  );
}

function filesIn(folder: string): string[] {
  return entriesOf(folder).flatMap((entry) => {
    const path = join(folder, entry.name);
    return entry.isDirectory() ? filesIn(path) : path;
  });
}

// What cannot be read cannot be imported either, so it must not keep Vite from starting.

function entriesOf(folder: string): Dirent[] {
  const entries = attempt(() => readdirSync(folder, { withFileTypes: true })) ?? [];
  return entries.filter(({ name }) => !name.startsWith(".") && name !== "node_modules");
}

function manifestIn(folder: string): Manifest {
  return Object(
    attempt((): unknown => JSON.parse(textOf(join(folder, "package.json")))),
  ) as Manifest;
}

function textOf(path: string): string {
  return attempt(() => readFileSync(path, "utf8")) ?? "";
}

function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
