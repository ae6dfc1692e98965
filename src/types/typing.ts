import type { Input, Local } from "../names/tree.js";
import type { Type } from "./type.js";

/** What inference found out about the parts of a program that its host can see. */
export interface Typing {
  readonly result: Type;
  readonly inputs: ReadonlyMap<Input, Type>;
  /** The type of each binding in `Program.scope`. */
  readonly bindings: ReadonlyMap<Local, Type>;
}
