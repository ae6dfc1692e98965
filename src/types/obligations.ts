// Requirements that bounds cannot express. They wait until their types are known, and a generic
// function hands them on to each of its calls.
import type { Checker } from "./checker.js";
import { generalize } from "./generics.js";
import { settlePrintable } from "./interpolation.js";
import { fieldsOf } from "./parts.js";
import { follow, type FunctionType, type Obligation, type Type } from "./type.js";
import { settleUpdate } from "./updates.js";

const RULES = { printable: settlePrintable, update: settleUpdate };

/** Settles as much as can be of the obligations from the position `from` on, and keeps the rest. */
export function settleObligations(checker: Checker, from = 0): void {
  const { obligations, budget } = checker.variables;
  if (obligations.length <= from) return;
  const stays = (obligation: Obligation): boolean => {
    budget.spend(0);
    return !RULES[obligation.kind](checker, obligation);
  };
  let waiting = obligations.splice(from);
  for (let before = ""; before !== progressOf(waiting);) {
    before = progressOf(waiting);
    // In a chain of copies, what is given travels forwards and what is wanted travels back.
    waiting = waiting.filter(stays).reverse().filter(stays).reverse();
  }
  for (const obligation of waiting) obligations.push(obligation);
}

function progressOf(obligations: readonly Obligation[]): string {
  const types = obligations.flatMap(({ subject, parts }) => [subject, ...parts]);
  const fields = types.reduce((sum, type) => sum + (fieldsOf(follow(type))?.size ?? 0), 0);
  return `${obligations.length} ${fields}`;
}

/** Generalises a function whose definition made the obligations from the position `from` on. */
export function generalizeSince(checker: Checker, type: FunctionType, from: number): FunctionType {
  const { variables } = checker;
  settleObligations(checker, from);
  const isOwn = (part: Type): boolean => part.kind === "variable" && part.level > variables.level;
  const seen = new Set<Type>();
  const own = variables.obligations.slice(from).filter(({ kind, subject, parts }) => {
    const type = follow(subject);
    if (kind === "update") return isOwn(type) || parts.map(follow).some(isOwn);
    return isOwn(type) && !seen.has(type) && seen.add(type);
  });
  return generalize(variables, type, own);
}
