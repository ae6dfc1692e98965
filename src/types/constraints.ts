// The constraints that the host names.
import { elementsOf } from "./parts.js";
import { type Bounds, type Constraint, follow, NUM, TEXT, type Type } from "./type.js";
import type { Unifier } from "./unify.js";

export function requireConstraint(unifier: Unifier, constraint: Constraint, found: Type): void {
  unifier.spend();
  const type = follow(found);
  const ofFields = (fields: Bounds["fields"]): void => {
    for (const [name, field] of fields ?? [])
      unifier.inside({ kind: "field", name }, () => requireConstraint(unifier, constraint, field));
  };
  const ofElement = (element: Type, position: number | undefined): void =>
    unifier.inside({ kind: "element", position }, () =>
      requireConstraint(unifier, constraint, element),
    );
  switch (type.kind) {
    case "any":
      return;
    case "primitive":
    case "choice":
      if (constraint.members.includes(type.kind === "choice" ? TEXT : type)) return;
      break;
    case "dyn":
      if (type.bounds.constraints?.includes(constraint)) return;
      break;
    case "variable":
      if (type.bounds.constraints?.includes(constraint)) return;
      type.bounds.constraints = withConstraint(type.bounds, constraint);
      ofFields(type.bounds.fields);
      return;
    case "object":
      ofFields(type.fields);
      return;
    case "tuple":
      elementsOf(type).forEach((element, position) =>
        ofElement(element, position < type.start.length ? position : undefined),
      );
      return;
    case "dictionary":
      ofElement(type.value, undefined);
      return;
    case "optional":
    case "function":
      break;
  }
  unifier.fail({ kind: "FailedConstraint", found, constraint });
}

/** In order of name, so that a type prints alike however it was found. */
export function withConstraint({ constraints }: Bounds, added: Constraint): readonly Constraint[] {
  return [...new Set(constraints).add(added)].sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** The primitive types that meet the bounds, if the host's constraints have a say in that. */
export function membersOf({ arithmetic, constraints }: Bounds): Constraint["members"] | undefined {
  return constraints?.[0]?.members.filter(
    (member) =>
      (!arithmetic || member === NUM) &&
      constraints.every(({ members }) => members.includes(member)),
  );
}
