// What remains of a formula: a graph of operations that could not be carried out yet.
import type { Numbers } from "../arithmetics/arithmetic.js";
import type { InputGuard } from "../boundary/guards.js";
import type { Site } from "../failure.js";
import { hasTag } from "../values.js";
import type { Symbolic } from "./node.js";

export type { Symbolic };

export type BinaryOperator =
  "+" | "-" | "*" | "/" | "%" | "^" | "==" | "!=" | "<" | "<=" | ">" | ">=";

/** The type of a value that is otherwise unknown, if it is certain to be one of these. */
export type Primitive = "Num" | "Bool" | "Text" | "Date" | undefined;

export function primitiveNamed(type: string | undefined): Primitive {
  // A choice among texts.
  if (type?.startsWith('"') && type.endsWith('"')) return "Text";
  return (["Num", "Bool", "Text", "Date"] as const).find((name) => name === type);
}

/** What the program that made a value was compiled as. */
export interface Dialect {
  readonly numbers: Numbers;
  /** `loose`: it was checked, but `any` or `dyn` may hide a fault. `strict`: its types hold. */
  readonly types: "unchecked" | "loose" | "strict";
  /** Its pragmas, which the text of what remains must repeat. */
  readonly pragmas?: string;
  /** It has `any` or `dyn` in annotations, without which what remains of it may not check. */
  readonly reliesOnAnnotations?: boolean;
  /** Its types show that every arithmetic operator meets only numbers. */
  readonly scalar?: boolean;
}

/** What the compiler says about a program's inputs. */
export interface Signature extends Dialect {
  readonly inputs: readonly InputGuard[];
  /** For each input, what its symbol should know. */
  readonly symbols: readonly (Pick<SymbolForm, "type" | "convertedBy" | "needsAnnotation"> & {
    readonly shadowsBuiltin?: boolean;
  })[];
}

/** How much of an argument must be known before a built-in can run. */
export type Need =
  | "nothing"
  /** That it is a tuple or is present, say, though what it holds may be unknown. */
  | "outermost value"
  | "whole value"
  /** A function, whose results are only passed on. */
  | "function"
  | "function and its results";

export function isCallback(need: Need | undefined): boolean {
  return need === "function" || need === "function and its results";
}

export interface Builtin {
  readonly name: string;
  readonly namespace?: string;
  /** One for each parameter. */
  readonly needsKnown: readonly Need[];
  /** It cannot fail unless a callback does. */
  readonly neverFails?: boolean;
  readonly resultType?: Primitive;
  /** Without its namespace, it could be taken for another of the same name. */
  readonly needsNamespace?: boolean;
  /** Its first argument picks between a function on tuples and one on texts. */
  readonly overloaded?: boolean;
  readonly run: (site: Site, ...args: unknown[]) => unknown;
}

export function overloaded(forTuples: Builtin, forText: Builtin): Builtin {
  return {
    ...forTuples,
    overloaded: true,
    run: (site, ...args) => (typeof args[0] === "string" ? forText : forTuples).run(site, ...args),
  };
}

export interface SymbolForm {
  readonly kind: "symbol";
  readonly name: string;
  /** Checks and converts a value for it. */
  readonly admit?: (value: unknown) => unknown;
  /** It hides a built-in of the same name. */
  readonly hides?: boolean;
  /** Its type, as a declaration would write it. */
  readonly type?: string;
  /**
   * Its type changes what the host gives for it, as `Date` does with text. Its uses may show an
   * inferred type again, but a declared one must be repeated.
   */
  readonly convertedBy?: "declared type" | "inferred type";
  /** Where its type cannot be inferred again from what remains. */
  readonly needsAnnotation?: "always" | "in arithmetic";
}

/** The comment on each gives its operands. */
export type Form =
  | SymbolForm
  | { readonly kind: "parameter" | "tuple" | "index" | "call" | "equation" }
  | { readonly kind: "object"; readonly names: readonly string[] }
  /** The value of each field or, where the name is `null`, an object that is spread. */
  | { readonly kind: "update"; readonly names: readonly (string | null)[] }
  /** The parts of `f"…"`. */
  | { readonly kind: "interpolation" }
  | { readonly kind: "binary"; readonly operator: BinaryOperator }
  | { readonly kind: "unary"; readonly operator: "-" | "!" }
  | { readonly kind: "field"; readonly name: string }
  | { readonly kind: "element"; readonly position: number }
  /** A tuple, matched against a pattern. `part` and `rest` then read from this node. */
  | { readonly kind: "unpack"; readonly count: number; readonly open: boolean }
  | { readonly kind: "part"; readonly position: number }
  | { readonly kind: "rest"; readonly before: number; readonly after: number }
  | { readonly kind: "builtin"; readonly builtin: Builtin }
  /** The condition, and a block for each arm. */
  | { readonly kind: "branch" }
  /** A `T?`, a block for when it is present and, unless an absent one is the result, one for that. */
  | { readonly kind: "if present" }
  /** That `T?`, as the `T` that it is inside the first block. */
  | { readonly kind: "present" }
  /** The left side, and a block for the right. */
  | { readonly kind: "logical"; readonly operator: "&&" | "||"; readonly rightSite: Site }
  /** A block. A variadic function has one parameter, the tuple of its arguments. */
  | {
      readonly kind: "lambda";
      readonly parameters: readonly Symbolic[];
      readonly fewestArguments: number | undefined;
    }
  /** The steps that may fail, in their order, and then the result. `fails`: that is bound to. */
  | { readonly kind: "block"; readonly inner: Scope | undefined; readonly fails: boolean };

/** An arm of a branch or the body of a function. What is outside all of them has no scope. */
export interface Scope {
  readonly outer: Scope | undefined;
  readonly depth: number;
  open: boolean;
}

export interface Facts {
  readonly dialect?: Dialect | undefined;
  readonly site?: Site;
  scope?: Scope | undefined;
  readonly type?: Primitive;
  /** Evaluating it may fail or call the host, so it is kept, and kept in its turn. */
  readonly hasEffects?: boolean;
}

/** Whether the value itself is symbolic. A tuple or object is not, though its parts may be. */
export function isSymbolic(value: unknown): value is Symbolic {
  return hasTag(value, "arithc.Symbolic");
}

/** Whether the value is a symbolic one of this form. */
export function hasForm(
  value: unknown,
  ...kinds: readonly Form["kind"][]
): value is Symbolic & { readonly matched: true } {
  return isSymbolic(value) && kinds.includes(value.form.kind);
}
