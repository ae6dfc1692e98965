import { readFileSync } from "node:fs";
import type { Source } from "../reporter.js";
import { access } from "./access.js";
import { decode } from "./decode.js";

export function readSource(path: string): Source {
  const bytes = access("read", path, () => readFileSync(path));
  return { name: path, text: decode(bytes, path) };
}
