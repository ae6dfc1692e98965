// Files that take their place only when they are whole.
import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { access } from "../../files/access.js";
import type { Destination } from "./destination.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Only a rename within one file system is atomic. */
function pathBeside(target: string): string {
  const unique = `${process.pid}-${Date.now().toString(36)}`;
  return join(dirname(target), `.${basename(target).slice(0, 50)}.${unique}.tmp`);
}

/** It must hear a signal to clear up after itself. */
export class StagedFile implements Destination {
  readonly #staged: string;
  #fd: number | undefined;

  constructor(
    readonly name: string,
    readonly target: string,
    readonly mode: number | undefined,
  ) {
    this.#staged = pathBeside(target);
  }

  write(bytes: Uint8Array): Promise<boolean> {
    access("write", this.name, () => fs.writeFileSync(this.#open(), bytes));
    return Promise.resolve(true);
  }

  async commit(): Promise<void> {
    // The input may be the target, so the new rows must be on the disk before the old ones go.
    access("write", this.name, () => fs.fsyncSync(this.#open()));
    // A signal that came during the last rows is heard now, while the target is still as it was.
    await new Promise((resume) => setImmediate(() => setImmediate(resume)));
    access("write", this.name, () => {
      this.#close();
      fs.renameSync(this.#staged, this.target);
    });
    this.discard();
  }

  readonly discard = (): void => {
    this.#close();
    fs.rmSync(this.#staged, { force: true });
    for (const signal of SIGNALS) process.off(signal, this.#interrupt);
    process.off("exit", this.discard);
  };

  readonly #interrupt = (signal: NodeJS.Signals): void => {
    this.discard();
    process.kill(process.pid, signal);
  };

  /** As late as can be: while a handler is set, no signal stops a rule that never ends. */
  #open(): number {
    if (this.#fd !== undefined) return this.#fd;
    for (const signal of SIGNALS) process.on(signal, this.#interrupt);
    process.on("exit", this.discard);
    this.#fd = fs.openSync(this.#staged, "wx", this.mode);
    if (this.mode !== undefined) fs.fchmodSync(this.#fd, this.mode);
    return this.#fd;
  }

  #close(): void {
    const fd = this.#fd;
    this.#fd = undefined;
    if (fd !== undefined) fs.closeSync(fd);
  }
}

const COPY_SIZE = 1024 * 1024;

/** Holds the rows in a file without a name, which is gone however the process ends. It costs a copy. */
export class Spool implements Destination {
  #fd: number | undefined;

  constructor(private readonly file: StagedFile) {}

  write(bytes: Uint8Array): Promise<boolean> {
    access("write", this.file.name, () => fs.writeFileSync(this.#open(), bytes));
    return Promise.resolve(true);
  }

  async commit(): Promise<void> {
    const buffer = Buffer.allocUnsafe(COPY_SIZE);
    for (let position = 0; ;) {
      const size = access("write", this.file.name, () =>
        fs.readSync(this.#open(), buffer, { position }),
      );
      if (size === 0) break;
      await this.file.write(buffer.subarray(0, size));
      position += size;
    }
    await this.file.commit();
  }

  discard(): void {
    if (this.#fd !== undefined) fs.closeSync(this.#fd);
    this.#fd = undefined;
    this.file.discard();
  }

  #open(): number {
    if (this.#fd !== undefined) return this.#fd;
    const path = `${pathBeside(this.file.target)}~`;
    this.#fd = fs.openSync(path, "wx+", 0o600);
    fs.rmSync(path);
    return this.#fd;
  }
}
