import { type Atom, at, type Compute, type Statement } from "../ir/ir.js";
import type { Operation } from "../ir/operation.js";

/** Remembers how tuples and objects were built, so that reading a part needs no whole. */
export class Aggregates {
  readonly #built = new Map<Atom, Compute>();
  readonly #positions = new Map<Operation, ReadonlyMap<string, number>>();

  learn(statement: Statement): void {
    if (statement.kind !== "compute") return;
    const { kind } = statement.operation;
    if (kind === "tuple" || kind === "object" || kind === "overlay" || kind === "box") {
      this.#built.set(statement.target, statement);
    }
  }

  /** The statement that built it, if that lists all its parts. */
  get(atom: Atom): Compute | undefined {
    const built = this.#built.get(atom);
    return built?.operation.kind === "overlay" ? undefined : built;
  }

  /** The part that the operation would read, if it is known. */
  project(operation: Operation, operands: readonly Atom[]): Atom | undefined {
    const built = operands[0] && this.#built.get(operands[0]);
    if (!built) return undefined;
    const whole = built.operation;
    if (operation.kind === "element" && whole.kind === "tuple") {
      return built.operands.at(operation.position);
    }
    if (operation.kind === "unbox") return built.operands[operation.position];
    if (operation.kind !== "field") return undefined;
    if (whole.kind === "overlay") return this.project(operation, [at(built.operands, 1)]);
    if (whole.kind !== "object") return undefined;
    const positions =
      this.#positions.get(whole) ?? new Map(whole.names.map((name, i) => [name, i]));
    this.#positions.set(whole, positions);
    const position = positions.get(operation.name);
    return position === undefined ? undefined : built.operands[position];
  }

  /** Once `velocity` is taken apart, its parts read better as `velocity0`… than as `t`…. */
  suggestNames(atom: Atom, name: string): void {
    const built = this.get(atom);
    if (!built || built.operands.length > 16) return;
    built.operands.forEach((part, position) => {
      if (part.kind !== "variable") return;
      const { operation } = built;
      const suffix =
        operation.kind === "box" ? at(operation.boxing.parts, position).suffix : position;
      part.hint ??= operation.kind === "object" ? operation.names[position] : `${name}${suffix}`;
    });
  }
}
