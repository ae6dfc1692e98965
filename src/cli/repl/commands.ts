// The REPL's own commands, which start with a dot.
import { show } from "../../../runtime/show.js";
import type { Environment } from "../../api/environment.js";
import type { Builtin } from "../../builtins/builtin.js";
import { preludeOf } from "../../builtins/prelude.js";
import { nearestName } from "../../diagnostics/nearest.js";
import { accept, type Accepted } from "../../driver/analyse.js";
import { generate } from "../../driver/generate.js";
import { resultType } from "../../driver/signature.js";
import { print as printCode } from "../../emit/print.js";
import { RequestError } from "../../files/request-error.js";
import { readSource } from "../../files/read.js";
import { print, type Source } from "../reporter.js";

export interface Repl {
  readonly environment: Environment;
  source(text: string, name?: string): Source;
  evaluate(source: Source): Promise<void>;
}

interface Command {
  /** In brackets if it may be left out. */
  readonly operand?: string;
  readonly describe: string;
  /** Gives the lines to print. */
  perform(repl: Repl, operand: string): Promise<readonly string[]> | readonly string[];
}

export const COMMANDS: Readonly<Record<string, Command>> = {
  ".help": {
    describe: "List the commands",
    perform: () =>
      Object.entries(COMMANDS).map(
        ([name, { operand = "", describe }]) => `${name} ${operand}`.padEnd(16) + describe,
      ),
  },
  ".type": {
    operand: "FORMULA",
    describe: "Show a formula's type, without running it",
    perform: (repl, text) => [resultType(analysed(repl, text))],
  },
  ".dump": {
    operand: "[all]",
    describe: "List the bindings, and with `all` the built-ins",
    perform({ environment }, which) {
      if (which !== "" && which !== "all") throw new RequestError("usage: .dump [all]");
      const builtins = which === "all" ? builtinsOf(environment) : [];
      const bindings = environment.names().map((name) => {
        const value = environment.get(name);
        const text = typeof value === "function" ? "" : ` = ${show(value)}`;
        return `${name}: ${environment.typeOf(name) ?? "any"}${text}`;
      });
      return [...builtins.map(({ name, type }) => `${name}: ${type}`), ...bindings];
    },
  },
  ".js": {
    operand: "FORMULA",
    describe: "Show the JavaScript for a formula, with the bindings as its inputs",
    perform(repl, text) {
      const target = { format: "esm", entries: ["default"], hoist: true } as const;
      return [printCode(generate(analysed(repl, text), target).tree).code.trimEnd()];
    },
  },
  ".load": {
    operand: "FILE",
    describe: "Evaluate a file",
    async perform(repl, path) {
      const { text, name } = readSource(path.replace(/^(["'])(.*)\1$/, "$2"));
      await repl.evaluate(repl.source(text, name));
      return [];
    },
  },
  ".clear": {
    describe: "Forget the bindings",
    perform({ environment }) {
      environment.clear();
      return [];
    },
  },
  ".exit": { describe: "Leave, as Ctrl-D does. Ctrl-C stops a running formula", perform: () => [] },
};

export async function obey(repl: Repl, line: string): Promise<void> {
  const [name = line] = line.split(/\s/, 1);
  const operand = line.slice(name.length).trim();
  const command = COMMANDS[name];
  if (!command) {
    const nearest = nearestName(name, Object.keys(COMMANDS));
    const help = nearest ? `did you mean \`${nearest}\`?` : "`.help` lists the commands";
    throw new RequestError(`\`${name}\` is not a command`, help);
  }
  const wanted = command.operand ?? "";
  if (!wanted.startsWith("[") && (wanted === "") !== (operand === "")) {
    throw new RequestError(`usage: ${name} ${wanted}`.trimEnd());
  }
  for (const text of await command.perform(repl, operand)) await print(text);
}

export function builtinsOf({ arithmetic }: Environment): readonly Builtin[] {
  const { core, namespaces } = preludeOf(arithmetic);
  const members = [...namespaces.values()].flatMap((namespace) => [...namespace.values()]);
  return [...new Set([...core.values(), ...members])];
}

function analysed(repl: Repl, text: string): Accepted {
  return accept(repl.environment.analyse(text, repl.source(text).name));
}
