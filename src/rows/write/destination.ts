// Where rows go: to standard output, or to a file that is written whole or not at all.
import * as fs from "node:fs";
import { dirname, resolve } from "node:path";
import { printableLines } from "../../diagnostics/printable.js";
import { access, refusal } from "../../files/access.js";
import { isSameFile } from "../../files/identity.js";
import { Spool, StagedFile } from "./staging.js";
import type { Frame } from "./writer.js";

export interface Destination {
  /** It resolves once the bytes are taken, and to `false` if their reader has left. */
  write(bytes: Uint8Array): Promise<boolean>;
  /** Puts the file in its place. */
  commit(): Promise<void>;
  /** Leaves the file as it was. After `commit` it does nothing, so it belongs in a `finally`. */
  discard(): void;
}

/**
 * It takes the output of a `RowWriter`, and adds the frame. With no path it is standard output.
 * `isListening` promises that this thread runs no rule between two writes, and so can hear a signal.
 */
export function openDestination(
  path: string | undefined,
  frame: Frame,
  isListening = false,
): Destination {
  // Replacing the file behind `/dev/stdout` would lose what a shell's `>>` has kept.
  const isStandard = path === undefined || (path.startsWith("/dev/") && isSameFile(path, 1));
  const target = isStandard ? standardOutput() : fileAt(path, isListening);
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

function standardOutput(): Destination {
  const output = streamed("to standard output", process.stdout);
  if (!process.stdout.isTTY) return output;
  const shown = (bytes: Uint8Array): string =>
    printableLines(Buffer.from(bytes).toString().replace(/\r\n?/g, "\n"));
  return { ...output, write: (bytes) => output.write(Buffer.from(shown(bytes))) };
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

function fileAt(path: string, isListening: boolean): Destination {
  return access("write", path, () => {
    const previous = fs.statSync(path, { throwIfNoEntry: false });
    // A device or a named pipe cannot be replaced, and opening a folder says what is wrong.
    if (previous && !previous.isFile())
      return streamed(path, fs.createWriteStream("", { fd: fs.openSync(path, "w") }));
    const target = previous ? fs.realpathSync(path) : resolve(path);
    if (previous) fs.accessSync(target, fs.constants.W_OK);
    fs.accessSync(dirname(target), fs.constants.W_OK);
    const file = new StagedFile(path, target, previous?.mode);
    return isListening ? file : new Spool(file);
  });
}
