import type { Input } from "../names/tree.js";
import type { TypeSyntax } from "../syntax/type-tree.js";
import type { Checker } from "./checker.js";
import { membersOf } from "./constraints.js";
import { declarationReader } from "./notation.js";
import { detached } from "./generics.js";
import { partsOf, typesWithin } from "./parts.js";
import { DYNAMIC, follow, GENERIC_LEVEL, isUnit, NUM, type Type, type Vocabulary } from "./type.js";
import { lengthVariableOf } from "./variables.js";

/** What the host says about inputs, by name. */
export interface InputTypes {
  /** Declarations. One in the source comes before these. */
  readonly declared?: ReadonlyMap<string, TypeSyntax>;
  /** The types of supplied values, for inputs that are not declared. */
  readonly given?: ReadonlyMap<string, Type>;
  /** What declarations, and annotations too, may name. */
  readonly vocabulary?: Vocabulary;
}

export function declareInputs(
  checker: Checker,
  inputs: readonly Input[],
  { declared, given }: InputTypes,
): void {
  const declarations = inputs.map(({ name, annotation }) => annotation ?? declared?.get(name));
  const written = declarations.filter((syntax) => syntax !== undefined);
  const read = declarationReader(written, checker);
  // A value outlasts this program, so `empty()` must not become a `Num?` for good.
  const ofValue = (type: Type | undefined): Type | undefined => {
    const kinds = new Set(typesWithin(type ? [type] : []).map(({ kind }) => kind));
    return type && kinds.has("variable") && !kinds.has("function")
      ? detached(checker.variables, type)
      : type;
  };
  inputs.forEach((input, position) => {
    const syntax = declarations[position];
    const type = syntax ? read(syntax) : ofValue(given?.get(input.name));
    checker.inputs.set(input, type ?? checker.variables.fresh());
  });
}

/** Settles what use left open: an arithmetic input is a number, and a free length is dynamic. */
export function defaultInputs(checker: Checker): void {
  const seen = new Set<Type>();
  const visit = (unresolved: Type, depth: number): void => {
    checker.variables.budget.spend(depth);
    const type = follow(unresolved);
    if (seen.has(type)) return;
    seen.add(type);
    if (type.kind === "variable" && type.level !== GENERIC_LEVEL) {
      const mayBeNumber = membersOf(type.bounds)?.includes(NUM) ?? true;
      if (type.bounds.arithmetic && !type.bounds.fields && mayBeNumber) type.solution = NUM;
    }
    const length = lengthVariableOf(type);
    if (length && length.level !== GENERIC_LEVEL && !length.static) length.solution = DYNAMIC;
    for (const part of partsOf(type)) visit(part, depth + 1);
  };
  for (const [input, type] of checker.inputs) {
    checker.site = input.span;
    visit(type, 0);
    if (type.kind !== "variable" || !isUnit(type)) continue;
    checker.report({
      code: "UnexpectedUnit",
      severity: "warning",
      message: `the way it is used, \`${input.name}\` can only ever be \`()\``,
      span: input.span,
      help: `to test for an empty list, write \`${input.name}.len() == 0\``,
    });
  }
}
