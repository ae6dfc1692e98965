// The operations that `group_by` and `unique` are made of. A key table gives each distinct key a
// *slot*, its number in order of first appearance.
//
//   table = KEY_TABLE
//   slots = each x in xs collect SLOT_OF(table, key(x))
//   groups = gather(xs, slots, table)
//
// A table changes as it is asked, so just one loop may ask it, once in each turn. Its shape is
// unknown, which keeps every pass from sharing it as if it were a constant.
import * as b from "../estree/builders.js";
import { helper } from "../estree/code.js";
import type { Compute, Statement } from "./ir.js";
import { type Intrinsic, intrinsic, PURE, RECURSES } from "./operation.js";
import {
  BOOLEAN,
  elementShape,
  listShape,
  NATIVE,
  type Shape,
  tupleShape,
  UNKNOWN,
} from "./shape.js";

export const KEY_TABLE = intrinsic({
  result: UNKNOWN,
  effects: PURE,
  code: (js) => b.construct(js.helper("KeyTable"), js.numbers()),
  hint: "table",
});

export const SLOT_OF = intrinsic({
  result: NATIVE,
  effects: RECURSES,
  code: (_, table, key) => b.method(table, "slotOf", key),
  hint: "slot",
});

export const IS_NEW_KEY = intrinsic({
  result: BOOLEAN,
  effects: RECURSES,
  code: (_, table, key) => b.method(table, "isNew", key),
});

export function keyInSlot(key: Shape): Intrinsic {
  return intrinsic({
    result: key,
    effects: PURE,
    code: (_, table, slot) => b.member(b.member(table, "keys"), slot),
    hint: "key",
  });
}

interface Gather extends Intrinsic {
  readonly gathers: true;
}

export type Gathering = Compute & { readonly operation: Gather };

export function gather(key: Shape): Gather {
  return {
    kind: "intrinsic",
    gathers: true,
    select: ({ shape }) => ({
      result: listShape(tupleShape([key, listShape(elementShape(shape))])),
      effects: PURE,
      code: helper("gatherGroups"),
      cost: { reads: [0], appends: [0], makes: true },
      hint: "groups",
      borrows: 2,
      fresh: true,
      onlyMoves: true,
    }),
  };
}

export function isGathering(statement: Statement): statement is Gathering {
  return statement.kind === "compute" && "gathers" in statement.operation;
}
