// The hooks that `arithc/register` gives to Node. They never wait, so either of its APIs takes them.
import type { LoadHook, ResolveHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { ArithError } from "../../runtime/errors.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { RUNTIME_MODULE } from "../estree/code.js";
import { EXTENSION, withSlashes } from "../files/find.js";
import { readSource } from "../files/read.js";
import { FileCompiler } from "./compile-file.js";

function isFormula(url: string | undefined): boolean {
  return url?.startsWith("file:") === true && new URL(url).pathname.endsWith(EXTENSION);
}

/** Asks for a file as an empty module, because its importer has compiled in what it needs. */
const COMPILED_IN = "?compiled-in";

export const resolve: ResolveHook = (specifier, context, next) => {
  // A formula gets the runtime of the compiler that compiled it, wherever the file lies.
  const isRuntime = isFormula(context.parentURL) && specifier.startsWith(RUNTIME_MODULE);
  return next(specifier, isRuntime ? { ...context, parentURL: import.meta.url } : context);
};

export const load: LoadHook = (url, context, next) => {
  if (!isFormula(url)) return next(url, context);
  const path = withSlashes(fileURLToPath(url));
  const { text } = readSource(path);
  const compiler = new FileCompiler(withSlashes(process.cwd()), path, text, {});
  const output = compiler.compile(text);
  if ("errors" in output) {
    const error = new ArithError(output.errors as [Diagnostic]);
    // Node prints the stack, and ours would tell the formula's author nothing.
    throw Object.assign(error, { stack: `ArithError: ${compiler.report(output.errors).frame}` });
  }
  for (const warning of output.warnings)
    process.emitWarning(compiler.report([warning]).frame, "ArithWarning");
  if (url.endsWith(COMPILED_IN)) return { format: "module", source: "", shortCircuit: true };

  // `node --watch` follows only what is imported. These come last, to move no mapped line.
  const imports = Array.from(
    compiler.imported,
    (file) => `import ${JSON.stringify(pathToFileURL(file).href + COMPILED_IN)};\n`,
  );
  const map = {
    ...output.map,
    sources: output.map.sources.map((source) => pathToFileURL(source).href),
  };
  const inline = Buffer.from(JSON.stringify(map)).toString("base64");
  const source = `${output.code}${imports.join("")}//# sourceMappingURL=data:application/json;base64,${inline}\n`;
  return { format: "module", source, shortCircuit: true };
};
