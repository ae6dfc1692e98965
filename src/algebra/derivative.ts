// Forward differentiation. The graph is evaluated again, and beside each value goes its derivative.
import { releaseLeaf } from "../../runtime/boundary/untyped.js";
import { fail, isArithError } from "../../runtime/failure.js";
import { isNumberObject } from "../../runtime/preview.js";
import { nodesOf } from "../../runtime/symbolic/graph.js";
import { Frame, Replay } from "../../runtime/symbolic/replay.js";
import { dialectOf } from "../../runtime/symbolic/substitute.js";
import { hasForm, isSymbolic, type Symbolic } from "../../runtime/symbolic/symbolic.js";
import { describe, isObject, isTuple, mapFields } from "../../runtime/values.js";
import { IdealSession } from "./ideal.js";
import { type Compiler, notDifferentiable, Rules } from "./rules.js";
import { simplify } from "./simplify.js";

export function differentiate(value: unknown, name: string, compile: Compiler): unknown {
  if (!isSymbolic(value) && !isTuple(value) && !isObject(value)) {
    if (typeof value === "bigint") return 0n;
    if (typeof value === "number" || isNumberObject(value)) return 0;
    fail("NotDifferentiable", `${describe(value)} is not a number`, undefined);
  }
  const last = hasForm(value, "block") ? value.operands.at(-1) : value;
  if (isSymbolic(last) && (last.facts.type ?? "Num") !== "Num") {
    notDifferentiable(last, "the result is not a number");
  }
  const session = new IdealSession(dialectOf(value));
  const rules = new Rules(session, compile);
  return simplify(session.run(() => new Differentiator(session, rules, value, name).derive()));
}

/** A frame that holds derivatives too. A node that has none there does not vary. */
class DualFrame extends Frame {
  readonly derivatives = new Map<unknown, unknown>();

  derivative(operand: unknown): unknown {
    const { outer } = this;
    const own = this.derivatives.get(operand);
    return own ?? (outer instanceof DualFrame ? outer.derivative(operand) : undefined);
  }
}

class Differentiator extends Replay {
  /** The nodes that vary with the symbol, and whose change reaches the result. */
  readonly #wanted = new Set<unknown>();

  constructor(
    private readonly session: IdealSession,
    private readonly rules: Rules,
    private readonly whole: unknown,
    name: string,
  ) {
    super(session, whole);
    const nodes = nodesOf(whole);
    const varying = new Set<unknown>();
    for (const node of nodes) {
      const isIt = node.form.kind === "symbol" && node.form.name === name;
      if (isIt || rules.sourcesOf(node).some((source) => varying.has(source))) varying.add(node);
    }
    const reached = new Set([whole]);
    for (const value of reached) {
      if (varying.has(value)) this.#wanted.add(value);
      const parts = isTuple(value) || isObject(value) ? Object.values(value) : [];
      for (const part of isSymbolic(value) ? rules.sourcesOf(value) : parts) reached.add(part);
    }
  }

  derive(): unknown {
    const frame = new DualFrame();
    this.runScope(undefined, frame);
    const derived = new Map<unknown, unknown>();
    const rebuild = (value: unknown): unknown => {
      if (!isTuple(value) && !isObject(value)) return this.#filled(value, frame);
      if (!derived.has(value)) {
        derived.set(value, isTuple(value) ? value.map(rebuild) : mapFields(value, rebuild));
      }
      return derived.get(value);
    };
    return rebuild(this.whole);
  }

  protected override evaluate(node: Symbolic, frame: Frame): unknown {
    const value = super.evaluate(node, frame);
    if (frame instanceof DualFrame && this.#wanted.has(node)) {
      frame.derivatives.set(node, this.#derivative(node, frame));
    }
    return value;
  }

  /** A derivative that is written out even where it is zero. */
  #filled(operand: unknown, frame: DualFrame): unknown {
    return frame.derivative(operand) ?? this.session.zeroLike(frame.get(operand));
  }

  #derivative(node: Symbolic, frame: DualFrame): unknown {
    const { session } = this;
    const { form, operands } = node;
    const values = this.operandsOf(node, frame);
    const filled = (): unknown[] => operands.map((operand) => this.#filled(operand, frame));
    const arm = (block: unknown) => (): unknown => {
      const inner = new DualFrame(frame);
      this.runBlock(block, inner);
      return this.#filled(block, inner);
    };
    switch (form.kind) {
      case "symbol":
        if (!admitsNumber(form.admit, session))
          notDifferentiable(node, `\`${form.name}\` is not a number`);
        return session.whole(1);
      case "block":
        return this.#filled(operands.at(-1), frame);
      case "branch":
        return session.branch(values[0], node.facts.site, arm(operands[1]), arm(operands[2]));
      case "if present": {
        const absent = operands.length > 2 ? arm(operands[2]) : undefined;
        return session.ifPresent(values[0], node.facts.site, arm(operands[1]), absent);
      }
      case "present":
        return frame.derivative(operands[0]);
      case "tuple":
        return filled();
      case "object": {
        const parts = filled();
        return Object.fromEntries(form.names.map((name, position) => [name, parts[position]]));
      }
      case "equation":
        return session.equation(...(filled() as [unknown, unknown]));
      case "unary":
      case "field":
      case "element":
      case "index":
      case "unpack":
      case "part":
      case "rest": {
        // These are linear: the same operation, on the derivative of its subject.
        const linear = new Frame(frame);
        linear.values.set(operands[0], frame.derivative(operands[0]));
        return super.evaluate(node, linear);
      }
      case "lambda":
        return notDifferentiable(
          node,
          "the symbol is inside a function that waits for an input, such as the list to loop over",
        );
      default:
        return this.rules.apply(
          node,
          values,
          operands.map((operand) => frame.derivative(operand)),
        );
    }
  }
}

function admitsNumber(
  admit: ((value: unknown) => unknown) | undefined,
  session: IdealSession,
): boolean {
  try {
    admit?.(releaseLeaf(session.dialect.numbers, session.whole(1)));
    return true;
  } catch (error) {
    if (isArithError(error)) return false;
    throw error;
  }
}
