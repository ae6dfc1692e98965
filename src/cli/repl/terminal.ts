// Lines from a person, with editing and history, or from a pipe, with no prompts.
import { appendFileSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { createInterface, type Interface } from "node:readline";

const HISTORY_LENGTH = 1000;

interface Editor {
  /** The candidates, and the end of the line that they would replace. */
  complete(line: string): [string[], string];
  /** Forgets an unfinished entry, and tells whether there was one. */
  discard(): boolean;
}

export class Terminal {
  readonly interactive = process.stdin.isTTY && process.stdout.isTTY;
  readonly #historyFile = process.env.ARITHC_HISTORY ?? join(homedir(), ".arithc_history");
  readonly #readline: Interface;
  readonly #lines: AsyncIterator<string>;
  #prompt = (): string => "";
  #open = true;

  constructor(editor: Editor) {
    this.#readline = createInterface({
      input: process.stdin,
      crlfDelay: Infinity,
      ...(this.interactive && {
        output: process.stdout,
        history: this.#readHistory(),
        historySize: HISTORY_LENGTH,
        completer: (line: string) => editor.complete(line),
      }),
    });
    // At once, or the lines that come before the first is wanted would be lost.
    this.#lines = this.#readline[Symbol.asyncIterator]();
    this.#readline.on("close", () => (this.#open = false));
    this.#readline.on("SIGINT", () => {
      const idle = !editor.discard() && this.#readline.line === "";
      this.#readline.write(null, { ctrl: true, name: "e" });
      this.#readline.write(null, { ctrl: true, name: "u" });
      process.stdout.write(idle ? "\n(Ctrl-D leaves)\n" : "\n");
      this.#ask();
    });
  }

  async *lines(prompt: () => string): AsyncGenerator<string> {
    this.#prompt = prompt;
    for (;;) {
      this.#ask();
      const next = await this.#lines.next();
      if (next.done) break;
      this.#remember(next.value);
      yield next.value;
    }
    if (this.interactive) process.stdout.write("\n");
  }

  /** Only outside raw mode does Ctrl-C send the signal that can stop a running formula. */
  async busy(work: () => Promise<void>): Promise<void> {
    if (!this.interactive || !this.#open) return work();
    const ignore = (): void => undefined;
    process.on("SIGINT", ignore);
    process.stdin.setRawMode(false);
    try {
      await work();
    } finally {
      process.stdin.setRawMode(this.#open);
      process.off("SIGINT", ignore);
    }
  }

  close(): void {
    this.#readline.close();
    process.stdin.destroy();
  }

  #ask(): void {
    if (!this.interactive || !this.#open) return;
    this.#readline.setPrompt(this.#prompt());
    this.#readline.prompt();
  }

  #readHistory(): string[] {
    try {
      const lines = readFileSync(this.#historyFile, "utf8").split("\n").filter(Boolean);
      return lines.slice(-HISTORY_LENGTH).reverse();
    } catch {
      return [];
    }
  }

  #remember(line: string): void {
    if (!this.interactive || line.trim() === "") return;
    try {
      appendFileSync(this.#historyFile, `${line}\n`, { mode: 0o600 });
    } catch {
      // With no file to keep it in, history lasts until the end.
    }
  }
}
