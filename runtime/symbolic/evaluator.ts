// What generated code calls when inputs may be missing. Each method carries its operation out if it
// can, and records it for later if it cannot. Precompiled modules rely on these methods for good.
import { isHostFunction } from "../boundary/untyped.js";
import { expectBoolean, expectLogical } from "../expect.js";
import { leavingCall, locate, type Site } from "../failure.js";
import { call, type Closure, variadic } from "../functions.js";
import { isPresent } from "../library/optionals.js";
import { elementwise, mapParts } from "../operators.js";
import { isObject, isTuple, type Tuple } from "../values.js";
import { isArithmetic, primitiveOf } from "./facts.js";
import { holdsSymbol } from "./graph.js";
import { type LegacyBuiltin, upgradeBuiltin } from "./legacy-tables.js";
import { type Operation, perform } from "./operations.js";
import { Recorder, TailCall } from "./recorder.js";
import {
  type BinaryOperator,
  type Builtin,
  type Form,
  hasForm,
  isCallback,
  isSymbolic,
  type Need,
  type Symbolic,
} from "./symbolic.js";

/** In code that may never run, a loop that takes longer than this is left for later. */
const MOST_SPECULATIVE_TURNS = 100_000;

export class Evaluator extends Recorder {
  /** A built-in that is passed around as a value has no place, and takes that of its call. */
  #lastSite: Site;

  readonly #holdsSymbol = (value: unknown): boolean =>
    holdsSymbol(this.meter?.walk(value, this.#lastSite) ?? value);

  binary(operator: BinaryOperator, left: unknown, right: unknown, site?: Site): unknown {
    const operation = { kind: "binary", operator } as const;
    const operands = [left, right];
    if (!isArithmetic(operator)) {
      const waits = operands.some(
        operator === "==" || operator === "!=" ? this.#holdsSymbol : isSymbolic,
      );
      return waits
        ? this.record(operation, operands, site)
        : this.#perform(operation, operands, site);
    }
    const isNumber = (value: unknown): value is never => primitiveOf(value, this.dialect) === "Num";
    if (
      !operands.some(isContainer) ||
      !operands.every((side) => isContainer(side) || isNumber(side))
    ) {
      return this.apply(operation, operands, site);
    }
    return this.#noting(operation, operands, site, () =>
      elementwise({ isNumber }, left, right, site, (a, b) => {
        this.meter?.spend(1, 1, site);
        return this.binary(operator, a, b, site);
      }),
    );
  }

  unary(operator: "-" | "!", operand: unknown, site?: Site): unknown {
    if (!isContainer(operand)) return this.apply({ kind: "unary", operator }, [operand], site);
    this.meter?.made(this.meter.read(operand, site), site);
    return mapParts(operand, site, (part) => this.unary(operator, part, site));
  }

  field(object: unknown, name: string, site?: Site): unknown {
    // What an update has set is known, though the object that it copies is not.
    if (isSymbolic(object) && object.form.kind === "update") {
      const { names } = object.form;
      const position = names.findLastIndex((own) => own === name || own === null);
      const part = object.operands[position];
      const isQuoted = hasForm(part, "tuple", "object", "lambda", "update");
      if (!isQuoted && names[position] === name) return part;
      if (!isQuoted && position === 0) return this.field(part, name, site);
    }
    return this.apply({ kind: "field", name }, [object], site);
  }

  update(names: readonly (string | null)[], site: Site, ...parts: unknown[]): unknown {
    const operation = { kind: "update", names } as const;
    return parts.some((part, i) => names[i] === null && isSymbolic(part))
      ? this.record(operation, parts, site)
      : this.#perform(operation, parts, site);
  }

  interpolate(site: Site, ...parts: unknown[]): unknown {
    return this.apply({ kind: "interpolation" }, parts, site);
  }

  element(tuple: unknown, position: number, site?: Site): unknown {
    return this.apply({ kind: "element", position }, [tuple], site);
  }

  index(tuple: unknown, position: unknown, site?: Site): unknown {
    return this.apply({ kind: "index" }, [tuple, position], site);
  }

  unpack(tuple: unknown, count: number, open: boolean, site?: Site): unknown {
    return this.apply({ kind: "unpack", count, open }, [tuple], site);
  }

  /** An element of what `unpack` gave, or of a variadic function's arguments. */
  part(unpacked: unknown, position: number): unknown {
    return this.apply({ kind: "part", position }, [spread(unpacked)], undefined);
  }

  rest(unpacked: unknown, before: number, after: number): unknown {
    return this.apply({ kind: "rest", before, after }, [spread(unpacked)], undefined);
  }

  call(callee: unknown, site: Site, ...args: unknown[]): unknown {
    const operands = [callee, ...args];
    if (isSymbolic(callee)) return this.record({ kind: "call" }, operands, site);
    if (!isHostFunction(callee)) {
      // Not through `perform`, because every frame here lowers how deep a recursion can go.
      this.#lastSite = site ?? this.#lastSite;
      try {
        const fits =
          typeof callee === "function" && callee.length === args.length && args.length > 0;
        return fits ? (callee as Closure)(...args) : call(callee, this.#lastSite, ...args);
      } catch (error) {
        this.noteFailure({ error: locate(error, site), form: { kind: "call" }, operands, site });
        throw leavingCall(error, site);
      }
    }
    const needs = args.map((argument): Need =>
      typeof argument === "function" ? "function and its results" : "whole value",
    );
    return this.#attempt({ kind: "call" }, ["nothing", ...needs], operands, site);
  }

  builtin(described: Builtin | LegacyBuiltin, site: Site, ...args: unknown[]): unknown {
    const builtin = upgradeBuiltin(described);
    return this.#attempt({ kind: "builtin", builtin }, builtin.needsKnown, args, site);
  }

  branch(
    condition: unknown,
    site: Site,
    consequent: () => unknown,
    alternate: () => unknown,
  ): unknown {
    if (typeof condition === "boolean") return condition ? consequent() : alternate();
    if (isSymbolic(condition)) {
      const arms = [this.speculate(consequent, site), this.speculate(alternate, site)];
      return this.record({ kind: "branch" }, [condition, ...arms], site);
    }
    return this.#noting({ kind: "branch" }, [condition, [], []], site, () =>
      expectBoolean(condition, site),
    );
  }

  /** With no `absent`, an absent value is the result. */
  ifPresent(value: unknown, site: Site, present: () => unknown, absent?: () => unknown): unknown {
    if (mayBeAbsent(value)) {
      const arms = [present, ...(absent ? [absent] : [])].map((arm) => this.speculate(arm, site));
      return this.record({ kind: "if present" }, [value, ...arms], site);
    }
    if (isPresent(value)) return present();
    return absent ? absent() : value;
  }

  /** The value that `ifPresent` was asked about, inside its first arm. */
  present(value: unknown): unknown {
    return mayBeAbsent(value) ? this.record({ kind: "present" }, [value], undefined) : value;
  }

  logical(
    operator: "&&" | "||",
    left: unknown,
    site: Site,
    right: () => unknown,
    rightSite: Site,
  ): unknown {
    const form = { kind: "logical", operator, rightSite } as const;
    if (isSymbolic(left)) return this.record(form, [left, this.speculate(right, rightSite)], site);
    if (
      this.#noting(form, [left, true], site, () => expectLogical(left, site)) ===
      (operator === "||")
    )
      return left;

    const value = right();
    if (value instanceof TailCall) return value;
    if (!isSymbolic(value))
      return this.#noting(form, [left, value], site, () => expectLogical(value, rightSite));
    const certain = this.dialect.types === "strict" || value.facts.type === "Bool";
    return certain
      ? value
      : this.record(form, [left, this.speculate(() => value, rightSite)], site);
  }

  equation(left: unknown, right: unknown): Symbolic {
    return this.record({ kind: "equation" }, [left, right], undefined);
  }

  tailCall(callee: Closure, args: Tuple): TailCall {
    return new TailCall(callee, args);
  }

  isTailCall(result: unknown): boolean {
    return result instanceof TailCall;
  }

  /** Notes what the source calls a value, so that what remains can call it the same. */
  named(name: string, value: unknown): void {
    if (isSymbolic(value)) value.name ??= name;
  }

  /** For an operation that needs only the outermost value of each operand. */
  apply(operation: Operation, operands: Tuple, site: Site): unknown {
    return operands.some(isSymbolic)
      ? this.record(operation, operands, site)
      : this.#perform(operation, operands, site);
  }

  /** Tries the operation, and takes the attempt back if a callback's answer turns out unknown. */
  #attempt(
    operation: Operation,
    needs: readonly Need[],
    operands: Tuple,
    site = this.#lastSite,
  ): unknown {
    const waits = operands.some((operand, i) =>
      needs[i] === "whole value"
        ? this.#holdsSymbol(operand)
        : needs[i] !== "nothing" && isSymbolic(operand),
    );
    if (waits) return this.record(operation, operands, site);
    // A host's function must not be handed a symbol, which a direct call of it would do.
    const callable = operands.map((operand, i) =>
      isHostFunction(operand) && isCallback(needs[i])
        ? variadic(0, (...args) => this.call(operand, site, ...args))
        : operand,
    );
    const attempt = (given: Tuple): unknown =>
      this.#noting(operation, operands, site, () =>
        perform(operation, given, this.dialect.numbers, site),
      );
    if (!needs.includes("function and its results")) return attempt(callable);

    const { length } = this.steps;
    let [stuck, turns] = [false as boolean, 0];
    const guard = (callback: Closure): Closure =>
      new Proxy(callback, {
        apply: (_, __, args: unknown[]) => {
          const before = this.steps.length;
          try {
            const answer = callback(...args);
            stuck ||=
              this.#holdsSymbol(answer) ||
              (this.scope !== undefined && ++turns > MOST_SPECULATIVE_TURNS);
            if (!stuck) return answer;
          } finally {
            // The operation may be one that catches errors, and these are yet to happen.
            stuck ||= this.steps.length > before;
          }
          throw new Error("the answer is not known yet");
        },
      });
    const guarded = callable.map((operand, i) =>
      needs[i] === "function and its results" && typeof operand === "function"
        ? guard(operand as Closure)
        : operand,
    );
    try {
      const result = attempt(guarded);
      if (!stuck) return result;
    } catch (error) {
      if (!stuck) throw error;
    }
    this.steps.length = length;
    return this.record(operation, operands, site);
  }

  #perform(operation: Operation, operands: Tuple, site = this.#lastSite): unknown {
    this.#lastSite = site;
    try {
      return perform(operation, operands, this.dialect.numbers, site);
    } catch (error) {
      this.noteFailure({ error: locate(error, site), form: operation, operands, site });
      throw error;
    }
  }

  #noting<Result>(form: Form, operands: Tuple, site: Site, action: () => Result): Result {
    this.#lastSite = site;
    try {
      return action();
    } catch (error) {
      this.noteFailure({ error: locate(error, site), form, operands, site });
      throw error;
    }
  }
}

function mayBeAbsent(value: unknown): boolean {
  return isSymbolic(value) && value.facts.type === undefined;
}

function isContainer(value: unknown): boolean {
  return isTuple(value) || isObject(value);
}

/** The unknown arguments of a variadic function arrive as its one argument. */
export function spread(args: unknown): unknown {
  return isTuple(args) && hasForm(args[0], "unpack") ? args[0] : args;
}
