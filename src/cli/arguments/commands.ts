import type { Options } from "../../api/options.js";
import type { ExitCode } from "../exit.js";
import type { Reporter } from "../reporter.js";
import { type FlagName, type Flags, READING_FLAGS, ROW_FLAGS, WRITING_FLAGS } from "./flags.js";

export interface Invocation {
  readonly operands: readonly string[];
  readonly flags: Flags;
  readonly reporter: Reporter;
  readonly options: Options;
}

export interface Command {
  readonly name: string;
  /** As yargs writes them: `<required>`, `[optional]`, and `..` for many. */
  readonly operands: "<paths..>" | "[paths..]" | "<file>" | "<old> <new>" | "[source]" | "";
  readonly describe: string;
  /** Besides the common ones. */
  readonly flags: readonly FlagName[];
  readonly example: string;
  /** Lazy, so that a command pays only for the stages that it uses. */
  load(): Promise<{ perform: (invocation: Invocation) => Promise<ExitCode> }>;
}

const LIMIT_FLAGS: readonly FlagName[] = ["max-steps", "max-memory", "max-depth"];

const RUN_FLAGS: readonly FlagName[] = [
  "set",
  "inputs",
  "closed",
  "json",
  "style",
  "simplify",
  "derivative",
  "trace",
  "trace-file",
  "trace-limit",
  ...LIMIT_FLAGS,
];

const TABLE_FLAGS: readonly FlagName[] = [
  "rows",
  "list",
  ...READING_FLAGS,
  ...WRITING_FLAGS,
  ...ROW_FLAGS,
];

export const COMMANDS: readonly Command[] = [
  {
    name: "build",
    operands: "<paths..>",
    describe: "Compile files and folders to .js, .js.map and .d.ts",
    flags: ["out-dir", "format", "standalone", "omit", "watch", "closed", "trace", ...LIMIT_FLAGS],
    example: "formulas -o generated",
    load: () => import("../commands/build.js"),
  },
  {
    name: "run",
    operands: "<file>",
    describe: "Run a file and print its result",
    flags: [...RUN_FLAGS, ...TABLE_FLAGS],
    example: "loan.arith --inputs loan.json --set rate=0.04",
    load: () => import("../commands/run.js"),
  },
  {
    name: "eval",
    operands: "[source]",
    describe: "Run a formula, or standard input, and print its result",
    flags: [...RUN_FLAGS, ...TABLE_FLAGS, "interactive"],
    example: '"x * (1, 2)" --set x=3',
    load: () => import("../commands/eval.js"),
  },
  {
    name: "repl",
    operands: "",
    describe: "Evaluate one entry after another, keeping their bindings",
    flags: RUN_FLAGS.filter((flag) => flag !== "derivative" && flag !== "trace-file"),
    example: "-a decimal",
    load: () => import("../commands/repl.js"),
  },
  {
    name: "check",
    operands: "<paths..>",
    describe: "Report the mistakes in files and folders",
    flags: ["closed", "json", "show-types", "deny-warnings"],
    example: "formulas --deny-warnings",
    load: () => import("../commands/check.js"),
  },
  {
    name: "test",
    operands: "<paths..>",
    describe: "Hold each NAME.arith to the cases in NAME.test.csv or .json",
    flags: ["coverage", ...READING_FLAGS.filter((flag) => flag !== "from"), ...LIMIT_FLAGS],
    example: "rules --coverage",
    load: () => import("../commands/test.js"),
  },
  {
    name: "diff",
    operands: "<old> <new>",
    describe: "Run two rules on each row of a file, and report what changes",
    flags: [
      "rows",
      "list",
      "set",
      "inputs",
      "json",
      ...WRITING_FLAGS,
      ...READING_FLAGS,
      ...LIMIT_FLAGS,
    ],
    example: "old.arith new.arith --rows orders.csv",
    load: () => import("../commands/diff.js"),
  },
  {
    name: "fmt",
    operands: "[paths..]",
    describe: "Lay out files and folders, or standard input, in the one style",
    flags: ["check"],
    example: "formulas --check",
    load: () => import("../commands/fmt.js"),
  },
  {
    name: "types",
    operands: "<paths..>",
    describe: "Write NAME.d.arith.ts, so that TypeScript can import NAME.arith",
    flags: ["out-dir", "omit", "watch", "closed"],
    example: "src",
    load: () => import("../commands/types.js"),
  },
  {
    name: "lsp",
    operands: "",
    describe: "Serve an editor by the Language Server Protocol",
    flags: ["stdio", "closed"],
    example: "--stdio",
    load: () => import("../commands/lsp.js"),
  },
  {
    name: "ast",
    operands: "[source]",
    describe: "Print the syntax tree of a formula, or standard input",
    flags: [],
    example: '"1 + x"',
    load: () => import("../commands/ast.js"),
  },
];
