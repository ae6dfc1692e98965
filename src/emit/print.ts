// Prints with astring, changing its layout where a person would lay the code out differently.
import { generate, GENERATOR, type State } from "astring";
import type * as ES from "estree";
import type { Span } from "../diagnostics/diagnostic.js";
import { type Located, type PureCall } from "../estree/builders.js";

type Printers = Record<string, (node: ES.Node, state: State) => void>;

/** Where in the output the code for a piece of source starts. */
export interface Mark {
  readonly offset: number;
  readonly span: Span;
}

const STANDARD = GENERATOR as unknown as Printers;
const LONGEST_INLINE_LIST = 6;

function printNode(printers: Printers, node: ES.Node, state: State): void {
  printers[node.type]?.(node, state);
}

function printLines(
  printers: Printers,
  nodes: readonly ES.Node[],
  state: State,
  separator: string,
): void {
  state.indentLevel++;
  nodes.forEach((node, position) => {
    state.write(`${position ? separator : ""}\n${state.indent.repeat(state.indentLevel)}`);
    printNode(printers, node, state);
  });
  state.indentLevel--;
}

function printBraces(printers: Printers, properties: readonly ES.Node[], state: State): void {
  state.write("{ ");
  properties.forEach((property, position) => {
    if (position) state.write(", ");
    printNode(printers, property, state);
  });
  state.write(" }");
}

function isBrief(node: ES.Node): boolean {
  if (node.type === "Property") return isBrief(node.value);
  return node.type === "Identifier" || node.type === "Literal";
}

function isSetApart(previous: ES.Node, node: ES.Node): boolean {
  return (
    isFunction(previous) ||
    isFunction(node) ||
    (previous.type === "ImportDeclaration" && node.type !== previous.type)
  );
}

function isFunction(node: ES.Node): boolean {
  const exported =
    node.type === "ExportNamedDeclaration" || node.type === "ExportDefaultDeclaration";
  const inner = exported ? node.declaration : node;
  return inner?.type === "FunctionDeclaration";
}

/** The operands of `a || b || c`, if none of them needs parentheses. */
function alternativesOf(node: ES.Expression): readonly ES.Expression[] {
  const operands: ES.Expression[] = [];
  for (; node.type === "LogicalExpression" && node.operator === "||"; node = node.left) {
    operands.unshift(node.right);
  }
  operands.unshift(node);
  return operands.every(({ type }) => type === "BinaryExpression") ? operands : [];
}

/** Code of the runtime's own. A user's text must never come this way. */
export function verbatim(code: string): ES.Statement {
  return { type: "Verbatim", code } as unknown as ES.Statement;
}

const LAYOUT = {
  ...STANDARD,
  Verbatim({ code }: { code: string }, state: State) {
    state.write(code);
  },
  Program(this: Printers, { body }: ES.Program, state: State) {
    body.forEach((node, position) => {
      const previous = body[position - 1];
      if (previous && isSetApart(previous, node)) state.write("\n");
      printNode(this, node, state);
      state.write("\n");
    });
  },
  CallExpression(node: PureCall, state: State) {
    if (node.pure) state.write("/* @__PURE__ */ ");
    STANDARD.CallExpression?.call(this, node, state);
  },
  ObjectExpression(this: Printers, node: ES.ObjectExpression, state: State) {
    const { properties } = node;
    const inline =
      properties.length > 0 &&
      properties.length <= LONGEST_INLINE_LIST &&
      properties.every(isBrief);
    if (inline) printBraces(this, properties, state);
    else STANDARD.ObjectExpression?.call(this, node, state);
  },
  Property(node: ES.Property, state: State) {
    const { key, value } = node;
    const shorthand =
      key.type === "Identifier" && value.type === "Identifier" && key.name === value.name;
    STANDARD.Property?.call(this, { ...node, shorthand }, state);
  },
  AssignmentExpression(node: ES.AssignmentExpression, state: State) {
    const { left, right } = node;
    const updates =
      right.type === "BinaryExpression" && right.left === left && "+-*/".includes(right.operator);
    const short = updates ? { ...node, operator: `${right.operator}=`, right: right.right } : node;
    STANDARD.AssignmentExpression?.call(this, short as ES.Node, state);
  },
  BinaryExpression(this: Printers, node: ES.BinaryExpression, state: State) {
    if (node.operator !== "in") {
      STANDARD.BinaryExpression?.call(this, node, state);
      return;
    }
    // astring would add parentheses, which only the head of a `for` needs.
    printNode(this, node.left, state);
    state.write(" in ");
    printNode(this, node.right, state);
  },
  ImportDeclaration(this: Printers, { specifiers, source }: ES.ImportDeclaration, state: State) {
    state.write("import ");
    printBraces(this, specifiers, state);
    state.write(" from ");
    printNode(this, source, state);
    state.write(";");
  },
  ImportSpecifier({ imported, local }: ES.ImportSpecifier, state: State) {
    const name = imported.type === "Identifier" ? imported.name : String(imported.raw);
    state.write(name === local.name ? name : `${name} as ${local.name}`);
  },
  ObjectPattern(this: Printers, { properties }: ES.ObjectPattern, state: State) {
    printBraces(this, properties, state);
  },
  ArrayExpression(this: Printers, node: ES.ArrayExpression, state: State) {
    const rows = node.elements.filter((element) => element?.type === "ArrayExpression");
    if (rows.length < 2 || rows.length < node.elements.length) {
      STANDARD.ArrayExpression?.call(this, node, state);
      return;
    }
    state.write("[");
    printLines(this, rows, state, ",");
    state.write(`,\n${state.indent.repeat(state.indentLevel)}]`);
  },
  LogicalExpression(this: Printers, node: ES.LogicalExpression, state: State) {
    const [first, ...others] = alternativesOf(node);
    if (!first || others.length < 2) {
      STANDARD.LogicalExpression?.call(this, node, state);
      return;
    }
    printNode(this, first, state);
    state.write(" ||");
    printLines(this, others, state, " ||");
  },
} as unknown as Printers;

export function print(program: ES.Program): string {
  return generate(program, { generator: LAYOUT as never });
}

/** Also tells where each node that has a place in the source begins. */
export function printWithMarks(program: ES.Program): { code: string; marks: readonly Mark[] } {
  const marks: Mark[] = [];
  const marking: Printers = {};
  for (const [type, printer] of Object.entries(LAYOUT)) {
    marking[type] = (node: Located<ES.Node>, state) => {
      if (node.span) marks.push({ offset: state.output.length, span: node.span });
      printer.call(marking, node, state);
    };
  }
  return { code: generate(program, { generator: marking as never }), marks };
}
