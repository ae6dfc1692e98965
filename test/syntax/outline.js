import { parseProgram } from "../../dist/src/syntax/parse.js";

export const diagnosticsOf = (source, options) => parseProgram(source, options).diagnostics;

export const codesOf = (source, options) => diagnosticsOf(source, options).map(({ code }) => code);

/** The result expression with every operation in square brackets, to show how it was grouped. */
export function grouping(source, options) {
  const { program, diagnostics } = parseProgram(source, options);
  const error = diagnostics.find(({ severity }) => severity === "error");
  if (error) throw new Error(error.message);
  const quote = ({ span }) => source.slice(span.start, span.end);
  const all = (nodes) => nodes.map(show).join(", ");
  function show(node) {
    switch (node.kind) {
      case "name":
      case "number":
        return node.text;
      case "parenthesized":
        return show(node.inner);
      case "tuple":
        return `tuple(${all(node.elements)})`;
      case "unary":
        return `[${node.operator}${show(node.operand)}]`;
      case "binary":
        return `[${show(node.left)} ${node.operator} ${show(node.right)}]`;
      case "fallback":
        return `[${show(node.left)} ?? ${show(node.right)}]`;
      case "cast":
        return `[${show(node.subject)} as ${quote(node.annotation)}]`;
      case "call":
        return `[${show(node.callee)}(${all(node.args)})]`;
      case "method":
        return `[${show(node.receiver)} .${show(node.callee)}(${all(node.args)})]`;
      case "field":
        return `[${show(node.subject)} .${node.name.text}]`;
      case "element":
        return `[${show(node.subject)} .${node.position}]`;
      case "index":
        return `[${show(node.subject)} at ${show(node.index)}]`;
      case "lambda":
        return `[${quote(node.parameters)} ${show(node.body)}]`;
      default:
        return quote(node);
    }
  }
  return show(program.result);
}
