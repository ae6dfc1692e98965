import type * as syntax from "../syntax/tree.js";
import { subjectOf } from "../syntax/tree.js";
import type { Expression } from "./tree.js";

/**
 * Adds one step to a chain. `?.` opens an optional chain, and the steps after it go inside, to be
 * skipped with it, until a parenthesis ends it.
 */
export function link(
  written: syntax.Link,
  subject: Expression,
  step: (subject: Expression) => Expression,
): Expression {
  const { span } = written;
  if (written.optional) {
    const present = { name: "present", span: subject.span, reads: 1 };
    const rest = step({ kind: "local", local: present, span: subject.span });
    return { kind: "optional chain", subject, present, rest, span };
  }
  if (subject.kind === "optional chain" && subjectOf(written)?.kind !== "parenthesized") {
    return { ...subject, rest: step(subject.rest), span };
  }
  return step(subject);
}
