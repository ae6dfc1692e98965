// The arms of a `match`. Each has a scope of its own, with the names that its pattern binds.
import { restWithTwoDots } from "../syntax/habits.js";
import type * as syntax from "../syntax/tree.js";
import type { Environment } from "./environment.js";
import { PatternBinder } from "./patterns.js";
import type { Arm, Bound, Expression, Local, MatchPattern } from "./tree.js";

type Resolve = (node: syntax.Expression) => Expression;

export function resolveArm(arm: syntax.Arm, environment: Environment, expression: Resolve): Arm {
  return environment.scopes.within(() => {
    const pattern: MatchPattern = arm.pattern
      ? new ArmPattern(environment, expression).pattern(arm.pattern)
      : { kind: "wildcard", annotation: undefined, span: (arm.guard ?? arm).span };
    const guard = arm.guard && expression(arm.guard);
    return { pattern, guard, value: expression(arm.value), span: arm.span };
  });
}

class ArmPattern {
  private readonly binder: PatternBinder;
  /** How many patterns with `|` the one at hand is part of. */
  private choices = 0;

  constructor(
    private readonly environment: Environment,
    private readonly expression: Resolve,
  ) {
    this.binder = new PatternBinder(environment, (local) => this.onBind(local));
  }

  readonly pattern = (node: syntax.MatchPattern): MatchPattern => {
    const { binder, pattern } = this;
    const { span } = node;
    switch (node.kind) {
      case "name":
      case "wildcard":
        return binder.pattern(node);
      case "literal":
        return { kind: "literal", value: this.literal(node.value), span };
      case "range": {
        const low = node.low && this.bound(node.low, true);
        return {
          kind: "range",
          low,
          high: node.high && this.bound(node.high, node.inclusive),
          span,
        };
      }
      case "comparison": {
        const bound = this.bound(node.bound, node.operator.endsWith("="));
        return node.operator.startsWith("<")
          ? { kind: "range", low: undefined, high: bound, span }
          : { kind: "range", low: bound, high: undefined, span };
      }
      case "either": {
        this.choices++;
        const alternatives = node.alternatives.map(pattern);
        this.choices--;
        return { kind: "either", alternatives, span };
      }
      case "present":
        return { kind: "present", value: pattern(node.value), span };
      case "parenthesized":
        return pattern(node.inner);
      case "tuple":
        return { ...node, ...binder.sequence(node, pattern) };
      case "list":
        return { ...node, ...binder.sequence(this.withIntendedRest(node), pattern) };
      case "object":
        return {
          ...node,
          fields: binder.fields<syntax.MatchPattern, MatchPattern>(node.fields, pattern),
        };
    }
  };

  /** In `[h, ..t]` the parser sees a range. If `t` cannot be its bound, a rest was meant. */
  private withIntendedRest(sequence: syntax.MatchSequence): syntax.Sequence<syntax.MatchPattern> {
    const { start, rest } = sequence;
    for (const [position, part] of rest ? [] : start.entries()) {
      const name = part.kind === "range" && !part.low && !part.inclusive ? part.high : undefined;
      if (name?.kind !== "name" || this.environment.isConstant(name.text)) continue;
      this.environment.reporter.error(restWithTwoDots(part.span, name.text));
      return {
        start: start.slice(0, position),
        rest: { kind: "rest", name, annotation: undefined, span: part.span },
        end: start.slice(position + 1),
      };
    }
    return sequence;
  }

  private literal(node: syntax.Expression): Expression {
    return node.kind === "name" ? this.environment.truthValue(node) : this.expression(node);
  }

  private bound(node: syntax.Expression, inclusive: boolean): Bound {
    const { span } = node;
    const { dependence, reporter } = this.environment;
    const { value, cause } = dependence.of(span, () => this.expression(node));
    if (!cause) return { value, inclusive };
    reporter.error({
      code: "VaryingBound",
      message: `A bound is the same in every run, but this one depends on ${cause.span ? "" : "the input "}\`${cause.name}\``,
      span,
      labels: cause.span ? [{ span: cause.span, message: "gets its value here" }] : [],
      help: "Bind the value, and compare it in a guard: `x if x < … => …`.",
    });
    return { value: { kind: "invalid", span }, inclusive };
  }

  private onBind(local: Local): void {
    const { dependence, reporter } = this.environment;
    dependence.define(local, local);
    if (this.choices === 0) return;
    reporter.error({
      code: "BindingInAlternative",
      message: `An alternative cannot bind \`${local.name}\``,
      span: local.span,
      help: `Write \`_\`, or give each alternative its own arm. To compare with \`${local.name}\`, use a guard.`,
    });
  }
}
