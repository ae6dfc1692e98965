// Parses the JavaScript or TypeScript in a module, or in the `<script>` blocks of a component.
import { parse as parseWithBabel, type ParserPlugin } from "@babel/parser";
import { parse, type Program } from "acorn";

export const SCRIPT = /\.[cm]?[jt]sx?$/;
export const COMPONENT = /\.(vue|svelte)$/;

export interface Script {
  /** Its offsets are those of the whole file. */
  readonly program: Program;
  /** The rest of a component, which can use the script's names. */
  readonly markup: string;
}

/** Comments are matched only so that the blocks in them are passed over. */
const BLOCK =
  /<!--[^]*?-->|(<script(?=[\s>])(?:"[^"]*"|'[^']*'|[^"'>])*(?<!\/)>)([^]*?)<\/script\s*>/g;

/** Throws a `SyntaxError`. An earlier plugin may have turned a file of any kind into a script. */
export function parseScript(code: string, id: string): Script {
  const [path = "", query = ""] = id.split("?", 2);
  if (COMPONENT.test(path) && isMarkup(code)) return parseComponent(code);
  const language = /\blang\.(\w+)/.exec(query)?.[1] ?? /\.[cm]?([jt]sx?)$/.exec(path)?.[1];
  return { program: parseAs(language ?? "js", code), markup: "" };
}

function isMarkup(code: string): boolean {
  return /^\s*[<{]/.test(code) || /^\s*<\/script\s*>|<\/script\s*>\s*$/m.test(code);
}

/** The blocks are read as one module, since one can use what another imports. */
function parseComponent(code: string): Script {
  let [scripts, markup, language] = ["", "", "js"];
  for (const { 1: tag, 2: text = "", index } of code.matchAll(BLOCK)) {
    if (tag === undefined || /\stype=["']?(?!["']|module|text\/(java|type)script)/.test(tag))
      continue;
    const before = code.slice(scripts.length, index + tag.length);
    scripts += `${blank(before).slice(0, -1)};${text}`;
    // A line comment at the end of one block must not run into the next.
    if (!text.endsWith("\n")) scripts += "\n";
    markup += before;
    language = /\slang=["']?([jt]sx?)\b/.exec(tag)?.[1] ?? language;
  }
  return { program: parseAs(language, scripts), markup: markup + code.slice(scripts.length) };
}

/** White space of the same shape, after which every place keeps its line and column. */
export function blank(text: string): string {
  return text.replace(/[^\r\n]/g, " ");
}

/** The languages conflict: `<T>x` is a cast in one, and `a ? (x) => (y) : z => z` trips another. */
function parseAs(language: string, code: string): Program {
  if (language === "ts") return parseDialect(code, "typescript");
  if (language === "tsx") return parseDialect(code, "typescript", "jsx");
  try {
    return parse(code, { ecmaVersion: "latest", sourceType: "module" });
  } catch {
    try {
      return parseDialect(code, "jsx");
    } catch {
      return parseDialect(code, "typescript", "jsx");
    }
  }
}

/** Acorn reads only standard JavaScript. */
function parseDialect(code: string, ...dialect: ParserPlugin[]): Program {
  const { program, errors } = parseWithBabel(code, {
    sourceType: "module",
    attachComment: false,
    // Faults that leave the tree whole, such as a name declared twice, are the bundler's to judge.
    errorRecovery: true,
    plugins: [
      ["estree", { classFeatures: true }],
      "decorators",
      "decoratorAutoAccessors",
      "deferredImportEvaluation",
      "sourcePhaseImports",
      ...dialect,
    ],
  });
  // Babel also recovers by ending a statement early, and so would find a tree in almost any text.
  const fault = errors?.find(({ reasonCode }) => reasonCode === "MissingSemicolon");
  if (fault) throw fault;
  return program as unknown as Program;
}
