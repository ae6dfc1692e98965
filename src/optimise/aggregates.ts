import { type Atom, at, type Compute, type Statement } from "../ir/ir.js";
import type { Operation } from "../ir/operation.js";
import type { Shape } from "../ir/shape.js";

const BUILDERS: ReadonlySet<Operation["kind"]> = new Set([
  "tuple",
  "object",
  "overlay",
  "update",
  "box",
  "optional",
]);

export function builds({ kind }: Operation): boolean {
  return BUILDERS.has(kind);
}

/** Remembers how values were built from parts, so that reading a part needs no whole. */
export class Aggregates {
  readonly #built = new Map<Atom, Compute>();
  readonly #positions = new Map<Operation, ReadonlyMap<string, number>>();

  learn(statement: Statement): void {
    if (statement.kind === "compute" && builds(statement.operation))
      this.#built.set(statement.target, statement);
  }

  /** The statement that built it, if that lists all its parts. */
  get(atom: Atom): Compute | undefined {
    const built = this.#built.get(atom);
    const kind = built?.operation.kind;
    return kind === "overlay" || kind === "update" ? undefined : built;
  }

  /** The part of an update that a field comes from, if that is certain: its value, or a spread. */
  sourceOfField(updated: Atom, name: string): { part: Atom; spread: boolean } | undefined {
    const built = this.#built.get(updated);
    if (built?.operation.kind !== "update") return undefined;
    const { names } = built.operation;
    const position = names.findLastIndex(
      (own, i) => own === name || (own === null && mayHave(at(built.operands, i).shape, name)),
    );
    if (position < 0) return undefined;
    const part = at(built.operands, position);
    const spread = names[position] === null;
    const certain = !spread || (part.shape.kind === "object" && part.shape.fields.has(name));
    return certain ? { part, spread } : undefined;
  }

  /** The part that the operation would read, if it is known. */
  project(operation: Operation, operands: readonly Atom[]): Atom | undefined {
    const built = operands[0] && this.#built.get(operands[0]);
    if (!built) return undefined;
    const { operation: whole, operands: parts } = built;
    switch (whole.kind) {
      case "tuple":
        return operation.kind === "element" ? parts.at(operation.position) : undefined;
      case "box":
        return operation.kind === "unbox" ? parts[operation.position] : undefined;
      case "optional":
        return operation.kind === "unwrap"
          ? parts[["present", "value", "absence"].indexOf(operation.part)]
          : undefined;
      case "update": {
        const source =
          operation.kind === "field" && this.sourceOfField(built.target, operation.name);
        if (!source) return undefined;
        return source.spread ? this.project(operation, [source.part]) : source.part;
      }
      case "object":
      case "overlay": {
        if (operation.kind !== "field") return undefined;
        const { names } = whole;
        const positions = this.#positions.get(whole) ?? new Map(names.map((name, i) => [name, i]));
        this.#positions.set(whole, positions);
        const position = positions.get(operation.name);
        // The fields are the last operands.
        return position === undefined ? undefined : parts.at(position - names.length);
      }
      default:
        return undefined;
    }
  }

  /** Once `velocity` is taken apart, its parts read better as `velocity0`… than as `t`…. */
  suggestNames(atom: Atom, name: string): void {
    const built = this.get(atom);
    if (!built || built.operands.length > 16) return;
    built.operands.forEach((part, position) => {
      if (part.kind !== "variable") return;
      const hint = partName(built.operation, position, name);
      if (built.operation.kind === "box") part.hint = hint;
      part.hint ??= hint;
      if (this.get(part)?.operation.kind === "box") this.suggestNames(part, hint);
    });
  }
}

function mayHave(shape: Shape, name: string): boolean {
  return shape.kind !== "object" || shape.open !== false || shape.fields.has(name);
}

function partName(whole: Operation, position: number, name: string): string {
  switch (whole.kind) {
    case "object":
      return at(whole.names, position);
    case "box":
      return name + at(whole.boxing.parts, position).suffix;
    case "optional":
      return name + at(["Present", "", "Absence"], position);
    default:
      return `${name}${position}`;
  }
}
