// Known functions. A call is inlined, or goes to a version made for its arguments, or else to the
// general body, which is only made if something needs it.
import { type Atom, at, type Definition, type Site, type Variable, variable } from "../../ir/ir.js";
import { Environment, type Frame, type Position, type Specialiser } from "./specialiser.js";
import { callVersion, type Version } from "./versions.js";

export interface Closure {
  readonly original: Definition;
  readonly value: Variable;
  readonly environment: Environment;
  readonly position: Position;
  /** The contents of the statement that stands where it was defined. */
  readonly definitions: Definition[];
  readonly versions: Version[];
}

/** The heaviest function to inline anywhere, and where inlining is likely to pay. */
const LIGHT = 30;
const WORTHWHILE = 300;

export function defineClosure(specialiser: Specialiser, original: Definition, frame: Frame): void {
  const { environment } = frame;
  const value = variable(original.target.shape, original.target.name);
  const definitions: Definition[] = [];
  const { position } = specialiser;
  specialiser.closures.set(value, {
    original,
    value,
    environment,
    position,
    definitions,
    versions: [],
  });
  specialiser.add({ kind: "functions", definitions });
  environment.set(original.target, value);
}

export function callClosure(
  specialiser: Specialiser,
  closure: Closure,
  given: readonly Atom[],
  site: Site | undefined,
): Atom | undefined {
  const { parameters, fewestArguments, body, span, calls } = closure.original;
  const variadic = fewestArguments !== undefined;
  if (variadic ? given.length < fewestArguments : given.length !== parameters.length)
    return undefined;
  const args = variadic ? [specialiser.compute({ kind: "tuple" }, given, site)] : given;

  const { size, weight, usedOnce, recursive } = specialiser.measures.of(closure.original);
  const pays = specialiser.position.hot || args.some((arg) => specialiser.closures.has(arg));
  // A function with no place of its own needs that of the call.
  const wanted = usedOnce || !span || weight <= (pays ? WORTHWHILE : LIGHT);
  if (recursive || !wanted || calls === "traced")
    return callVersion(specialiser, closure, args, site);
  if (!specialiser.affords(size + 1)) return undefined;

  const environment = environmentOf(specialiser, closure, args);
  const frame = { environment, callSite: site, version: undefined };
  return specialiser.nested({}, () => at(specialiser.evaluate(body, frame), 0));
}

export function environmentOf(
  specialiser: Specialiser,
  { original, environment: outer }: Closure,
  args: readonly Atom[],
): Environment {
  const environment = new Environment(outer);
  original.parameters.forEach((parameter, position) => {
    specialiser.bind(environment, parameter, at(args, position));
  });
  return environment;
}

/** Done last and from a list, because a chain of functions that need each other has no limit. */
export function finishEscapedClosures(specialiser: Specialiser): void {
  for (const closure of specialiser.escaped) {
    const { original, value, position } = closure;
    const parameters = original.parameters.map((old) => variable(old.shape, old.name, old.hint));
    const environment = environmentOf(specialiser, closure, parameters);
    const frame = { environment, callSite: undefined, version: undefined };
    const body = specialiser.nested({ ...position, hot: false }, () =>
      specialiser.block(() => specialiser.evaluate(original.body, frame)),
    );
    closure.definitions.push({ ...original, target: value, parameters, body });
  }
}
