// The flags that say how a file of rows is read and written.
import { RequestError } from "../files/request-error.js";
import type { BindingOptions } from "../rows/binding.js";
import { type Format, formatOfPath, FORMATS } from "../rows/read/layout.js";
import type { TableOptions } from "../rows/read/table.js";
import type { Flags } from "./arguments/flags.js";

/** For `openTable` and `bindColumns`. */
export function readingOptions(flags: Flags): TableOptions & BindingOptions {
  return {
    format: choiceOf(flags, "from", FORMATS),
    encoding: flags.encoding,
    delimiter: delimiterOf(flags),
    decimalMark: choiceOf(flags, "decimal-mark", [".", ","]),
    dates: choiceOf(flags, "dates", ["dmy", "mdy"]),
  };
}

/** Nothing stands for standard output. */
export function outputPath({ output }: Flags): string | undefined {
  return output === "-" ? undefined : output;
}

/** The format that the flags ask for, if they do. */
export function outputFormat(flags: Flags): Format | undefined {
  if (/\.(xls[xmb]?|ods|numbers)$/i.test(flags.output ?? ""))
    throw new RequestError("a workbook cannot be written", "write a `.csv` file, and open that");
  return choiceOf(flags, "to", FORMATS) ?? formatOfPath(flags.output ?? "");
}

function choiceOf<const Choice extends string>(
  flags: Flags,
  name: "from" | "to" | "decimal-mark" | "dates",
  choices: readonly Choice[],
): Choice | undefined {
  const text = flags[name];
  const choice = choices.find((one) => one === text?.toLowerCase());
  if (text === undefined || choice) return choice;
  const listed = choices.map((one) => `\`${one}\``).join(" or ");
  throw new RequestError(`\`--${name}\` takes ${listed}, not \`${text}\``);
}

function delimiterOf({ delimiter }: Flags): string | undefined {
  if (delimiter === "tab" || delimiter === "\\t") return "\t";
  if (delimiter === undefined || /^[^\p{L}\d"\r\n\x80-\u{10ffff}]$/u.test(delimiter))
    return delimiter;
  throw new RequestError(
    `\`--delimiter\` takes one sign, such as \`;\`, or \`tab\`, not \`${delimiter}\``,
  );
}

/** For `run` and `eval`, whose `--json` is about the result. That of `diff` is about its report. */
export function resultFormat(flags: Flags): Format | undefined {
  return outputFormat(flags) ?? (flags.json ? "json" : undefined);
}
