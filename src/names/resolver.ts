import type { Span } from "../diagnostics/diagnostic.js";
import { chainSafe } from "../syntax/chains.js";
import type * as syntax from "../syntax/tree.js";
import { withoutParentheses } from "../syntax/tree.js";
import type { Environment, Role } from "./environment.js";
import { withArity } from "./library.js";
import { distinctFields, PatternBinder } from "./patterns.js";
import type { Expression, Lambda, Local, Program, Statement } from "./tree.js";

export interface ResolvedStatement {
  readonly statement: Statement;
  readonly locals: Iterable<Local>;
}

/** Gives the program in another file, or reports why it cannot. */
export type ImportFile = (specifier: string, span: Span) => Program | undefined;

/** Rewrites syntax as the resolved tree, in source order. */
export class Resolver {
  private readonly expression = chainSafe(subjectOf, (node): Expression => this.visit(node));

  constructor(
    private readonly environment: Environment,
    private readonly importFile?: ImportFile,
  ) {}

  /** An input declaration gives nothing, and a faulty statement gives one for each of its names. */
  statement(node: syntax.Statement): ResolvedStatement[] {
    const { span } = node;
    switch (node.kind) {
      case "input":
        return [];
      case "discard": {
        const value = this.expression(node.value);
        return [{ statement: { kind: "discard", value, span }, locals: [] }];
      }
      case "binding":
        return [this.binding(node.pattern, node.value, span)];
      case "invalid":
        return node.names.map((name) =>
          this.binding(
            { kind: "name", name, annotation: undefined, span: name.span },
            { kind: "invalid", span },
            span,
          ),
        );
    }
  }

  result({ result, span }: syntax.Program | syntax.Block): Expression {
    return result ? this.expression(result) : { kind: "tuple", elements: [], span };
  }

  private binding(
    target: syntax.Pattern,
    source: syntax.Expression,
    span: Span,
  ): ResolvedStatement {
    const { defining } = this.environment;
    const isFunction = target.kind === "name" && withoutParentheses(source).kind === "lambda";
    if (isFunction) defining.push(target.name.text);
    const imports =
      source.kind === "call" && this.isImport(source) && this.environment.scopes.depth === 0;
    const value = imports ? this.import(source) : this.expression(source);
    if (isFunction) defining.pop();
    const binder = new PatternBinder(this.environment);
    const pattern = binder.pattern(target);
    return { statement: { kind: "binding", pattern, value, span }, locals: binder.locals.values() };
  }

  private visit(node: syntax.Expression): Expression {
    const { environment, expression } = this;
    const { span } = node;
    switch (node.kind) {
      case "number":
      case "text":
      case "invalid":
        return node;
      case "name":
        return environment.lookUp(node, "value");
      case "parenthesized":
        return expression(node.inner);
      case "tuple":
        return { kind: "tuple", elements: node.elements.map(expression), span };
      case "object": {
        const fields = distinctFields(environment, node.fields, ({ name, value }) =>
          expression(value ?? name),
        );
        return { kind: "object", fields, span };
      }
      case "block":
        return environment.scopes.within(() => {
          const resolved = node.statements.flatMap((statement) => this.statement(statement));
          const statements = resolved.map(({ statement }) => statement);
          return { kind: "block", statements, result: this.result(node), span };
        });
      case "lambda":
        return environment.scopes.within(() => {
          const parameters = new PatternBinder(environment).tuple(node.parameters);
          return { kind: "lambda", parameters, body: expression(node.body), span };
        });
      case "call":
        if (this.isImport(node)) {
          return this.invalidImport(
            span,
            "An import must be the whole value of a top-level binding",
          );
        }
        return this.call(this.operand(node.callee, "callee"), undefined, node);
      case "method":
        return this.method(node);
      case "field":
        return this.field(node);
      case "element":
      case "cast":
        return { ...node, subject: expression(node.subject) };
      case "index":
        return { ...node, subject: expression(node.subject), index: expression(node.index) };
      case "unary":
        return { kind: "unary", operator: node.operator, operand: expression(node.operand), span };
      case "assignment":
        throw new Error("a last assignment is rewritten before names are resolved");
      case "equation":
        return {
          kind: "equation",
          left: expression(node.left),
          right: expression(node.right),
          span,
        };
      case "binary": {
        const left = expression(node.left);
        return {
          kind: "binary",
          operator: node.operator,
          left,
          right: expression(node.right),
          span,
        };
      }
    }
  }

  private isImport({ callee }: syntax.Call): boolean {
    return (
      callee.kind === "name" && callee.text === "import" && !this.environment.isKnown("import")
    );
  }

  private import({ args: [path, extra], span }: syntax.Call): Expression {
    if (path?.kind !== "text" || extra || !/^\.\.?\/[^\\\0]*\.arith$/.test(path.value)) {
      return this.invalidImport(span, "An import takes one relative path that ends in `.arith`");
    }
    const program = this.importFile?.(path.value, span);
    return program
      ? { kind: "import", specifier: path.value, program, withDefault: false, span }
      : { kind: "invalid", span };
  }

  private invalidImport(span: Span, message: string): Expression {
    const help = 'Write `{ name } = import("./file.arith");`.';
    this.environment.reporter.error({ code: "InvalidImport", message, span, help });
    return { kind: "invalid", span };
  }

  private operand(node: syntax.Expression, role: Role): Expression {
    const bare = withoutParentheses(node);
    return bare.kind === "name" ? this.environment.lookUp(bare, role) : this.expression(node);
  }

  private field({ subject, name, span }: syntax.FieldAccess): Expression {
    const member = this.environment.namespace(subject)?.get(name.text);
    if (member) return this.environment.builtin(member, span);
    const object = this.expression(subject);
    return { kind: "field", subject: object, name: name.text, nameSpan: name.span, span };
  }

  private method(node: syntax.MethodCall): Expression {
    const { environment } = this;
    const { receiver, callee } = node;
    const members = environment.namespace(receiver);
    if (members && callee.kind === "name") {
      const member = members.get(callee.text);
      if (member) return this.call(environment.builtin(member, callee.span), undefined, node);
      if (!environment.isKnown(callee.text)) {
        return this.call(environment.missingMember(callee, members), undefined, node);
      }
    }
    const subject = this.expression(receiver);
    return this.call(this.operand(callee, "method"), subject, node);
  }

  private call(
    callee: Expression,
    receiver: Expression | undefined,
    { args: written, span }: syntax.Call | syntax.MethodCall,
  ): Expression {
    const builtin = callee.kind === "builtin" ? callee.builtin : undefined;
    const args = receiver ? [receiver] : [];
    for (const argument of written) {
      const role = builtin ? { argumentOf: builtin, position: args.length } : "value";
      args.push(this.operand(argument, role));
    }
    if (builtin?.variants)
      callee = { kind: "builtin", builtin: withArity(builtin, args.length), span: callee.span };
    if (builtin?.name === "if") {
      const [condition, consequent, alternate, extra] = args;
      if (condition && consequent && alternate && !extra) {
        return { kind: "branch", condition, consequent, alternate, span };
      }
    }
    if (callee.kind === "branch" && args.length === 0) {
      const { consequent, alternate } = callee;
      if (isThunk(consequent) && isThunk(alternate)) {
        return { ...callee, consequent: consequent.body, alternate: alternate.body, span };
      }
    }
    return { kind: "call", callee, args, method: receiver !== undefined, span };
  }
}

function isThunk(node: Expression): node is Lambda {
  return node.kind === "lambda" && node.parameters.start.length === 0 && !node.parameters.rest;
}

function subjectOf(node: syntax.Expression): syntax.Expression | undefined {
  switch (node.kind) {
    case "binary":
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
