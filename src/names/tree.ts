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
  /** What to tell a host that leaves it out, if the writer may not have meant an input. */
  readonly whyNeeded?: string | undefined;
}

export interface Program {
  /** Declared inputs in order, then undeclared ones in order of first use. */
  readonly inputs: readonly Input[];
  readonly aliases: readonly Alias[];
  readonly statements: readonly TopLevelStatement[];
  /** An empty tuple if the source has no result. */
  readonly result: Expression;
  /** The last top-level binding of each name. */
  readonly scope: ReadonlyMap<string, TopLevelBinding>;
  /** The built-ins that the program mentions, in order of first use. */
  readonly builtins: readonly Builtin[];
  /** Those of them that are read like a field of their namespace, as in `xs.map(Num.abs)`. */
  readonly builtinsAsFields: readonly Builtin[];
  /** The calls `receiver.name(…)` whose name is not defined, by the place of the name. */
  readonly undefinedMethods: ReadonlyMap<Span, UndefinedMethod>;
  /** The `///` comment on the result expression. */
  readonly doc: string | undefined;
  readonly span: Span;
}

export interface UndefinedMethod {
  readonly name: string;
  readonly receiver: Expression;
}

/** `type Name = …;`, which the types after it may use. */
export interface Alias {
  readonly name: string;
  readonly nameSpan: Span;
  readonly type: TypeSyntax;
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
  /** `text` is the literal as written, without a leading `+` or any `_`. */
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
  | List
  | Update
  | OptionalChain
  | Fallback
  | Interpolation
  | Match
  | Import
  /** Only as the result of a program. */
  | Node<"equation", { left: Expression; right: Expression }>
  /** Stands in for something already reported, so that checking can go on. */
  | Node<"invalid", object>;

/** An object of what another file exports. Only as the value of a top-level binding. */
export type Import = Node<
  "import",
  {
    specifier: string;
    program: Program;
    /** The pattern names `default`: the file as a function from its inputs to its result. */
    withDefault: boolean;
  }
>;

export type Lambda = Node<"lambda", { parameters: TuplePattern; body: Expression }>;

/** In a method call the receiver is `args[0]`, and is evaluated before the callee. */
export type Call = Node<
  "call",
  {
    callee: Expression;
    args: readonly Expression[];
    method: boolean;
    /** The built-in that has the name of the binding or input that is called. */
    hidden?: Builtin;
  }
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

/** `...value`, in a list or an object. */
export type Spread = Node<"spread", { value: Expression }>;

/** `[a, ...bs]`: a tuple of dynamic length. */
export type List = Node<"list", { items: readonly (Expression | Spread)[] }>;

/** An object with a spread in it. Parts are evaluated in order, and the last of a name wins. */
export type Update = Node<"update", { parts: readonly (Field<Expression> | Spread)[] }>;

/**
 * `subject?.a.b`, where `rest` is `present.a.b`. An absent subject is the result. A second `?.` has
 * the whole chain before it as its subject.
 */
export type OptionalChain = Node<
  "optional chain",
  { subject: Expression; present: Local; rest: Expression }
>;

/** `left ?? right` */
export type Fallback = Node<"fallback", { left: Expression; right: Expression }>;

/** `f"…"`. Its literal pieces are `text` nodes. */
export type Interpolation = Node<"interpolation", { parts: readonly Expression[] }>;

/** With no subject, each arm is a wildcard and its condition is the guard. */
export type Match = Node<"match", { subject: Expression | undefined; arms: readonly Arm[] }>;

export interface Arm {
  readonly pattern: MatchPattern;
  readonly guard: Expression | undefined;
  readonly value: Expression;
  readonly span: Span;
}

/** A pattern that a value may fail to fit. The expressions in it read no input. */
export type MatchPattern =
  | Extract<Pattern, { kind: "name" | "wildcard" }>
  /** A number, perhaps negated, a text, or the built-in `true` or `false`. */
  | Node<"literal", { value: Expression }>
  /** Also `< 5` and the like, which have one bound. */
  | Node<"range", { low: Bound | undefined; high: Bound | undefined }>
  | Node<"either", { alternatives: readonly MatchPattern[] }>
  | Node<"present", { value: MatchPattern }>
  | MatchSequence
  | Node<"object", { fields: readonly Field<MatchPattern>[]; annotation: TypeSyntax | undefined }>;

/** `(a, ...b, c)`, or `[a, ...b, c]`, which takes a list of any length and tests that. */
export type MatchSequence = Node<
  "tuple" | "list",
  {
    start: readonly MatchPattern[];
    rest: RestPattern | undefined;
    end: readonly MatchPattern[];
    annotation: TypeSyntax | undefined;
  }
>;

export interface Bound {
  readonly value: Expression;
  readonly inclusive: boolean;
}

type Node<Kind extends string, Fields> = Readonly<{ kind: Kind; span: Span } & Fields>;
