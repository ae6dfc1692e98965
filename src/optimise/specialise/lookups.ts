// A lookup in an object whose keys are known becomes a field, a few comparisons, or a `Map`.
//
//   #{ DE: 19, FR: 20 }[k] ?? 0    →    k === "DE" ? 19 : k === "FR" ? 20 : 0
import * as b from "../../estree/builders.js";
import type { Code } from "../../estree/code.js";
import { READS } from "../../ir/cost.js";
import { at, type Atom, constant, type Constant, type Site } from "../../ir/ir.js";
import { type Intrinsic, intrinsic, PURE } from "../../ir/operation.js";
import { EMPTY } from "../../ir/select-optional.js";
import { entryShape, optionalShape, type Shape, TEXT } from "../../ir/shape.js";
import { expanderAt } from "./expander.js";
import type { Specialiser } from "./specialiser.js";

const MOST_COMPARED = 8;

export function lookUp(
  specialiser: Specialiser,
  object: Atom,
  key: Atom,
  site: Site | undefined,
): Atom | undefined {
  const { shape } = object;
  if (shape.kind !== "object" || shape.open || key.shape.kind !== "text") return undefined;
  const { branch, compute } = expanderAt(specialiser, site);
  const field = (name: string): Atom => compute({ kind: "field", name }, object);
  if (key.kind === "constant")
    return shape.fields.has(String(key.value)) ? field(String(key.value)) : EMPTY;

  const names = [...shape.fields.keys()];
  if (names.length <= MOST_COMPARED && specialiser.affords(names.length, names.length)) {
    const search = ([name, ...others]: readonly string[]): Atom =>
      name === undefined
        ? EMPTY
        : branch(
            compute({ kind: "equal" }, key, constant(name, TEXT)),
            () => field(name),
            () => search(others),
          );
    return search(names);
  }
  const built = specialiser.aggregates.get(object);
  if (built?.operation.kind !== "object") return undefined;
  const values = built.operands;
  if (!values.every((value) => value.kind === "constant")) return undefined;
  return compute(tableOf(built.operation.names, values, entryShape(shape)), key);
}

/** A `Map` finds a key once, where an object is asked first whether it has it. */
function tableOf(keys: readonly string[], values: readonly Constant[], entry: Shape): Intrinsic {
  const code: Code = (js, key) => {
    const rows = keys.map((name, i) => [name, at(values, i).value] as const);
    const spelled = rows.map(([name, value]) => [
      name,
      typeof value,
      Object.is(value, -0) ? "-0" : String(value),
    ]);
    const table = js.hoist(`table ${JSON.stringify(spelled)}`, "table", () =>
      b.pure(b.construct(b.id("Map"), b.array(rows.map((row) => b.array(row.map(b.literal)))))),
    );
    return b.logical(b.method(table, "get", key), "??", b.literal(null));
  };
  return intrinsic({
    result: optionalShape(entry),
    effects: PURE,
    code,
    cost: READS,
    hint: "entry",
  });
}
