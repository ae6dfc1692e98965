// Evaluates a graph again. With values for its symbols this is substitution.
import { differInForm, reform } from "../boundary/forms.js";
import { type Closure, variadic } from "../functions.js";
import { isObject, isTuple, mapFields, type Tuple } from "../values.js";
import { type Evaluator, spread } from "./evaluator.js";
import { nodesByScope, nodesOf, UNBOXED } from "./graph.js";
import { type Builtin, isSymbolic, type Scope, type Symbolic } from "./symbolic.js";

/** The values of the nodes of one run of a scope. */
export class Frame {
  readonly values = new Map<unknown, unknown>();

  constructor(readonly outer?: Frame) {}

  get(operand: unknown): unknown {
    if (!isSymbolic(operand)) return operand;
    return this.values.has(operand) ? this.values.get(operand) : this.outer?.get(operand);
  }
}

export class Replay {
  readonly #groups: ReadonlyMap<Scope | undefined, readonly Symbolic[]>;

  constructor(
    protected readonly evaluator: Evaluator,
    private readonly root: unknown,
    private readonly valueOfSymbol: (symbol: Symbolic) => unknown = (symbol) => symbol,
  ) {
    this.#groups = nodesByScope(nodesOf(root));
  }

  run(): unknown {
    const frame = new Frame();
    this.runScope(undefined, frame);
    const rebuild = (value: unknown): unknown => {
      const box = UNBOXED.get(value as object);
      if (box) return box;
      // It was handed out to the host already, and goes back as it came.
      if (typeof value === "function") return Object.assign(() => undefined, { wrapsHost: value });
      if (!isTuple(value) && !isObject(value)) return frame.get(value);
      if (!frame.values.has(value))
        frame.values.set(value, isTuple(value) ? value.map(rebuild) : mapFields(value, rebuild));
      return frame.values.get(value);
    };
    return rebuild(this.root);
  }

  /** The value of one node, whose operands in its own scope and those around it have theirs. */
  protected evaluate(node: Symbolic, frame: Frame): unknown {
    const { evaluator } = this;
    const { form } = node;
    const { site } = node.facts;
    const operands = this.operandsOf(node, frame);
    const [first, second] = operands;
    const arm = (position: number) => (): unknown =>
      this.runBlock(node.operands[position], new Frame(frame));
    switch (form.kind) {
      case "symbol":
        return this.valueOfSymbol(node);
      case "parameter":
        return frame.get(node);
      case "tuple":
        return evaluator.meter?.made(operands, site) ?? operands;
      case "object":
        evaluator.meter?.made(operands, site);
        return Object.fromEntries(form.names.map((name, position) => [name, operands[position]]));
      case "block":
        return operands.at(-1);
      case "equation":
        return evaluator.equation(first, second);
      case "binary":
        return evaluator.binary(form.operator, first, second, site);
      case "unary":
        return evaluator.unary(form.operator, first, site);
      case "call":
        return evaluator.call(first, site, ...operands.slice(1));
      case "builtin":
        return evaluator.builtin(this.#callable(form.builtin, node), site, ...operands);
      case "branch":
        return evaluator.branch(first, site, arm(1), arm(2));
      case "if present":
        return evaluator.ifPresent(first, site, arm(1), operands.length > 2 ? arm(2) : undefined);
      case "present":
        return evaluator.present(first);
      case "update":
        return evaluator.update(form.names, site, ...operands);
      case "logical":
        return evaluator.logical(form.operator, first, site, arm(1), form.rightSite);
      case "lambda":
        return this.#closure(form.parameters, form.fewestArguments, node.operands[0], frame);
      case "index":
        return evaluator.index(first, second, site);
      default:
        return evaluator.apply(form, operands, site);
    }
  }

  protected operandsOf({ operands, facts }: Symbolic, frame: Frame): unknown[] {
    const { numbers } = this.evaluator.dialect;
    return operands.map((operand) =>
      isSymbolic(operand) ? frame.get(operand) : reform(facts.dialect?.numbers, numbers, operand),
    );
  }

  protected runBlock(block: unknown, frame: Frame): unknown {
    if (isSymbolic(block) && block.form.kind === "block") this.runScope(block.form.inner, frame);
    return frame.get(block);
  }

  protected runScope(scope: Scope | undefined, frame: Frame): void {
    for (const node of this.#groups.get(scope) ?? []) {
      const value = this.evaluate(node, frame);
      frame.values.set(node, value);
      if (node.name !== undefined) this.evaluator.named(node.name, value);
    }
  }

  /** A built-in computes in the numbers of the module that recorded it. */
  #callable(builtin: Builtin, { facts }: Symbolic): Builtin {
    const [from, to] = [facts.dialect?.numbers, this.evaluator.dialect.numbers];
    if (!from || !differInForm(from, to)) return builtin;
    return {
      ...builtin,
      run: (site, ...args) =>
        reform(from, to, builtin.run(site, ...args.map((arg) => reform(to, from, arg)))),
    };
  }

  #closure(
    parameters: readonly Symbolic[],
    fewest: number | undefined,
    body: unknown,
    outer: Frame,
  ): Closure {
    const enter = (args: Tuple): unknown => {
      const frame = new Frame(outer);
      parameters.forEach((parameter, position) => frame.values.set(parameter, args[position]));
      return this.runBlock(body, frame);
    };
    if (fewest === undefined) {
      return Object.defineProperty((...args: unknown[]) => enter(args), "length", {
        value: parameters.length,
      });
    }
    return variadic(fewest, (...args) => {
      const all = spread(args);
      return enter([isSymbolic(all) ? all.operands[0] : all]);
    });
  }
}
