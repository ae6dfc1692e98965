// What the Vite and Rollup plugins share.
import { existsSync } from "node:fs";
import { posix } from "node:path";
import { createFilter, type FilterPattern, normalizePath } from "@rollup/pluginutils";
import { exportsKept } from "../api/omit.js";
import { booleanOption, invalidOption, type Options, settingsOf } from "../api/options.js";
import type { Transpiled, TranspileOptions } from "../api/transpile.js";
import { EXTENSION } from "../files/find.js";
import { declarationFile, writeGenerated } from "../files/generated.js";
import { readSource } from "../files/read.js";
import { FileCompiler, type Report } from "./compile-file.js";
import { findTemplates, type Templates } from "./find-templates.js";
import { compileTemplate, replaceTemplates } from "./templates.js";
import { VIRTUAL_ID, virtualKey } from "./virtual-modules.js";

export interface PluginOptions
  extends Omit<Options, "filename" | "load">, Pick<TranspileOptions, "omit"> {
  /** The files to compile, or to search for tagged templates. By default, all. */
  readonly include?: FilterPattern | undefined;
  readonly exclude?: FilterPattern | undefined;
  /** Keep a `NAME.d.arith.ts` beside each `NAME.arith` that is compiled. */
  readonly declarations?: boolean | undefined;
}

/** What both bundlers offer a hook. */
interface Context {
  addWatchFile(path: string): void;
  warn(report: Report | string): void;
  error(report: Report): never;
}

interface Output extends Pick<Transpiled, "code" | "map"> {
  readonly moduleType?: "js";
}

const SCRIPT = /\.[cm]?[jt]sx?$/;

export class Core {
  /** Starts to watch for a file that is imported but missing. */
  awaitFile: ((path: string) => void) | undefined;
  /**
   * The bundler follows a transform's map into the transformed file alone. Code that also comes from
   * imported files then goes into a module of its own, since a loaded map may have many sources.
   */
  mapsOneSource = false;
  /** For each file that was transformed, the files that its formulas import. */
  readonly #imported = new Map<string, ReadonlySet<string>>();
  /** The text of each formula file when its warnings were last given. */
  readonly #reviewed = new Map<string, string>();
  /** Modules that no file holds, by their keys. */
  readonly #virtual = new Map<string, Output & { readonly id: string }>();
  readonly #options: TranspileOptions;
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
    this.#declarations = booleanOption("declarations", declarations);
    for (const [name, value] of Object.entries({ include, exclude })) {
      const isPattern = (one: unknown): boolean => typeof one === "string" || one instanceof RegExp;
      if (![value ?? []].flat().every(isPattern)) throw invalidOption(name, "patterns", value);
    }
    this.#patterns = [include, exclude];
    this.setRoot(normalizePath(process.cwd()));
  }

  /** Patterns, and the names of files in the code, are relative to it. */
  setRoot(root: string): void {
    this.#root = root;
    this.#filter = createFilter(...this.#patterns, { resolve: root });
  }

  resolveId(id: string): string | null {
    return this.#virtualModule(id)?.id ?? null;
  }

  /** A bundler would take every file for UTF-8. */
  load(
    id: string,
    context?: Pick<Context, "addWatchFile">,
  ): Output | { readonly code: string; readonly moduleType: "js" } | null {
    const virtual = this.#virtualModule(id);
    if (virtual) return { code: virtual.code, map: virtual.map, moduleType: "js" };
    const path = this.#pathOf(id);
    if (!path?.endsWith(EXTENSION) || !existsSync(path)) return null;
    // Rollup watches only the files that it loads itself.
    context?.addWatchFile(path);
    return { code: readSource(path).text, moduleType: "js" };
  }

  transform(context: Context, code: string, id: string): Output | null {
    const path = this.#pathOf(id);
    if (path === undefined || this.#virtualModule(id)) return null;
    const isFormula = path.endsWith(EXTENSION);
    if (!isFormula && !(SCRIPT.test(path) && /["']arithc["']/.test(code) && code.includes("`")))
      return null;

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
    if (!isFormula) {
      const found = this.#findTemplates(context, code, path);
      if (!found?.templates.length) return null;
      const outputs = found.templates.map((template) =>
        accept(compileTemplate(compiler, code, template)),
      );
      const edited = replaceTemplates(
        code,
        found,
        outputs.map((output) => this.#addVirtual(path, output)),
      );
      return {
        code: edited.toString(),
        map: edited.generateMap({
          source: path,
          includeContent: true,
          hires: "boundary",
        }) as Output["map"],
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

  /** Whether one of them names a virtual module that another instance of the plugin made. */
  lacksModulesOf(specifiers: readonly string[]): boolean {
    return specifiers.some((one) => VIRTUAL_ID.test(one) && !this.#virtualModule(one));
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

  #findTemplates(context: Context, code: string, path: string): Templates | undefined {
    try {
      return findTemplates(code, path);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      context.warn(
        `cannot parse ${path}, so its formulas are left to compile at run time: ${error.message}`,
      );
      return undefined;
    }
  }

  /** Gives the specifier of its module, which lies beside the file so that an arithmetic's import resolves. */
  #addVirtual(path: string, output: Transpiled): string {
    const key = virtualKey(path, output);
    const id = `${path}.${key}.arith.js`;
    this.#virtual.set(key, { id, code: output.code, map: output.map });
    return `./${posix.basename(id)}`;
  }

  #virtualModule(id: string): (Output & { readonly id: string }) | undefined {
    return this.#virtual.get(VIRTUAL_ID.exec(id)?.[1] ?? "");
  }

  /** Nothing if the file is left out, or is asked for as text or as a URL. */
  #pathOf(id: string): string | undefined {
    const [path = "", query = ""] = normalizePath(id).split("?", 2);
    return /(^|&)(raw|url)(&|=|$)/.test(query) || !this.#filter(path) ? undefined : path;
  }
}

/** The hooks that are the same in both bundlers. */
export function hooksOf(core: Core): {
  name: string;
  resolveId(id: string): string | null;
  load(id: string): ReturnType<Core["load"]>;
  transform(this: Context, code: string, id: string): Output | null;
  watchChange(id: string): void;
} {
  return {
    name: "arithc",
    resolveId: (id) => core.resolveId(id),
    load: (id) => core.load(id),
    transform(code, id) {
      return core.transform(this, code, id);
    },
    watchChange(id) {
      const path = normalizePath(id);
      for (const file of [path, ...core.importersOf(path)]) core.redeclare(file);
    },
  };
}
