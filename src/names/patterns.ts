import type { Span } from "../diagnostics/diagnostic.js";
import type * as syntax from "../syntax/tree.js";
import type { Environment } from "./environment.js";
import type { Field, Local, Pattern, TuplePattern } from "./tree.js";

/** Brings the names of one pattern into scope. */
export class PatternBinder {
  readonly locals = new Map<string, Local>();

  constructor(private readonly environment: Environment) {}

  pattern(pattern: syntax.Pattern): Pattern {
    const { annotation, span } = pattern;
    switch (pattern.kind) {
      case "wildcard":
        return pattern;
      case "name":
        return { kind: "name", local: this.bind(pattern.name), annotation, span };
      case "tuple":
        return this.tuple(pattern);
      case "object": {
        const fields = distinctFields(
          this.environment,
          pattern.fields,
          (field, repeated): Pattern => {
            if (field.value) return this.pattern(field.value);
            const { text, span } = field.name;
            // `{ x, x }` is one mistake, not a repeated field and a repeated name.
            return repeated || text === "_"
              ? { kind: "wildcard", annotation: undefined, span }
              : { kind: "name", local: this.bind(field.name), annotation: undefined, span };
          },
        );
        return { kind: "object", fields, annotation, span };
      }
    }
  }

  tuple(pattern: syntax.TuplePattern): TuplePattern {
    const start = pattern.start.map((element) => this.pattern(element));
    const rest = pattern.rest && {
      local: pattern.rest.name && this.bind(pattern.rest.name),
      annotation: pattern.rest.annotation,
      span: pattern.rest.span,
    };
    const end = pattern.end.map((element) => this.pattern(element));
    return { kind: "tuple", start, rest, end, annotation: pattern.annotation, span: pattern.span };
  }

  private bind({ text, span }: syntax.Name): Local {
    const first = this.locals.get(text);
    if (first) {
      this.environment.reporter.error({
        code: "RepeatedAssignment",
        message: `\`${text}\` is bound twice in one pattern`,
        span,
        labels: [{ span: first.span, message: "first bound here" }],
        help: "Rename one, or write `_` for a value that you do not need.",
      });
    }
    const local = this.environment.scopes.bind(text, span);
    this.locals.set(text, local);
    return local;
  }
}

/** Resolves the fields of an object or an object pattern. A repeat is reported and left out. */
export function distinctFields<Written, Value>(
  environment: Environment,
  written: readonly syntax.Field<Written>[],
  resolve: (field: syntax.Field<Written>, repeated: boolean) => Value,
): Field<Value>[] {
  const seen = new Map<string, Span>();
  const fields: Field<Value>[] = [];
  for (const field of written) {
    const { text: name, span } = field.name;
    const first = seen.get(name);
    const value = resolve(field, first !== undefined);
    if (first) {
      environment.reporter.error({
        code: "RepeatedField",
        message: `The field \`${name}\` appears twice`,
        span,
        labels: [{ span: first, message: "first here" }],
      });
    } else {
      seen.set(name, span);
      fields.push({ name, nameSpan: span, value });
    }
  }
  return fields;
}
