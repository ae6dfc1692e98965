import type { Span } from "../diagnostics/diagnostic.js";

/** A type as written. Whether its names mean anything is for the checker to say. */
export type TypeSyntax =
  | NamedTypeSyntax
  | { readonly kind: "variable"; readonly name: string; readonly span: Span }
  | { readonly kind: "inferred"; readonly span: Span }
  | { readonly kind: "any"; readonly span: Span }
  | { readonly kind: "dyn"; readonly bounds: readonly BoundSyntax[]; readonly span: Span }
  | { readonly kind: "optional"; readonly value: TypeSyntax; readonly span: Span }
  /** `"male" | "female"` */
  | { readonly kind: "choice"; readonly members: readonly ChoiceMember[]; readonly span: Span }
  /** `{ [Text]: Num }` */
  | { readonly kind: "dictionary"; readonly value: TypeSyntax; readonly span: Span }
  /** Stands in for a type that drew an error. */
  | { readonly kind: "invalid"; readonly span: Span }
  | TupleTypeSyntax
  | SliceTypeSyntax
  | ObjectTypeSyntax
  | FunctionTypeSyntax;

export interface ChoiceMember {
  readonly value: string;
  readonly span: Span;
}

export interface NamedTypeSyntax {
  readonly kind: "named";
  readonly name: string;
  readonly span: Span;
}

/** `(Bool, ...[Num; N], 'T)`. Without a middle, `end` is empty. */
export interface TupleTypeSyntax {
  readonly kind: "tuple";
  readonly start: readonly TypeSyntax[];
  readonly middle: SliceTypeSyntax | undefined;
  readonly end: readonly TypeSyntax[];
  readonly span: Span;
}

export interface SliceTypeSyntax {
  readonly kind: "slice";
  readonly element: TypeSyntax;
  /** Absent in `[Num]`. */
  readonly length: LengthSyntax | undefined;
  readonly span: Span;
}

/** `3`, `N`, `_` or `N + 1`: an optional name (which may be `_`) plus a count. */
export interface LengthSyntax {
  readonly name: string | undefined;
  readonly offset: number;
  readonly span: Span;
}

export interface ObjectTypeSyntax {
  readonly kind: "object";
  readonly fields: readonly {
    readonly name: string;
    readonly nameSpan: Span;
    readonly type: TypeSyntax;
  }[];
  readonly span: Span;
}

export interface FunctionTypeSyntax {
  readonly kind: "function";
  readonly constraints: ConstraintsSyntax | undefined;
  readonly parameters: TupleTypeSyntax;
  readonly result: TypeSyntax;
  readonly span: Span;
}

/** `for<len! N; 'T: Lin>`. Variable names are kept without their quote. */
export interface ConstraintsSyntax {
  readonly staticLengths: readonly { readonly name: string; readonly span: Span }[];
  readonly variables: readonly {
    readonly name: string;
    readonly bounds: readonly BoundSyntax[];
    readonly span: Span;
  }[];
  readonly span: Span;
}

/** `Lin`, `Ops` or `{ x: Num }`. */
export type BoundSyntax = NamedTypeSyntax | ObjectTypeSyntax;
