export interface Flag {
  readonly describe: string;
  readonly type: "boolean" | "string";
  /** One letter. Flags may share it if no command has both. */
  readonly alias?: string;
  /** May be given many times. Of any other flag, the last one counts, with a warning. */
  readonly array?: true;
}

/** Every flag of every command, in the form that yargs takes. */
export const FLAGS = {
  arithmetic: { type: "string", alias: "a", describe: "What numbers are (f64 by default)" },
  wrapping: { type: "boolean", alias: "w", describe: "Let integers wrap instead of overflowing" },
  "no-check": { type: "boolean", describe: "Do not check types before running" },
  types: { type: "boolean", describe: "Check types (the default)" },
  color: { type: "boolean", describe: "Colour messages, even in a pipe" },
  "no-color": { type: "boolean", describe: "Never colour messages" },
  help: { type: "boolean", alias: "h", describe: "Show help" },
  version: { type: "boolean", describe: "Show the version" },

  "out-dir": { type: "string", alias: "o", describe: "Write here, not beside the sources" },
  format: { type: "string", describe: "Write esm (the default) or cjs" },
  standalone: { type: "boolean", describe: "Write files that need no package" },
  omit: { type: "string", array: true, describe: "Leave out these exports: partial, scope" },
  watch: { type: "boolean", describe: "Do it again whenever a source changes" },
  set: { type: "string", array: true, describe: "Give an input, as NAME=FORMULA" },
  inputs: { type: "string", describe: "Read inputs from a JSON file" },
  rows: { type: "string", describe: "Run once for each row of a CSV, TSV or JSON file, or of -" },
  list: { type: "string", array: true, describe: "Give a file's rows as a list, as NAME=FILE" },
  output: {
    type: "string",
    alias: "o",
    describe: "Write the rows, or a list result, to this file",
  },
  from: { type: "string", describe: "Read rows as csv, tsv, jsonl or json" },
  to: { type: "string", describe: "Write rows as csv, tsv, jsonl or json" },
  encoding: { type: "string", describe: "The rows' code page, such as windows-1252" },
  delimiter: { type: "string", describe: "What divides the cells, such as ; or tab" },
  "decimal-mark": { type: "string", describe: "The decimal mark in cells: . or ," },
  dates: { type: "string", describe: "The order in a cell such as 01/02/2024: dmy or mdy" },
  "keep-going": {
    type: "boolean",
    describe: "With --rows, write failed rows too, with a column `error`",
  },
  raw: { type: "boolean", describe: "Put no ' before a text that a spreadsheet would run" },
  jobs: { type: "string", describe: "With --rows, use so many threads for a large file" },
  closed: { type: "boolean", describe: "Make unknown names and missing inputs errors" },
  simplify: { type: "boolean", describe: "Simplify a symbolic result" },
  derivative: { type: "string", array: true, describe: "Print the derivative by this input" },
  trace: { type: "boolean", describe: "Show how the result was reached, or build for `capture`" },
  "trace-file": { type: "string", describe: "Write the trace here, as Chrome's trace event JSON" },
  "trace-limit": { type: "string", describe: "Keep so many steps of a trace (10000 by default)" },
  "max-steps": { type: "string", describe: "Stop a run after so many steps" },
  "max-memory": { type: "string", describe: "Stop a run once it has made so many elements" },
  "max-depth": { type: "string", describe: "Stop a run at this depth of calls" },
  interactive: { type: "boolean", alias: "i", describe: "Go on in the REPL" },
  style: { type: "string", describe: "Print as pretty, formula, plain, bullets, numbered or json" },
  json: { type: "boolean", describe: "Print JSON" },
  check: { type: "boolean", describe: "Only list the files that would change" },
  coverage: { type: "boolean", describe: "List the arms and branches that no case took" },
  "show-types": { type: "boolean", describe: "Print the types of inputs, bindings and result" },
  "deny-warnings": { type: "boolean", describe: "Fail on warnings too" },
  stdio: { type: "boolean", describe: "Use standard input and output (the default)" },
} as const satisfies Record<string, Flag>;

export type FlagName = keyof typeof FLAGS;

export const COMMON_FLAGS: readonly FlagName[] = [
  "arithmetic",
  "wrapping",
  "no-check",
  "types",
  "color",
  "no-color",
  "help",
  "version",
];

/** How to read a file of rows. */
export const READING_FLAGS: readonly FlagName[] = [
  "from",
  "encoding",
  "delimiter",
  "decimal-mark",
  "dates",
];

/** How to write rows: those of `--rows`, or a result that is a list. */
export const WRITING_FLAGS: readonly FlagName[] = ["output", "to", "raw"];

/** Those that mean nothing without `--rows`. */
export const ROW_FLAGS: readonly FlagName[] = ["keep-going", "jobs"];

export function writesRows({ rows, output, to }: Flags): boolean {
  return (rows ?? output ?? to) !== undefined;
}

type ValueOf<F extends Flag> = F extends { array: true }
  ? readonly string[]
  : F extends { type: "string" }
    ? string
    : boolean;

/** The flags that were given. */
export type Flags = { readonly [Name in FlagName]?: ValueOf<(typeof FLAGS)[Name]> };
