// Copies of a function, each for arguments of certain shapes. The shapes of a recursive one are
// found by trying: assume the least, and widen until its calls of itself agree.
import { type Atom, at, type Definition, type Site, type Variable, variable } from "../../ir/ir.js";
import { select } from "../../ir/select.js";
import { fits, join, NEVER, type Shape, UNKNOWN } from "../../ir/shape.js";
import { type Closure, environmentOf } from "./closures.js";
import type { Frame, Specialiser } from "./specialiser.js";

/** An argument is passed at run time, unless it is a known function, which is built in. */
interface Slot {
  shape: Shape;
  builtIn: Atom | undefined;
}

export interface Version {
  readonly closure: Closure;
  /** The shapes of the call that it was made for. */
  readonly requested: readonly Shape[];
  readonly slots: readonly Slot[];
  target: Variable;
  result: Shape;
  /** `trying`: the body has not yet relied on `result`. `stale`: an assumption was wrong. */
  state: "trying" | "assumed" | "stale" | "settled";
}

export const MOST_ATTEMPTS = 6;
const MOST_VERSIONS = 8;
const MOST_NESTED_VERSIONS = 12;

export function callVersion(
  specialiser: Specialiser,
  closure: Closure,
  args: readonly Atom[],
  site: Site | undefined,
): Atom | undefined {
  const version =
    findVersion(specialiser, closure, args) ?? makeVersion(specialiser, closure, args);
  if (!version) return undefined;
  const operands = [version.target, ...passed(version, args)];
  const instruction = select({ kind: "call" }, operands, specialiser.arithmetic);
  const { result } = version;
  return specialiser.perform({ kind: "call" }, operands, { ...instruction, result }, site).target;
}

/** The version as a value, if the callee is known and takes just so many arguments. */
export function versionFor(
  specialiser: Specialiser,
  callee: Atom,
  shapes: readonly Shape[],
): Atom | undefined {
  const closure = specialiser.closures.get(callee);
  if (!closure) return undefined;
  const { parameters, fewestArguments } = closure.original;
  if (fewestArguments !== undefined || parameters.length !== shapes.length) return undefined;
  const args = shapes.map((shape) => variable(shape));
  const version =
    findVersion(specialiser, closure, args) ?? makeVersion(specialiser, closure, args);
  return version?.target;
}

/** A self call in tail position. */
export function repeat(specialiser: Specialiser, args: readonly Atom[], { version }: Frame): void {
  if (version) widen(version, args);
  specialiser.add({ kind: "repeat", operands: version ? passed(version, args) : args });
}

function passed({ slots }: Version, args: readonly Atom[]): readonly Atom[] {
  return args.filter((_, position) => !at(slots, position).builtIn);
}

function takes({ shape, builtIn }: Slot, argument: Atom): boolean {
  return builtIn ? builtIn === argument : fits(argument.shape, shape);
}

function findVersion(
  specialiser: Specialiser,
  closure: Closure,
  args: readonly Atom[],
): Version | undefined {
  const suits = ({ slots }: Version): boolean => slots.every((slot, i) => takes(slot, at(args, i)));
  const around = specialiser.position.within.findLast((version) => version.closure === closure);
  if (around && around.state !== "settled") {
    if (around.state === "trying") around.state = "assumed";
    widen(around, args);
    return around;
  }
  if (around && suits(around)) return around;
  if (args.some((argument) => specialiser.closures.has(argument))) return undefined;
  const exact = ({ requested }: Version): boolean =>
    closure.versions.length >= MOST_VERSIONS ||
    requested.every((shape, i) => fits(shape, at(args, i).shape));
  return closure.versions.find((version) => suits(version) && exact(version));
}

function widen(version: Version, args: readonly Atom[]): void {
  version.slots.forEach((slot, position) => {
    const argument = at(args, position);
    if (takes(slot, argument)) return;
    slot.shape = join(slot.shape, argument.shape);
    slot.builtIn = undefined;
    version.state = "stale";
  });
}

function makeVersion(
  specialiser: Specialiser,
  closure: Closure,
  args: readonly Atom[],
): Version | undefined {
  const slots = args.map((argument) => ({
    shape: argument.shape,
    builtIn: specialiser.closures.has(argument) ? argument : undefined,
  }));
  // Only at the call are the functions that it builds in sure to be in scope.
  const atCall = slots.some(({ builtIn }) => builtIn);
  const { within } = atCall ? specialiser.position : closure.position;
  if (atCall ? within.length >= MOST_NESTED_VERSIONS : closure.versions.length >= MOST_VERSIONS) {
    return undefined;
  }
  const requested = args.map(({ shape }) => shape);
  const target = closure.value;
  const version: Version = { closure, requested, slots, target, result: NEVER, state: "trying" };
  const { size, recursive } = specialiser.measures.of(closure.original);

  for (let attempt = 1; specialiser.affords(size + 1); attempt++) {
    const definition = specialiser.nested({ within: [...within, version], hot: recursive }, () =>
      tryVersion(specialiser, version),
    );
    if (version.state === "settled") {
      if (atCall) specialiser.add({ kind: "functions", definitions: [definition] });
      else closure.definitions.push(definition);
      if (!atCall) closure.versions.push(version);
      return version;
    }
    if (attempt < MOST_ATTEMPTS) continue;
    version.result = UNKNOWN;
    slots.forEach((slot, position) => {
      Object.assign(slot, {
        shape: at(closure.original.parameters, position).shape,
        builtIn: undefined,
      });
    });
  }
  version.state = "settled";
  return undefined;
}

function tryVersion(specialiser: Specialiser, version: Version): Definition {
  const { closure, slots } = version;
  const { original } = closure;
  const parameters: Variable[] = [];
  const args = slots.map(({ shape, builtIn }, position) => {
    if (builtIn) return builtIn;
    const { name, hint } = at(original.parameters, position);
    parameters.push(variable(shape, name, hint));
    return at(parameters, -1);
  });
  const target = variable({ kind: "function", arity: parameters.length }, closure.value.name);
  Object.assign(version, { target, state: "trying" });

  const environment = environmentOf(specialiser, closure, args);
  const frame = { environment, callSite: undefined, version };
  const body = specialiser.block(() => specialiser.evaluate(original.body, frame));
  const { shape } = at(body.results, 0);
  const holds =
    version.state === "trying" || (version.state === "assumed" && fits(shape, version.result));
  version.result = join(version.result, shape);
  version.state = holds ? "settled" : "stale";
  return { target, parameters, body, span: original.span, calls: original.calls };
}
