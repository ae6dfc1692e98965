// Writes the language's types as TypeScript types.
import {
  type Bounds,
  type FunctionType,
  isOpaqueType,
  type OpaqueType,
  type PrimitiveType,
  resolve,
  resolveTuple,
  type TupleType,
  type Type,
  type TypeVariable,
} from "../../types/type.js";
import type { Aliases } from "./aliases.js";
import { key, quoted } from "./text.js";

/** Which way a value crosses the boundary: `input` is from the host to the program. */
export type Direction = "input" | "output";

/** Longer text moves into an alias, so a type with shared parts stays as small as its graph. */
const LONGEST_INLINE = 400;
/** Anything nested deeper is `unknown`. TypeScript gives up at about this depth too. */
const DEEPEST = 64;

interface Printed {
  readonly text: string;
  /** The variables that it mentions and does not itself declare. */
  readonly variables: ReadonlySet<TypeVariable>;
}

interface TypeParameter {
  readonly name: string;
  /** The direction of the function that declares it. */
  readonly owner: Direction;
}

type Memo = Readonly<Record<Direction, Map<Type, Printed>>>;

/** Prints types under one set of type parameters. */
export class TypePrinter {
  private readonly memo = emptyMemo();
  private mentioned = new Set<TypeVariable>();

  constructor(
    private readonly aliases: Aliases,
    private readonly parameters: ReadonlyMap<TypeVariable, TypeParameter> = new Map(),
    /** Types with no variables read the same everywhere, so all printers of a file share these. */
    private readonly closedMemo = emptyMemo(),
    private depth = 0,
  ) {}

  print(type: Type, direction: Direction): string {
    const { text, variables } = this.printOnce(type, direction);
    for (const variable of variables) this.mentioned.add(variable);
    return text;
  }

  /** Gives the `<T, U>` of a generic function, and a printer for what is inside it. */
  declare(variables: readonly TypeVariable[], owner: Direction): [string, TypePrinter] {
    if (variables.length === 0) return ["", this];
    const parameters = new Map(this.parameters);
    const declarations = variables.map((variable, index) => {
      const position = this.parameters.size + index;
      const name = "TUVW"[position] ?? `T${position + 1}`;
      parameters.set(variable, { name, owner });
      const bound = this.constraints(variable.bounds, "input").join(" & ");
      return bound ? `${name} extends ${bound}` : name;
    });
    const inner = new TypePrinter(this.aliases, parameters, this.closedMemo, this.depth);
    return [`<${declarations.join(", ")}>`, inner];
  }

  /** Always in full, with `names` for its parameters where the source gives them. */
  signature(
    type: FunctionType,
    direction: Direction,
    names: readonly (string | undefined)[] = [],
  ): string {
    const generics = type.generics.filter(
      (generic): generic is TypeVariable => generic.kind === "variable" && !generic.solution,
    );
    const [typeParameters, inner] = this.declare(generics, direction);
    const parameters = inner.parameterList(type.parameters, opposite(direction), names);
    const returnsNothing = direction === "input" && isUnit(type.result);
    const result = returnsNothing ? "void" : inner.print(type.result, direction);
    if (inner !== this) {
      for (const generic of generics) inner.mentioned.delete(generic);
      for (const variable of inner.mentioned) this.mentioned.add(variable);
    }
    return `${typeParameters}(${parameters}) => ${result}`;
  }

  private printOnce(type: Type, direction: Direction): Printed {
    while (type.kind === "variable" && type.solution) type = type.solution;
    const known = this.closedMemo[direction].get(type) ?? this.memo[direction].get(type);
    if (known) return known;
    if (this.depth >= DEEPEST) return { text: "unknown", variables: new Set() };

    const outer = this.mentioned;
    const variables = (this.mentioned = new Set());
    this.depth++;
    let text = this.spell(resolve(type), direction);
    this.depth--;
    this.mentioned = outer;

    if (type.alias !== undefined && variables.size === 0) {
      // Most types take more than they give, such as a `Map` for an object, so each way has a name.
      const suffix = direction === "input" && type.kind !== "choice" ? "Input" : "";
      text = this.aliases.declared(type.alias + suffix, text) ?? text;
    }
    if (text.length > LONGEST_INLINE) {
      const names = [...variables].flatMap((variable) => this.parameters.get(variable)?.name ?? []);
      text = this.aliases.part(text, names);
    }
    const printed = { text, variables };
    (variables.size > 0 ? this.memo : this.closedMemo)[direction].set(type, printed);
    return printed;
  }

  private spell(type: Type, direction: Direction): string {
    switch (type.kind) {
      case "primitive":
        return isOpaqueType(type) ? this.opaque(type) : this.primitive(type, direction);
      case "any":
        return "unknown";
      case "dyn":
        return this.anyWithin(type.bounds, direction);
      case "variable":
        return this.variable(type, direction);
      case "optional": {
        const value = this.print(type.value, direction);
        const absent = this.aliases.absent(direction);
        return `${resolve(type.value).kind === "function" ? `(${value})` : value} | ${absent}`;
      }
      case "tuple":
        return this.tuple(type, direction);
      case "object":
        return this.object(type.fields, direction);
      case "function":
        return this.signature(type, direction);
      case "choice":
        return type.members.map(quoted).join(" | ");
      case "dictionary": {
        const value = this.print(type.value, direction);
        return direction === "input"
          ? `${this.aliases.helper("Dictionary")}<${value}>`
          : `{ [key: string]: ${value} }`;
      }
    }
  }

  private primitive({ name }: PrimitiveType, direction: Direction): string {
    switch (name) {
      case "Num":
        return this.aliases.numberType[direction];
      case "Bool":
        return "boolean";
      case "Text":
        return "string";
      case "Date":
        return direction === "input" ? "Date | string" : "Date";
      case "Task":
        return `${this.aliases.helper("Task")}${direction === "input" ? ' | Pick<Task, "text" | "status">' : ""}`;
      case "Ordering":
        return this.aliases.helper("Ordering");
    }
  }

  /** Always through an alias, where no operator or type parameter can change what its text means. */
  private opaque({ name, host: { typescript = "unknown" } }: OpaqueType): string {
    return this.aliases.declared(name, typescript) ?? this.aliases.part(typescript, []);
  }

  private constraints({ arithmetic, constraints = [] }: Bounds, direction: Direction): string[] {
    const named = constraints.map(({ name, members }) => {
      const texts = (way: Direction): string[] => members.map((member) => this.print(member, way));
      const takesMore = direction === "input" && texts("input").join() !== texts("output").join();
      return this.aliases.constraint(takesMore ? `${name}Input` : name, texts(direction));
    });
    return arithmetic ? [this.aliases.helper("Linear"), ...named] : named;
  }

  private anyWithin(bounds: Bounds, direction: Direction): string {
    const { fields } = bounds;
    const parts = this.constraints(bounds, direction);
    if (fields) {
      const object = this.object(fields, direction);
      parts.push(direction === "input" ? `${this.aliases.helper("AtLeast")}<${object}>` : object);
    }
    return parts.join(" & ") || "unknown";
  }

  private variable(variable: TypeVariable, direction: Direction): string {
    this.mentioned.add(variable);
    const parameter = this.parameters.get(variable);
    if (!parameter) return this.anyWithin(variable.bounds, direction);
    const { arithmetic, fields } = variable.bounds;
    // TypeScript infers `T = 1` for `negate(1)`, so a plain `T` would promise that the result is 1.
    const computed = arithmetic && direction === "output" && parameter.owner === "output";
    const text = computed
      ? `${this.aliases.helper("Computed")}<${parameter.name}>`
      : parameter.name;
    // Not `U extends { x: T }`, because TypeScript infers nothing for `T` from a constraint.
    return fields ? `${text} & ${this.object(fields, direction)}` : text;
  }

  private tuple(tuple: TupleType, direction: Direction): string {
    const { start, middle, end } = tuple;
    const modifier = direction === "input" ? "readonly " : "";
    if (!middle || start.length + end.length > 0) return modifier + this.elements(tuple, direction);
    if (direction === "input" && isNumber(middle.element)) return this.aliases.helper("NumberList");
    return modifier + this.array(middle.element, direction);
  }

  private elements({ start, middle, end }: TupleType, direction: Direction): string {
    const elements = [
      ...start.map((element) => this.print(element, direction)),
      ...(middle ? [`...${this.array(middle.element, direction)}`] : []),
      ...end.map((element) => this.print(element, direction)),
    ];
    return `[${elements.join(", ")}]`;
  }

  private array(element: Type, direction: Direction): string {
    const text = this.print(element, direction);
    return /^readonly |[|&]|=>/.test(text) ? `(${text})[]` : `${text}[]`;
  }

  private object(fields: ReadonlyMap<string, Type>, direction: Direction): string {
    if (fields.size === 0) return "object";
    const modifier = direction === "input" ? "readonly " : "";
    const members = Array.from(
      fields,
      ([name, type]) =>
        `${modifier}${key(name)}${direction === "input" && isOptional(type) ? "?" : ""}: ${this.print(type, direction)}`,
    );
    return `{ ${members.join("; ")} }`;
  }

  private parameterList(
    parameters: TupleType,
    direction: Direction,
    names: readonly (string | undefined)[],
  ): string {
    const { start, middle, end } = resolveTuple(parameters);
    const nameAt = (position: number): string => names[position] ?? `$${position}`;
    const list = start.map((type, at) => `${nameAt(at)}: ${this.print(type, direction)}`);
    if (middle) {
      const rest =
        end.length > 0
          ? this.elements({ kind: "tuple", start: [], middle, end }, direction)
          : this.array(middle.element, direction);
      list.push(`...${nameAt(start.length)}: ${rest}`);
    }
    return list.join(", ");
  }
}

function emptyMemo(): Memo {
  return { input: new Map(), output: new Map() };
}

function opposite(direction: Direction): Direction {
  return direction === "input" ? "output" : "input";
}

function isNumber(type: Type): boolean {
  const resolved = resolve(type);
  return resolved.kind === "primitive" && resolved.name === "Num";
}

function isUnit(type: Type): boolean {
  const resolved = resolve(type);
  return resolved.kind === "tuple" && !resolved.middle && resolved.start.length === 0;
}

export function isOptional(type: Type): boolean {
  return resolve(type).kind === "optional";
}
