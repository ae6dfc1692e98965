// The way into symbolic evaluation, for a module's `$partial`.
import type { Numbers } from "../arithmetics/arithmetic.js";
import { fieldOf, givenInputs } from "../boundary/guards.js";
import { admitOrFail, isHostFunction } from "../boundary/untyped.js";
import { translate } from "../failure.js";
import { isOpaque } from "../values.js";
import type { Evaluator } from "./evaluator.js";
import { holdsSymbol } from "./graph.js";
import { type LegacySignature, upgradeSignature } from "./legacy-tables.js";
import { Symbolic } from "./node.js";
import { Session } from "./session.js";
import { isSymbolic, primitiveNamed, type Signature, type SymbolForm } from "./symbolic.js";

export type { Signature };

/** A program's symbolic code. */
export type Body = (evaluator: Evaluator, inputs: readonly unknown[]) => unknown;

/** Whether every input is there and none holds a symbol, so that the fast code can run. */
export function isComplete(names: readonly string[], inputs: unknown, numbers?: Numbers): boolean {
  const given = givenInputs(inputs);
  return names.every((name) => {
    const value = fieldOf(given, name);
    return value !== undefined && !holdsSymbol(value, numbers?.hostTypes);
  });
}

export function runPartially(
  described: Signature | LegacySignature,
  inputs: unknown,
  body: Body,
): unknown {
  const signature = upgradeSignature(described);
  const given = givenInputs(inputs);
  const values = signature.inputs.map(([name], position) =>
    inputOrSymbol(signature, position, fieldOf(given, name)),
  );
  const session = new Session(signature);
  return session.run(() => body(session, values));
}

/** An input's value, checked as far as it is known, or else a symbol for it. */
export function inputOrSymbol(signature: Signature, position: number, value: unknown): unknown {
  const [name = "", guard, site] = signature.inputs[position] ?? [];
  const { shadowsBuiltin = false, ...marks } = signature.symbols[position] ?? {};
  const symbol = (own: Partial<SymbolForm>): Symbolic =>
    new Symbolic({ kind: "symbol", name, hides: shadowsBuiltin, ...marks, admit, ...own }, [], {
      dialect: signature,
      type: primitiveNamed(marks.type),
    });

  function admit(input: unknown): unknown {
    if (isSymbolic(input) && input.form.kind === "symbol" && !input.form.admit) {
      return symbol({ name: input.form.name, hides: input.form.hides ?? false });
    }
    if (isSymbolic(input)) return input;
    try {
      const admitted = admitOrFail(
        signature.numbers,
        guard?.(input, name, site, isSymbolic),
        name,
        site,
        true,
      );
      // What remains can only refer to a host's function or opaque value by the input's name.
      const isNameless = isHostFunction(admitted) || isOpaque(admitted);
      return isNameless ? Object.assign(admitted, { input: symbol({}).form }) : admitted;
    } catch (error) {
      throw translate(error, site);
    }
  }
  return value === undefined ? symbol({}) : admit(value);
}
