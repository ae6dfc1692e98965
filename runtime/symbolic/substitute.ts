import { f64 } from "../arithmetics/floats.js";
import type { Numbers } from "../arithmetics/arithmetic.js";
import { fieldOf, givenInputs } from "../boundary/guards.js";
import { reform } from "../boundary/forms.js";
import { admitOrFail } from "../boundary/untyped.js";
import { holdsSymbol, nodesOf } from "./graph.js";
import { Replay } from "./replay.js";
import { Session } from "./session.js";
import type { Dialect, Symbolic } from "./symbolic.js";

/** That of the program that the value came from. Bare symbols have none, and count as `f64`. */
export function dialectOf(value: unknown): Dialect {
  const dialect = nodesOf(value).findLast(({ facts }) => facts.dialect)?.facts.dialect;
  return dialect ?? { numbers: f64 as unknown as Numbers, types: "unchecked" };
}

/** Gives symbols their values, and computes what that makes possible. */
export function substitute(value: unknown, inputs: object): unknown {
  const given = givenInputs(inputs);
  // It may be a result of `run`, in which nothing tells the host's own values from objects.
  if (!holdsSymbol(value)) return value;
  const dialect = dialectOf(value);
  // All are checked before anything runs, as they would be in a full run.
  const values = new Map<Symbolic, unknown>();
  for (const symbol of nodesOf(value)) {
    if (symbol.form.kind !== "symbol") continue;
    const { name, admit } = symbol.form;
    const input = fieldOf(given, name);
    if (input === undefined) continue;
    values.set(
      symbol,
      admit
        ? reform(symbol.facts.dialect?.numbers, dialect.numbers, admit(input))
        : admitOrFail(dialect.numbers, input, name, undefined),
    );
  }
  const session = new Session(dialect);
  const replay = new Replay(session, value, (symbol) =>
    values.has(symbol) ? values.get(symbol) : symbol,
  );
  return session.run(() => replay.run());
}

/** `left = right`, as the result of a program whose inputs are all there. */
export function equation(numbers: Numbers, left: unknown, right: unknown): unknown {
  const session = new Session({ numbers, types: "strict" });
  return session.run(() => session.equation(left, right));
}
