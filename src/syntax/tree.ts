// The syntax tree: what was written, as plain data that survives `JSON.stringify`.
import type { Span } from "../diagnostics/diagnostic.js";
import type { TypeSyntax } from "./type-tree.js";

export interface Program extends Body {
  readonly kind: "program";
  readonly span: Span;
}

/** The inside of a program or a block. */
export interface Body {
  readonly statements: readonly Statement[];
  readonly result: Expression | undefined;
  /** The `///` comment on the result. */
  readonly doc: string | undefined;
}

export type Statement =
  | Binding
  | InputDeclaration
  | Node<"discard", { value: Expression }>
  /** A statement that drew an error, with the names that it seems meant to bind. */
  | Node<"invalid", { names: readonly Name[] }>;

export type Binding = Node<
  "binding",
  { pattern: Pattern; value: Expression; doc: string | undefined }
>;

export type InputDeclaration = Node<
  "input",
  { name: Name; annotation: TypeSyntax; doc: string | undefined }
>;

export type Pattern =
  | Node<"name", { name: Name; annotation: TypeSyntax | undefined }>
  | Node<"wildcard", { annotation: TypeSyntax | undefined }>
  | TuplePattern
  | ObjectPattern;

/** Also a function's parameters. Without a rest, `end` is empty. */
export type TuplePattern = Node<
  "tuple",
  {
    start: readonly Pattern[];
    rest: RestPattern | undefined;
    end: readonly Pattern[];
    annotation: TypeSyntax | undefined;
  }
>;

/** `...name: ElementType`, where both parts may be left out. */
export type RestPattern = Node<
  "rest",
  { name: Name | undefined; annotation: TypeSyntax | undefined }
>;

export type ObjectPattern = Node<
  "object",
  { fields: readonly Field<Pattern>[]; annotation: TypeSyntax | undefined }
>;

export interface Field<Value> {
  readonly name: Name;
  /** Absent in the shorthand `{ x }`. */
  readonly value: Value | undefined;
}

export type BinaryOperator =
  "+" | "-" | "*" | "/" | "%" | "^" | "<" | "<=" | ">" | ">=" | "==" | "!=" | "&&" | "||";

export type Expression =
  /** `text` is the literal as written, without a leading `+`. */
  | Node<"number", { text: string }>
  | Node<"text", { value: string }>
  | Name
  | Node<"parenthesized", { inner: Expression }>
  | Node<"tuple", { elements: readonly Expression[] }>
  | Node<"object", { fields: readonly Field<Expression>[] }>
  | Block
  | Lambda
  | Call
  | MethodCall
  | FieldAccess
  | Node<"element", { subject: Expression; position: number }>
  | Node<"index", { subject: Expression; index: Expression }>
  | Node<"cast", { subject: Expression; annotation: TypeSyntax }>
  | Node<"unary", { operator: "-" | "!"; operand: Expression }>
  | Node<"binary", { operator: BinaryOperator; left: Expression; right: Expression }>
  /** These two are only ever the result of a program. */
  | Node<"assignment", { pattern: Pattern; value: Expression }>
  | Node<"equation", { left: Expression; right: Expression }>
  /** Stands in for something that drew an error. */
  | Node<"invalid", object>;

/** `text` is in Unicode's normal form C. */
export type Name = Node<"name", { text: string }>;

export type Block = Node<"block", Body>;

export type Lambda = Node<"lambda", { parameters: TuplePattern; body: Expression }>;

export type Call = Node<"call", { callee: Expression; args: readonly Expression[] }>;

/** `receiver.name(args)` or `receiver.{ block }(args)`. */
export type MethodCall = Node<
  "method",
  { receiver: Expression; callee: Name | Block; args: readonly Expression[] }
>;

export type FieldAccess = Node<"field", { subject: Expression; name: Name }>;

type Node<Kind extends string, Fields> = Readonly<{ kind: Kind; span: Span } & Fields>;

export function withoutParentheses(expression: Expression): Expression {
  return expression.kind === "parenthesized" ? withoutParentheses(expression.inner) : expression;
}
