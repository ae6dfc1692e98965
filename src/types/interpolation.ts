// The rule for `f"…"`.
import type { Interpolation } from "../names/tree.js";
import type { Checker } from "./checker.js";
import { quoter } from "./explain.js";
import { fieldsOf } from "./parts.js";
import { plain } from "./texts.js";
import { BOOL, DATE, NUM, type Obligation, TEXT, type Type } from "./type.js";

const PRINTABLE: readonly Type[] = [NUM, TEXT, BOOL, DATE];

export function inferInterpolation(checker: Checker, { parts }: Interpolation): Type {
  for (const part of parts) {
    const subject = checker.infer(part);
    const obligation: Obligation = { kind: "printable", span: part.span, subject, parts: [] };
    if (!settlePrintable(checker, obligation)) checker.variables.obligations.push(obligation);
  }
  return TEXT;
}

/** Reports what cannot be put into a text, and says whether enough is known to tell. */
export function settlePrintable(checker: Checker, { subject, span }: Obligation): boolean {
  const type = plain(subject);
  if (type.kind === "variable" && !type.bounds.fields) return false;
  if (type.kind === "any" || PRINTABLE.includes(type)) return true;
  checker.report({
    code: "TypeMismatch",
    message: `a value in \`f"…"\` must be \`Num\`, \`Text\`, \`Bool\` or \`Date\`, but this is ${quoter()(subject)}`,
    span,
    help: helpFor(type),
  });
  return true;
}

function helpFor(type: Type): string | undefined {
  if (type.kind === "optional") return "it may be absent; say what to show then, with `??`";
  if (type.kind === "tuple") return 'make one text of it, as in `xs.map(as_text).join(", ")`';
  if (type.kind === "function") return "is a call missing?";
  return fieldsOf(type) && "put in its fields one by one";
}
