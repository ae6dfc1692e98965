import { DECIMAL_MODULE } from "../../arithmetics/decimal.js";
import { defineDecimal } from "./decimal.js";

/** The TypeScript types of a number on its way in and out. */
export interface NumberType {
  readonly input: string;
  readonly output: string;
}

const HELPERS = [
  "NumberList",
  "Dictionary",
  "Linear",
  "Computed",
  "AtLeast",
  "Ordering",
  "Task",
  "CaughtError",
  "Decimal",
] as const;
type Helper = (typeof HELPERS)[number];

/** What the rest of a declaration may mention: globals, type parameters and the parts of large types. */
const TAKEN =
  /^(Date|Pick|Array(Like|BufferView)?|Readonly(Array|Map)|[KTUVW]|(T|Part|Constraint)\d+)$/;

const DECIMAL = `import("${DECIMAL_MODULE}").Decimal`;

function defineHelper(helper: Helper, { input, output }: NumberType, standalone: boolean): string {
  switch (helper) {
    case "NumberList":
      return `/** An array or a typed array. */
type NumberList = ReadonlyArray<${input}> | (ArrayLike<${input}> & ArrayBufferView);`;
    case "Dictionary":
      return `/** An object or a \`Map\`. */
type Dictionary<T> = { readonly [key: string]: T } | ReadonlyMap<string, T>;`;
    case "Linear":
      // The empty tuple makes TypeScript infer tuples, and so compare their lengths.
      return `/** A number, or a tuple or object of numbers at any depth. */
type Linear = ${input} | readonly [] | readonly Linear[] | { readonly [field: string]: Linear };`;
    case "Computed":
      return `/** The shape of \`T\`, holding other numbers. */
type Computed<T> = T extends ${input} ? ${output} : { -readonly [K in keyof T]: Computed<T[K]> };`;
    case "AtLeast":
      // Literals with extra fields need the second half; interfaces and classes need the first.
      return `/** An object that may have other fields too. */
type AtLeast<T> = T | (T & { readonly [field: string]: unknown });`;
    case "Task":
    case "CaughtError":
      return `type ${helper} = import("arithc/runtime").${helper};`;
    case "Ordering":
      return `type Ordering = (typeof import("arithc/runtime"))["LESS" | "EQUAL" | "GREATER"];`;
    case "Decimal":
      return standalone ? defineDecimal() : `type Decimal = ${DECIMAL};`;
  }
}

/** The runtime's classes, for a declaration that cannot import them. */
const STRUCTURES: Readonly<Record<string, string>> = {
  Task: '{ readonly text: string; readonly status: "pending" | "done" | "failed" }',
  CaughtError: "{ readonly code: string; readonly message: string }",
  Complex: "{ readonly re: number; readonly im: number }",
};

export interface AliasOptions {
  /** It must not refer to the package. */
  readonly standalone?: boolean;
  /** The TypeScript of the host's own types. */
  readonly hostTypes?: readonly string[];
  /** An absent value that reaches the host may be a caught error. */
  readonly givesCaughtErrors: boolean;
}

/** The type aliases of one declaration file. Only those that are asked for are written. */
export class Aliases {
  private readonly helpers = new Set<Helper>();
  private readonly exported = new Map<string, string>();
  private readonly parts = new Map<string, string>();

  /** Those whose own names would not do. */
  private readonly constraints = new Map<string, { name: string; text: string }>();
  /** An alias of such a name would change what other text means. */
  private readonly reserved: ReadonlySet<string>;

  readonly numberType: NumberType;

  constructor(
    { input, output }: NumberType,
    private readonly options: AliasOptions,
  ) {
    const { hostTypes = [] } = options;
    const named = (text: string): string =>
      this.spell(text.replace(DECIMAL, () => this.helper("Decimal")));
    this.numberType = { input: named(input), output: named(output) };
    // What stands in quotes or after a dot is not looked up here.
    const bare = hostTypes.map((text) =>
      text.replace(/"[^"]*"|'[^']*'|(?<!\.)\.\p{ID_Continue}+/gu, " "),
    );
    const mentioned = [this.numberType.input, this.numberType.output, ...bare].join(" ");
    this.reserved = new Set([...HELPERS, ...mentioned.split(/\P{ID_Continue}/u)]);
  }

  helper(name: Helper): string {
    this.helpers.add(name);
    return name;
  }

  /** What an optional value is when it is not there. */
  absent(direction: keyof NumberType): string {
    if (direction === "input") return `${this.helper("CaughtError")} | null | undefined`;
    return this.options.givesCaughtErrors ? `${this.helper("CaughtError")} | null` : "null";
  }

  /** Exports a type under the source's name for it, unless that means something else here. */
  declared(name: string, text: string): string | undefined {
    // TypeScript's own words, such as `string` and `keyof`, are all in lower case.
    if (!/^\p{Lu}/u.test(name) || TAKEN.test(name) || this.reserved.has(name)) return undefined;
    if (!this.exported.has(name)) this.exported.set(name, text);
    return this.exported.get(name) === text ? name : undefined;
  }

  /** Gives a name to the union of the `members`, and of tuples and objects of that at any depth. */
  constraint(name: string, members: readonly string[]): string {
    const define = (self: string): string =>
      [...members, `readonly ${self}[]`, `{ readonly [field: string]: ${self} }`].join(" | ");
    if (this.declared(name, define(name))) return name;
    const key = members.join(" | ");
    const other = this.constraints.get(key)?.name ?? `Constraint${this.constraints.size + 1}`;
    this.constraints.set(key, { name: other, text: define(other) });
    return other;
  }

  /** Names a piece of a large type, and gives the text that refers to it. */
  part(text: string, typeParameters: readonly string[]): string {
    const list = typeParameters.length > 0 ? `<${typeParameters.join(", ")}>` : "";
    const definition = `${list} = ${text}`;
    const name = this.parts.get(definition) ?? `Part${this.parts.size + 1}`;
    this.parts.set(definition, name);
    return name + list;
  }

  definitions(): string[] {
    const { standalone = false } = this.options;
    return [
      ...Array.from(this.exported, ([name, text]) => `export type ${name} = ${text};`),
      ...Array.from(this.helpers, (helper) =>
        this.spell(defineHelper(helper, this.numberType, standalone)),
      ),
      ...Array.from(this.constraints.values(), ({ name, text }) => `type ${name} = ${text};`),
      ...Array.from(this.parts, ([definition, name]) => `type ${name}${definition};`),
    ];
  }

  private spell(text: string): string {
    if (!this.options.standalone) return text;
    return text.replace(
      /\(typeof import\("arithc[^;]*|import\("arithc[^"]*"\)\.(\w+)/g,
      (_, name: string | undefined) => STRUCTURES[name ?? ""] ?? "symbol",
    );
  }
}
