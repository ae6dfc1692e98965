// A text or a number of a host's type leaves its box to enter a generic host function, and comes back
// looking like the language's own. All values of one type variable have one type, so those that went
// out in a call show where the boxes belong in those that come back.
import type { Numbers } from "../arithmetics/arithmetic.js";
import type { Closure } from "../functions.js";
import { isObject, isOpaque, isTuple, mapFields, type Tuple } from "../values.js";
import { entriesOfMap } from "./dictionaries.js";
import { isPrimitive } from "./opaque.js";

/** Where the type variables of a generic function stand in a type. */
export interface Outline {
  readonly variable?: number;
  /** By name, or by position. A negative one counts from the end. */
  readonly parts?: Readonly<Record<string, Outline>>;
  readonly otherParts?: Outline;
  readonly parameters?: Outline;
  readonly result?: Outline;
}

/** Gives what to use in place of the host's function and its arguments, for one call. */
export type PrepareCall = (host: Closure, args: Tuple) => readonly [Closure, Tuple];

type Key = string | number;

/** Where the values of one type variable have had boxes. */
interface Boxes {
  typeName?: string;
  parts?: Map<Key, Boxes>;
}

/** What is done to each value of a type variable that travels one way. */
interface Visitor {
  readonly toHost: boolean;
  readonly visit: (variable: number, value: unknown) => unknown;
}

export function keepingBoxes(numbers: Numbers, outline: Outline): PrepareCall {
  return (host, args) => {
    const boxes: (Boxes | undefined)[] = [];
    const noting: Visitor = {
      toHost: true,
      visit(variable, value) {
        boxes[variable] = noteBoxes(numbers, boxes[variable], value);
        return value;
      },
    };
    const restoring: Visitor = {
      toHost: false,
      visit: (variable, value) => restoreBoxes(numbers, boxes[variable], value),
    };
    return [
      travel(restoring, outline, host, false) as Closure,
      travel(noting, outline.parameters, args, true) as Tuple,
    ];
  };
}

function travel(
  visitor: Visitor,
  outline: Outline | undefined,
  value: unknown,
  toHost: boolean,
): unknown {
  if (!outline) return value;
  const { variable, parts = {}, otherParts, parameters, result } = outline;
  if (parameters && typeof value === "function") {
    const closure = value as Closure;
    const wrapper: Closure = (...args) => {
      const answer = closure(...(travel(visitor, parameters, args, !toHost) as Tuple));
      return travel(visitor, result, answer, toHost);
    };
    if (closure.fewestArguments !== undefined) wrapper.fewestArguments = closure.fewestArguments;
    return Object.defineProperty(wrapper, "length", { value: closure.length });
  }
  if (variable !== undefined && toHost === visitor.toHost) value = visitor.visit(variable, value);
  if (!outline.parts && !otherParts) return value;
  const length = isTuple(value) ? value.length : 0;
  const partAt = (key: Key): Outline | undefined =>
    Object.hasOwn(parts, key) ? parts[key] : undefined;
  return mapEach(entriesOfMap(value) ?? value, (part, key) => {
    const fromEnd = typeof key === "number" ? partAt(key - length) : undefined;
    return travel(visitor, partAt(key) ?? fromEnd ?? otherParts, part, toHost);
  });
}

function noteBoxes(numbers: Numbers, boxes: Boxes | undefined, value: unknown): Boxes | undefined {
  numbers.meter?.step();
  if (isOpaque(value)) return isPrimitive(value.value) ? { typeName: value.name } : boxes;
  const entries = isTuple(value) ? value.entries() : isObject(value) ? Object.entries(value) : [];
  for (const [key, part] of entries) {
    const within = noteBoxes(numbers, boxes?.parts?.get(key), part);
    if (within) ((boxes ??= {}).parts ??= new Map()).set(key, within);
  }
  return boxes;
}

function restoreBoxes(numbers: Numbers, boxes: Boxes | undefined, value: unknown): unknown {
  const { typeName, parts } = boxes ?? {};
  if (typeName) return numbers.hostTypes?.admit(typeName, value) ?? value;
  return parts ? mapEach(value, (part, key) => restoreBoxes(numbers, parts.get(key), part)) : value;
}

function mapEach(value: unknown, change: (part: unknown, key: Key) => unknown): unknown {
  if (isTuple(value)) return value.map(change);
  return isObject(value) ? mapFields(value, change, true) : value;
}
