// Loading all of yargs takes over three times as long as starting Node, so a command line is read
// by yargs's parser alone, and the rest of it is loaded for `--help`.
import parser from "yargs-parser";
import { nearestName } from "../../diagnostics/nearest.js";
import { RequestError } from "../../files/request-error.js";
import { type Command, COMMANDS } from "./commands.js";
import {
  COMMON_FLAGS,
  type Flag,
  type FlagName,
  FLAGS,
  type Flags,
  READING_FLAGS,
  ROW_FLAGS,
  writesRows,
} from "./flags.js";

export interface Request {
  readonly command: Command | undefined;
  readonly operands: readonly string[];
  readonly flags: Flags;
  /** On flags that others overrule. */
  readonly warnings: readonly string[];
}

const ALL_FLAGS = Object.entries(FLAGS) as readonly (readonly [FlagName, Flag])[];
const LETTERS = ALL_FLAGS.map(([, { alias }]) => alias ?? "").join("");
const FLAG_WORD = new RegExp(`^(--[a-z][a-z-]*|-[${LETTERS}]+)(?:=(.*))?$`, "s");

/**
 * Goes before every word that is not a flag; no real argument can hold it. Left to itself, the
 * parser reads `-1 + 2` as flags, `1.0` as a number, and `true` as the value of the flag before it.
 */
const SHIELD = "\0";

export function parseArguments(words: readonly string[]): Request {
  const end = words.includes("--") ? words.indexOf("--") : words.length;
  const first = readFlags(words.slice(0, end), []);
  const [name, ...operands] = [...first.bare, ...words.slice(end + 1)];
  const command = name === undefined ? undefined : commandNamed(name);
  // Only the command tells which flag a shared letter stands for.
  const hasLetters = words.some((word) => /^-[a-z]/.test(word));
  const { bare, flags, warnings } =
    command && hasLetters ? readFlags(words.slice(0, end), command.flags) : first;
  if (!flags.help && !flags.version) {
    // Only a formula may start with a minus sign, and a command takes at most one.
    const stray = bare.find((word) => /^-+\p{L}[\p{L}-]*(=|$)/u.test(word));
    const takesFormula = command?.operands === "[source]" && operands.length === 1;
    if (stray !== undefined && !takesFormula) throw unknownFlag(stray);
    if (command) checkUsage(command, operands, flags);
  }
  return { command, operands, flags, warnings };
}

function readFlags(
  words: readonly string[],
  preferred: readonly FlagName[],
): { bare: string[]; flags: Flags; warnings: string[] } {
  const namesOf = (type: Flag["type"]): string[] =>
    ALL_FLAGS.filter(([, flag]) => flag.type === type).map(([name]) => name);
  const owners = new Map<string, FlagName>();
  for (const [name, { alias }] of ALL_FLAGS)
    if (alias && (!owners.has(alias) || preferred.includes(name))) owners.set(alias, name);
  const parsed = parser(words.flatMap(shield), {
    boolean: namesOf("boolean"),
    string: namesOf("string"),
    alias: Object.fromEntries(owners),
    configuration: { "boolean-negation": false, "camel-case-expansion": false },
  });
  const warnings: string[] = [];
  const given = ALL_FLAGS.filter(([name]) => name in parsed).map(([name, { type, array }]) => {
    if (type === "boolean") return [name, true];
    const values = [parsed[name] as string | string[]].flat().map(unshield);
    if (values.includes("")) throw new RequestError(`\`--${name}\` needs a value`);
    if (array) return [name, values];
    const last = values.at(-1) ?? "";
    if (values.some((value) => value !== last))
      warnings.push(`\`--${name}\` is given more than once; only the last, \`${last}\`, counts`);
    return [name, last];
  });
  const flags = Object.fromEntries(given) as Flags;
  if (flags.json && (flags.style ?? "json") !== "json")
    warnings.push("`--json` overrules `--style`");
  if (flags.color && flags["no-color"]) warnings.push("`--no-color` overrules `--color`");
  return { bare: parsed._.map(String).map(unshield), flags, warnings };
}

function shield(word: string): string[] {
  const [, spelling, value] = FLAG_WORD.exec(word) ?? [];
  if (spelling === undefined) return [SHIELD + word];
  const found = ALL_FLAGS.find(([name, { alias }]) =>
    spelling.startsWith("--") ? spelling === `--${name}` : spelling.at(-1) === alias,
  );
  if (!found) throw unknownFlag(spelling);
  if (value === undefined) return [spelling];
  if (found[1].type === "boolean") throw new RequestError(`\`${spelling}\` takes no value`);
  return [spelling, SHIELD + value];
}

function unshield(word: string): string {
  return word.slice(SHIELD.length);
}

function unknownFlag(word: string): RequestError {
  const nearest = nearestName(word.replace(/^-+/, ""), Object.keys(FLAGS));
  const help = nearest ? `did you mean \`--${nearest}\`?` : "`--help` lists the flags";
  return new RequestError(`\`${word}\` is not a flag`, help);
}

function commandNamed(name: string): Command {
  const command = COMMANDS.find((candidate) => candidate.name === name);
  if (command) return command;
  if (name.startsWith("-")) throw unknownFlag(name);
  const names = COMMANDS.map((candidate) => candidate.name);
  const meant = name.endsWith(".arith") ? `run ${name}` : nearestName(name, names);
  const help = meant ? `did you mean \`arithc ${meant}\`?` : `the commands are ${names.join(", ")}`;
  throw new RequestError(`\`${name}\` is not a command`, help);
}

function checkUsage(command: Command, operands: readonly string[], flags: Flags): void {
  const usage = `usage: arithc ${command.name} ${command.operands}`;
  const allowed: readonly string[] = [...COMMON_FLAGS, ...command.flags];
  const foreign = Object.keys(flags).find((name) => !allowed.includes(name));
  if (foreign !== undefined) {
    const help = `\`arithc ${command.name} --help\` lists its flags`;
    throw new RequestError(`\`--${foreign}\` is not a flag of \`${command.name}\``, help);
  }
  if (flags.types && flags["no-check"]) {
    throw new RequestError("`--types` and `--no-check` contradict each other");
  }
  if (command.flags.includes("list")) checkRowFlags(operands, flags);
  if (command.operands === "" && operands.length > 0) {
    throw new RequestError(
      `\`${command.name}\` takes no argument`,
      "read a file with `.load FILE`",
    );
  }
  if (operands.length === 0 && command.operands.startsWith("<")) {
    throw new RequestError("no file was given", usage);
  }
  if (command.operands === "<old> <new>") {
    if (operands.length === 2) return;
    throw new RequestError(`\`${command.name}\` takes two files, not ${operands.length}`, usage);
  }
  if (operands.length > 1 && !command.operands.includes("..")) {
    const help = command.operands === "[source]" ? "put the whole formula in quotes" : usage;
    throw new RequestError(`\`${command.name}\` takes one argument, not ${operands.length}`, help);
  }
}

/** These are about a result that is printed as one value. */
const PRINTING_FLAGS: readonly FlagName[] = ["style", "simplify", "derivative", "interactive"];

/** These are about one run, and rows have many. */
const TRACING_FLAGS: readonly FlagName[] = ["trace", "trace-file", "trace-limit"];

function checkRowFlags(operands: readonly string[], flags: Flags): void {
  const { rows, list = [] } = flags;
  const refuse = (names: readonly FlagName[], reason: string): void => {
    const name = names.find((one) => one in flags);
    if (name) throw new RequestError(`\`--${name}\` ${reason}`);
  };
  if (rows !== undefined) {
    refuse([...PRINTING_FLAGS, ...TRACING_FLAGS], "cannot be used with `--rows`");
  } else {
    refuse(ROW_FLAGS, "needs `--rows`");
    if (list.length === 0) refuse(READING_FLAGS, "needs `--rows` or `--list`");
    if (writesRows(flags)) refuse(PRINTING_FLAGS, "cannot be used with `-o` or `--to`");
    else refuse(["raw"], "needs `--rows`, `-o` or `--to`");
  }
  const readers = [rows === "-", operands.length === 0, ...list.map((word) => word.endsWith("=-"))];
  if (readers.filter(Boolean).length > 1)
    throw new RequestError(
      "standard input can be read only once",
      "give the formula as an argument, or the rows as a file",
    );
}
