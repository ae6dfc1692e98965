import type { Builtin } from "../../builtins/builtin.js";
import { follow, type Type } from "../../types/type.js";
import { showType } from "../describe.js";

export interface Completion {
  /** Also the text to insert. */
  readonly label: string;
  readonly kind:
    | "variable"
    | "input"
    | "function"
    | "constant"
    | "namespace"
    | "field"
    | "keyword"
    | "type"
    | "choice"
    | "file"
    | "folder";
  /** Its type. */
  readonly detail?: string | undefined;
  /** Markdown, as in a hover. */
  readonly doc?: string | undefined;
}

/** A list shows one line for each. */
const PARTS_IN_A_DETAIL = 24;

export function typedItem(
  label: string,
  kind: Completion["kind"],
  type: Type | undefined,
  doc?: string,
): Completion {
  const isFunction = kind === "variable" && type && follow(type).kind === "function";
  return {
    label,
    kind: isFunction ? "function" : kind,
    detail: showType(type, PARTS_IN_A_DETAIL),
    doc,
  };
}

export function builtinItem({ name, parameters, type, doc }: Builtin): Completion {
  return { label: name, kind: parameters ? "function" : "constant", detail: type, doc };
}
