import { readFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { format } from "../../api/format.js";
import { access } from "../../files/access.js";
import { decode, encodeLike } from "../../files/decode.js";
import { findSources } from "../../files/find.js";
import { replaceFile } from "../../files/replace.js";
import { openDestination } from "../../rows/write/destination.js";
import type { Invocation } from "../arguments/commands.js";
import { BAD_PROGRAM, type ExitCode, SUCCESS } from "../exit.js";
import { explain } from "../explain.js";
import { print } from "../reporter.js";

const STANDARD_INPUT = "<stdin>";
const NO_FRAME = { preamble: "", opening: "", separator: "", closing: "" };

export async function perform(invocation: Invocation): Promise<ExitCode> {
  const { operands, flags, reporter } = invocation;
  if (operands.length === 0) {
    const before = await buffer(process.stdin);
    const after = formatted(before, STANDARD_INPUT, invocation);
    if (flags.check) return await listIfChanged(STANDARD_INPUT, before, after);
    const destination = openDestination(undefined, NO_FRAME);
    await destination.write(after);
    return SUCCESS;
  }

  let worst: ExitCode = SUCCESS;
  for (const path of findSources(operands)) {
    // One bad file does not keep the others from being formatted.
    const code = await formatFile(path, invocation).catch((error: unknown) =>
      explain(error, reporter),
    );
    if (code > worst) worst = code;
  }
  return worst;
}

async function formatFile(path: string, invocation: Invocation): Promise<ExitCode> {
  const before = access("read", path, () => readFileSync(path));
  const after = formatted(before, path, invocation);
  if (invocation.flags.check) return await listIfChanged(path, before, after);
  if (!after.equals(before)) replaceFile(path, after);
  return SUCCESS;
}

function formatted(bytes: Buffer, name: string, { options, reporter }: Invocation): Buffer {
  const text = decode(bytes, name);
  reporter.remember({ name, text });
  return encodeLike(bytes, format(text, { ...options, filename: name }));
}

async function listIfChanged(name: string, before: Buffer, after: Buffer): Promise<ExitCode> {
  if (after.equals(before)) return SUCCESS;
  await print(name);
  return BAD_PROGRAM;
}
