import { fstatSync, statSync } from "node:fs";

/** Whether two paths or descriptors lead to one ordinary file, by whatever links. */
export function isSameFile(one: string | number, other: string | number): boolean {
  const identity = identityOf(one);
  return identity !== undefined && identity === identityOf(other);
}

function identityOf(file: string | number): string | undefined {
  try {
    const options = { bigint: true } as const;
    const status = typeof file === "number" ? fstatSync(file, options) : statSync(file, options);
    return status.isFile() && status.ino > 0n ? `${status.dev}:${status.ino}` : undefined;
  } catch {
    // Whoever opens it will say what is wrong.
    return undefined;
  }
}
