import type { SyntaxCode } from "../diagnostics/codes/syntax-codes.js";
import type { Diagnostic, Span } from "../diagnostics/diagnostic.js";
import { nearestName } from "../diagnostics/nearest.js";
import { tokenize } from "./lexer.js";
import { Reporter } from "./reporter.js";
import type { Comment } from "./tree.js";

export interface Pragmas {
  readonly arithmetic: { readonly name: string; readonly span: Span } | undefined;
  readonly wrapping: boolean;
  readonly noCheck: boolean;
  readonly checkInputs: boolean;
  readonly diagnostics: readonly Diagnostic[];
}

const USAGES: ReadonlyMap<string, string> = new Map([
  ["arithmetic", "// @arithmetic i64"],
  ["wrapping", "// @wrapping"],
  ["no-check", "// @no-check"],
  ["check-inputs", "// @check-inputs"],
]);

const TAG = /^(\/[/*]+\s*@)([\w-]+)(\s*)/;

/** Runs before the parser, because the arithmetic decides what a literal is. */
export function readPragmas(source: string, file?: string): Pragmas {
  const reporter = new Reporter<SyntaxCode>("syntax");
  // The parser reports any lexical errors, so they are dropped here.
  const comments = source.includes("@")
    ? tokenize(source, file, false, new Reporter("syntax")).comments
    : [];
  let arithmetic: Pragmas["arithmetic"];
  const flags = new Set<string>();
  for (const comment of comments) {
    const pragma = pragmaIn(comment, reporter);
    if (!pragma) continue;
    if (pragma.name !== "arithmetic") {
      flags.add(pragma.name);
    } else if (!arithmetic) {
      arithmetic = { name: pragma.argument, span: pragma.argumentSpan };
    } else {
      reporter.warn({
        code: "InvalidPragma",
        message: "A program has one arithmetic, so this pragma has no effect",
        span: comment.span,
        labels: [{ span: arithmetic.span, message: "this one counts" }],
      });
    }
  }
  const [wrapping, noCheck] = [flags.has("wrapping"), flags.has("no-check")];
  const checkInputs = flags.has("check-inputs");
  return { arithmetic, wrapping, noCheck, checkInputs, diagnostics: reporter.inSourceOrder() };
}

function pragmaIn(
  { text, span, leading }: Comment,
  reporter: Reporter<SyntaxCode>,
): { name: string; argument: string; argumentSpan: Span } | undefined {
  const [tag, opening = "", name = ""] = TAG.exec(text) ?? [];
  const meant = USAGES.has(name) ? name : resembledPragma(name);
  if (tag === undefined || meant === undefined) return undefined;

  // The pragma may have a comment of its own after it.
  const [argument = ""] = text
    .slice(tag.length)
    .split("//", 1)
    .map((part) => part.trimEnd());
  const wellFormed = name === "arithmetic" ? /^\S+$/.test(argument) : argument === "";
  const help = `Write it like \`${USAGES.get(meant) ?? ""}\`, on a line before the first statement.`;
  if (meant !== name) {
    reporter.warn({ code: "InvalidPragma", message: `\`@${name}\` is not a pragma`, span, help });
  } else if (!leading) {
    const message = `\`@${name}\` has no effect after the first statement has begun`;
    reporter.warn({ code: "MisplacedPragma", message, span, help: "Move it to the top." });
  } else if (!wellFormed || !/^\/\/\s*@$/.test(opening)) {
    const message = `\`@${name}\` has no effect when it is written this way`;
    reporter.warn({ code: "InvalidPragma", message, span, help });
  } else {
    const start = span.start + tag.length;
    const column = span.column + tag.length;
    return {
      name,
      argument,
      argumentSpan: { ...span, start, end: start + argument.length, column },
    };
  }
  return undefined;
}

/** Tags such as `@author` resemble no pragma, and stay plain comments. */
function resembledPragma(name: string): string | undefined {
  if (/^(un|no.?)check/i.test(name)) return "no-check";
  const known = [...USAGES.keys()];
  return nearestName(name, known) ?? known.find((pragma) => name.startsWith(pragma.slice(0, 4)));
}
