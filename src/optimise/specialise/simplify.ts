// What each operation becomes, given what is known about its operands. Every rule may decline.
import { isArithError } from "../../../runtime/failure.js";
import { BOXED_DATE, unbox } from "../../ir/boxing.js";
import type { Expander } from "../../ir/expander.js";
import { at, type Atom, constant, FALSE, type Site, TRUE } from "../../ir/ir.js";
import type { Operation } from "../../ir/operation.js";
import { select } from "../../ir/select.js";
import { isTupleLike, NATIVE, sizeOf } from "../../ir/shape.js";
import { broadcast, compareParts } from "./broadcast.js";
import { callClosure } from "./closures.js";
import { expanderAt } from "./expander.js";
import { structureOf } from "./layout.js";
import { lookUp } from "./lookups.js";
import { unwrap } from "./optionals.js";
import type { Specialiser } from "./specialiser.js";
import { spellOutUpdate } from "./updates.js";

export function simplify(
  specialiser: Specialiser,
  operation: Operation,
  operands: readonly Atom[],
  site: Site | undefined,
): Atom | undefined {
  const grow = (
    cost: number,
    rewrite: (expander: Expander) => Atom | undefined,
  ): Atom | undefined =>
    specialiser.affords(cost) ? rewrite(expanderAt(specialiser, site)) : undefined;

  if (operation.kind === "intrinsic") {
    const { expand } = operation;
    return (
      fold(specialiser, operation, operands) ??
      (expand && grow(1, (expander) => expand(expander, ...operands)))
    );
  }
  const [first] = operands;
  if (!first) return undefined;
  switch (operation.kind) {
    case "call": {
      const closure = specialiser.closures.get(first);
      return closure && callClosure(specialiser, closure, operands.slice(1), site);
    }
    case "update":
      return grow(sizeOf(first.shape), (expander) =>
        spellOutUpdate(expander, operation.names, operands),
      );
    case "field": {
      const source = specialiser.aggregates.sourceOfField(first, operation.name);
      return source?.spread
        ? specialiser.compute(operation, [source.part], site)
        : specialiser.aggregates.project(operation, operands);
    }
    case "unbox":
    case "element":
      return specialiser.aggregates.project(operation, operands);
    case "unwrap":
      return unwrap(expanderAt(specialiser, site), specialiser.aggregates, operation, first);
    case "index": {
      const key = at(operands, 1);
      if (key.shape.kind === "number")
        return simplifyTupleAccess(specialiser, operation, operands, site);
      if (!isTupleLike(first.shape)) return lookUp(specialiser, first, key, site);
      const position = specialiser.compute({ kind: "expect", expectation: "number" }, [key], site);
      return specialiser.compute(operation, [first, position], site);
    }
    case "length":
    case "unpack":
    case "rest":
      return simplifyTupleAccess(specialiser, operation, operands, site);
    case "release": {
      // Building it a second time is the cheapest copy, and the first is often not needed.
      const built = specialiser.aggregates.get(first);
      if (!built || (first.shape.kind !== "date" && !structureOf(first.shape))) return undefined;
      return grow(0, ({ compute }) =>
        compute(built.operation, ...built.operands.map((part) => compute(operation, part))),
      );
    }
    case "arithmetic":
    case "negate":
    case "equal":
    case "order":
    case "not": {
      const folded = fold(specialiser, operation, operands);
      if (folded) return folded;
      if (operands.every(({ shape }) => shape.kind === "number")) {
        return specialiser.arithmetic.expand?.(expanderAt(specialiser, site), operation, operands);
      }
      if (
        operands.every(({ shape }) => shape.kind === "date") &&
        ["equal", "order"].includes(operation.kind)
      ) {
        const times = operands.map((date) => specialiser.compute(unbox(BOXED_DATE), [date], site));
        return specialiser.compute(operation, times, site);
      }
      if (operation.kind === "order" || operation.kind === "not") return undefined;
      return grow(sizeOf(first.shape), (expander) =>
        operation.kind === "equal"
          ? compareParts(expander, first, at(operands, 1))
          : broadcast(expander, operation, operands),
      );
    }
    default:
      return undefined;
  }
}

function fold(
  specialiser: Specialiser,
  operation: Operation,
  operands: readonly Atom[],
): Atom | undefined {
  if (!operands.every((operand) => operand.kind === "constant")) return undefined;
  const instruction = select(operation, operands, specialiser.arithmetic);
  try {
    const value = instruction.fold?.(...operands.map((operand) => operand.value as never));
    if (typeof value === "boolean") return value ? TRUE : FALSE;
    return value === undefined ? undefined : constant(value, instruction.result);
  } catch (error) {
    // An error is left to the run that reaches it.
    if (isArithError(error)) return undefined;
    throw error;
  }
}

function simplifyTupleAccess(
  specialiser: Specialiser,
  operation: Extract<Operation, { kind: "index" | "length" | "unpack" | "rest" }>,
  operands: readonly Atom[],
  site: Site | undefined,
): Atom | undefined {
  const tuple = at(operands, 0);
  if (operation.kind === "length") {
    // Asking the source leaves the tuple with one reader fewer, so it may never have to be made.
    let origin = specialiser.oneForOne.get(tuple);
    while (origin && specialiser.oneForOne.has(origin.source))
      origin = specialiser.oneForOne.get(origin.source);
    if (origin)
      return origin.over === "positions"
        ? origin.source
        : specialiser.compute(operation, [origin.source], site);
  }
  if (tuple.shape.kind !== "tuple") return undefined;
  const { length } = tuple.shape.elements;
  const element = (position: number): Atom =>
    specialiser.compute({ kind: "element", position, certain: true }, [tuple], site);

  switch (operation.kind) {
    case "length":
      return constant(length, NATIVE);
    case "unpack":
      return (operation.open ? length >= operation.count : length === operation.count)
        ? tuple
        : undefined;
    case "index": {
      const index = at(operands, 1);
      const position = index.kind === "constant" ? Number(index.value) : NaN;
      const inBounds = Number.isInteger(position) && position >= 0 && position < length;
      return inBounds ? element(Math.abs(position)) : undefined;
    }
    case "rest": {
      const { before, after } = operation;
      const items = Array.from({ length: length - before - after }, (_, i) => element(before + i));
      return specialiser.compute({ kind: "tuple" }, items, site);
    }
  }
}
