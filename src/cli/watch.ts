import { once } from "node:events";
import { isAbsolute, relative, resolve, sep } from "node:path";
import { watch as watchFiles } from "chokidar";
import { EXTENSION, findSources, isSearched } from "../files/find.js";
import { poller } from "../files/poll.js";
import type { Invocation } from "./arguments/commands.js";
import { type ExitCode, SUCCESS } from "./exit.js";
import { explain } from "./explain.js";

/** An editor may save a file in several steps, and a checkout changes many files. */
const SETTLING_MS = 60;

/** Runs `build` now and after each change, until the process is ended. */
export async function watch(
  { operands, reporter }: Invocation,
  build: (onImport: (path: string) => void) => Promise<ExitCode>,
): Promise<never> {
  // A path that is wrong from the start is a bad command line, not something to wait for.
  findSources(operands);
  const roots = operands.map((path) => resolve(path));
  const isReached = (path: string): boolean => roots.some((root) => reaches(root, path));
  const isSource = (path: string): boolean => path.endsWith(EXTENSION) && isReached(path);
  const settings = {
    ignoreInitial: true,
    ignored: (path: string, stats?: { isFile(): boolean }) =>
      stats?.isFile() ? !isSource(resolve(path)) : !isReached(resolve(path)),
  };
  let changed: boolean;
  let wake = (): void => undefined;
  const notice = (): void => {
    changed = true;
    wake();
  };
  const watcher = watchFiles(roots, settings).on("all", notice);
  watcher.on("error", (error) => void reporter.message("warning", String(error)));
  await once(watcher, "ready");
  const poll = poller(notice);
  const onImport = (path: string): void => {
    if (!isSource(path)) poll(path);
  };

  for (;;) {
    changed = false;
    const status = await build(onImport).catch((error: unknown) => explain(error, reporter));
    await reporter.message(
      "note",
      `${status === SUCCESS ? "built" : "not built"}; watching for changes`,
    );
    if (!(changed as boolean)) await new Promise<void>((done) => (wake = done));
    await new Promise((done) => setTimeout(done, SETTLING_MS));
  }
}

/** Whether the search for sources that starts at `root` comes to `path`. */
function reaches(root: string, path: string): boolean {
  const way = relative(root, path);
  return !isAbsolute(way) && way.split(sep).every(isSearched);
}
