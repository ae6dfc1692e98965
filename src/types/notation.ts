// Turns types as written into types.
import type { Problem, Span } from "../diagnostics/diagnostic.js";
import { nearestName } from "../diagnostics/nearest.js";
import type {
  BoundSyntax,
  ChoiceMember,
  ConstraintsSyntax,
  FunctionTypeSyntax,
  LengthSyntax,
  NamedTypeSyntax,
  ObjectTypeSyntax,
  SliceTypeSyntax,
  TupleTypeSyntax,
  TypeSyntax,
} from "../syntax/type-tree.js";
import { withConstraint } from "./constraints.js";
import { partsOf } from "./parts.js";
import { printText } from "./print.js";
import {
  ANY,
  asksAnything,
  type Constraint,
  DYNAMIC,
  type FunctionType,
  GENERIC_LEVEL,
  INPUT_LEVEL,
  INVALID,
  type Length,
  type LengthVariable,
  optionalOf,
  PRIMITIVES,
  type Slice,
  type TupleType,
  type Type,
  type TypeVariable,
  type Vocabulary,
} from "./type.js";
import { lengthVariable, typeVariable, type Variables } from "./variables.js";

interface Context {
  readonly variables: Variables;
  readonly report: (problem: Problem<"InvalidAnnotation">) => void;
  /** One that is still to be read has no type. */
  readonly aliases?: ReadonlyMap<string, Type | undefined>;
  readonly vocabulary?: Vocabulary | undefined;
}

/** What people who know other languages write. */
const HABITS: ReadonlyMap<string, string> = new Map([
  ...["number", "int", "integer", "float", "double", "f64"].map((name) => [name, "Num"] as const),
  ["boolean", "Bool"],
  ["string", "Text"],
  ["str", "Text"],
]);

/** The variables that have names, in one generic function or across all inputs. */
class Parameters {
  readonly types = new Map<string, TypeVariable>();
  readonly lengths = new Map<string, LengthVariable>();
}

/** Reads an annotation, in which `_` is the only variable. */
export function readAnnotation(syntax: TypeSyntax, context: Context): Type {
  return new Reader(context, undefined).type(syntax);
}

/**
 * Gives a reader for the declarations of inputs and built-ins. A name that `all` of them use only
 * inside functions makes each such function generic; any other means the same throughout.
 */
export function declarationReader(
  all: readonly TypeSyntax[],
  context: Context,
): (syntax: TypeSyntax) => Type {
  const shared = new Parameters();
  for (const syntax of all) collectShared(syntax, shared);
  return (syntax) => new Reader(context, shared).type(syntax);
}

function collectShared(syntax: TypeSyntax, shared: Parameters): void {
  const collect = (part: TypeSyntax | undefined): void => part && collectShared(part, shared);
  switch (syntax.kind) {
    case "variable":
      shared.types.set(syntax.name, { ...typeVariable(INPUT_LEVEL), name: `'${syntax.name}` });
      return;
    case "slice": {
      const name = syntax.length?.name;
      if (name !== undefined)
        shared.lengths.set(name, { ...lengthVariable(INPUT_LEVEL, true), name });
      collect(syntax.element);
      return;
    }
    case "tuple":
      [...syntax.start, syntax.middle, ...syntax.end].forEach(collect);
      return;
    case "object":
      syntax.fields.forEach(({ type }) => collect(type));
      return;
    case "optional":
    case "dictionary":
      collect(syntax.value);
      return;
    case "dyn":
      syntax.bounds.forEach(collect);
      return;
    default:
      return;
  }
}

class Reader {
  /** Those of the outermost function, while it is being read. */
  private generics: Parameters | undefined;

  constructor(
    private readonly context: Context,
    /** Absent where variables may not be named. */
    private readonly shared: Parameters | undefined,
  ) {}

  type(syntax: TypeSyntax): Type {
    switch (syntax.kind) {
      case "named":
        return this.named(syntax);
      case "variable":
        return this.variable(syntax.name) ?? this.refuseName(`'${syntax.name}`, syntax.span);
      case "inferred":
        return this.context.variables.fresh();
      case "any":
        return ANY;
      case "invalid":
        return INVALID;
      case "dyn":
        return this.dyn(syntax.bounds);
      case "optional":
        return optionalOf(this.type(syntax.value));
      case "tuple":
        return this.tuple(syntax);
      case "slice":
        return { kind: "tuple", start: [], middle: this.slice(syntax), end: [] };
      case "object":
        return { kind: "object", fields: this.fields(syntax, new Map()) };
      case "function":
        return this.function(syntax);
      case "choice":
        return this.choice(syntax.members);
      case "dictionary":
        return { kind: "dictionary", value: this.type(syntax.value) };
    }
  }

  private named({ name, span }: NamedTypeSyntax): Type {
    const { aliases, vocabulary } = this.context;
    const primitives = [...PRIMITIVES, ...(vocabulary?.types.values() ?? [])];
    const known = primitives.find((type) => type.name === name) ?? aliases?.get(name);
    if (known) return known;
    if (aliases?.has(name)) {
      const help =
        "an alias can use only those before it, so none contains itself; for data of any depth, write `any`";
      return this.refuse(`the type \`${name}\` is not defined yet`, span, help);
    }
    const names = primitives.map((type) => type.name);
    const meant =
      name === "Lin" || vocabulary?.constraints.has(name)
        ? `dyn ${name}`
        : (HABITS.get(name.toLowerCase()) ??
          nearestName(name, [...names, "any", ...(aliases?.keys() ?? [])]));
    const help = meant ? `did you mean \`${meant}\`?` : `the named types are ${names.join(", ")}`;
    return this.refuse(`there is no type \`${name}\``, span, help);
  }

  private choice(written: readonly ChoiceMember[]): Type {
    this.context.variables.hasChoices = true;
    const members = new Set<string>();
    for (const { value, span } of written) {
      if (members.has(value)) this.refuse(`\`${printText(value)}\` is listed twice`, span);
      members.add(value);
    }
    return { kind: "choice", members: [...members] };
  }

  private variable(name: string): TypeVariable | undefined {
    const known = this.shared?.types.get(name) ?? this.generics?.types.get(name);
    if (known ?? !this.generics) return known;
    const variable = { ...typeVariable(GENERIC_LEVEL), name: `'${name}` };
    this.generics.types.set(name, variable);
    return variable;
  }

  private namedLength(name: string): LengthVariable | undefined {
    const known = this.shared?.lengths.get(name) ?? this.generics?.lengths.get(name);
    if (known ?? !this.generics) return known;
    const variable = { ...lengthVariable(GENERIC_LEVEL), name };
    this.generics.lengths.set(name, variable);
    return variable;
  }

  private tuple({ start, middle, end }: TupleTypeSyntax): TupleType {
    return {
      kind: "tuple",
      start: start.map((element) => this.type(element)),
      middle: middle && this.slice(middle),
      end: end.map((element) => this.type(element)),
    };
  }

  private slice({ element, length }: SliceTypeSyntax): Slice {
    return { element: this.type(element), length: length ? this.length(length) : DYNAMIC };
  }

  private length({ name, offset, span }: LengthSyntax): Length {
    if (name === undefined) return { base: undefined, offset };
    const named = name === "_" ? undefined : this.namedLength(name);
    if (name !== "_" && !named) this.refuseName(name, span);
    return { base: named ?? this.context.variables.freshLength().base, offset };
  }

  private fields(syntax: ObjectTypeSyntax, fields: Map<string, Type>): Map<string, Type> {
    for (const { name, nameSpan, type } of syntax.fields) {
      if (fields.has(name)) this.refuse(`the field \`${name}\` is listed twice`, nameSpan);
      else fields.set(name, this.type(type));
    }
    return fields;
  }

  private dyn(written: readonly BoundSyntax[]): Type {
    const bounds = this.bounds(written);
    const ops = written.find((bound) => bound.kind === "named" && bound.name === "Ops");
    if (ops) {
      const help =
        "two `dyn` values may differ in shape, so they cannot be combined; use `dyn Lin`";
      return this.refuse("`Ops` is not allowed after `dyn`", ops.span, help);
    }
    return asksAnything(bounds) || written.length === 0 ? { kind: "dyn", bounds } : INVALID;
  }

  private bounds(written: readonly BoundSyntax[]): TypeVariable["bounds"] {
    const bounds: TypeVariable["bounds"] = { arithmetic: undefined, fields: undefined };
    for (const bound of written) {
      if (bound.kind === "object")
        bounds.fields = this.fields(bound, bounds.fields ?? new Map<string, Type>());
      else if (bound.name === "Ops") bounds.arithmetic = "Ops";
      else if (bound.name === "Lin") bounds.arithmetic ??= "Lin";
      else {
        const constraint = this.constraint(bound.name, bound.span);
        if (constraint) bounds.constraints = withConstraint(bounds, constraint);
      }
    }
    return bounds;
  }

  private constraint(name: string, span: Span): Constraint | undefined {
    const known = this.context.vocabulary?.constraints;
    if (known?.has(name)) return known.get(name);
    const names = ["Lin", "Ops", ...(known?.keys() ?? [])].map((one) => `\`${one}\``);
    const help = `a constraint is ${names.join(", ")} or some fields, such as \`{ x: Num }\``;
    this.refuse(`there is no constraint \`${name}\``, span, help);
    return undefined;
  }

  private function(syntax: FunctionTypeSyntax): Type {
    const { constraints } = syntax;
    const generics = this.shared && !this.generics ? new Parameters() : undefined;
    if (constraints && !generics) {
      return this.shared
        ? this.refuse("only the outermost function can have constraints", constraints.span)
        : this.refuse(
            "an annotation cannot be generic",
            syntax.span,
            "leave it out to have it inferred",
          );
    }
    this.generics ??= generics;
    const parameters = this.tuple(syntax.parameters);
    const result = this.type(syntax.result);
    const type: FunctionType = { kind: "function", parameters, result, generics: [] };
    if (!generics) return type;
    if (constraints) this.constrain(constraints, generics);
    this.generics = undefined;
    return { ...type, generics: [...generics.types.values(), ...generics.lengths.values()] };
  }

  private constrain({ staticLengths, variables }: ConstraintsSyntax, generics: Parameters): void {
    const unused = (name: string, span: Span): Type =>
      this.refuse(`\`${name}\` is not a parameter of this function`, span);
    for (const { name, span } of staticLengths) {
      const length = generics.lengths.get(name) ?? this.shared?.lengths.get(name);
      if (length) length.static = true;
      else unused(name, span);
    }
    // Bounds are read first, because one may be the only place that mentions another's variable.
    const read = variables.map((entry) => ({ ...entry, bounds: this.bounds(entry.bounds) }));
    for (const { name, span, bounds } of read) {
      const variable = generics.types.get(name);
      if (!variable) unused(`'${name}`, span);
      else if (this.mentions({ kind: "dyn", bounds }, variable, 0)) {
        this.refuse(`the constraint on \`'${name}\` refers to itself`, span);
      } else Object.assign(variable.bounds, bounds);
    }
  }

  private mentions(type: Type, variable: TypeVariable, depth: number): boolean {
    this.context.variables.budget.spend(depth);
    const inPart = (part: Type): boolean => this.mentions(part, variable, depth + 1);
    return type === variable || [...partsOf(type)].some(inPart);
  }

  private refuseName(name: string, span: Span): Type {
    const help = "write `_` to have it inferred; only the type of an input can name its parts";
    return this.refuse(`an annotation cannot name the parameter \`${name}\``, span, help);
  }

  private refuse(message: string, span: Span, help?: string): Type {
    this.context.report({ code: "InvalidAnnotation", message, span, help });
    return INVALID;
  }
}
