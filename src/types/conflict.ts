import type { Span } from "../diagnostics/diagnostic.js";
import type { Constraint, Length, Type } from "./type.js";

/** One way into a type. A position is absent for the elements of a slice. */
export type Step =
  | { readonly kind: "element" | "parameter"; readonly position: number | undefined }
  | { readonly kind: "field"; readonly name: string }
  | { readonly kind: "result" };

/** Why two types do not fit. The kinds are the error codes. */
export type Fault =
  | {
      readonly kind: "TypeMismatch";
      readonly expected: Type;
      readonly found: Type;
      /** Where a choice is expected, a text that is found and is no member. */
      readonly stranger?: string | undefined;
    }
  | {
      readonly kind: "TupleLenMismatch" | "ArgsLenMismatch";
      readonly expected: Length;
      readonly found: Length;
    }
  | { readonly kind: "DynamicLen" }
  /** With no `constraint`, it is one of arithmetic. */
  | { readonly kind: "FailedConstraint"; readonly found: Type; readonly constraint?: Constraint }
  | {
      readonly kind: "CannotAccessFields";
      readonly found: Type;
      readonly wanted: readonly string[];
    }
  | {
      readonly kind: "MissingFields" | "FieldsMismatch";
      readonly missing: readonly string[];
      readonly extra: readonly string[];
      readonly present: readonly string[];
    }
  | { readonly kind: "RecursiveType"; readonly variable: Type; readonly type: Type };

export interface Conflict {
  readonly fault: Fault;
  /** Where the fault lies inside the types that were compared. */
  readonly path: readonly Step[];
}

/** The code from which inference took a type, if it was not known from the start. */
export function originOf(type: Type): Span | undefined {
  return type.kind === "variable" && type.solution ? type.origin : undefined;
}
