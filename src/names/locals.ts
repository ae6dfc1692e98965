import type { Local, MatchPattern, Statement } from "./tree.js";

/** The names that a statement binds, from left to right. */
export function localsOf(statement: Statement): readonly Local[] {
  return statement.kind === "binding" ? boundBy(statement.pattern) : [];
}

export function boundBy(pattern: MatchPattern): readonly Local[] {
  switch (pattern.kind) {
    case "name":
      return [pattern.local];
    case "wildcard":
    case "literal":
    case "range":
    case "either":
      return [];
    case "present":
      return boundBy(pattern.value);
    case "object":
      return pattern.fields.flatMap(({ value }) => boundBy(value));
    case "tuple":
    case "list": {
      const { start, rest, end } = pattern;
      return [
        ...start.flatMap(boundBy),
        ...(rest?.local ? [rest.local] : []),
        ...end.flatMap(boundBy),
      ];
    }
  }
}
