// The ways in which a type is copied with new variables in it.
import { mapBounds, mapFields, mapTuple } from "./parts.js";
import { textsOf } from "./texts.js";
import {
  follow,
  type FunctionType,
  GENERIC_LEVEL,
  type Length,
  type LengthVariable,
  type Obligation,
  optionalOf,
  resolveLength,
  type TupleType,
  type Type,
  type TypeVariable,
} from "./type.js";
import { lengthVariable, typeVariable, type Variables } from "./variables.js";

/** Makes a function generic in the variables that belong to the definition just inferred. */
export function generalize(
  variables: Variables,
  type: FunctionType,
  obligations: readonly Obligation[],
): FunctionType {
  if (type.generics.length > 0) return type;
  const copier = new Copier(variables, variables.level, GENERIC_LEVEL);
  const copy = copier.function(type, 0);
  const own = obligations.map((obligation) => copier.obligation(obligation, 0));
  return { ...copy, generics: copier.made, obligations: [...copier.obligations, ...own] };
}

/** Makes a function generic in all of its variables. */
export function generalizeAll(variables: Variables, type: FunctionType): FunctionType {
  const copier = new Copier(variables, -Infinity, GENERIC_LEVEL);
  return { ...copier.function(type, 0), generics: copier.made, obligations: copier.obligations };
}

/** The type of one use of a function. */
export function instantiate(variables: Variables, type: FunctionType): FunctionType {
  if (type.generics.length === 0) return type;
  return new Copier(variables, Infinity, variables.level).function(type, 0);
}

/** Instantiates every generic function inside a type. */
export function instantiateAll(variables: Variables, type: Type): Type {
  return new Copier(variables, Infinity, variables.level).type(type, 0);
}

/** A type with new variables throughout, so that solving them tells the original nothing. */
export function detached(variables: Variables, type: Type): Type {
  return new Copier(variables, -Infinity, variables.level).type(type, 0);
}

/** Replaces generics, and variables above the level `above`, with new ones at `level`. */
class Copier {
  readonly made: (TypeVariable | LengthVariable)[] = [];
  /** Those of the generic functions that were copied. A use has to meet them from now on. */
  readonly obligations: Obligation[];
  private readonly types = new Map<TypeVariable, TypeVariable>();
  private readonly lengths = new Map<LengthVariable, LengthVariable>();

  constructor(
    private readonly variables: Variables,
    private readonly above: number,
    private readonly level: number,
  ) {
    this.obligations = level === GENERIC_LEVEL ? [] : variables.obligations;
  }

  type(unresolved: Type, depth: number): Type {
    this.variables.budget.spend(depth);
    const type = follow(unresolved);
    if (type.alias !== undefined) return type;
    const copy = (part: Type): Type => this.type(part, depth + 1);
    switch (type.kind) {
      case "primitive":
        return textsOf(unresolved) ? unresolved : type;
      case "choice":
      case "any":
        return type;
      case "dictionary":
        return { kind: "dictionary", value: copy(type.value) };
      case "variable":
        return this.replaces(type) ? this.variable(type, copy) : unresolved;
      case "dyn":
        return { ...type, bounds: mapBounds(type.bounds, copy) };
      case "optional":
        return optionalOf(copy(type.value));
      case "tuple":
        return this.tuple(type, depth);
      case "object":
        return { kind: "object", fields: mapFields(type.fields, copy) };
      case "function":
        return this.function(type, depth);
    }
  }

  function(type: FunctionType, depth: number): FunctionType {
    // Two mentions of one generic function are independent uses.
    for (const generic of type.generics) {
      if (generic.kind === "variable") this.types.delete(generic);
      else this.lengths.delete(generic);
    }
    const parameters = this.tuple(type.parameters, depth + 1);
    const result = this.type(type.result, depth + 1);
    for (const obligation of type.obligations ?? [])
      this.obligations.push(this.obligation(obligation, depth + 1));
    return { kind: "function", parameters, result, generics: [] };
  }

  obligation(obligation: Obligation, depth: number): Obligation {
    const parts = obligation.parts.map((part) => this.type(part, depth));
    return { ...obligation, subject: this.type(obligation.subject, depth), parts };
  }

  private tuple(tuple: TupleType, depth: number): TupleType {
    return mapTuple(
      tuple,
      (part) => this.type(part, depth + 1),
      (length) => this.length(length),
    );
  }

  private variable(original: TypeVariable, copy: (part: Type) => Type): TypeVariable {
    const known = this.types.get(original);
    if (known) return known;
    const variable = typeVariable(this.level, mapBounds(original.bounds, copy));
    this.types.set(original, variable);
    this.made.push(variable);
    return variable;
  }

  private length(unresolved: Length): Length {
    const { base, offset } = resolveLength(unresolved);
    if (typeof base !== "object" || !this.replaces(base)) return { base, offset };
    let variable = this.lengths.get(base);
    if (!variable) {
      variable = lengthVariable(this.level, base.static);
      this.lengths.set(base, variable);
      this.made.push(variable);
    }
    return { base: variable, offset };
  }

  private replaces({ level }: TypeVariable | LengthVariable): boolean {
    return level === GENERIC_LEVEL || level > this.above;
  }
}

/**
 * The most general type that fits a target. A target's `any`, `dyn` and dynamic lengths say that it
 * takes anything there, not that its source is so vague, so they become variables.
 */
export function mostGeneralSource(variables: Variables, target: Type): Type {
  const open = (type: Type, accepts: boolean, depth: number): Type => {
    variables.budget.spend(depth);
    const same = (part: Type): Type => open(part, accepts, depth + 1);
    switch (type.kind) {
      case "primitive":
      case "choice":
      case "variable":
        return type;
      case "dictionary":
        return { kind: "dictionary", value: same(type.value) };
      case "any":
        return accepts ? variables.fresh() : type;
      case "dyn":
        return accepts ? variables.fresh(mapBounds(type.bounds, same)) : type;
      case "optional":
        return optionalOf(same(type.value));
      case "tuple":
        return openTuple(type, accepts, depth);
      case "object":
        return { kind: "object", fields: mapFields(type.fields, same) };
      case "function": {
        const { parameters, result } = instantiate(variables, type);
        const opened = openTuple(parameters, !accepts, depth + 1);
        return { kind: "function", parameters: opened, result: same(result), generics: [] };
      }
    }
  };
  const openTuple = (tuple: TupleType, accepts: boolean, depth: number): TupleType =>
    mapTuple(
      tuple,
      (part) => open(part, accepts, depth + 1),
      (length) =>
        accepts && length.base === "dynamic"
          ? { base: variables.freshLength().base, offset: length.offset }
          : length,
    );
  return open(target, true, 0);
}
