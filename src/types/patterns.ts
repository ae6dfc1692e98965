import type { Local, ObjectPattern, Pattern, Statement, TuplePattern } from "../names/tree.js";
import type { Checker } from "./checker.js";
import { inPattern } from "./locate.js";
import { generalizeSince } from "./obligations.js";
import { elementAt, fieldsOf, lengthOf } from "./parts.js";
import { textsOf } from "./texts.js";
import {
  follow,
  INVALID,
  DATE,
  NUM,
  TEXT,
  type Slice,
  sliceOf,
  type TupleType,
  type Type,
  type TypeVariable,
} from "./type.js";

export function checkStatement(checker: Checker, statement: Statement): void {
  if (statement.kind === "discard") {
    checker.infer(statement.value);
    return;
  }
  const { variables, locals } = checker;
  const { pattern, value } = statement;
  const reader = new PatternReader(checker);
  const from = variables.obligations.length;
  variables.inDefinition(() => {
    const found = checker.infer(value);
    if (pattern.kind === "name" && !pattern.annotation) {
      reader.bind(pattern.local, found);
      return;
    }
    const unifier = checker.unifier(value.span, { names: reader.variables });
    unifier.unify(reader.typeOf(pattern, undefined), found);
    const fits = checker.settle(
      unifier,
      (path) => inPattern(pattern, path),
      (quote) => ({
        subject: pattern.kind === "name" ? `the value of \`${pattern.local.name}\`` : "the value",
        labels: [{ span: value.span, message: `this is ${quote(found)}` }],
      }),
    );
    if (fits && follow(found) !== INVALID) return;
    for (const variable of reader.variables) variable.solution ??= INVALID;
  });
  for (const [local, unresolved] of reader.unannotated) {
    const type = follow(unresolved);
    if (type.kind === "function") locals.set(local, generalizeSince(checker, type, from));
  }
}

/** The type of a function's parameters. `hint` is what the function is going to be given. */
export function parametersOf(
  checker: Checker,
  pattern: TuplePattern,
  hint: TupleType | undefined,
): TupleType {
  return new PatternReader(checker).tuple(pattern, hint);
}

/** Gives the type that a pattern takes, and gives each of its names a type. */
class PatternReader {
  /** One for each part of the pattern that takes whatever it is given. */
  readonly variables = new Set<TypeVariable>();
  readonly unannotated: [Local, Type][] = [];

  constructor(private readonly checker: Checker) {}

  typeOf(pattern: Pattern, hint: Type | undefined): Type {
    const { checker } = this;
    const known = hint && follow(hint);
    const annotated = pattern.annotation && checker.annotation(pattern.annotation);
    if (pattern.kind === "name" || pattern.kind === "wildcard") {
      const type =
        annotated ??
        (known && isWorthKnowing(known) ? (textsOf(hint) ? hint : known) : this.fresh());
      if (pattern.kind === "wildcard") return type;
      if (annotated) checker.locals.set(pattern.local, type);
      else this.bind(pattern.local, type);
      return type;
    }
    const inner = annotated ? undefined : known;
    const shape =
      pattern.kind === "tuple" ? this.tuple(pattern, inner) : this.object(pattern, inner);
    if (!annotated) return shape;
    const unifier = checker.unifier(pattern.span);
    unifier.unify(shape, annotated);
    checker.settle(
      unifier,
      () => pattern.span,
      () => ({ subject: "the type of this pattern" }),
    );
    return annotated;
  }

  bind(local: Local, type: Type): void {
    this.checker.locals.set(local, type);
    this.unannotated.push([local, type]);
  }

  tuple({ start, rest, end }: TuplePattern, hint: Type | undefined): TupleType {
    const hintAt = (position: number): Type | undefined =>
      hint?.kind === "tuple" ? elementAt(hint, position, lengthOf(hint).offset) : undefined;
    const { variables, locals } = this.checker;
    const before = start.map((element, position) => this.typeOf(element, hintAt(position)));
    let middle: Slice | undefined;
    if (rest) {
      const element = rest.annotation
        ? this.checker.annotation(rest.annotation)
        : variables.fresh();
      middle = { element, length: variables.freshLength() };
      if (rest.local) locals.set(rest.local, sliceOf(element, middle.length));
    }
    const after = end.map((element) => this.typeOf(element, undefined));
    return { kind: "tuple", start: before, middle, end: after };
  }

  private object(pattern: ObjectPattern, hint: Type | undefined): Type {
    const hints = hint && fieldsOf(hint);
    const fields = new Map<string, Type>();
    for (const { name, value } of pattern.fields)
      fields.set(name, this.typeOf(value, hints?.get(name)));
    return this.fresh({ arithmetic: undefined, fields });
  }

  private fresh(bounds?: TypeVariable["bounds"]): TypeVariable {
    const variable = this.checker.variables.fresh(bounds);
    this.variables.add(variable);
    return variable;
  }
}

/** Broadcasting and `t.0` depend on what is known of a type by the time that they are reached. */
function isWorthKnowing(type: Type): boolean {
  return (
    [NUM, TEXT, DATE, INVALID].includes(type) ||
    ["choice", "tuple", "object", "dictionary", "optional"].includes(type.kind)
  );
}
