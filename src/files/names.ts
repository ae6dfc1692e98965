// A host knows a file by its absolute path, and compiled code by a name that is the same on every
// machine. Both have forward slashes, on Windows too.
import { posix } from "node:path";

/** A drive, or the `//server/share` of a UNC path. No `..` leads out of one. */
const VOLUME = /^(?:[a-z]:|\/\/[^/]+\/[^/]+)/i;

function split(path: string): { volume: string; rest: string } {
  const [volume = ""] = VOLUME.exec(path) ?? [];
  return { volume, rest: `/${path.slice(volume.length)}` };
}

/** The way from `root` to `path`, or the whole path if there is none. */
export function nameFrom(root: string, path: string): string {
  const [from, to] = [split(root), split(path)];
  const sameVolume = from.volume.toLowerCase() === to.volume.toLowerCase();
  return sameVolume ? posix.relative(from.rest, to.rest) : path;
}

/** The path of the file that has this name when seen from `root`. */
export function pathFrom(root: string, name: string): string {
  if (VOLUME.test(name) || posix.isAbsolute(name)) return name;
  const { volume, rest } = split(root);
  return volume + posix.join(rest, name);
}
