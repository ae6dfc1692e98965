import type { Span } from "../diagnostics/diagnostic.js";
import type { Budget } from "./budget.js";
import { partsOf } from "./parts.js";
import {
  follow,
  GENERIC_LEVEL,
  INPUT_LEVEL,
  type Length,
  type LengthVariable,
  type Obligation,
  resolveLength,
  type Type,
  type TypeVariable,
} from "./type.js";

export function typeVariable(
  level: number,
  bounds: TypeVariable["bounds"] = { arithmetic: undefined, fields: undefined },
): TypeVariable {
  return {
    kind: "variable",
    name: undefined,
    solution: undefined,
    origin: undefined,
    texts: undefined,
    bounds,
    level,
  };
}

export function lengthVariable(level: number, isStatic = false): LengthVariable {
  return { kind: "length", name: undefined, solution: undefined, static: isStatic, level };
}

/** What `Variables.adopt` met inside a type. */
export interface Contents {
  recursive: boolean;
  generic: boolean;
}

/** Makes the variables of one inference and keeps their levels. */
export class Variables {
  level = INPUT_LEVEL;
  readonly obligations: Obligation[] = [];
  /** Types known to hold no variable, which need no second look. */
  private readonly ground = new Set<Type>();

  /** Whether any choice has been written. */
  hasChoices = false;
  /** The places where a variable became one type of text, and the one that was later wanted. */
  readonly regrets = new Map<Span, Type>();

  /** `foresight` holds the regrets of earlier attempts. */
  constructor(
    readonly budget: Budget,
    readonly foresight: ReadonlyMap<Span, Type> = new Map(),
  ) {}

  fresh(bounds?: TypeVariable["bounds"]): TypeVariable {
    return typeVariable(this.level, bounds);
  }

  freshLength(): Length {
    return { base: lengthVariable(this.level), offset: 0 };
  }

  /** Infers a definition. The variables that stay above the present level belong to it alone. */
  inDefinition<Result>(infer: () => Result): Result {
    this.level++;
    const result = infer();
    this.level--;
    return result;
  }

  isGround(type: Type): boolean {
    this.adopt(this.fresh(), type);
    return follow(type).kind === "primitive" || this.ground.has(follow(type));
  }

  /** Readies a type to become part of `owner`: the occurs check, which also lowers levels. */
  adopt(owner: TypeVariable, type: Type): Contents {
    const contents = { recursive: false, generic: false };
    const lower = (variable: TypeVariable | LengthVariable): void => {
      if (variable.level === GENERIC_LEVEL) contents.generic = true;
      variable.level = Math.min(variable.level, owner.level);
    };
    const visit = (unresolved: Type, depth: number): boolean => {
      this.budget.spend(depth);
      const part = follow(unresolved);
      if (part.kind === "primitive" || this.ground.has(part)) return true;
      if (part === owner) contents.recursive = true;
      const variable = part.kind === "variable" ? part : lengthVariableOf(part);
      if (variable) lower(variable);
      let isGround = !variable;
      for (const inner of partsOf(part)) isGround = visit(inner, depth + 1) && isGround;
      if (isGround) this.ground.add(part);
      return isGround;
    };
    visit(type, 0);
    return contents;
  }
}

/** The unsolved length of a slice. */
export function lengthVariableOf(type: Type): LengthVariable | undefined {
  if (type.kind !== "tuple" || !type.middle) return undefined;
  const { base } = resolveLength(type.middle.length);
  return typeof base === "object" ? base : undefined;
}
