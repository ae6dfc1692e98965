import { randomTypeWhere } from "./types.js";

// Few enough to shadow each other often. Most mean something to JavaScript or to generated code.
export const NAMES = `a b c i n x xs class __proto__ Math undefined run inputs new this arguments
  eval Object Infinity constructor length result item copy equal größe`.split(/\s+/);

/** A point in the program being written: what is in scope there, and how much deeper it may go. */
export class Place {
  constructor({ random, productions, scope, depth, failures }) {
    Object.assign(this, { random, productions, scope, depth, failures });
  }

  /** `bindings` are pairs of a name and its type. */
  with(bindings) {
    return new Place({ ...this, scope: new Map([...this.scope, ...bindings]) });
  }

  /** The same place with nothing in scope, so that what is written there is a constant. */
  withoutScope() {
    return new Place({ ...this, scope: new Map() });
  }

  names(count) {
    return this.random.sample(NAMES, count);
  }

  /** Any type, though mostly one that is in scope, so that bindings get used. */
  type(accepts = () => true) {
    const known = [...this.scope.values()].filter(accepts);
    if (known.length > 0 && this.random.chance(0.5)) return this.random.pick(known);
    return randomTypeWhere(this.random, accepts);
  }

  /** The ways to read a value of `type` out of what is in scope, the newest last. */
  reads(type) {
    return [...this.scope].flatMap(([name, whole]) => readsWithin(name, whole, type));
  }

  /** What is in scope of the types that `accepts` takes, as pairs of a name and its type. */
  bindings(accepts) {
    return [...this.scope].filter(([, type]) => accepts(type));
  }

  /** Source text of that type. It needs no parentheses as an operand. */
  expression(type) {
    const fitting = this.productions.filter(
      ({ leaf, fits }) => (leaf || this.depth > 0) && fits(type, this),
    );
    const depth = this.depth - this.random.integer(1, 2);
    return this.random.weighted(fitting).write(new Place({ ...this, depth }), type);
  }

  /** An expression that a call or an access can follow. `o.f(x)` would be a method call. */
  subject(type) {
    const text = this.expression(type);
    const callsField = type.kind === "function" && /\.[^.()]+$/.test(text);
    return callsField || /^[{\d]/.test(text) ? `(${text})` : text;
  }

  /** A call, spelled as a function or as a method. */
  call(callee, firstType, ...others) {
    if (this.random.chance(0.7))
      return `${this.subject(firstType)}.${callee}(${others.join(", ")})`;
    return `${callee}(${[this.expression(firstType), ...others].join(", ")})`;
  }
}

function readsWithin(text, whole, wanted) {
  if (whole.text === wanted.text) return [text];
  const parts = whole.kind === "tuple" ? [...whole.parts.entries()] : (whole.fields ?? []);
  return parts.flatMap(([key, part]) => readsWithin(`${text}.${key}`, part, wanted));
}

export const tupleText = (parts) => `(${parts.join(", ")}${parts.length === 1 ? "," : ""})`;
