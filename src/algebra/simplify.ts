import { nodesOf } from "../../runtime/symbolic/graph.js";
import { quoteData } from "../../runtime/symbolic/recorder.js";
import { usesOf } from "../../runtime/symbolic/print/uses.js";
import { type Frame, Replay } from "../../runtime/symbolic/replay.js";
import { dialectOf } from "../../runtime/symbolic/substitute.js";
import { hasForm, isSymbolic, type Symbolic } from "../../runtime/symbolic/symbolic.js";
import { IdealSession } from "./ideal.js";
import { Sum, Sums } from "./sums.js";

/** Folds constants, collects like terms and drops identities, as over the real numbers. */
export function simplify(value: unknown): unknown {
  const session = new IdealSession(dialectOf(value));
  return session.run(() => new Simplifier(session, value).run());
}

class Simplifier extends Replay {
  readonly #sums: Sums;
  readonly #symbols = new Map<string, Symbolic>();
  /** The nodes that only one operator reads, which can be handed a normal form to go on with. */
  readonly #inner = new Set<unknown>();

  constructor(
    private readonly session: IdealSession,
    root: unknown,
  ) {
    super(session, root);
    this.#sums = new Sums(session);
    const whole = quoteData(root);
    for (const [node, { count, user }] of usesOf(whole, nodesOf(whole))) {
      const together = isSymbolic(node) && node.facts.scope === user?.facts.scope;
      if (count === 1 && together && user && isAlgebraic(user)) this.#inner.add(node);
    }
  }

  protected override evaluate(node: Symbolic, frame: Frame): unknown {
    const { form } = node;
    if (form.kind === "symbol") {
      const symbol = this.#symbols.get(form.name) ?? node;
      this.#symbols.set(form.name, symbol);
      // Factors are put in this order.
      this.session.identify(symbol);
      return symbol;
    }
    if (!isAlgebraic(node)) return withoutIdleChoice(super.evaluate(node, frame), this.session);

    const sums = this.#sums;
    sums.site = node.facts.site;
    const operands = this.operandsOf(node, frame);
    const numeric = operands.every((one) => one instanceof Sum || this.session.isNumber(one));
    const [left, right] = numeric ? operands.map((operand) => sums.of(operand)) : [];
    const sum = left && (right ?? form.kind === "unary") && this.#combine(node, left, right);
    if (sum) return this.#inner.has(node) ? sum : sums.write(sum);

    node.operands.forEach((operand, position) => {
      const value = operands[position];
      if (value instanceof Sum) frame.values.set(operand, sums.write(value));
    });
    return withoutIdentity(super.evaluate(node, frame), this.session);
  }

  #combine({ form }: Symbolic, left: Sum, right: Sum | undefined): Sum | undefined {
    const sums = this.#sums;
    if (form.kind !== "binary" || !right) return sums.negate(left);
    if (form.operator === "*") return sums.multiply(left, right);
    if (form.operator === "/") return sums.divide(left, right);
    if (form.operator === "^") return sums.power(left, right);
    return sums.add(left, form.operator === "-" ? sums.negate(right) : right);
  }
}

function isAlgebraic(node: Symbolic): boolean {
  const { form } = node;
  return (form.kind === "binary" || form.kind === "unary") && "+-*/^".includes(form.operator);
}

/** These hold for tuples and objects too, so they apply where an operand may not be a number. */
function withoutIdentity(value: unknown, session: IdealSession): unknown {
  if (!isSymbolic(value) || value.form.kind !== "binary") return value;
  const { operator } = value.form;
  const [left, right] = value.operands;
  const neutral = session.identify(session.whole("+-".includes(operator) ? 0 : 1));
  if (session.identify(right) === neutral) return left;
  return "+*".includes(operator) && session.identify(left) === neutral ? right : value;
}

/** `if(c, a, a)` is `a`, `c && true` and `c || false` are `c`, and `!!c` is `c`. */
function withoutIdleChoice(value: unknown, session: IdealSession): unknown {
  if (!isSymbolic(value) || value.facts.hasEffects) return value;
  const { form } = value;
  const [subject, ...arms] = value.operands;
  const [first, second] = arms.map((arm) => (hasForm(arm, "block") ? arm.operands.at(-1) : arm));
  if (form.kind === "branch" && session.identify(first) === session.identify(second)) return first;
  if (form.kind === "logical" && typeof first === "boolean") {
    return first === (form.operator === "&&") ? subject : first;
  }
  return form.kind === "unary" && hasForm(subject, "unary") ? subject.operands[0] : value;
}
