// The syntax tree: what was written, as plain data that survives `JSON.stringify`.
import type { Span } from "../diagnostics/diagnostic.js";
import type { TypeSyntax } from "./type-tree.js";

export interface Program extends Body {
  readonly kind: "program";
  /** All of them, in order. Their spans say where they stand among the nodes. */
  readonly comments: readonly Comment[];
  readonly span: Span;
}

export interface Comment {
  /** With its `//` or its delimiters. */
  readonly text: string;
  readonly span: Span;
  /** No token comes before it. */
  readonly leading: boolean;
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
  | Alias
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

/** `type Name = …;` */
export type Alias = Node<"alias", { name: Name; annotation: TypeSyntax; doc: string | undefined }>;

export type Pattern =
  | Node<"name", { name: Name; annotation: TypeSyntax | undefined }>
  | Node<"wildcard", { annotation: TypeSyntax | undefined }>
  | TuplePattern
  | ObjectPattern;

/** Also a function's parameters. */
export interface TuplePattern extends Sequence<Pattern>, Node<"tuple", object> {
  readonly annotation: TypeSyntax | undefined;
}

/** `a, ...b, c`. Without a rest, `end` is empty. */
export interface Sequence<Element> {
  readonly start: readonly Element[];
  readonly rest: RestPattern | undefined;
  readonly end: readonly Element[];
}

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
  readonly name: FieldName;
  /** Absent in the shorthand `{ x }`. */
  readonly value: Value | undefined;
}

/** A `quoted` name, as in `row."unit-price"`, is any text, in no normal form. */
export type FieldName = Name & { readonly quoted?: true };

export type BinaryOperator =
  "+" | "-" | "*" | "/" | "%" | "^" | "<" | "<=" | ">" | ">=" | "==" | "!=" | "&&" | "||";

export type Expression =
  /** `text` is the literal as written, with any `_` but without a leading `+`. */
  | Node<"number", { text: string }>
  | Text
  | Interpolation
  | Name
  | Node<"parenthesized", { inner: Expression }>
  | Node<"tuple", { elements: readonly Expression[] }>
  | Node<"object", { fields: readonly Field<Expression>[] }>
  | Node<"list", { items: readonly (Expression | Spread)[] }>
  /** An object with a spread in it. */
  | Node<"update", { parts: readonly (Field<Expression> | Spread)[] }>
  | Match
  | Block
  | Lambda
  | Link
  | Node<"cast", { subject: Expression; annotation: TypeSyntax }>
  | Node<"unary", { operator: "-" | "!"; operand: Expression }>
  | Node<"binary", { operator: BinaryOperator; left: Expression; right: Expression }>
  /** `left ?? right` */
  | Node<"fallback", { left: Expression; right: Expression }>
  /** These two are only ever the result of a program. */
  | Node<"assignment", { pattern: Pattern; value: Expression }>
  | Node<"equation", { left: Expression; right: Expression }>
  /** Stands in for something that drew an error. `salvaged` is as much of it as made sense. */
  | Node<"invalid", { salvaged?: Expression }>;

/** `text` is in Unicode's normal form C. */
export type Name = Node<"name", { text: string }>;

export type Text = Node<"text", { value: string }>;

/** `f"…"`: its characters, and the expressions in braces between them. */
export type Interpolation = Node<
  "interpolation",
  { parts: readonly (Text | Node<"hole", { value: Expression }>)[] }
>;

/** `...value` */
export type Spread = Node<"spread", { value: Expression }>;

export type Block = Node<"block", Body>;

export type Lambda = Node<"lambda", { parameters: TuplePattern; body: Expression }>;

/** One step of a chain such as `a.b(c)[d]`. */
export type Link =
  | Call
  | MethodCall
  | FieldAccess
  | Step<"element", { subject: Expression; position: number }>
  | Step<"index", { subject: Expression; index: Expression }>;

export type Call = Step<"call", { callee: Expression; args: readonly Expression[] }>;

/** `receiver.name(args)` or `receiver.{ block }(args)`. */
export type MethodCall = Step<
  "method",
  { receiver: Expression; callee: Name | Block; args: readonly Expression[] }
>;

export type FieldAccess = Step<"field", { subject: Expression; name: FieldName }>;

/** An `optional` step is written with `?.`. */
type Step<Kind extends string, Fields> = Node<Kind, Fields & { optional?: true }>;

export type Match = Node<"match", { subject: Expression | undefined; arms: readonly Arm[] }>;

/** In a match with no subject an arm has a `guard` alone, or else the pattern `_` alone. */
export type Arm = Node<
  "arm",
  { pattern: MatchPattern | undefined; guard: Expression | undefined; value: Expression }
>;

export type MatchPattern =
  | Extract<Pattern, { kind: "name" | "wildcard" }>
  /** A number, perhaps negated, a text, or the name `true` or `false`. */
  | Node<"literal", { value: Expression }>
  /** `low..high`, or `low..=high` if it is `inclusive`. */
  | Node<"range", { low: Expression | undefined; high: Expression | undefined; inclusive: boolean }>
  | Node<"comparison", { operator: "<" | "<=" | ">" | ">="; bound: Expression }>
  | Node<"either", { alternatives: readonly MatchPattern[] }>
  /** `value?` */
  | Node<"present", { value: MatchPattern }>
  | Node<"parenthesized", { inner: MatchPattern }>
  | MatchSequence
  | Node<"object", { fields: readonly Field<MatchPattern>[]; annotation: TypeSyntax | undefined }>;

/** `(a, b)`, or `[a, b]`. */
export interface MatchSequence extends Sequence<MatchPattern>, Node<"tuple" | "list", object> {
  readonly annotation: TypeSyntax | undefined;
}

type Node<Kind extends string, Fields> = Readonly<{ kind: Kind; span: Span } & Fields>;

export function withoutParentheses(expression: Expression): Expression {
  return expression.kind === "parenthesized" ? withoutParentheses(expression.inner) : expression;
}

/** The operand through which a chain continues to the left. See `chainSafe`. */
export function subjectOf(node: Expression): Expression | undefined {
  switch (node.kind) {
    case "binary":
    case "fallback":
      return node.left;
    case "call":
      return node.callee;
    case "method":
      return node.receiver;
    case "field":
    case "element":
    case "index":
    case "cast":
      return node.subject;
    default:
      return undefined;
  }
}
