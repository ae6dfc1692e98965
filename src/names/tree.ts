// The resolved tree: the syntax tree with every name replaced by what it means, and with methods,
// shorthand fields, namespaces and the built-in `if` spelled out.
import type { Builtin } from "../builtins/builtin.js";
import type { Span } from "../diagnostics/diagnostic.js";
import type { BinaryOperator } from "../syntax/tree.js";
import type { TypeSyntax } from "../syntax/type-tree.js";

/** One binding of a name. Identity tells shadowed bindings apart. */
export interface Local {
  readonly name: string;
  readonly span: Span;
  /** How many times the program reads it. */
  readonly reads: number;
}

export interface Input {
  readonly name: string;
  /** Its declaration in the source, or else its first use, or else the start of the source. */
  readonly span: Span;
  /** The type in a `name: Type;` statement. Types given as options go straight to the checker. */
  readonly annotation: TypeSyntax | undefined;
  readonly doc: string | undefined;
}

export interface Program {
  /** Declared inputs in order, then undeclared ones in order of first use. */
  readonly inputs: readonly Input[];
  readonly statements: readonly TopLevelStatement[];
  /** An empty tuple if the source has no result. */
  readonly result: Expression;
  /** The last top-level binding of each name. */
  readonly scope: ReadonlyMap<string, TopLevelBinding>;
  /** The built-ins that the program mentions, in order of first use. */
  readonly builtins: readonly Builtin[];
  /** The `///` comment on the result expression. */
  readonly doc: string | undefined;
  readonly span: Span;
}

export interface TopLevelStatement {
  readonly statement: Statement;
  /** It reads no input, directly or through another binding. */
  readonly constant: boolean;
}

export interface TopLevelBinding {
  readonly local: Local;
  readonly constant: boolean;
  readonly doc: string | undefined;
}

export type Statement =
  Node<"binding", { pattern: Pattern; value: Expression }> | Node<"discard", { value: Expression }>;

export type Pattern =
  | Node<"name", { local: Local; annotation: TypeSyntax | undefined }>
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

export interface RestPattern {
  readonly local: Local | undefined;
  /** The type of one element. */
  readonly annotation: TypeSyntax | undefined;
  readonly span: Span;
}

export type ObjectPattern = Node<
  "object",
  { fields: readonly Field<Pattern>[]; annotation: TypeSyntax | undefined }
>;

export interface Field<Value> {
  readonly name: string;
  readonly nameSpan: Span;
  readonly value: Value;
}

export type Expression =
  /** `text` is the literal as written, without a leading `+`. */
  | Node<"number", { text: string }>
  | Node<"text", { value: string }>
  | Node<"local", { local: Local }>
  | Node<"input", { input: Input }>
  | Node<"builtin", { builtin: Builtin }>
  | Node<"tuple", { elements: readonly Expression[] }>
  | Node<"object", { fields: readonly Field<Expression>[] }>
  /** `result` is an empty tuple if the block has none. */
  | Node<"block", { statements: readonly Statement[]; result: Expression }>
  | Lambda
  | Call
  | Branch
  | Node<"field", { subject: Expression; name: string; nameSpan: Span }>
  | Node<"element", { subject: Expression; position: number }>
  | Node<"index", { subject: Expression; index: Expression }>
  | Node<"cast", { subject: Expression; annotation: TypeSyntax }>
  | Node<"unary", { operator: "-" | "!"; operand: Expression }>
  | Binary
  | Import
  /** Only as the result of a program. */
  | Node<"equation", { left: Expression; right: Expression }>
  /** Stands in for something already reported, so that checking can go on. */
  | Node<"invalid", object>;

/** An object of what another file exports. Only as the value of a top-level binding. */
export type Import = Node<"import", { specifier: string; program: Program }>;

export type Lambda = Node<"lambda", { parameters: TuplePattern; body: Expression }>;

/** In a method call the receiver is `args[0]`, and is evaluated before the callee. */
export type Call = Node<
  "call",
  { callee: Expression; args: readonly Expression[]; method: boolean }
>;

/** A direct call of the built-in `if` with three arguments, or `if(c, || a, || b)()`. */
export type Branch = Node<
  "branch",
  { condition: Expression; consequent: Expression; alternate: Expression }
>;

export type Binary = Node<
  "binary",
  { operator: BinaryOperator; left: Expression; right: Expression }
>;

type Node<Kind extends string, Fields> = Readonly<{ kind: Kind; span: Span } & Fields>;
