import type { Span } from "../diagnostics/diagnostic.js";
import type * as syntax from "../syntax/tree.js";
import type { Environment } from "./environment.js";
import type { Field, Local, Pattern, RestPattern, TuplePattern } from "./tree.js";

/** What the field `x` in `{ x }` stands for. */
type Shorthand = Extract<syntax.Pattern, { kind: "name" | "wildcard" }>;

/** Brings the names of one pattern into scope. */
export class PatternBinder {
  readonly locals = new Map<string, Local>();

  /** `onBind` hears of each name as soon as it is in scope. */
  constructor(
    private readonly environment: Environment,
    private readonly onBind: (local: Local) => void,
  ) {}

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
        const fields = this.fields(pattern.fields, (part) => this.pattern(part));
        return { kind: "object", fields, annotation, span };
      }
    }
  }

  tuple(pattern: syntax.TuplePattern): TuplePattern {
    const { annotation, span } = pattern;
    return {
      kind: "tuple",
      ...this.sequence(pattern, (part) => this.pattern(part)),
      annotation,
      span,
    };
  }

  sequence<Written, Part>(
    { start, rest, end }: syntax.Sequence<Written>,
    resolve: (part: Written) => Part,
  ): { start: Part[]; rest: RestPattern | undefined; end: Part[] } {
    return {
      start: start.map(resolve),
      rest: rest && {
        local: rest.name && this.bind(rest.name),
        annotation: rest.annotation,
        span: rest.span,
      },
      end: end.map(resolve),
    };
  }

  fields<Written, Part>(
    written: readonly syntax.Field<Written>[],
    resolve: (part: Written | Shorthand) => Part,
  ): Field<Part>[] {
    return distinctFields(this.environment, written, ({ name, value }, repeated) => {
      const common = { annotation: undefined, span: name.span };
      // `{ x, x }` is one mistake, not a repeated field and a repeated name.
      const binds = !repeated && name.text !== "_";
      return resolve(
        value ?? (binds ? { kind: "name", name, ...common } : { kind: "wildcard", ...common }),
      );
    });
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
    this.onBind(local);
    return local;
  }
}

/** Resolves the fields of an object or an object pattern. A repeat is reported and left out. */
export function distinctFields<Written, Value>(
  environment: Environment,
  written: readonly syntax.Field<Written>[],
  resolve: (field: syntax.Field<Written>, repeated: boolean) => Value,
  seen = new Map<string, Span>(),
): Field<Value>[] {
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
