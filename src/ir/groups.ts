// The operations that `group_by` and `unique` are made of. A key table gives each distinct key a
// *slot*, its number in order of first appearance.
//
//   table = KEY_TABLE
//   slots = each x in xs collect SLOT_OF(table, key(x))
//   groups = gather(xs, slots, table)
//
// A table changes as it is asked, so just one loop may ask it, once in each turn. Its shape is
// unknown, which keeps every pass from sharing it as if it were a constant.
import type { KeyTable } from "../../runtime/library/key-table.js";
import * as b from "../estree/builders.js";
import { type Code, helper } from "../estree/code.js";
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
  code: (js) => b.construct(js.helper("KeyTable"), js.numbers(), js.site()),
  hint: "table",
});

function method(name: keyof KeyTable, result: Shape, hint: string, compares = false): Intrinsic {
  const code: Code = (_, table, ...args) => b.method(table, name, ...args);
  return intrinsic({ result, effects: RECURSES, code, hint, compares });
}

function property(name: "root" | "slot", result: Shape, hint: string = name): Intrinsic {
  return intrinsic({ result, effects: PURE, code: (_, owner) => b.member(owner, name), hint });
}

export const SLOT_OF = method("slotOf", NATIVE, "slot", true);
export const IS_NEW_KEY = method("isNew", BOOLEAN, "isNew", true);

// The same in steps, from node to node of the table's trie.
export const ROOT = property("root", UNKNOWN);
export const FOLLOW = method("follow", UNKNOWN, "node");
export const SLOT_AT = property("slot", NATIVE, "known");
export const ADD_KEY = method("add", NATIVE, "slot");
export const IS_FIRST_AT = method("isFirstAt", BOOLEAN, "isNew");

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
