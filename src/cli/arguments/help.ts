import { createRequire } from "node:module";
import { type Command, COMMANDS } from "./commands.js";
import { COMMON_FLAGS, type Flag, type FlagName, FLAGS } from "./flags.js";

const EXIT_CODES =
  "Exit codes: 1 for a bad command line or file, 2 for a bad program or a failed run.";

export function version(): string {
  return (createRequire(import.meta.url)("arithc/package.json") as { version: string }).version;
}

/** The help for one command, or the overview. */
export async function helpText(command: Command | undefined): Promise<string> {
  const { default: yargs } = await import("yargs");
  const page = yargs().scriptName("arithc").locale("en").help(false).version(false);
  if (command) {
    page.usage(`$0 ${command.name} ${command.operands}\n\n${command.describe}`);
    page.options(grouped(command.flags, "Flags:"));
    page.example(`$0 ${command.name} ${command.example}`, "");
  } else {
    page.usage("$0 <command>\n\nCompile, check and run formulas");
    for (const { name, operands, describe } of COMMANDS) {
      page.command(`${name} ${operands}`, describe);
    }
  }
  return page
    .options(grouped(COMMON_FLAGS, "Common flags:"))
    .epilogue(EXIT_CODES)
    .wrap(Math.min(process.stdout.columns || 100, 100))
    .getHelp();
}

function grouped(names: readonly FlagName[], group: string): Record<string, Flag> {
  return Object.fromEntries(names.map((name) => [name, { ...FLAGS[name], group }]));
}
