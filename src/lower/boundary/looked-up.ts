// Finds the dictionaries among the inputs that a program only looks up. Those need no copy. It reads
// the source and not the IR, so that optimising cannot change which entries are checked.
import { childrenOf } from "../../names/reads.js";
import type { Expression, Input, Local, Program } from "../../names/tree.js";
import { fieldsOf, typesWithin } from "../../types/parts.js";
import { optionalOf, presentType, resolve, type Type } from "../../types/type.js";
import type { LookedUp } from "./expected.js";

/** An input, or a part of one that fields and lookups lead to. All entries of a dictionary are one place. */
class Place {
  /** Something other than a field access or a lookup uses it. */
  usedWhole = false;
  readonly fields = new Map<string, Place>();
  entry: Place | undefined;
  readonly lookups: Expression[] = [];

  constructor(
    readonly type: Type,
    readonly path: string,
  ) {}

  /** The place that an access to this one leads to, if its type has such a part. */
  follow(access: Expression): Place | undefined {
    const type = resolve(presentType(this.type));
    if (access.kind === "index" && type.kind === "dictionary") {
      this.lookups.push(access);
      return (this.entry ??= new Place(type.value, `${this.path}[…]`));
    }
    if (access.kind !== "field") return undefined;
    const { name } = access;
    const field = fieldsOf(type)?.get(name);
    if (field && !this.fields.has(name))
      this.fields.set(name, new Place(field, `${this.path}.${name}`));
    return this.fields.get(name);
  }
}

export interface HostDictionary {
  readonly path: string;
  readonly entry: Type;
}

export interface LookupPlan {
  /** The inputs' types, in which the dictionaries that stay with the host are `LookedUp`. */
  readonly inputs: ReadonlyMap<Input, Type>;
  /** For each lookup in such a dictionary, which one it is. */
  readonly lookups: ReadonlyMap<Expression, HostDictionary>;
}

/**
 * The host must have no chance to change a dictionary before the last lookup. So nothing stays with
 * a host that gives a function, nor for a lookup in a function if the host is `handed` any.
 */
export function planLookups(
  program: Program,
  inputs: ReadonlyMap<Input, Type>,
  handed: readonly Type[],
  trustsTypes: boolean,
): LookupPlan {
  const lookups = new Map<Expression, HostDictionary>();
  const given = typesWithin([...inputs.values()]);
  const mayBeFunction = ({ kind }: Type): boolean =>
    kind === "function" ||
    kind === "any" ||
    (!trustsTypes && (kind === "variable" || kind === "dyn"));
  if (!given.some(({ kind }) => kind === "dictionary") || given.some(mayBeFunction))
    return { inputs, lookups };

  const handsOutFunction =
    !trustsTypes || typesWithin(handed).some((type) => mayBeFunction(type) || type.kind === "dyn");
  const places = new Map(
    Array.from(inputs, ([input, type]) => [input, new Place(type, input.name)]),
  );
  noteUses(program, places, handsOutFunction);

  const mark = (unresolved: Type, place: Place | undefined): Type => {
    if (!place || place.usedWhole) return unresolved;
    const type = resolve(unresolved);
    const markFields = (fields: ReadonlyMap<string, Type>): Map<string, Type> =>
      new Map(Array.from(fields, ([name, field]) => [name, mark(field, place.fields.get(name))]));
    if (type.kind === "optional") return optionalOf(mark(type.value, place));
    if (type.kind === "object") return { kind: "object", fields: markFields(type.fields) };
    if (type.kind === "variable" && type.bounds.fields)
      return { ...type, bounds: { ...type.bounds, fields: markFields(type.bounds.fields) } };
    if (type.kind !== "dictionary") return type;
    const dictionary = { path: place.path, entry: mark(type.value, place.entry) };
    for (const lookup of place.lookups) lookups.set(lookup, dictionary);
    const lookedUp: LookedUp = { kind: "dictionary", value: dictionary.entry, lookedUp: true };
    return lookedUp;
  };
  return {
    inputs: new Map(Array.from(inputs, ([input, type]) => [input, mark(type, places.get(input))])),
    lookups,
  };
}

function noteUses(
  { statements, result }: Program,
  inputs: ReadonlyMap<Input, Place>,
  functionsOutlive: boolean,
): void {
  const places = new Map<Expression, Place | undefined>();
  const chained = new Map<Local, Place | undefined>();
  const useWhole = (expression: Expression): void => {
    const place = places.get(expression);
    if (place) place.usedWhole = true;
  };

  const placeOf = (expression: Expression): Place | undefined => {
    if (expression.kind === "input") return inputs.get(expression.input);
    if (expression.kind === "local") return chained.get(expression.local);
    if (expression.kind === "optional chain") return places.get(expression.rest);
    const isAccess = expression.kind === "field" || expression.kind === "index";
    const part = isAccess ? places.get(expression.subject)?.follow(expression) : undefined;
    // An access that leads to a place leaves only its key to be used whole.
    childrenOf(expression)
      .slice(part ? 1 : 0)
      .forEach(useWhole);
    return part;
  };

  const roots = [...statements.map(({ statement }) => statement.value), result];
  // A stack, because a chain may be deeper than the engine's. Each node comes after its parts.
  const pending = roots.map((expression) => ({ expression, inFunction: false, opened: false }));
  const chainsOn = new Map<Expression, Local>();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { expression, inFunction, opened } = next;
    if (!opened) {
      if (expression.kind === "optional chain")
        chainsOn.set(expression.subject, expression.present);
      pending.push({ ...next, opened: true });
      const inner = inFunction || expression.kind === "lambda";
      for (const child of childrenOf(expression).toReversed())
        pending.push({ expression: child, inFunction: inner, opened: false });
      continue;
    }
    const place = placeOf(expression);
    places.set(expression, place);
    const present = chainsOn.get(expression);
    if (present) chained.set(present, place);
    if (inFunction && functionsOutlive) useWhole(expression);
  }
  roots.forEach(useWhole);
}
