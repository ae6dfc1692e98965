// Where lines of JavaScript may end, much as Prettier has it. A node with no rule here is astring's.
import { generate, GENERATOR, type State } from "astring";
import type * as ES from "estree";
import type { Located, PureCall } from "../estree/builders.js";
import { type Break, type Group, type Layout, lineBreak } from "./layout.js";

export interface Verbatim {
  readonly type: "Verbatim";
  readonly code: string;
}

/** Stands in for a child, so that astring prints the parent and hands that part back. */
interface Slot {
  readonly type: "Slot";
  readonly fill: () => void;
}

type Node = ES.Node | Verbatim | Slot;
type Operation = ES.BinaryExpression | ES.LogicalExpression;
type Printers = Record<string, (node: Node, state: State) => void>;

const STANDARD = GENERATOR as unknown as Printers;

const SPACE = lineBreak({ flat: " " });
const INDENTED_SPACE = lineBreak({ flat: " ", indent: 1 });
const FILLING_SPACE = lineBreak({ flat: " ", indent: 1, taken: "if full" });
const NEW_LINE = lineBreak({ taken: "always" });
const INDENTED_LINE = lineBreak({ taken: "always", indent: 1 });
/** What is nested in an arm lines up with the arm, and not with the `?` or `:` before it. */
const BEFORE_ARM = lineBreak({ flat: " ", indent: 1, nested: 2 });
const BEFORE_CASE = lineBreak({ flat: " ", nested: 1 });

/** The breaks just inside a pair of brackets. */
type Padding = readonly [Break, Break];

const TIGHT: Padding = [lineBreak({ indent: 1 }), lineBreak({})];
const TIGHT_LIST: Padding = [TIGHT[0], lineBreak({ before: "," })];
const SPACED_LIST: Padding = [INDENTED_SPACE, lineBreak({ flat: " ", before: "," })];
const PARENTHESES_IF_BROKEN: Padding = [
  lineBreak({ flat: " ", before: " (", indent: 1 }),
  lineBreak({ after: ")" }),
];

export class Style {
  readonly #printers: Printers = {};
  #state!: State;
  /** The node whose own text astring is writing. */
  #current: Node | undefined;
  /** The next node to print, if it goes on with its parent's chain or has its lines to itself. */
  #continues: Node | undefined;
  #standsAlone: Node | undefined;
  #afterOperator = SPACE;
  /** The open conditionals that are cases of a chain. */
  readonly #cases = new Set<Node>();
  readonly #huggedBy = new Map<Node, Group>();

  constructor(private readonly layout: Layout) {
    for (const type of [...Object.keys(STANDARD), "Slot"]) {
      this.#printers[type] = (node, state) => {
        this.#state = state;
        this.#node(node);
      };
    }
  }

  print(program: ES.Program): void {
    const output = { write: (text: string) => this.#fromAstring(text) };
    generate(program, { generator: this.#printers as never, output: output as never });
  }

  #node(node: Node): void {
    const { layout } = this;
    const { span } = node as Located<Node>;
    const hugging = this.#huggedBy.get(node);
    if (hugging) layout.hug(hugging);
    this.#huggedBy.delete(node);
    if (span) layout.mark(span);
    const parent = this.#current;
    this.#current = node;
    this.#rule(node);
    this.#current = parent;
  }

  #rule(node: Node): void {
    const { layout } = this;
    switch (node.type) {
      case "Slot":
        return node.fill();
      case "Verbatim":
        return this.#verbatim(node.code);
      case "Program":
        return this.#program(node.body);
      case "BlockStatement":
        return this.#block(node.body);
      case "IfStatement":
        return this.#if(node);
      case "WhileStatement":
        return this.#standard({ ...node, test: slot(() => this.#padded(node.test, TIGHT)) });
      case "ReturnStatement":
        if (!node.argument || !isChain(node.argument)) return this.#standard(node);
        layout.write("return");
        this.#padded(node.argument, PARENTHESES_IF_BROKEN);
        return layout.write(";");
      case "ImportDeclaration":
        layout.write("import ");
        this.#braces(node.specifiers);
        layout.write(" from ");
        this.#node(node.source);
        return layout.write(";");
      case "ExportNamedDeclaration":
        if (node.declaration) return this.#standard(node);
        layout.write("export ");
        this.#braces(node.specifiers);
        return layout.write(";");
      case "ImportSpecifier":
        return layout.write(renaming(node.imported, node.local));
      case "ExportSpecifier":
        return layout.write(renaming(node.local, node.exported));
      case "VariableDeclarator":
        this.#node(node.id);
        return node.init ? this.#assigned(" =", node.init) : undefined;
      case "AssignmentExpression":
        return this.#assignment(node);
      case "Property":
        return this.#property(node);
      case "FunctionDeclaration":
        return this.#standard({ ...node, params: [slot(() => this.#list(node.params))] });
      case "ArrowFunctionExpression":
        return this.#arrow(node);
      case "CallExpression":
      case "NewExpression":
        if ((node as PureCall).pure) layout.write("/* @__PURE__ */ ");
        return this.#standard({ ...node, arguments: [slot(() => this.#arguments(node))] });
      case "MemberExpression":
        if (!node.computed || isAtom(node.property)) return this.#standard(node);
        return this.#standard({
          ...node,
          property: slot(() => this.#padded(node.property, TIGHT)),
        });
      case "ArrayExpression":
        return this.#array(node);
      case "ObjectExpression":
      case "ObjectPattern":
        return this.#braces(node.properties);
      case "BinaryExpression":
      case "LogicalExpression":
        return this.#operation(node);
      case "ConditionalExpression":
        return this.#conditional(node);
      default:
        return this.#standard(node);
    }
  }

  #standard(node: Node): void {
    STANDARD[node.type]?.call(this.#printers, node, this.#state);
  }

  /** astring writes an operator between the parentheses of its operands, so it is caught here. */
  #fromAstring(text: string): void {
    const { layout } = this;
    const node = this.#current;
    const isOperator = text.startsWith(" ");
    if (isOperator && node && isOperation(node)) {
      layout.write(` ${node.operator}`);
      layout.write(this.#afterOperator);
    } else if (isOperator && node?.type === "ConditionalExpression") {
      this.#beforeArm(node, text === " ? ");
    } else layout.write(text);
  }

  #verbatim(code: string): void {
    // An empty line stays with the one before, so that it is not indented.
    code.split(/\n(?!\n)/).forEach((line, position) => {
      if (position > 0) this.layout.write(NEW_LINE);
      this.layout.write(line);
    });
  }

  #program(body: readonly Node[]): void {
    body.forEach((node, position) => {
      const previous = body[position - 1];
      if (previous && isSetApart(previous, node)) this.layout.write(NEW_LINE);
      this.#node(node);
      this.layout.write(NEW_LINE);
    });
  }

  #block(body: readonly Node[]): void {
    const { layout } = this;
    if (body.length === 0) return layout.write("{}");
    layout.write("{");
    layout.open();
    body.forEach((node, position) => {
      if (body[position - 1]?.type === "Verbatim") layout.write("\n");
      layout.write(INDENTED_LINE);
      this.#node(node);
    });
    layout.write(NEW_LINE);
    layout.close();
    layout.write("}");
  }

  #if({ test, consequent, alternate }: ES.IfStatement): void {
    const { layout } = this;
    const isBraced = consequent.type === "BlockStatement";
    layout.open();
    layout.write("if (");
    this.#padded(test, TIGHT);
    layout.write(")");
    layout.write(isBraced ? " " : INDENTED_SPACE);
    this.#node(consequent);
    layout.close();
    if (!alternate) return;
    layout.write(isBraced ? " " : NEW_LINE);
    layout.open();
    layout.write("else");
    const follows = alternate.type === "BlockStatement" || alternate.type === "IfStatement";
    layout.write(follows ? " " : INDENTED_SPACE);
    this.#node(alternate);
    layout.close();
  }

  #padded(node: Node, [first, last]: Padding): void {
    this.layout.open();
    this.layout.write(first);
    this.#standsAlone = node;
    this.#node(node);
    this.layout.write(last);
    this.layout.close();
  }

  /** `hugged` is a part of the last item that may spread over lines while the list does not. */
  #list(items: readonly Node[], padding = TIGHT_LIST, gap = INDENTED_SPACE, hugged?: Node): void {
    const { layout } = this;
    if (items.length === 0) return;
    const group = layout.open();
    items.forEach((item, position) => {
      if (position > 0) layout.write(",");
      layout.write(position > 0 ? gap : padding[0]);
      if (hugged && position === items.length - 1) this.#huggedBy.set(hugged, group);
      this.#node(item);
    });
    // No comma may follow a rest element.
    layout.write(items.at(-1)?.type === "RestElement" ? TIGHT[1] : padding[1]);
    layout.close();
  }

  #braces(items: readonly Node[]): void {
    this.layout.write("{");
    this.#list(items, SPACED_LIST);
    this.layout.write("}");
  }

  #array({ elements }: ES.ArrayExpression): void {
    const items = elements as readonly ES.Node[];
    this.layout.write("[");
    this.#list(items, TIGHT_LIST, items.every(isNumber) ? FILLING_SPACE : INDENTED_SPACE);
    this.layout.write("]");
  }

  #arguments({ arguments: items }: ES.CallExpression): void {
    const [last, previous] = [items.at(-1), items.at(-2)];
    const inner = last?.type === "ArrowFunctionExpression" ? last.body : last;
    // Of two of a kind, neither should stand out.
    const hugs = inner && isBracketed(inner) && previous?.type !== last?.type;
    this.#list(items, TIGHT_LIST, INDENTED_SPACE, hugs ? inner : undefined);
  }

  #arrow({ params, body }: ES.ArrowFunctionExpression): void {
    const { layout } = this;
    const [first] = params;
    if (params.length === 1 && first?.type === "Identifier") this.#node(first);
    else {
      layout.write("(");
      this.#list(params);
      layout.write(")");
    }
    if (!isBracketed(body)) return this.#assigned(" =>", body, true);
    const isObject = body.type === "ObjectExpression";
    layout.write(isObject ? " => (" : " => ");
    this.#node(body);
    if (isObject) layout.write(")");
  }

  #assignment({ left, operator, right }: ES.AssignmentExpression): void {
    this.#node(left);
    const updates =
      operator === "=" &&
      right.type === "BinaryExpression" &&
      right.left === left &&
      "+-*/".includes(right.operator);
    if (updates) this.#assigned(` ${right.operator}=`, right.right);
    else this.#assigned(` ${operator}`, right);
  }

  #property({ key, value, computed }: ES.Property): void {
    const isShorthand =
      key.type === "Identifier" && value.type === "Identifier" && key.name === value.name;
    if (isShorthand && !computed) return this.#node(value);
    if (computed) this.layout.write("[");
    this.#node(key);
    this.#assigned(computed ? "]:" : ":", value);
  }

  /** A value that is too long either moves to the next line whole, or starts where it is. */
  #assigned(sign: string, value: Node, moves = isChain(value)): void {
    const { layout } = this;
    layout.write(sign);
    const group = layout.open();
    layout.write(INDENTED_SPACE);
    if (moves) this.#standsAlone = value;
    else layout.hug(group);
    this.#node(value);
    layout.close();
  }

  /** `a + b - c` is one group, although it is two nodes. */
  #operation(node: Operation): void {
    const { layout } = this;
    const outer = this.#afterOperator;
    const starts = this.#continues !== node;
    const goesOn = isOperation(node.left) && levelOf(node.left) === levelOf(node);
    if (starts) {
      const group = layout.open();
      if (!goesOn && isNumber(node.right)) layout.hug(group);
      this.#afterOperator = this.#standsAlone === node ? SPACE : INDENTED_SPACE;
    }
    this.#continues = goesOn ? node.left : undefined;
    // astring puts any `in` in parentheses, which only the head of a `for` needs. `<` binds alike.
    this.#standard(node.operator === "in" ? { ...node, operator: "<" } : node);
    if (starts) layout.close();
    this.#afterOperator = outer;
  }

  /**
   * test          a ? x
   *   ? x         : b ? y
   *   : y         : z
   */
  #conditional(node: ES.ConditionalExpression): void {
    const { layout } = this;
    const starts = this.#continues !== node;
    this.#continues = undefined;
    if (starts) layout.open();
    if (!starts || isChain(node)) {
      this.#cases.add(node);
      layout.open();
    }
    this.#standard(node);
    if (starts) layout.close();
  }

  #beforeArm(node: ES.ConditionalExpression, isFirst: boolean): void {
    const { layout } = this;
    const endsCase = !isFirst && this.#cases.delete(node);
    if (endsCase) layout.close();
    layout.write(endsCase ? BEFORE_CASE : BEFORE_ARM);
    layout.write(isFirst ? "? " : ": ");
    if (endsCase && node.alternate.type === node.type) this.#continues = node.alternate;
  }
}

/** It fits wherever astring expects a node. */
function slot(fill: () => void): never {
  const node: Slot = { type: "Slot", fill };
  return node as never;
}

function renaming(...names: readonly (ES.Identifier | ES.Literal)[]): string {
  const spellings = names.map((name) => (name.type === "Identifier" ? name.name : name.raw));
  return [...new Set(spellings)].join(" as ");
}

function isOperation(node: Node): node is Operation {
  return node.type === "BinaryExpression" || node.type === "LogicalExpression";
}

/** Operators of one level form a chain. */
function levelOf({ operator }: Operation): string {
  return operator === "-" ? "+" : operator === "/" ? "*" : operator;
}

/** Its parts read best one below the other. */
function isChain(node: Node): boolean {
  if (node.type === "ConditionalExpression") return node.alternate.type === node.type;
  return isOperation(node);
}

function isBracketed({ type }: Node): boolean {
  return type === "BlockStatement" || type === "ObjectExpression" || type === "ArrayExpression";
}

function isAtom({ type }: Node): boolean {
  return type === "Identifier" || type === "Literal";
}

function isNumber(node: Node): boolean {
  if (node.type === "UnaryExpression") return node.operator === "-" && isNumber(node.argument);
  return node.type === "Literal" && ["number", "bigint"].includes(typeof node.value);
}

function isSetApart(previous: Node, node: Node): boolean {
  return (
    isFunction(previous) ||
    isFunction(node) ||
    (previous.type === "ImportDeclaration" && node.type !== previous.type)
  );
}

function isFunction(node: Node): boolean {
  const exported =
    node.type === "ExportNamedDeclaration" || node.type === "ExportDefaultDeclaration";
  const inner = exported ? node.declaration : node;
  return inner?.type === "FunctionDeclaration";
}
