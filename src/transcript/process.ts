import { type ChildProcessByStdio, spawn } from "node:child_process";
import { constants } from "node:os";
import type { Readable, Writable } from "node:stream";
import { TranscriptError } from "./error.js";
import type { CaptureOptions } from "./options.js";

const LONGEST_OUTPUT = 4 * 1024 * 1024;

/** A running program, and all that it has started. */
export class Process {
  /** What it has printed that has not been taken. */
  output = "";
  /** Set once it has ended. */
  status: number | undefined;
  readonly #child: ChildProcessByStdio<Writable, Readable, Readable>;
  readonly #timeout: number;
  #failure: string | undefined;
  #lastHeard = 0;

  constructor(
    private readonly command: readonly string[],
    { cwd, env, timeout = 10_000 }: CaptureOptions,
  ) {
    this.#timeout = timeout;
    // One pipe keeps the two streams in order. The command goes in as arguments, never as script.
    const script = 'command -v "$0" >/dev/null || echo missing >&2; exec "$0" "$@" 2>&1';
    this.#child = spawn("/bin/sh", ["-c", script, ...command], {
      cwd,
      env: { ...process.env, ...env },
      detached: true,
    });
    this.#child.on(
      "error",
      () => (this.#failure = `there is no /bin/sh, or no folder ${cwd ?? "."}`),
    );
    this.#child.stderr.on("data", () => (this.#failure = "there is no such program"));
    // What it left in the background would hold the pipe open.
    this.#child.on("exit", () => this.kill());
    this.#child.on("close", (code, signal) => {
      this.status = code ?? 128 + (signal ? constants.signals[signal] : 0);
    });
    // A program may end without reading its input, which `status` then tells.
    this.#child.stdin.on("error", () => undefined);
    this.#child.stdout.setEncoding("utf8").on("data", (text: string) => {
      this.output += text;
      this.#lastHeard = performance.now();
      if (this.output.length > LONGEST_OUTPUT) this.kill();
    });
  }

  /** Milliseconds since it was last written to or heard from. */
  get silence(): number {
    return performance.now() - this.#lastHeard;
  }

  write(text: string): void {
    this.#child.stdin.write(text);
    this.#lastHeard = performance.now();
  }

  endInput(): void {
    this.#child.stdin.end();
  }

  /** Gives the output, and forgets it along with what `separator` matches. */
  take(separator?: RegExp): string {
    const match = separator?.exec(this.output);
    const taken = this.output.slice(0, match?.index);
    this.output = this.output.slice(taken.length + (match?.[0].length ?? 0));
    return taken;
  }

  /** Waits until `done` holds or the program ends. `what` names the wait in messages. */
  async until(what: string, done: () => boolean = () => false): Promise<void> {
    const deadline = performance.now() + this.#timeout;
    for (;;) {
      // After the timer comes a turn for input, in case this process was too busy to read.
      await new Promise((wake) => setTimeout(() => setImmediate(wake), 2));
      this.#checkHealth(what);
      if (this.status !== undefined || done()) return;
      if (performance.now() < deadline) continue;
      const soFar = this.output ? `; its output ends with:\n${this.output.slice(-500)}` : "";
      throw new TranscriptError(
        "Timeout",
        `${what} did not end within ${this.#timeout} ms${soFar}`,
      );
    }
  }

  kill(): void {
    const { pid } = this.#child;
    try {
      if (pid !== undefined && this.status === undefined) process.kill(-pid, "SIGKILL");
    } catch {
      // Nothing of it is left.
    }
  }

  #checkHealth(what: string): void {
    const [name = ""] = this.command;
    if (this.#failure) {
      throw new TranscriptError("CannotRun", `cannot start ${name}: ${this.#failure}`);
    }
    if (this.output.length > LONGEST_OUTPUT) {
      throw new TranscriptError(
        "OutputTooLong",
        `${what} printed more than ${LONGEST_OUTPUT} characters`,
      );
    }
  }
}
