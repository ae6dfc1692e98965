// `#{ ...line, net: 3 }` is the same literal in JavaScript, which also copies only own fields.
import * as b from "../estree/builders.js";
import type { Code } from "../estree/code.js";
import { type Atom, at } from "./ir.js";
import { type Instruction, PURE } from "./operation.js";
import { type ObjectShape, objectShape, type Shape, UNKNOWN } from "./shape.js";

export function selectUpdate(
  names: readonly (string | null)[],
  operands: readonly Atom[],
): Instruction {
  const fields = new Map<string, Shape>();
  let open: ObjectShape["open"] = false;
  // Fields that no shape names may replace earlier ones, so then they cannot be left behind.
  let onlyMoves = true;
  for (const [position, name] of names.entries()) {
    const { shape } = at(operands, position);
    if (name !== null) {
      fields.set(name, shape);
      continue;
    }
    const others = shape.kind === "object" ? shape.open : "unknown";
    if (others && fields.size > 0) {
      onlyMoves = false;
      for (const earlier of fields.keys()) fields.set(earlier, UNKNOWN);
    }
    if (others && open !== "unknown") open = others;
    if (shape.kind === "object") for (const [own, field] of shape.fields) fields.set(own, field);
  }
  // V8 clones an object that is spread first, and adding a field to a clone takes six times as long.
  const { shape: first } = at(operands, 0);
  const grows = names[0] === null && first.kind === "object" && fields.size > first.fields.size;
  const code: Code = (_, ...values) => ({
    type: "ObjectExpression",
    properties: [
      ...(grows ? [b.spread(b.object([]))] : []),
      ...names.map((name, i) =>
        name === null ? b.spread(at(values, i)) : b.property(name, at(values, i)),
      ),
    ],
  });
  const reads = names.flatMap((name, position) => (name === null ? position : []));
  const cost = { reads, makes: true };
  return { result: objectShape(fields, open), effects: PURE, code, cost, onlyMoves };
}
