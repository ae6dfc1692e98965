// Where lines of JavaScript may end, much as Prettier has it. A node with no rule here is astring's.
import { generate, GENERATOR, type State } from "astring";
import type * as ES from "estree";
import type { Located, PureCall } from "../estree/builders.js";
import { type Break, type Group, type Layout, lineBreak } from "./layout.js";
import {
  isAtom,
  isBracketed,
  isChain,
  isNumber,
  isOperation,
  isSetApart,
  levelOf,
  type Node,
  type Operation,
  renaming,
  slot,
} from "./style-nodes.js";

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
    if (node.type === "Slot") node.fill();
    else if (node.type === "Verbatim") this.#verbatim(node.code);
    else if (node.type === "Program") this.#program(node.body);
    else if (node.type === "BlockStatement") this.#block(node.body);
    else if (node.type === "IfStatement") this.#if(node);
    else if (node.type === "WhileStatement") {
      this.#standard({ ...node, test: slot(() => this.#padded(node.test, TIGHT)) });
    } else if (node.type === "ReturnStatement" && node.argument && isChain(node.argument)) {
      layout.write("return");
      this.#padded(node.argument, PARENTHESES_IF_BROKEN);
      layout.write(";");
    } else if (node.type === "ImportDeclaration") {
      layout.write("import ");
      this.#braces(node.specifiers);
      layout.write(" from ");
      this.#node(node.source);
      layout.write(";");
    } else if (node.type === "ExportNamedDeclaration" && !node.declaration) {
      layout.write("export ");
      this.#braces(node.specifiers);
      layout.write(";");
    } else if (node.type === "ImportSpecifier") layout.write(renaming(node.imported, node.local));
    else if (node.type === "ExportSpecifier") layout.write(renaming(node.local, node.exported));
    else if (node.type === "VariableDeclarator") {
      this.#node(node.id);
      if (node.init) this.#assigned(" =", node.init);
    } else if (node.type === "FunctionDeclaration") {
      this.#standard({ ...node, params: [slot(() => this.#list(node.params))] });
    } else this.#expressionRule(node);
  }

  #expressionRule(node: Node): void {
    if (isOperation(node)) this.#operation(node);
    else if (node.type === "ConditionalExpression") this.#conditional(node);
    else if (node.type === "AssignmentExpression") this.#assignment(node);
    else if (node.type === "ArrowFunctionExpression") this.#arrow(node);
    else if (node.type === "ArrayExpression") this.#array(node);
    else if (node.type === "Property") this.#property(node);
    else if (node.type === "ObjectExpression" || node.type === "ObjectPattern") {
      this.#braces(node.properties);
    } else if (node.type === "CallExpression" || node.type === "NewExpression") {
      if ((node as PureCall).pure) this.layout.write("/* @__PURE__ */ ");
      this.#standard({ ...node, arguments: [slot(() => this.#arguments(node))] });
    } else if (node.type === "MemberExpression" && node.computed && !isAtom(node.property)) {
      this.#standard({ ...node, property: slot(() => this.#padded(node.property, TIGHT)) });
    } else this.#standard(node);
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
    if (body.length === 0) {
      layout.write("{}");
      return;
    }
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
    if (!isBracketed(body)) {
      this.#assigned(" =>", body, true);
      return;
    }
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
    if (isShorthand && !computed) {
      this.#node(value);
      return;
    }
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
    if (node.operator === "in") this.#standard({ ...node, operator: "<" });
    else if (node.operator !== "||") this.#standard(node);
    else
      this.#standard({
        ...node,
        left: this.#alternative(node.left),
        right: this.#alternative(node.right),
      });
    if (starts) layout.close();
    this.#afterOperator = outer;
  }

  /** Readers should not need to know that `&&` binds tighter than `||`. */
  #alternative(node: ES.Expression): ES.Expression {
    if (node.type !== "LogicalExpression" || node.operator !== "&&") return node;
    return slot(() => {
      this.layout.write("(");
      this.#node(node);
      this.layout.write(")");
    });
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
