// Puts an import in place of each tagged template. The formula becomes a module of its own, where
// none of the host file's names can reach it.
import type { TaggedTemplateExpression } from "acorn";
import MagicString from "magic-string";
import { interpolationAfter } from "../syntax/templates.js";
import type { FileCompiler } from "./compile-file.js";
import type { Templates } from "./find-templates.js";
import { blank } from "./parse-script.js";

export function compileTemplate(
  compiler: FileCompiler,
  code: string,
  { quasi }: TaggedTemplateExpression,
): ReturnType<FileCompiler["compile"]> {
  const { start = 0, end = 0 } = quasi.quasis[0] ?? {};
  if (quasi.expressions.length > 0)
    return { errors: [interpolationAfter(code.slice(0, end), compiler.name)] };
  // With all that comes before it blanked out, each place in the formula is its place in the file.
  const source = blank(code.slice(0, start)) + code.slice(start, end);
  return compiler.compile(source, { runOnly: true });
}

/** `modules` has the specifier of each template's module, and `standIn` that of the package's, if any. */
export function replaceTemplates(
  code: string,
  { templates, imports, escapes }: Templates,
  modules: readonly string[],
  standIn: string | undefined,
): MagicString {
  const edited = new MagicString(code);
  // Svelte keeps names that start with `$` for itself.
  let stem = "_formula";
  while (code.includes(stem)) stem += "_";
  templates.forEach(({ start, end }, position) =>
    edited.overwrite(start, end, `${stem}${position}${/\w/.test(code.charAt(end)) ? " " : ""}`),
  );

  const added = modules.map(
    (module, position) => `import ${stem}${position} from ${JSON.stringify(module)};`,
  );
  if (standIn !== undefined)
    for (const { start, end } of escapes) edited.update(start, end, JSON.stringify(standIn));
  for (const { declaration, unused } of imports) {
    const { start, end, specifiers, source } = declaration;
    edited.appendLeft(start, added.splice(0).join(" "));
    if (unused.length === 0) continue;
    const kept = specifiers
      .filter((one) => !unused.includes(one))
      .map((one) => code.slice(one.start, one.end));
    const from = edited.slice(source.start, source.end);
    edited.remove(start, end);
    if (kept.length > 0) edited.appendLeft(start, ` import { ${kept.join(", ")} } from ${from};`);
  }
  return edited;
}
