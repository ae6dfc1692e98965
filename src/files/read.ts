import { readFileSync } from "node:fs";
import { access } from "./access.js";
import { decode } from "./decode.js";

/** A program's text, and what messages call it. */
export interface Source {
  readonly name: string;
  readonly text: string;
}

export function readSource(path: string, name = path): Source {
  const bytes = access("read", name, () => readFileSync(path));
  return { name, text: decode(bytes, name) };
}
