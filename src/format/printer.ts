// Follows the syntax tree along the tape of tokens, saying where lines may end.
import { type Group, lineBreak } from "../emit/layout.js";
import { STRENGTH } from "../syntax/operators.js";
import type {
  Block,
  Body,
  Expression,
  Field,
  Lambda,
  Link,
  Spread,
  Statement,
} from "../syntax/tree.js";
import { subjectOf } from "../syntax/tree.js";
import {
  FILLING_NOTHING,
  FILLING_SPACE,
  INDENTED_LINE,
  INDENTED_NOTHING,
  INDENTED_SPACE,
  NEW_LINE,
  writeList,
} from "./brackets.js";
import { writeMatch } from "./match.js";
import { writeNotation } from "./notation.js";
import type { Gap, Output, Tape } from "./tape.js";

type Item = Expression | Spread | Field<Expression>;
type Operation = Extract<Expression, { kind: "binary" | "fallback" }>;

export class Printer {
  constructor(
    readonly tape: Tape,
    readonly isMeasuring = false,
  ) {}

  measuringWith(output: Output): Printer {
    return new Printer(this.tape.fork(output), true);
  }

  body({ statements, result }: Body, before: Gap): void {
    for (const statement of statements) {
      this.tape.gap(before, { spacious: true });
      this.tape.group(() => this.#statement(statement));
    }
    if (!result) return;
    this.tape.gap(before, { spacious: true });
    this.tape.group(() => this.expression(result));
  }

  /** The `huggers` stay on their line if it has room up to the bracket that the expression opens. */
  expression(node: Expression, huggers: readonly Group[] = []): void {
    const { tape } = this;
    switch (node.kind) {
      case "number":
      case "text":
      case "name":
        while (tape.token.span.start < node.span.end) tape.take();
        return;
      case "interpolation":
        tape.take(tape.peek(tape.token.reach));
        return;
      case "parenthesized":
        writeList(tape, { freeComma: false, huggers }, (_, list) =>
          this.expression(node.inner, opensBracket(node.inner) ? [list] : []),
        );
        return;
      case "tuple":
        this.#items(node.elements, huggers, node.elements.length !== 1);
        return;
      case "list":
        this.#items(node.items, huggers, true);
        return;
      case "object":
      case "update":
        tape.take();
        this.#items(node.kind === "object" ? node.fields : node.parts, huggers, true);
        return;
      case "match":
        writeMatch(this, node, huggers);
        return;
      case "block":
        this.#block(node, huggers);
        return;
      case "lambda":
        this.#lambda(node, huggers);
        return;
      case "call":
      case "method":
      case "field":
      case "element":
      case "index":
        this.#chain(node);
        return;
      case "cast":
        this.#casts(node);
        return;
      case "unary":
        tape.take();
        this.expression(node.operand);
        return;
      case "binary":
      case "fallback":
        this.#operation(node);
        return;
      case "assignment":
        writeNotation(tape, node.pattern.span.end);
        this.#equals(node.value);
        return;
      case "equation":
        this.expression(node.left);
        this.#equals(node.right);
        return;
      case "invalid":
        throw new Error("a program with syntax errors cannot be formatted");
    }
  }

  /** What follows a function's parameters or an arm's `=>`: on that line if it can be, or else the next. */
  consequence(value: Expression, huggers: readonly Group[] = []): void {
    if (opensBracket(value)) {
      this.tape.gap(" ");
      this.expression(value, huggers);
      return;
    }
    this.tape.group(() => {
      this.tape.gap(INDENTED_SPACE);
      this.expression(value);
    });
  }

  /** Operands with operators between them. A line that is broken starts with its operator. */
  joined<Operand>(
    operands: readonly Operand[],
    write: (operand: Operand, group: Group) => void,
    style?: "fills",
  ): void {
    const { tape } = this;
    tape.group((group) => {
      operands.forEach((operand, position) => {
        if (position > 0) {
          const isDouble = !style && (tape.at("|") || tape.at("?"));
          tape.takeOperator(style ? FILLING_SPACE : INDENTED_SPACE, isDouble ? 2 : 1);
          tape.gap(" ");
        }
        write(operand, group);
      });
    });
  }

  #statement(statement: Statement): void {
    const { tape } = this;
    switch (statement.kind) {
      case "binding":
        writeNotation(tape, statement.pattern.span.end);
        this.#equals(statement.value);
        break;
      case "input":
      case "alias":
        writeNotation(tape, statement.annotation.span.end);
        break;
      case "discard":
        this.expression(statement.value);
        break;
      case "invalid":
        throw new Error("a program with syntax errors cannot be formatted");
    }
    tape.take();
  }

  #equals(value: Expression): void {
    this.tape.gap(" ");
    this.tape.take();
    this.#value(value);
  }

  /** What follows `=` or a field's `:`. If it has no place to break, it may move to the next line. */
  #value(value: Expression): void {
    if (isAtom(value)) this.consequence(value);
    else {
      this.tape.gap(" ");
      this.expression(value);
    }
  }

  #block(block: Block, huggers: readonly Group[]): void {
    const { tape } = this;
    const isLong = block.statements.length > 0;
    tape.take();
    for (const group of huggers) tape.output.hug(group);
    tape.group(() => {
      this.body(block, isLong ? INDENTED_LINE : INDENTED_SPACE);
      tape.gap(isLong ? NEW_LINE : lineBreak({ flat: block.result ? " " : "" }), {
        closes: true,
        spacious: true,
      });
      tape.take();
    });
  }

  #lambda({ parameters, body }: Lambda, huggers: readonly Group[]): void {
    this.tape.take();
    writeNotation(this.tape, parameters.span.end - 1);
    this.tape.take();
    this.consequence(body, huggers);
  }

  #items(
    items: readonly Item[],
    huggers: readonly Group[],
    freeComma: boolean,
    hugsLast = false,
  ): void {
    const fills = items.length > 2 && items.every(isShort) && !hugsLast;
    writeList(this.tape, { freeComma, huggers, fills }, (position, list) => {
      const item = items[position];
      const hugs = hugsLast && position === items.length - 1;
      if (item) this.#item(item, hugs ? [list] : []);
    });
  }

  #item(item: Item, huggers: readonly Group[]): void {
    const { tape } = this;
    if ("kind" in item && item.kind !== "spread") {
      this.expression(item, opensBracket(item) ? huggers : []);
      return;
    }
    tape.take();
    if (!item.value) return;
    if ("kind" in item) this.expression(item.value);
    else {
      tape.take();
      this.#value(item.value);
    }
  }

  /**
   * With two methods or more, a chain that has no room breaks before each of their dots. It breaks
   * before any other dot only when the line is full.
   */
  #chain(last: Link): void {
    const { tape } = this;
    const links: Link[] = [];
    let head: Expression = last;
    for (; isLink(head); head = subjectOf(head) ?? head) links.push(head);
    const breaks = links.filter(({ kind }) => kind === "method").length > 1;
    tape.group(() => {
      this.expression(head);
      for (const link of links.reverse()) {
        if (breaks && link.kind === "method") tape.gap(INDENTED_NOTHING);
        else if (link.kind === "method" || link.kind === "field") tape.gap(FILLING_NOTHING);
        this.#link(link);
      }
    });
  }

  #link(link: Link): void {
    const { tape } = this;
    if (tape.at(".") || tape.at("?.")) tape.take();
    if (link.kind === "field" || link.kind === "element") tape.take();
    else if (link.kind === "index")
      writeList(tape, { freeComma: false }, () => this.expression(link.index));
    else {
      if (link.kind === "method") this.expression(link.callee);
      this.#items(link.args, [], true, true);
    }
  }

  #casts(last: Expression): void {
    let subject = last;
    while (subject.kind === "cast") subject = subject.subject;
    this.expression(subject);
    this.tape.gap(" ");
    writeNotation(this.tape, last.span.end);
  }

  #operation(last: Operation): void {
    const operands: Expression[] = [];
    let left: Expression = last;
    for (; isOperation(left) && strengthOf(left) === strengthOf(last); left = left.left)
      operands.push(left.right);
    operands.push(left);
    this.joined(operands.reverse(), (operand, group) =>
      this.expression(operand, operand === last.right && operand.kind === "match" ? [group] : []),
    );
  }
}

function isLink(node: Expression): node is Link {
  return ["call", "method", "field", "element", "index"].includes(node.kind);
}

function isAtom({ kind }: Expression): boolean {
  return kind === "number" || kind === "text" || kind === "name" || kind === "interpolation";
}

function isOperation(node: Expression): node is Operation {
  return node.kind === "binary" || node.kind === "fallback";
}

function strengthOf(node: Operation): number {
  return STRENGTH[node.kind === "binary" ? node.operator : "??"];
}

/** It has brackets of its own to break at, so it can start on the line before. */
function opensBracket(node: Expression): boolean {
  if (node.kind === "lambda") return opensBracket(node.body);
  return ["block", "object", "update", "list", "tuple", "match"].includes(node.kind);
}

/** A long list of such items reads better as a paragraph than as a column. */
function isShort(item: Item): boolean {
  if (!("kind" in item)) return false;
  if (item.kind === "unary") return isShort(item.operand);
  return item.kind === "number" || (item.kind === "text" && item.value.length <= 12);
}
