// A text literal has the type `Text`, yet it fits a choice that has it as a member. So a variable
// that is solved to `Text` remembers which texts can reach it, and a choice asks about those.
import type { Budget } from "./budget.js";
import {
  type ChoiceType,
  follow,
  INPUT_LEVEL,
  TEXT,
  type Texts,
  type Type,
  type TypeVariable,
} from "./type.js";
import { typeVariable } from "./variables.js";

/** Why some texts do not fit a choice: one that is no member, or a type that may be any text. */
export type Stranger = string | Type;

export function isText(type: Type): boolean {
  const known = follow(type);
  return known === TEXT || known.kind === "choice";
}

/** Follows a type, and takes a choice for the `Text` that it is. */
export function plain(type: Type): Type {
  return isText(type) ? TEXT : follow(type);
}

/** A `Text` that nothing but the `sources` has reached so far. */
export function textFrom(...sources: Texts["sources"]): TypeVariable {
  return { ...typeVariable(INPUT_LEVEL), solution: TEXT, texts: { sources } };
}

/** What is remembered of the texts of a type. Nothing, if they may be any. */
export function textsOf(type: Type): Texts | undefined {
  return follow(type) === TEXT && type.kind === "variable" ? type.texts : undefined;
}

/** The one text that a value of the type can be, if it is that of a literal. */
export function literalOf(type: Type): string | undefined {
  const sources = textsOf(type)?.sources;
  return sources?.length === 1 && typeof sources[0] === "string" ? sources[0] : undefined;
}

const MEMBERS = new WeakMap<ChoiceType, ReadonlySet<string>>();

export function isMember(choice: ChoiceType, text: string): boolean {
  let members = MEMBERS.get(choice);
  if (!members) MEMBERS.set(choice, (members = new Set(choice.members)));
  return members.has(text);
}

/** Holds the texts of a type to a choice from now on, unless one of them is a stranger to it. */
export function confine(type: Type, choice: ChoiceType, budget: Budget): Stranger | undefined {
  const reached = new Set<Texts>();
  const stranger = findStranger(type, choice, reached, budget);
  if (stranger === undefined) for (const texts of reached) (texts.limits ??= new Set()).add(choice);
  else {
    const texts = textsOf(type);
    if (texts) (texts.strangers ??= new Map()).set(choice, stranger);
  }
  return stranger;
}

function findStranger(
  type: Type,
  choice: ChoiceType,
  reached: Set<Texts>,
  budget: Budget,
): Stranger | undefined {
  const waiting: Texts["sources"] = [type];
  for (const source of waiting) {
    budget.spend(0);
    if (typeof source === "string") {
      if (isMember(choice, source)) continue;
      return source;
    }
    const [known, texts] = [follow(source), textsOf(source)];
    if (known === choice) continue;
    if (known.kind === "choice") {
      const stranger = known.members.find((member) => !isMember(choice, member));
      if (stranger === undefined) continue;
      return stranger;
    }
    if (!texts) return source;
    if (reached.has(texts) || texts.limits?.has(choice)) continue;
    if (texts.strangers?.has(choice)) return texts.strangers.get(choice);
    reached.add(texts);
    for (const next of texts.sources) waiting.push(next);
  }
  return undefined;
}

/** The narrowest type of text that takes both. */
export function joinTexts(first: Type, second: Type, budget: Budget): Type {
  const [a, b] = [follow(first), follow(second)];
  if (a.kind === "choice" && confine(second, a, budget) === undefined) return a;
  if (b.kind === "choice" && confine(first, b, budget) === undefined) return b;
  if (a.kind !== "choice" || b.kind !== "choice") return textFrom(first, second);
  budget.spend(0, a.members.length + b.members.length);
  return { kind: "choice", members: [...new Set([...a.members, ...b.members])] };
}
