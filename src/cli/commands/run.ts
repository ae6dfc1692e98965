import type { Invocation } from "../arguments/commands.js";
import { execute } from "../execute.js";
import type { ExitCode } from "../exit.js";
import { readSource } from "../../files/read.js";

export function perform(invocation: Invocation): Promise<ExitCode> {
  const [file = ""] = invocation.operands;
  return execute(readSource(file), invocation, "file");
}
