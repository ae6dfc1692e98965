import { once } from "node:events";
import { watchFile } from "node:fs";
import { join, resolve, sep } from "node:path";
import { watch as watchFiles } from "chokidar";
import { EXTENSION, findSources } from "../files/find.js";
import type { Invocation } from "./arguments/commands.js";
import { type ExitCode, SUCCESS } from "./exit.js";
import { explain } from "./explain.js";

/** An editor may save a file in several steps, and a checkout changes many files. */
const SETTLING_MS = 60;
const POLLING_MS = 200;

/** Runs `build` now and after each change, until the process is ended. */
export async function watch(
  { operands, reporter }: Invocation,
  build: (imported: Set<string>) => Promise<ExitCode>,
): Promise<never> {
  // A path that is wrong from the start is a bad command line, not something to wait for.
  findSources(operands);
  const roots = operands.map((path) => resolve(path));
  const settings = {
    ignoreInitial: true,
    ignored: (path: string, stats?: { isFile(): boolean }) =>
      stats?.isFile()
        ? !path.endsWith(EXTENSION)
        : /[/\\](node_modules|\.[^/\\]+)$/.test(path) &&
          !path.endsWith(EXTENSION) &&
          !roots.includes(path),
  };
  const polled = new Set<string>();
  let changed: boolean;
  let wake = (): void => undefined;
  const notice = (): void => {
    changed = true;
    wake();
  };
  const watcher = watchFiles(roots, settings).on("all", notice);
  watcher.on("error", (error) => void reporter.message("warning", String(error)));
  await once(watcher, "ready");

  for (;;) {
    changed = false;
    const imported = new Set<string>();
    const status = await build(imported).catch((error: unknown) => explain(error, reporter));
    for (const path of imported) {
      if (polled.has(path) || roots.some((root) => path.startsWith(join(root, sep)))) continue;
      polled.add(path);
      // Only polling follows a file whose folder is missing, or is removed and made again.
      watchFile(path, { interval: POLLING_MS }, (now, before) => {
        if (now.mtimeMs !== before.mtimeMs || now.ino !== before.ino) notice();
      });
    }
    await reporter.message(
      "note",
      `${status === SUCCESS ? "built" : "not built"}; watching for changes`,
    );
    if (!(changed as boolean)) await new Promise<void>((done) => (wake = done));
    await new Promise((done) => setTimeout(done, SETTLING_MS));
  }
}
