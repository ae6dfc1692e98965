import type { Span } from "../diagnostics/diagnostic.js";
import type { Call, Expression, Spread } from "../names/tree.js";
import type { Checker } from "./checker.js";
import { quoter } from "./explain.js";
import { helpForStranger } from "./hints.js";
import { Joiner } from "./join.js";
import { elementsOf, partsOf, typesWithin } from "./parts.js";
import { printText } from "./print.js";
import { isMember, textsOf } from "./texts.js";
import { type ChoiceType, follow, INVALID, presentType, type Type } from "./type.js";

/** Checks that a literal that a choice is matched with is a member, and says whether it is. */
export function checkMember(
  checker: Checker,
  choice: ChoiceType,
  literal: string,
  span: Span,
): boolean {
  if (isMember(choice, literal)) return true;
  checker.report({
    code: "TypeMismatch",
    message: `\`${printText(literal)}\` is not a member of ${quoter()(choice)}`,
    span,
    help: helpForStranger(choice, literal),
  });
  return false;
}

/** `zones.contains("EU")` and `["EU", "home"].contains(zone)` compare a choice with literals. */
export function checkContains(checker: Checker, { callee, args: [list, wanted] }: Call): void {
  if (callee.kind !== "builtin" || callee.builtin.name !== "contains" || !list || !wanted) return;
  const typeOf = (part: Expression): Type => follow(checker.expressions.get(part) ?? INVALID);
  const compare = (type: Type | undefined, part: Expression | Spread): void => {
    const choice = type && follow(presentType(type));
    if (choice?.kind === "choice" && part.kind === "text")
      checkMember(checker, choice, part.value, part.span);
  };
  const whole = typeOf(list);
  const [element, ...others] = whole.kind === "tuple" ? elementsOf(whole) : [];
  if (others.length === 0) compare(element, wanted);
  const items = list.kind === "list" ? list.items : list.kind === "tuple" ? list.elements : [];
  for (const item of items) compare(typeOf(wanted), item);
}

/**
 * In `zones.contains(text)`, the first argument would fix `'T` as a choice, which the second does
 * not fit. So a variable that is about to meet a choice among other types is given their join.
 */
export function widenChoices(
  checker: Checker,
  pairs: readonly (readonly [expected: Type | undefined, found: Type | undefined])[],
): void {
  if (!checker.variables.hasChoices && checker.imports.size === 0) return;
  const met = new Map<Type, Type[]>();
  const meet = (target: Type | undefined, found: Type | undefined): void => {
    if (!target || !found) return;
    const source = follow(found);
    if (target.kind === "variable" && !target.solution) {
      const types = met.get(target) ?? [];
      met.set(target, types);
      types.push(found);
    } else if (target.kind === "optional") meet(target.value, presentType(found));
    else if (target.kind === "tuple" && source.kind === "tuple" && target.start.length === 0)
      for (const element of elementsOf(source)) meet(target.middle?.element, element);
    else if (target.kind === "dictionary" && ["dictionary", "object"].includes(source.kind))
      for (const value of partsOf(source)) meet(target.value, value);
  };
  for (const [expected, found] of pairs) meet(expected, found);
  for (const [variable, types] of met) {
    const parts = types.length < 2 ? [] : typesWithin([variable, ...types]);
    if (!parts.some(({ kind }) => kind === "choice")) continue;
    const unifier = checker.unifier(checker.site);
    const joined = new Joiner(unifier).all(types);
    if (unifier.conflicts.length === 0) unifier.unify(variable, joined);
    // What does not join is reported when the arguments are checked, but a variable that has
    // missed its bounds fits anything by then.
    if (parts.some((part) => part.kind === "variable" && follow(part) === INVALID)) {
      checker.settle(
        unifier,
        () => checker.site,
        () => ({ subject: "an argument of this call" }),
      );
    }
  }
}

/** A host may give any text for an input or to a function, whatever the program gives there. */
export function admitHostTexts(checker: Checker, exposed: readonly Type[]): void {
  const parameters = typesWithin(exposed).flatMap((type) =>
    type.kind === "function" ? [type.parameters] : [],
  );
  const given = new Set([...checker.inputs.values(), ...parameters]);
  for (const type of given) {
    // What a function from the host is handed comes from the program.
    const known = follow(type);
    for (const part of known.kind === "function" ? [] : partsOf(known)) given.add(part);
    if (!textsOf(type) || type.kind !== "variable") continue;
    const span = type.origin ?? checker.site;
    const unifier = checker.unifier(span);
    unifier.unify(type, { ...type, texts: undefined });
    checker.settle(
      unifier,
      () => span,
      () => ({ subject: "this text from outside" }),
    );
  }
}
