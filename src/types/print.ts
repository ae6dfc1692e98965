import { fieldName as printFieldName } from "../../runtime/preview.js";
import {
  asksAnything,
  type Bounds,
  follow,
  type FunctionType,
  GENERIC_LEVEL,
  INPUT_LEVEL,
  INVALID,
  type Length,
  type LengthVariable,
  resolve,
  resolveTuple,
  type Slice,
  type TupleType,
  type Type,
  type TypeVariable,
} from "./type.js";

type Variable = TypeVariable | LengthVariable;

interface Style {
  /** Parts past this many become `…`. */
  readonly mostParts?: number;
  /** Prefer the names of aliases, which mean nothing outside their file. */
  readonly aliases?: boolean;
  /** What stands before an object that may have more fields. */
  readonly openObject?: string;
}

const LETTERS = { variable: "TUVXYZ", length: "NMLKJI" };

/** A type in the notation. */
export function printType(type: Type): string {
  return typePrinter()(type);
}

/** Prints several types, naming each variable alike in all. */
export function typePrinter(style: Style = {}): (type: Type) => string {
  const names = new NamesInOrder();
  return (type) => new Printer(names, style).type(type);
}

/** A declared type, with its variables spelled as they were written. */
export function printDeclared(type: Type): string {
  const asWritten: Names = { of: ({ name }) => name ?? "_", scoped: (_, print) => print() };
  return new Printer(asWritten, {}).type(type);
}

/** A type that asks as much of an input's value as this one does. Only generics have names. */
export function printAsDeclaration(type: Type): string {
  const inOrder = new NamesInOrder();
  const names: Names = {
    of: (variable) => (variable.level === GENERIC_LEVEL ? inOrder.of(variable) : "_"),
    scoped: (_, print) => print(),
  };
  return new Printer(names, { openObject: "dyn " }).type(type);
}

/** A text as a literal. */
export function printText(text: string): string {
  return JSON.stringify(text);
}

export { printFieldName };

interface Names {
  of(variable: Variable): string;
  /** Prints a function, outside which its `generics` mean nothing. */
  scoped(generics: readonly Variable[], print: () => string): string;
}

class NamesInOrder implements Names {
  private readonly given = new Map<Variable, string>();
  private readonly counts = { variable: 0, length: 0 };

  of(variable: Variable): string {
    const known = this.given.get(variable);
    if (known !== undefined) return known;
    const letters = LETTERS[variable.kind];
    const index = this.counts[variable.kind]++;
    const quote = variable.kind === "variable" ? "'" : "";
    const name = quote + (letters[index] ?? `${letters.charAt(0)}${index - letters.length}`);
    this.given.set(variable, name);
    return name;
  }

  /** Frees the names of a function's generics afterwards, so that the next starts at `'T` again. */
  scoped(generics: readonly Variable[], print: () => string): string {
    const [counts, size] = [{ ...this.counts }, this.given.size];
    const text = print();
    for (const generic of generics) this.given.delete(generic);
    if (this.given.size === size) Object.assign(this.counts, counts);
    return text;
  }
}

class Printer {
  /** The variables met so far in the outermost function. Absent outside functions. */
  private mentioned: Set<Variable> | undefined;
  private partsLeft: number;
  private readonly openObject: string;

  constructor(
    private readonly names: Names,
    private readonly style: Style,
  ) {
    this.partsLeft = style.mostParts ?? Infinity;
    this.openObject = style.openObject ?? "";
  }

  type(unresolved: Type): string {
    if (this.partsLeft-- <= 0) return "…";
    const { alias } = follow(unresolved);
    if (alias !== undefined && this.style.aliases) return alias;
    const type = resolve(unresolved);
    switch (type.kind) {
      case "primitive":
        return type.name;
      case "choice":
        return this.list(type.members, (member) => this.member(member)).join(" | ");
      case "dictionary":
        return `{ [Text]: ${this.type(type.value)} }`;
      case "any":
        return type === INVALID ? "_" : "any";
      case "dyn":
        return asksAnything(type.bounds) ? `dyn ${this.bounds(type.bounds)}` : "dyn";
      case "variable": {
        const { fields } = type.bounds;
        const unlisted = !this.mentioned || type.level === INPUT_LEVEL;
        return fields && unlisted ? this.openObject + this.fields(fields) : this.variable(type);
      }
      case "tuple":
        if (type.middle && type.start.length + type.end.length === 0)
          return this.slice(type.middle);
        return this.tuple(type, this.isLoneChoice(type) ? "," : "");
      case "optional": {
        const value = this.type(type.value);
        // `?` would belong to the last bound or to the result, and no other spelling is left.
        const isOpenEnded = value.startsWith("dyn ") || resolve(type.value).kind === "function";
        return this.openObject && isOpenEnded ? "_?" : `${value}?`;
      }
      case "object":
        return this.fields(type.fields);
      case "function":
        return this.names.scoped(type.generics, () =>
          this.mentioned ? this.signature(type) : this.outermostFunction(type),
        );
    }
  }

  private member(text: string): string {
    this.partsLeft--;
    return printText(text);
  }

  private outermostFunction(type: FunctionType): string {
    const mentioned = (this.mentioned = new Set<Variable>());
    const signature = this.signature(type);
    const [lengths, types]: [string[], string[]] = [[], []];
    // Printing a bound can mention more variables, which this loop then reaches too.
    for (const variable of mentioned) {
      if (this.openObject && variable.level !== GENERIC_LEVEL) continue;
      if (variable.kind === "length") {
        if (variable.static) lengths.push(this.names.of(variable));
      } else if (asksAnything(variable.bounds)) {
        types.push(`${this.names.of(variable)}: ${this.bounds(variable.bounds)}`);
      }
    }
    this.mentioned = undefined;
    const clauses = [lengths.length > 0 ? `len! ${lengths.join(", ")}` : "", types.join(", ")];
    const constraints = clauses.filter((clause) => clause !== "").join("; ");
    return constraints === "" ? signature : `for<${constraints}> ${signature}`;
  }

  private signature({ parameters, result }: FunctionType): string {
    return `${this.tuple(resolveTuple(parameters))} -> ${this.type(result)}`;
  }

  /** Without a comma, its parentheses would only group. */
  private isLoneChoice({ start: [first, second], middle }: TupleType): boolean {
    if (!first || second || middle) return false;
    const { kind, alias } = follow(first);
    return kind === "choice" && (alias === undefined || !this.style.aliases);
  }

  private tuple({ start, middle, end }: TupleType, lastComma = ""): string {
    const print = (type: Type): string => this.type(type);
    const before = this.list(start, print);
    const between = middle ? [`...${this.slice(middle)}`] : [];
    return `(${[...before, ...between, ...this.list(end, print)].join(", ")}${lastComma})`;
  }

  private slice({ element, length }: Slice): string {
    const elementText = this.type(element);
    return length.base === "dynamic"
      ? `[${elementText}]`
      : `[${elementText}; ${this.length(length)}]`;
  }

  private length({ base, offset }: Length): string {
    if (typeof base !== "object") return String(offset);
    return offset === 0 ? this.variable(base) : `${this.variable(base)} + ${offset}`;
  }

  private fields(fields: ReadonlyMap<string, Type>): string {
    const sorted = [...fields].sort(([a], [b]) => (a < b ? -1 : 1));
    const entries = this.list(
      sorted,
      ([name, type]) => `${printFieldName(name)}: ${this.type(type)}`,
    );
    return entries.length === 0 ? "{}" : `{ ${entries.join(", ")} }`;
  }

  private bounds({ arithmetic, fields, constraints = [] }: Bounds): string {
    const names = constraints.map(({ name }) => name);
    return [fields && this.fields(fields), arithmetic, ...names].filter(Boolean).join(" + ");
  }

  private variable(variable: Variable): string {
    this.mentioned?.add(variable);
    return this.names.of(variable);
  }

  private list<Item>(items: readonly Item[], print: (item: Item) => string): string[] {
    const texts: string[] = [];
    for (const item of items) {
      if (this.partsLeft <= 0) return [...texts, "…"];
      texts.push(print(item));
    }
    return texts;
  }
}
