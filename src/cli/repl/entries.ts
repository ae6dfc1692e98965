// Gathers lines into entries, and evaluates each or obeys it.
import { runInNewContext } from "node:vm";
import type { Fields } from "../../../runtime/values.js";
import { Environment } from "../../api/environment.js";
import { isName } from "../../api/validate.js";
import { type ParsedProgram, parseProgram } from "../../syntax/parse.js";
import type { Invocation } from "../arguments/commands.js";
import { explain } from "../explain.js";
import { print, type Source } from "../reporter.js";
import { resultText } from "../result.js";
import { running } from "../running.js";
import { builtinsOf, COMMANDS, obey, type Repl } from "./commands.js";

export class Entries implements Repl {
  readonly environment: Environment;
  #pending = "";
  #count = 0;

  constructor(
    private readonly invocation: Invocation,
    given: Fields,
  ) {
    this.environment = new Environment(invocation.options);
    for (const [name, value] of Object.entries(given)) {
      if (isName(name)) this.environment.set(name, value);
    }
  }

  get unfinished(): boolean {
    return this.#pending !== "";
  }

  discard(): boolean {
    const { unfinished } = this;
    this.#pending = "";
    return unfinished;
  }

  async take(line: string): Promise<void> {
    if (!this.unfinished && /^\s*\.[a-z]/i.test(line)) {
      await this.#reporting(() => obey(this, line.trim()));
      return;
    }
    this.#pending += this.unfinished ? `\n${line}` : line.trimEnd();
    if (!this.#parse(this.#pending).unfinished) await this.finish();
  }

  /** Evaluates what has been gathered, finished or not. */
  async finish(): Promise<void> {
    const text = this.#pending;
    if (this.discard()) await this.#reporting(() => this.evaluate(this.source(text)));
  }

  source(text: string, name = `<entry ${++this.#count}>`): Source {
    // A function may fail long after its entry, so each is kept under a name of its own.
    this.invocation.reporter.remember({ name, text });
    return { name, text };
  }

  async evaluate({ name, text }: Source): Promise<void> {
    const { flags, reporter } = this.invocation;
    const { diagnostics } = this.environment.analyse(text, name);
    if (diagnostics.every(({ severity }) => severity === "warning")) {
      await reporter.diagnostics(diagnostics);
    }
    const { value: result } = await running(this.invocation, {
      source: { name, text },
      inputs: {},
      compute: () => interruptibly(() => this.environment.evaluate(text, name)),
    });
    if (this.#parse(text).program.result)
      await print(await resultText(result, flags, this.environment.arithmetic));
  }

  complete(line: string): [string[], string] {
    const isCommand = /^\.\w*$/.test(line) && !this.unfinished;
    const word = isCommand ? line : (/[\p{ID_Continue}]*$/u.exec(line)?.[0] ?? "");
    const names = isCommand
      ? Object.keys(COMMANDS)
      : [...this.environment.names(), ...builtinsOf(this.environment).map(({ name }) => name)];
    return [[...new Set(names)].filter((name) => name.startsWith(word)).sort(), word];
  }

  #parse(text: string): ParsedProgram {
    return parseProgram(text, { numbers: this.environment.arithmetic.syntax });
  }

  async #reporting(action: () => Promise<void>): Promise<void> {
    const { reporter } = this.invocation;
    try {
      await action();
    } catch (error) {
      const stopped = (error as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_INTERRUPTED";
      if (stopped) await reporter.message("note", "stopped; the bindings are kept");
      else await explain(error, reporter);
    }
  }
}

/** This is the one way in Node to let Ctrl-C end code that never yields, and not the process. */
function interruptibly(work: () => unknown): unknown {
  return runInNewContext("work()", { work }, { breakOnSigint: true, displayErrors: false });
}
