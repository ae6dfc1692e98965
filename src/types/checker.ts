import type { Builtin } from "../builtins/builtin.js";
import { signatureOf } from "../builtins/signature.js";
import { diagnose, type Diagnostic, type Problem, type Span } from "../diagnostics/diagnostic.js";
import { subjectOf } from "../names/subject.js";
import type { Binary, Expression, Input, Local } from "../names/tree.js";
import { chainSafe } from "../syntax/chains.js";
import type { TypeSyntax } from "../syntax/type-tree.js";
import { Budget } from "./budget.js";
import { Decisions, type Lessons, type Question } from "./decisions.js";
import { explain, type Quote, type Reason } from "./explain.js";
import { inExpression, type Locator } from "./locate.js";
import { declarationReader, readAnnotation } from "./notation.js";
import type { SortKey } from "./ordering.js";
import type { Type, Vocabulary } from "./type.js";
import type { Imports } from "./typing.js";
import { Unifier, type UnifyOptions } from "./unify.js";
import { Variables } from "./variables.js";

/** Worked out only if there is something to report. */
export type Because = (quote: Quote) => Reason;

/** A wrong tuple of a thousand elements is one mistake, not a thousand. */
const MOST_REPORTS_FOR_ONE_CHECK = 5;

/** The state of one inference. The rules for each kind of expression live in their own files. */
export class Checker {
  readonly variables: Variables;
  readonly locals = new Map<Local, Type>();
  readonly inputs = new Map<Input, Type>();
  readonly expressions = new Map<Expression, Type>();
  readonly aliases = new Map<string, Type | undefined>();
  readonly annotations: Type[] = [];
  /** The operands of arithmetic that were not yet known to be numbers. */
  readonly operands: Type[] = [];
  readonly certainLookups = new Set<Expression>();
  readonly overloads = new Map<Binary, "Text" | "Date">();
  readonly sortKeys: SortKey[] = [];
  readonly decisions: Decisions;
  readonly diagnostics: Diagnostic[] = [];
  readonly infer: (expression: Expression) => Type;
  /** How many functions enclose the expression at hand. */
  functionDepth = 0;
  private readonly builtins = new Map<TypeSyntax, Type>();
  private readonly reported = new Set<string>();

  /** `site` is where work is going on, in case the budget runs out. At first it is the program. */
  constructor(
    public site: Span,
    rule: (checker: Checker, expression: Expression) => Type,
    readonly imports: Imports,
    { verdicts, texts }: Lessons,
    probed: Question | undefined,
    readonly vocabulary?: Vocabulary,
  ) {
    this.variables = new Variables(new Budget(site.end), texts);
    this.decisions = new Decisions(this.variables, verdicts, probed);
    this.infer = chainSafe(subjectOf, (expression) => {
      this.site = expression.span;
      const type = rule(this, expression);
      this.expressions.set(expression, type);
      return type;
    });
  }

  readonly report = (problem: Problem): void => {
    const { code, span } = problem;
    const key = `${code} ${span.start} ${span.end} ${span.file ?? ""}`;
    if (this.reported.has(key)) return;
    this.reported.add(key);
    this.diagnostics.push(diagnose("type", problem));
  };

  /** Replaces the help of what was last reported there, once the code around it has been seen. */
  advise(span: Span, help: string): void {
    const position = this.diagnostics.findLastIndex((diagnostic) => diagnostic.span === span);
    const reported = this.diagnostics[position];
    if (reported) this.diagnostics[position] = { ...reported, help };
  }

  /** Checks that an expression of the type `found` fits, and says whether it does. */
  expect(expected: Type, found: Type, expression: Expression, because: Because): boolean {
    if (expected === found) return true;
    const unifier = this.unifier(expression.span);
    unifier.unify(expected, found);
    return this.settle(unifier, (path) => inExpression(expression, path), because);
  }

  unifier(site: Span, options?: UnifyOptions): Unifier {
    this.site = site;
    return new Unifier(this.variables, site, options);
  }

  /** Reports what a unifier could not fit, and says whether all was well. */
  settle({ conflicts }: Unifier, locate: Locator, because: Because): boolean {
    for (const conflict of conflicts.slice(0, MOST_REPORTS_FOR_ONE_CHECK)) {
      this.report(explain(conflict, locate(conflict.path), because));
    }
    return conflicts.length === 0;
  }

  annotation(syntax: TypeSyntax): Type {
    const type = readAnnotation(syntax, this);
    this.annotations.push(type);
    return type;
  }

  builtin(builtin: Builtin): Type {
    const syntax = signatureOf(builtin).type;
    const known = this.builtins.get(syntax);
    if (known) return known;
    const type = declarationReader([], this)(syntax);
    this.builtins.set(syntax, type);
    return type;
  }
}

/** The name by which a message can refer to an expression, between backticks. */
export function nameOf(expression: Expression): string | undefined {
  switch (expression.kind) {
    case "local":
      return `\`${expression.local.name}\``;
    case "input":
      return `\`${expression.input.name}\``;
    case "builtin":
      return `\`${expression.builtin.name}\``;
    case "field":
      return `\`${expression.name}\``;
    default:
      return undefined;
  }
}
