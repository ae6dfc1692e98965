// The intermediate representation: A-normal form with structured control flow. Each variable is
// bound once, every operand is a variable or a constant, and blocks may give several results.
import type { Span } from "../diagnostics/diagnostic.js";
import type { Primitive } from "../estree/builders.js";
import type { Code } from "../estree/code.js";
import type { Instruction, Operation } from "./operation.js";
import { BOOLEAN, NEVER, type Shape } from "./shape.js";

export type Atom = Variable | Constant;

export interface Variable {
  readonly kind: "variable";
  readonly shape: Shape;
  /** The name that the source gave it. A named variable is always declared. */
  name: string | undefined;
  /** What to call it if it has no name and must be declared all the same. */
  hint: string | undefined;
}

export interface Constant {
  readonly kind: "constant";
  readonly shape: Shape;
  readonly value: Primitive;
}

export interface Site {
  readonly span: Span;
  /** The call that this code was inlined into. */
  readonly caller?: Site | undefined;
}

export interface Module {
  /** Runs once, at import. Its results are the exports. */
  readonly body: Block;
  readonly exportNames: readonly string[];
  readonly span: Span;
}

export interface Block {
  readonly statements: readonly Statement[];
  readonly results: readonly Atom[];
}

export type Statement = Compute | Functions | Branch | Loop | Each | Skip | Repeat;

export interface Compute {
  readonly kind: "compute";
  readonly target: Variable;
  readonly operation: Operation;
  readonly operands: readonly Atom[];
  readonly instruction: Instruction;
  readonly site: Site | undefined;
}

/** One function of the source, or the versions of it that the optimiser has made. */
export interface Functions {
  readonly kind: "functions";
  readonly definitions: readonly Definition[];
}

export interface Definition {
  /** In scope in the body too. */
  readonly target: Variable;
  readonly parameters: readonly Variable[];
  /** If set, the only parameter is the tuple of all arguments, of which there are at least so many. */
  readonly fewestArguments?: number | undefined;
  readonly body: Block;
  /** Absent for the wrapper of a built-in or a host function, whose errors belong to its caller. */
  readonly span: Span | undefined;
  /** Set for a function of the source. A traced one reports the errors that leave it. */
  readonly calls?: "plain" | "traced" | undefined;
  /** Set if the host calls it. It holds a full check for each parameter that needs one. */
  readonly entry?: readonly (Code | undefined)[] | undefined;
  /** Tuple parameters that it copies on entry, so that it may change them as it repeats. */
  readonly copies?: readonly Variable[] | undefined;
}

export interface Branch {
  readonly kind: "branch";
  readonly targets: readonly Variable[];
  readonly condition: Atom;
  readonly consequent: Block;
  readonly alternate: Block;
}

/** While `test` gives true, `body` gives the next state. The state stays in scope afterwards. */
export interface Loop {
  readonly kind: "loop";
  readonly state: readonly Variable[];
  readonly initial: readonly Atom[];
  readonly test: Block;
  readonly body: Block;
  readonly site: Site | undefined;
}

/** One turn for each element of a tuple, or for each number below a count. */
export interface Each {
  readonly kind: "each";
  readonly over: "elements" | "positions";
  readonly source: Atom;
  readonly item: Variable;
  readonly state: readonly Variable[];
  readonly initial: readonly Atom[];
  /** Gives the next state, followed by the element to collect or the condition to stop on. */
  readonly body: Block;
  /** The tuple of the elements that the body gave. */
  readonly collects?: Variable | undefined;
  readonly stopsEarly?: boolean | undefined;
  /** It only takes in a host's value, which is no work of the program's. */
  readonly admits?: boolean | undefined;
  readonly site?: Site | undefined;
}

/** Goes on to the next turn of the `each` whose body it stands in, keeping the state. */
export interface Skip {
  readonly kind: "skip";
  readonly unless: Atom;
}

/** A self call in tail position: starts the enclosing function again. */
export interface Repeat {
  readonly kind: "repeat";
  readonly operands: readonly Atom[];
}

export function variable(shape: Shape, name?: string, hint?: string): Variable {
  return { kind: "variable", shape, name, hint };
}

export function constant(value: Primitive, shape: Shape): Constant {
  return { kind: "constant", shape, value };
}

export const TRUE = constant(true, BOOLEAN);
export const FALSE = constant(false, BOOLEAN);
/** The result of code that does not return. */
export const UNREACHABLE = constant(null, NEVER);

/** Lends a source name to a value that has none yet. */
export function adoptName(atom: Atom, name: string | undefined): void {
  if (atom.kind === "variable") atom.name ??= name;
}

/** What to call a host's value, where the checked one bears the `name`. */
export function asGiven(name: string): string {
  return `given${name.charAt(0).toUpperCase()}${name.slice(1)}`;
}

/** `items[position]`, where the structure of the IR guarantees that there is one. */
export function at<Item>(items: readonly Item[], position: number): Item {
  const item = items.at(position);
  if (item === undefined) throw new Error(`malformed IR: no item ${position} in ${items.length}`);
  return item;
}
