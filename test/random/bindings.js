// Patterns, and the forms that bind them: functions and statements.
import { NAMES, tupleText } from "./place.js";
import { isPrimitive, isUniform, tupleOf } from "./types.js";

/** Writes patterns whose names all differ, and collects what they bind. */
class Patterns {
  bindings = [];

  /** Parameters are annotated, because `t.0` and broadcasting need a type that is already known. */
  constructor(random, { parameters }) {
    Object.assign(this, { random, parameters });
  }

  write(type) {
    const { random } = this;
    if (type.kind === "tuple" && random.chance(0.5)) return tupleText(this.elements(type.parts));
    if (type.kind === "record" && random.chance(0.4)) {
      const fields = random.sample(type.fields, random.integer(1, type.fields.length));
      const arrow = random.pick([":", " ->"]);
      return `{ ${fields.map(([name, part]) => `${name}${arrow} ${this.write(part)}`).join(", ")} }`;
    }
    const annotated = (this.parameters && !isPrimitive(type)) || random.chance(0.15);
    const name = random.chance(0.05) ? "_" : this.bind(type);
    return annotated ? `${name}: ${type.text}` : name;
  }

  elements(types) {
    const write = (some) => some.map((type) => this.write(type));
    if (this.parameters || this.random.chance(0.6)) return write(types);
    const from = this.random.integer(0, types.length - 1);
    const to = this.random.integer(from + 1, types.length);
    const middle = tupleOf(types.slice(from, to));
    if (!isUniform(middle)) return write(types);
    const rest = this.random.chance(0.8) ? this.bind(middle) : "";
    return [...write(types.slice(0, from)), `...${rest}`, ...write(types.slice(to))];
  }

  bind(type) {
    const name = this.random.pick(NAMES.filter((n) => this.bindings.every(([used]) => used !== n)));
    if (!name) return "_";
    this.bindings.push([name, type]);
    return name;
  }
}

export function lambda(at, parameterTypes, resultType) {
  const patterns = new Patterns(at.random, { parameters: true });
  const parameters = patterns.elements(parameterTypes).join(", ");
  return `|${parameters}| ${at.with(patterns.bindings).expression(resultType)}`;
}

/** Gives `count` statements, and the place that follows them. */
export function statements(at, count) {
  const lines = [];
  while (lines.length < count) {
    const type = at.type();
    const value = at.expression(type);
    const patterns = new Patterns(at.random, { parameters: false });
    lines.push(at.random.chance(0.05) ? `${value};` : `${patterns.write(type)} = ${value};`);
    at = at.with(patterns.bindings);
  }
  return { lines, after: at };
}
