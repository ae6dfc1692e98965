import { isatty } from "node:tty";
import { admit } from "../../runtime/boundary/untyped.js";
import { stylesByName } from "../../runtime/show-styles.js";
import { show, type ShowOptions } from "../../runtime/show.js";
import { holdsSymbol } from "../../runtime/symbolic/graph.js";
import { describe, isObject, isTuple } from "../../runtime/values.js";
import { RequestError } from "../files/request-error.js";
import type { Arithmetic } from "../ir/arithmetic.js";
import type { Flags } from "./arguments/flags.js";
import { printableLines } from "../diagnostics/printable.js";

/** The text of a result, in the form that the flags ask for. */
export async function resultText(
  result: unknown,
  flags: Flags,
  arithmetic: Arithmetic,
): Promise<string> {
  const simple = flags.simplify
    ? (await import("../algebra/simplify.js")).simplify(result)
    : result;
  const value = showable(simple, arithmetic);
  const onTerminal = isatty(1);
  const style = flags.json ? "json" : (flags.style ?? (onTerminal ? "pretty" : "formula"));
  if (style === "pretty") return prettyText(value);
  const text = show(value, { style: knownStyle(style) });
  return onTerminal ? printableLines(text) : text;
}

/** Only a host's arithmetic knows how its numbers are written, and it is asked once they are taken in. */
export function showable(value: unknown, arithmetic: Arithmetic): unknown {
  return arithmetic.custom ? admit(arithmetic.numbers, value) : value;
}

async function prettyText(value: unknown): Promise<string> {
  // A symbolic result is a program, whose parts share bindings.
  if (!(isTuple(value) || isObject(value)) || holdsSymbol(value))
    return printableLines(show(value));
  const { layOut } = await import("./pretty/layout.js");
  return layOut(value);
}

function knownStyle(style: string): ShowOptions["style"] {
  const styles = stylesByName();
  if (styles.has(style)) return style as ShowOptions["style"];
  const names = [...styles.keys(), "pretty"].join(", ");
  throw new RequestError(`\`--style\` must be one of ${names}, not ${describe(style)}`);
}
