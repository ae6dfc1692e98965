// The `Dictionary` library.
import { failingHelper, genericHelper, type HelperName } from "../estree/code.js";
import { COPIES, TAKES_METER } from "../ir/cost.js";
import { FAILS, type Intrinsic, PURE } from "../ir/operation.js";
import {
  dictionaryShape,
  elementShape,
  entryShape,
  isObjectLike,
  listShape,
  type Shape,
  TEXT,
  tupleShape,
  UNKNOWN,
} from "../ir/shape.js";
import type { Builtin } from "./builtin.js";

function listing(name: HelperName, element: (value: Shape) => Shape): Builtin["lower"] {
  return () => ({
    kind: "intrinsic",
    select: ({ shape }) => ({
      result: listShape(element(entryShape(shape))),
      effects: isObjectLike(shape) ? PURE : FAILS,
      code: genericHelper(name),
      cost: COPIES,
      fresh: true,
    }),
  });
}

const fromEntries: Intrinsic = {
  kind: "intrinsic",
  select({ shape }) {
    const entry = elementShape(shape);
    const value = entry.kind === "tuple" ? entry.elements[1] : elementShape(entry);
    return {
      result: dictionaryShape(value ?? UNKNOWN),
      effects: FAILS,
      code: failingHelper("fromEntries"),
      cost: TAKES_METER,
      borrows: 1,
      onlyMoves: true,
    };
  },
};

const MEMBERS: readonly Builtin[] = [
  {
    name: "keys",
    type: "({ [Text]: 'T }) -> [Text]",
    parameters: ["dictionary"],
    doc: "The keys, in the order of their code points.",
    lower: listing("sortedKeys", () => TEXT),
  },
  {
    name: "values",
    type: "({ [Text]: 'T }) -> ['T]",
    parameters: ["dictionary"],
    doc: "The values, in the order of their keys.",
    lower: listing("sortedValues", (value) => value),
  },
  {
    name: "entries",
    type: "({ [Text]: 'T }) -> [(Text, 'T)]",
    parameters: ["dictionary"],
    doc: "Each key with its value, in the order of the keys.",
    lower: listing("sortedEntries", (value) => tupleShape([TEXT, value])),
  },
  {
    name: "from_entries",
    type: "([(Text, 'T)]) -> { [Text]: 'T }",
    parameters: ["entries"],
    doc: "The dictionary of these keys and values. The last value for a key wins.",
    lower: () => fromEntries,
  },
];

export const DICTIONARIES: readonly Builtin[] = MEMBERS.map((member) => ({
  ...member,
  namespace: "Dictionary",
  since: 2,
}));
