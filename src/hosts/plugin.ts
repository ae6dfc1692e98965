// What the Vite and Rollup plugins share.
import { existsSync } from "node:fs";
import { posix } from "node:path";
import { inspect } from "node:util";
import { createFilter, type FilterPattern, normalizePath } from "@rollup/pluginutils";
import { exportsKept } from "../api/omit.js";
import { booleanOption, type Options, settingsOf } from "../api/options.js";
import type { Transpiled, TranspileOptions } from "../api/transpile.js";
import { invalidOption } from "../api/validate.js";
import { EXTENSION } from "../files/find.js";
import { declarationFile, writeGenerated } from "../files/generated.js";
import { readSource } from "../files/read.js";
import { RequestError } from "../files/request-error.js";
import { FileCompiler, type Report } from "./compile-file.js";
import { findTemplates, requiresTag, type Templates } from "./find-templates.js";
import { parseScript } from "./parse-script.js";
import { standInFor } from "./runtime-tag.js";
import { mayUseTag } from "./tag-patterns.js";
import { compileTemplate, replaceTemplates } from "./templates.js";
import { digest, VIRTUAL_ID } from "./virtual-modules.js";

export interface PluginOptions
  extends Omit<Options, "filename" | "load">, Pick<TranspileOptions, "omit"> {
  /** The files to compile, or to search for tagged templates. By default, all. */
  readonly include?: FilterPattern | undefined;
  readonly exclude?: FilterPattern | undefined;
  /** Keep a `NAME.d.arith.ts` beside each `NAME.arith` that is compiled. */
  readonly declarations?: boolean | undefined;
}

/** What both bundlers offer a hook. */
export interface Context {
  addWatchFile(path: string): void;
  warn(report: Report | string): void;
  error(report: Report): never;
}

interface Output {
  readonly code: string;
  readonly map?: Transpiled["map"];
  readonly moduleType?: "js";
}

export class Core {
  /** Starts to watch for a file that is imported but missing. */
  awaitFile: ((path: string) => void) | undefined;
  /**
   * The bundler follows a transform's map into the transformed file alone. Code that also comes from
   * imported files then goes into a module of its own, since a loaded map may have many sources.
   */
  mapsOneSource = false;
  /** It changes with the options. */
  readonly fingerprint: string;
  /** For each file that was transformed, the files that its formulas import. */
  readonly #imported = new Map<string, ReadonlySet<string>>();
  /** The text of each formula file when its warnings were last given. */
  readonly #reviewed = new Map<string, string>();
  /** Modules that no file holds, by their keys. */
  readonly #virtual = new Map<string, { readonly id: string; readonly output: Output }>();
  readonly #options: TranspileOptions;
  readonly #standIn: (() => string) | undefined;
  readonly #declarations: boolean;
  readonly #patterns: readonly [
    include: FilterPattern | undefined,
    exclude: FilterPattern | undefined,
  ];
  #root = "";
  #filter: (path: string) => boolean = () => true;

  constructor(options: PluginOptions = {}) {
    // A bad option is reported with the configuration, and not with the first formula.
    settingsOf(options, ["include", "exclude", "declarations", "omit"]);
    exportsKept(options.omit);
    const { include, exclude, declarations = false, ...others } = options;
    for (const name of ["filename", "load"] as const) {
      if (name in others)
        throw invalidOption(name, "nothing, since the plugin sets it", (others as Options)[name]);
    }
    this.#options = others;
    this.#standIn = standInFor(others);
    this.fingerprint = digest(inspect(options, { depth: null }));
    this.#declarations = booleanOption("declarations", declarations);
    for (const [name, value] of Object.entries({ include, exclude })) {
      const isPattern = (one: unknown): boolean => typeof one === "string" || one instanceof RegExp;
      if (![value ?? []].flat().every(isPattern)) throw invalidOption(name, "patterns", value);
    }
    this.#patterns = [include, exclude];
    this.setRoot(normalizePath(process.cwd()));
  }

  /** Whether a template that the plugin misses would mean something else. */
  get hasOptions(): boolean {
    return this.#standIn !== undefined;
  }

  /** Patterns, and the names of files in the code, are relative to it. */
  setRoot(root: string): void {
    this.#root = root;
    this.#filter = createFilter(...this.#patterns, { resolve: root });
  }

  resolveId(id: string): string | null {
    return this.#virtual.get(keyIn(id))?.id ?? null;
  }

  /** Whether what becomes of a module may depend on the plugin. It knows its own output too. */
  concerns(code: string, id: string): boolean {
    if (VIRTUAL_ID.test(id)) return true;
    const path = this.#pathOf(id);
    if (path === undefined) return false;
    return path.endsWith(EXTENSION) || /["']arithc["']|\(\s*`arithc`|\.arith\.js["']/.test(code);
  }

  /** A bundler would take every file for UTF-8. */
  load(context: Pick<Context, "addWatchFile">, id: string): Output | null {
    const virtual = this.#virtual.get(keyIn(id));
    if (virtual) return { ...virtual.output, moduleType: "js" };
    const path = this.#pathOf(id);
    if (!path?.endsWith(EXTENSION) || !existsSync(path)) return null;
    // A bundler watches only the files that it loads itself.
    context.addWatchFile(path);
    return { code: readSource(path).text, moduleType: "js" };
  }

  transform(context: Context, code: string, id: string): Output | null {
    const path = this.#pathOf(id);
    if (path === undefined || VIRTUAL_ID.test(id) || !this.concerns(code, id)) return null;

    const compiler = new FileCompiler(this.#root, path, code, this.#options);
    this.#imported.set(path, compiler.imported);
    const accept = (result: ReturnType<FileCompiler["compile"]>): Transpiled => {
      for (const file of compiler.imported) {
        context.addWatchFile(file);
        if (!existsSync(file)) this.awaitFile?.(file);
      }
      if ("errors" in result) return context.error(compiler.report(result.errors));
      for (const warning of result.warnings) context.warn(compiler.report([warning]));
      for (const file of compiler.imported) this.#review(context, file);
      return result;
    };
    if (!path.endsWith(EXTENSION)) {
      const found = this.#findTemplates(context, code, id);
      const standIn = found?.escapes.length ? this.#standIn : undefined;
      if (!found || (found.templates.length === 0 && !standIn)) return null;
      const modules = found.templates.map((template) =>
        this.#addVirtual(path, accept(compileTemplate(compiler, code, template))),
      );
      const standInModule = standIn && this.#addVirtual(path, { code: standIn() });
      const edited = replaceTemplates(code, found, modules, standInModule);
      return {
        code: edited.toString(),
        map: edited.generateMap({
          source: path,
          includeContent: true,
          hires: "boundary",
        }) as Transpiled["map"],
      };
    }
    const output = accept(compiler.compile(code));
    this.#reviewed.set(path, code);
    this.#declare(path, output);
    if (this.mapsOneSource && compiler.imported.size > 0) {
      const module = JSON.stringify(this.#addVirtual(path, output));
      const forwarding = `export * from ${module};\nexport { default } from ${module};\n`;
      return { code: forwarding, map: { ...output.map, mappings: "" }, moduleType: "js" };
    }
    return { code: output.code, map: output.map, moduleType: "js" };
  }

  importersOf(path: string): string[] {
    return [...this.#imported].flatMap(([importer, files]) => (files.has(path) ? [importer] : []));
  }

  /** Compiles a file only for its declaration, as when only formulas import it. */
  redeclare(path: string): void {
    if (!this.#declarations || !this.#pathOf(path)?.endsWith(EXTENSION) || !existsSync(path))
      return;
    const { text } = readSource(path);
    const output = new FileCompiler(this.#root, path, text, this.#options).compile(text);
    if (!("errors" in output)) this.#declare(path, output);
  }

  /** The bundler never sees a file that only formulas import, yet it has warnings and types too. */
  #review(context: Context, path: string): void {
    if (this.#pathOf(path) === undefined) return;
    const { text } = readSource(path);
    if (this.#reviewed.get(path) === text) return;
    this.#reviewed.set(path, text);
    const compiler = new FileCompiler(this.#root, path, text, this.#options);
    const output = compiler.compile(text);
    if ("errors" in output) return;
    for (const warning of output.warnings) context.warn(compiler.report([warning]));
    this.#declare(path, output);
  }

  #declare(path: string, { declaration }: Transpiled): void {
    if (!this.#declarations || path.includes("/node_modules/") || !existsSync(path)) return;
    writeGenerated([declarationFile(path.slice(0, -EXTENSION.length), declaration)]);
  }

  #findTemplates(context: Context, code: string, id: string): Templates | undefined {
    const [path = ""] = normalizePath(id).split("?");
    try {
      const script = parseScript(code, id);
      // CommonJS cannot load the stand-in. A dependency's own templates were written for the defaults.
      if (!path.includes("/node_modules/") && requiresTag(script))
        this.#miss(context, `${path} gets the tag with \`require\``);
      return findTemplates(script);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      if (mayUseTag(code, path)) this.#miss(context, `cannot parse ${path} (${error.message})`);
      return undefined;
    }
  }

  #miss(context: Context, reason: string): void {
    const problem = `${reason}, so its formulas are left to compile at run time`;
    if (this.hasOptions) {
      throw new RequestError(
        `${problem}, without the plugin's options; move them to an ES module or an ${EXTENSION} file`,
      );
    }
    context.warn(problem);
  }

  /** Gives the specifier of its module, which lies beside the file so that an arithmetic's import resolves. */
  #addVirtual(path: string, { code, map }: Output): string {
    const key = digest(path, code, map?.mappings ?? "");
    const id = `${path}.${key}.arith.js`;
    this.#virtual.set(key, { id, output: { code, ...(map && { map }) } });
    return `./${posix.basename(id)}`;
  }

  /** Nothing if the file is left out, or is asked for as text or as a URL. */
  #pathOf(id: string): string | undefined {
    const [path = "", query = ""] = normalizePath(id).split("?", 2);
    return /(^|&)(raw|url)(&|=|$)/.test(query) || !this.#filter(path) ? undefined : path;
  }
}

function keyIn(id: string): string {
  return VIRTUAL_ID.exec(id)?.[1] ?? "";
}

/** The hooks that are the same in both bundlers. */
export function hooksOf(core: Core): {
  name: string;
  resolveId(id: string): string | null;
  load(this: Context, id: string): Output | null;
  transform(this: Context, code: string, id: string): Output | null;
  shouldTransformCachedModule(module: { code: string; id: string }): true | null;
  watchChange(this: Pick<Context, "warn">, id: string): void;
} {
  return {
    name: "arithc",
    resolveId: (id) => core.resolveId(id),
    load(id) {
      return core.load(this, id);
    },
    transform(code, id) {
      return core.transform(this, code, id);
    },
    // The cache knows neither the options, nor the imported files, nor the modules in memory.
    shouldTransformCachedModule: ({ code, id }) => core.concerns(code, id) || null,
    watchChange(id) {
      const path = normalizePath(id);
      for (const file of [path, ...core.importersOf(path)]) {
        try {
          core.redeclare(file);
        } catch (error) {
          // Vite 6 and 7 do not catch what this hook throws, so it would end the server.
          this.warn(`the declaration of ${file} is out of date: ${(error as Error).message}`);
        }
      }
    },
  };
}
