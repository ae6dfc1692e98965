import { settingsOf } from "../../api/options.js";
import { serve } from "../../lsp/server.js";
import type { Invocation } from "../arguments/commands.js";
import { type ExitCode, SUCCESS } from "../exit.js";

export function perform({ options }: Invocation): Promise<ExitCode> {
  // A bad flag ends the command now, and not each request later.
  settingsOf(options);
  serve(options);
  return Promise.resolve(SUCCESS);
}
