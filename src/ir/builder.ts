import type { Arithmetic } from "./arithmetic.js";
import { itemOf, type Source } from "./expander.js";
import {
  at,
  type Atom,
  type Block,
  type Compute,
  type Site,
  type Statement,
  variable,
  type Variable,
} from "./ir.js";
import type { Instruction, Intrinsic, Operation } from "./operation.js";
import { EXPECTATIONS, select } from "./select.js";
import { fits, isScalar, join, listShape, NEVER } from "./shape.js";

/** Appends statements to the block under construction. */
export class Builder {
  #statements: Statement[] = [];

  constructor(readonly arithmetic: Arithmetic) {}

  add(statement: Statement): void {
    this.#statements.push(statement);
  }

  /** Collects what `build` adds into a block of its own, after any `earlier` statements. */
  block(build: () => readonly Atom[], earlier: readonly Statement[] = []): Block {
    const outer = this.#statements;
    const statements = (this.#statements = [...earlier]);
    const results = build();
    this.#statements = outer;
    return { statements, results };
  }

  compute(operation: Operation, operands: readonly Atom[], site: Site | undefined): Atom {
    if (isRedundant(operation, operands)) return at(operands, 0);
    return this.perform(operation, operands, select(operation, operands, this.arithmetic), site)
      .target;
  }

  perform(
    operation: Operation,
    operands: readonly Atom[],
    instruction: Instruction,
    site: Site | undefined,
  ): Compute {
    const reached = operands.every(({ shape }) => shape.kind !== "never");
    const target = variable(reached ? instruction.result : NEVER, undefined, instruction.hint);
    const statement: Compute = { kind: "compute", target, operation, operands, instruction, site };
    this.add(statement);
    return statement;
  }

  branch(condition: Atom, consequent: Block, alternate: Block): readonly Atom[] {
    const targets = consequent.results.map(({ shape }, position) =>
      variable(join(shape, at(alternate.results, position).shape)),
    );
    this.add({ kind: "branch", targets, condition, consequent, alternate });
    return targets;
  }

  /** The tuple of what `make` gives in each turn. */
  collect(source: Source, make: (item: Atom) => Atom): { collects: Variable; body: Block } {
    const item = itemOf(source);
    const body = this.block(() => [make(item)]);
    const collects = variable(listShape(at(body.results, 0).shape), undefined, "list");
    this.add({ kind: "each", ...source, item, state: [], initial: [], body, collects });
    return { collects, body };
  }
}

/** Whether the operation would give back its operand as it is. */
export function isRedundant(operation: Operation, operands: readonly Atom[]): boolean {
  if (operation.kind === "release") return isScalar(at(operands, 0).shape);
  if (operation.kind !== "expect") return false;
  return fits(at(operands, 0).shape, EXPECTATIONS[operation.expectation].shape);
}

/** A statement for an intrinsic that cannot fail, and so needs no place. */
export function computation(operation: Intrinsic, operands: readonly Atom[]): Compute {
  const instruction = operation.select(...operands);
  return {
    kind: "compute",
    target: variable(instruction.result),
    operation,
    operands,
    instruction,
    site: undefined,
  };
}
