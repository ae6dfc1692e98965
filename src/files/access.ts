import { getSystemErrorMap } from "node:util";
import { RequestError } from "./request-error.js";

/** Does something to a file, and puts the system's refusal in plain words. */
export function access<T>(verb: "read" | "write", path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw refusal(verb, path, error);
  }
}

/** An error of the system in plain words. Any other is left as it is. */
export function refusal(verb: "read" | "write", path: string, error: unknown): unknown {
  const { code, errno = 0, message } = error as NodeJS.ErrnoException;
  if (code === undefined) return error;
  const reason = code === "EISDIR" ? "it is a folder" : getSystemErrorMap().get(errno)?.[1];
  return new RequestError(`cannot ${verb} ${path}: ${reason ?? message}`);
}
