import type { Span } from "../diagnostics/diagnostic.js";
import { chainSafe } from "../syntax/chains.js";
import { withoutGroups } from "../syntax/numbers.js";
import type * as syntax from "../syntax/tree.js";
import { subjectOf, withoutParentheses } from "../syntax/tree.js";
import { resolveArm } from "./arms.js";
import type { Environment, Role } from "./environment.js";
import { withArity } from "./library.js";
import { link } from "./links.js";
import { distinctFields, PatternBinder } from "./patterns.js";
import type {
  Alias,
  Expression,
  Field,
  Lambda,
  Local,
  Program,
  Spread,
  Statement,
  UndefinedMethod,
} from "./tree.js";

export interface ResolvedStatement {
  readonly statement: Statement;
  readonly locals: Iterable<Local>;
  /** Its value is the same in every run. */
  readonly constant: boolean;
}

/** Gives the program in another file, or reports why it cannot. */
export type ImportFile = (specifier: string, span: Span) => Program | undefined;

/** Rewrites syntax as the resolved tree, in source order. */
export class Resolver {
  readonly aliases: Alias[] = [];
  readonly undefinedMethods = new Map<Span, UndefinedMethod>();
  private readonly expression = chainSafe(subjectOf, (node): Expression => this.visit(node));

  constructor(
    private readonly environment: Environment,
    private readonly importFile?: ImportFile,
  ) {}

  /** A declaration gives nothing, and a faulty statement gives one for each of its names. */
  statement(node: syntax.Statement): ResolvedStatement[] {
    const { span } = node;
    switch (node.kind) {
      case "input":
        return [];
      case "alias": {
        const { name, annotation: type, doc } = node;
        this.aliases.push({ name: name.text, nameSpan: name.span, type, doc, span });
        return [];
      }
      case "discard": {
        const { value, cause } = this.environment.dependence.of(span, () =>
          this.expression(node.value),
        );
        return [{ statement: { kind: "discard", value, span }, locals: [], constant: !cause }];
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
    const { defining, dependence } = this.environment;
    const isFunction = target.kind === "name" && withoutParentheses(source).kind === "lambda";
    if (isFunction) defining.push(target.name.text);
    const imports =
      source.kind === "call" && this.isImport(source) && this.environment.scopes.depth === 0;
    const { value, cause } = dependence.of(span, () =>
      imports ? this.import(source, target) : this.expression(source),
    );
    if (isFunction) defining.pop();
    const binder = new PatternBinder(this.environment, (local) => {
      if (cause) dependence.define(local, cause);
    });
    const statement = { kind: "binding", pattern: binder.pattern(target), value, span } as const;
    return { statement, locals: binder.locals.values(), constant: !cause };
  }

  private visit(node: syntax.Expression): Expression {
    const { environment, expression } = this;
    const { span } = node;
    switch (node.kind) {
      case "number":
        return { kind: "number", text: withoutGroups(node.text), span };
      case "text":
        return node;
      case "invalid": {
        if (!node.salvaged) return node;
        // Its names and types are found, though it has no type itself.
        const statements = [{ kind: "discard", value: expression(node.salvaged), span } as const];
        return { kind: "block", statements, result: { kind: "invalid", span }, span };
      }
      case "name":
        return environment.lookUp(node, "value");
      case "parenthesized":
        return expression(node.inner);
      case "tuple":
        return { kind: "tuple", elements: node.elements.map(expression), span };
      case "list":
        return {
          kind: "list",
          items: node.items.map((item) =>
            item.kind === "spread" ? this.spread(item) : expression(item),
          ),
          span,
        };
      case "object":
        return { kind: "object", fields: this.fields(node.fields), span };
      case "update": {
        const seen = new Map<string, Span>();
        const parts = node.parts.flatMap((part): (Field<Expression> | Spread)[] =>
          "name" in part ? this.fields([part], seen) : [this.spread(part)],
        );
        return { kind: "update", parts, span };
      }
      case "interpolation": {
        const parts = node.parts.map((part) =>
          part.kind === "hole" ? expression(part.value) : part,
        );
        return { kind: "interpolation", parts, span };
      }
      case "match": {
        const subject = node.subject && expression(node.subject);
        const arms = node.arms.map((arm) => resolveArm(arm, environment, expression));
        return { kind: "match", subject, arms, span };
      }
      case "block":
        return environment.scopes.within(() => {
          const resolved = node.statements.flatMap((statement) => this.statement(statement));
          const statements = resolved.map(({ statement }) => statement);
          return { kind: "block", statements, result: this.result(node), span };
        });
      case "lambda":
        return environment.scopes.within(() => {
          const binder = new PatternBinder(environment, (local) =>
            environment.dependence.define(local, local),
          );
          const parameters = binder.tuple(node.parameters);
          return { kind: "lambda", parameters, body: expression(node.body), span };
        });
      case "call":
        if (this.isImport(node)) {
          return this.invalidImport(
            span,
            "An import must be the whole value of a top-level binding",
          );
        }
        return link(node, this.operand(node.callee, "callee"), (callee) =>
          this.call(callee, undefined, node),
        );
      case "method":
        return this.method(node);
      case "field":
        return this.field(node);
      case "element":
        return link(node, expression(node.subject), (subject) => ({
          kind: "element",
          subject,
          position: node.position,
          span,
        }));
      case "index":
        return link(node, expression(node.subject), (subject) => ({
          kind: "index",
          subject,
          index: expression(node.index),
          span,
        }));
      case "cast":
        return { ...node, subject: expression(node.subject) };
      case "unary":
        return { kind: "unary", operator: node.operator, operand: expression(node.operand), span };
      case "assignment":
        throw new Error("a last assignment is rewritten before names are resolved");
      case "equation":
      case "fallback":
      case "binary":
        return { ...node, left: expression(node.left), right: expression(node.right) };
    }
  }

  private fields(
    written: readonly syntax.Field<syntax.Expression>[],
    seen?: Map<string, Span>,
  ): Field<Expression>[] {
    return distinctFields(
      this.environment,
      written,
      ({ name, value }) => this.expression(value ?? name),
      seen,
    );
  }

  private spread({ value, span }: syntax.Spread): Spread {
    return { kind: "spread", value: this.expression(value), span };
  }

  private isImport({ callee }: syntax.Call): boolean {
    return (
      callee.kind === "name" && callee.text === "import" && !this.environment.isKnown("import")
    );
  }

  private import({ args: [path, extra], span }: syntax.Call, target: syntax.Pattern): Expression {
    if (path?.kind !== "text" || extra || !/^\.\.?\/[^\\\0]*\.arith$/.test(path.value)) {
      return this.invalidImport(span, "An import takes one relative path that ends in `.arith`");
    }
    const program = this.importFile?.(path.value, span);
    const withDefault =
      target.kind === "object" && target.fields.some(({ name }) => name.text === "default");
    return program
      ? { kind: "import", specifier: path.value, program, withDefault, span }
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

  private field(node: syntax.FieldAccess): Expression {
    const { name, span } = node;
    const member = this.environment.namespace(node.subject)?.get(name.text);
    if (member) {
      this.environment.builtinsAsFields.add(member);
      return this.environment.builtin(member, span);
    }
    return link(node, this.expression(node.subject), (subject) => ({
      kind: "field",
      subject,
      name: name.text,
      nameSpan: name.span,
      span,
    }));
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
    return link(node, this.expression(receiver), (subject) => {
      const called = this.operand(callee, "method");
      if (called.kind === "invalid" && callee.kind === "name")
        this.undefinedMethods.set(callee.span, { name: callee.text, receiver: subject });
      return this.call(called, subject, node);
    });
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
    callee = this.environment.literals.bind(callee, args);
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
    const hidden = this.environment.hiddenBy(callee);
    const method = receiver !== undefined;
    return { kind: "call", callee, args, method, span, ...(hidden && { hidden }) };
  }
}

function isThunk(node: Expression): node is Lambda {
  return node.kind === "lambda" && node.parameters.start.length === 0 && !node.parameters.rest;
}
