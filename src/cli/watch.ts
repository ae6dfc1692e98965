import { once } from "node:events";
import { dirname, resolve } from "node:path";
import { watch as watchFiles } from "chokidar";
import { EXTENSION, findSources } from "../files/find.js";
import type { Invocation } from "./arguments/commands.js";
import { type ExitCode, SUCCESS } from "./exit.js";
import { explain } from "./explain.js";

/** An editor may save a file in several steps, and a checkout changes many files. */
const SETTLING_MS = 60;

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
  const imported = new Set<string>();
  const folders = new Set<string>();
  let changed = false as boolean;
  let wake = (): void => undefined;
  const follow = async (paths: string[], depth?: number): Promise<void> => {
    const watcher = watchFiles(paths, { ...settings, ...(depth !== undefined && { depth }) });
    watcher.on("error", (error) => void reporter.message("warning", String(error)));
    watcher.on("all", (_, path) => {
      changed ||= depth === undefined || imported.has(path);
      if (changed) wake();
    });
    await once(watcher, "ready");
  };

  await follow(roots);
  for (;;) {
    changed = false;
    const status = await build(imported).catch((error: unknown) => explain(error, reporter));
    // Its folder is watched, since an imported file may be missing, or be replaced when it is saved.
    const added = [...new Set(Array.from(imported, dirname))].filter((one) => !folders.has(one));
    for (const folder of added) folders.add(folder);
    if (added.length > 0) await follow(added, 0);
    await reporter.message(
      "note",
      `${status === SUCCESS ? "built" : "not built"}; watching for changes`,
    );
    if (!(changed as boolean)) await new Promise<void>((done) => (wake = done));
    await new Promise((done) => setTimeout(done, SETTLING_MS));
  }
}
