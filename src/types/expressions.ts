import type { Expression } from "../names/tree.js";
import { inferElement, inferField, inferIndex } from "./access.js";
import type { Checker } from "./checker.js";
import { inferBranch, inferCall, inferLambda } from "./functions.js";
import { inferImport } from "./imports.js";
import { inferInterpolation } from "./interpolation.js";
import { inferList } from "./lists.js";
import { inferMatch } from "./match/infer.js";
import { inferBinary, inferUnary, unifySides } from "./operators.js";
import { inferFallback, inferOptionalChain } from "./optionals.js";
import { checkStatement } from "./patterns.js";
import { textFrom } from "./texts.js";
import { ANY, INVALID, NUM, tupleOf, type Type } from "./type.js";
import { inferUpdate } from "./updates.js";

export function inferExpression(checker: Checker, expression: Expression): Type {
  switch (expression.kind) {
    case "number":
      return NUM;
    case "text":
      return textFrom(expression.value);
    case "local":
      return checker.locals.get(expression.local) ?? INVALID;
    case "input":
      return checker.inputs.get(expression.input) ?? INVALID;
    case "builtin":
      return checker.builtin(expression.builtin);
    case "tuple":
      return tupleOf(expression.elements.map((element) => checker.infer(element)));
    case "object": {
      const fields = new Map<string, Type>();
      for (const { name, value } of expression.fields) fields.set(name, checker.infer(value));
      return { kind: "object", fields };
    }
    case "block":
      for (const statement of expression.statements) checkStatement(checker, statement);
      return checker.infer(expression.result);
    case "lambda":
      return inferLambda(checker, expression);
    case "call":
      return inferCall(checker, expression);
    case "branch":
      return inferBranch(checker, expression);
    case "field":
      return inferField(checker, expression);
    case "element":
      return inferElement(checker, expression);
    case "index":
      return inferIndex(checker, expression);
    case "cast": {
      const { subject, annotation } = expression;
      const found = checker.infer(subject);
      const type = checker.annotation(annotation);
      checker.expect(type, found, subject, (quote) => ({
        subject: "the value before `as`",
        labels: [{ span: annotation.span, message: `this asks for ${quote(type)}` }],
        help: "`as` changes how a value is typed; it converts nothing",
      }));
      return type;
    }
    case "unary":
      return inferUnary(checker, expression);
    case "binary":
      return inferBinary(checker, expression);
    case "equation": {
      const [left, right] = [checker.infer(expression.left), checker.infer(expression.right)];
      unifySides(checker, { ...expression, operator: "=" }, left, right, { symmetric: true });
      return ANY;
    }
    case "match":
      return inferMatch(checker, expression);
    case "list":
      return inferList(checker, expression);
    case "update":
      return inferUpdate(checker, expression);
    case "optional chain":
      return inferOptionalChain(checker, expression);
    case "fallback":
      return inferFallback(checker, expression);
    case "interpolation":
      return inferInterpolation(checker, expression);
    case "import":
      return inferImport(checker, expression);
    case "invalid":
      return INVALID;
  }
}
