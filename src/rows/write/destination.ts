// Where rows go: to standard output, or to a file that is written whole or not at all.
import * as fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { access, refusal } from "../../files/access.js";
import type { Frame } from "./writer.js";

export interface Destination {
  /** It resolves once the bytes are taken, and to `false` if their reader has left. */
  write(bytes: Uint8Array): Promise<boolean>;
  /** Puts the file in its place. */
  commit(): Promise<void>;
  /** Leaves the file as it was. After `commit` it does nothing, so it belongs in a `finally`. */
  discard(): void;
}

/** It takes the output of a `RowWriter`, and adds the frame. With no path it is standard output. */
export function openDestination(path: string | undefined, frame: Frame): Destination {
  const target = path === undefined ? streamed("to standard output", process.stdout) : fileAt(path);
  const opening = Buffer.from((path === undefined ? "" : frame.preamble) + frame.opening);
  let isOpened = false;
  const write = (bytes: Uint8Array): Promise<boolean> => {
    if (isOpened) return target.write(bytes);
    isOpened = true;
    return target.write(Buffer.concat([opening, bytes.subarray(frame.separator.length)]));
  };
  return {
    write: async (bytes) => bytes.length === 0 || write(bytes),
    async commit() {
      if (!isOpened) await write(Buffer.alloc(0));
      if (frame.closing) await target.write(Buffer.from(frame.closing));
      await target.commit();
    },
    discard: () => target.discard(),
  };
}

function streamed(name: string, stream: NodeJS.WritableStream): Destination {
  // The callback of a write gets the error too.
  stream.on("error", () => undefined);
  let hasLeft = false;
  return {
    async write(bytes) {
      if (hasLeft) return false;
      const error = await new Promise<NodeJS.ErrnoException | null | undefined>((settle) =>
        stream.write(bytes, settle),
      );
      if (error && error.code !== "EPIPE") throw refusal("write", name, error);
      hasLeft = Boolean(error);
      return !hasLeft;
    },
    commit: () => Promise.resolve(),
    discard: () => undefined,
  };
}

function fileAt(path: string): Destination {
  return access("write", path, () => {
    const previous = fs.statSync(path, { throwIfNoEntry: false });
    // A device or a named pipe cannot be replaced, and opening a folder says what is wrong.
    if (previous && !previous.isFile())
      return streamed(path, fs.createWriteStream("", { fd: fs.openSync(path, "w") }));
    const target = previous ? fs.realpathSync(path) : resolve(path);
    if (previous) fs.accessSync(target, fs.constants.W_OK);
    fs.accessSync(dirname(target), fs.constants.W_OK);
    return new StagedFile(path, target, previous?.mode);
  });
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Written beside its target, because only a rename within one file system is atomic. */
class StagedFile implements Destination {
  readonly #staged: string;
  #fd: number | undefined;

  constructor(
    readonly name: string,
    readonly target: string,
    readonly mode: number | undefined,
  ) {
    const unique = `${process.pid}-${Date.now().toString(36)}`;
    this.#staged = join(dirname(target), `.${basename(target).slice(0, 50)}.${unique}.tmp`);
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
