// `arithc lsp` without flags, and without the rest of the command.
import { serve } from "../../dist/src/lsp/server.js";

serve({});
