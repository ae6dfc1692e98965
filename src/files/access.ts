import { getSystemErrorMap } from "node:util";
import { RequestError } from "./request-error.js";

/** Does something to a file, and puts the system's refusal in plain words. */
export function access<T>(verb: "read" | "write", path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const { code, errno = 0, message } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    const reason = code === "EISDIR" ? "it is a folder" : getSystemErrorMap().get(errno)?.[1];
    throw new RequestError(`cannot ${verb} ${path}: ${reason ?? message}`);
  }
}
