// The members of the choice of texts that a place calls for.
import { childrenOf } from "../../names/reads.js";
import type { Expression, MatchPattern, Program, Statement } from "../../names/tree.js";
import { elementAt, elementsOf, fieldsOf } from "../../types/parts.js";
import { printText } from "../../types/print.js";
import { presentType, resolve, type Type } from "../../types/type.js";
import type { Typing } from "../../types/typing.js";
import type { Document } from "../document.js";
import { expressionsAround } from "../walk.js";
import type { Completion } from "./item.js";

/** For the expression or the pattern that begins at `offset`. */
export function choicesAt({ analysis }: Document, offset: number): Completion[] {
  const { program, typing } = analysis;
  if (!program || !typing) return [];
  const expressions = expressionsAround(program, offset);
  const here = expressions.findLast(({ span }) => span.start === offset);
  if (!here) return [];
  const wanted = present(new Expectations(program, typing, expressions).of(here));
  if (wanted?.kind !== "choice") return [];
  return wanted.members.map((member) => ({ label: printText(member), kind: "choice" }));
}

function present(type: Type | undefined): Type | undefined {
  return type && resolve(presentType(type));
}

function elementOf(whole: Type | undefined, position: number, count: number): Type | undefined {
  const known = present(whole);
  return known?.kind === "tuple" ? elementAt(known, position, count) : undefined;
}

function fieldOf(whole: Type | undefined, name: string): Type | undefined {
  const known = present(whole);
  return known?.kind === "dictionary" ? known.value : known && fieldsOf(known)?.get(name);
}

/** Reads off the finished types what the surroundings of an expression ask of it. */
class Expectations {
  private readonly parents = new Map<Expression, Expression>();

  constructor(
    private readonly program: Program,
    private readonly typing: Typing,
    expressions: readonly Expression[],
  ) {
    for (const parent of expressions)
      for (const child of childrenOf(parent)) this.parents.set(child, parent);
  }

  of(part: Expression): Type | undefined {
    const parent = this.parents.get(part);
    switch (parent?.kind) {
      case undefined:
        return this.bound(
          part,
          this.program.statements.map(({ statement }) => statement),
        );
      case "block":
        return part === parent.result ? this.of(parent) : this.bound(part, parent.statements);
      case "binary":
      case "fallback":
        return this.typeOf(part === parent.left ? parent.right : parent.left);
      case "cast":
        return this.typeOf(parent);
      case "branch":
        return part === parent.condition ? undefined : this.of(parent);
      case "tuple":
        return elementOf(this.of(parent), parent.elements.indexOf(part), parent.elements.length);
      case "list":
        return elementOf(this.of(parent), 0, 1);
      case "object":
      case "update": {
        const fields = parent.kind === "object" ? parent.fields : parent.parts;
        const field = fields.find(({ value }) => value === part);
        if (!field || !("name" in field)) return undefined;
        // A copy most likely keeps the type of a field that it replaces.
        const bases = fields.flatMap((one) => ("name" in one ? [] : [this.typeOf(one.value)]));
        return [this.of(parent), ...bases.reverse(), this.typeOf(parent)]
          .map((whole) => fieldOf(whole, field.name))
          .find(Boolean);
      }
      case "call":
        return this.argument(parent.callee, parent.args, parent.args.indexOf(part));
      case "match": {
        if (parent.arms.some(({ value }) => value === part)) return this.of(parent);
        const subject = parent.subject && this.typeOf(parent.subject);
        return parent.arms.map(({ pattern }) => inPattern(part, pattern, subject)).find(Boolean);
      }
      default:
        return undefined;
    }
  }

  private typeOf(expression: Expression): Type | undefined {
    return this.typing.expressions.get(expression);
  }

  private bound(value: Expression, statements: readonly Statement[]): Type | undefined {
    const statement = statements.find((one) => one.value === value);
    const pattern = statement?.kind === "binding" ? statement.pattern : undefined;
    return pattern?.kind === "name" && pattern.annotation
      ? this.typing.bindings.get(pattern.local)
      : undefined;
  }

  private argument(
    callee: Expression,
    args: readonly Expression[],
    position: number,
  ): Type | undefined {
    const [called, first] = [callee, args[0]].map((part) => present(part && this.typeOf(part)));
    if (called?.kind !== "function" || position < 0) return undefined;
    const parameter = elementAt(called.parameters, position, Math.max(args.length, position + 1));
    if (present(parameter)?.kind !== "variable") return parameter;
    // In `sizes.contains(…)` and `size.or(…)` the first argument says what the variable is.
    return first?.kind === "tuple" ? elementsOf(first)[0] : first;
  }
}

/** The part of a subject's type that a literal in a pattern is compared with. */
function inPattern(
  literal: Expression,
  pattern: MatchPattern,
  type: Type | undefined,
): Type | undefined {
  switch (pattern.kind) {
    case "literal":
      return pattern.value === literal ? type : undefined;
    case "present":
      return inPattern(literal, pattern.value, type);
    case "either":
      return pattern.alternatives.map((part) => inPattern(literal, part, type)).find(Boolean);
    case "object":
      return pattern.fields
        .map(({ name, value }) => inPattern(literal, value, fieldOf(type, name)))
        .find(Boolean);
    case "tuple":
    case "list":
      return [...pattern.start, ...pattern.end]
        .map((part, position, { length }) =>
          inPattern(literal, part, elementOf(type, position, length)),
        )
        .find(Boolean);
    default:
      return undefined;
  }
}
