// The inline test of a value that is taken as it is.
import type * as ES from "estree";
import * as b from "../../estree/builders.js";
import type { CodeContext } from "../../estree/code.js";
import type { Native } from "./expected.js";

/** Past this many members, a `Set` is quicker than comparisons. */
const MOST_COMPARED = 8;

export function lacksType(
  js: CodeContext,
  value: ES.Expression,
  { type, members }: Native,
): ES.Expression {
  // Two comparisons are quicker than `typeof`, by a sixth of a loop over short rows.
  const values = type === "boolean" ? [false, true] : members;
  if (!values) return b.not(b.hasType(value, type));
  if (members && members.length > MOST_COMPARED) {
    const list = memberList(js, members);
    const set = js.hoist(`choices ${JSON.stringify(members)}`, "choices", () =>
      b.pure(b.construct(b.id("Set"), list)),
    );
    return b.not(b.method(set, "has", value));
  }
  return values
    .map((member) => b.binary(value, "!==", b.literal(member)))
    .reduce((all, test) => b.logical(all, "&&", test));
}

/** A long list is written once, for both the test and the guard. */
export function memberList(js: CodeContext, members: readonly string[]): ES.Expression {
  const list = (): ES.Expression => b.array(members.map(b.literal));
  return members.length > MOST_COMPARED
    ? js.hoist(`members ${JSON.stringify(members)}`, "members", list)
    : list();
}
