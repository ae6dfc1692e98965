// Only polling follows a file whose folder is missing, or is removed and made again.
import { statSync } from "node:fs";

const POLLING_MS = 200;

/**
 * Gives a function that follows a file from that moment, until the process is ended. Node's
 * `watchFile` takes its first look later, on another thread, and misses a change made before then.
 */
export function poller(onChange: () => void): (path: string) => void {
  const versions = new Map<string, string | undefined>();
  setInterval(() => {
    for (const [path, before] of versions) {
      const now = versionOf(path);
      versions.set(path, now);
      if (now !== before) onChange();
    }
  }, POLLING_MS);
  return (path) => {
    if (!versions.has(path)) versions.set(path, versionOf(path));
  };
}

/** Nothing for a file that cannot be reached: reading it reports why. */
function versionOf(path: string): string | undefined {
  try {
    const { ino, mtimeMs, size } = statSync(path);
    return [ino, mtimeMs, size].join();
  } catch {
    return undefined;
  }
}
