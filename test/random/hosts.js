// Two hosts that ask the same of a program. Values cross as copies, so both must see the same.
import { HOST_FUNCTIONS } from "./host-functions.js";
import { failureOf, isDecimal, snapshot } from "./outcome.js";
import { Ticket } from "./tickets.js";

/** Changes nothing that it has given or been given. */
export class CarefulHost {
  #calls = [];
  #closures = [];

  /** Runs a program, and afterwards calls each closure that it handed out, twice. */
  visit(run, given) {
    const inputs = this.own(
      Object.fromEntries(
        Object.entries(given).map(([name, value]) => [
          name,
          typeof value === "function" ? this.#offer(value) : copyOf(value),
        ]),
      ),
    );
    const outcome = this.#outcome(() => run(inputs));
    const closures = this.#closures.splice(0);
    const later = [...closures, ...closures].map((closure) => this.#outcome(() => closure(1)));
    this.#closures = [];
    return { ...outcome, later, hostCalls: this.#calls.splice(0) };
  }

  #outcome(action) {
    try {
      const value = this.own(action());
      return { value: snapshot(value, (closure) => void this.#closures.push(closure)) };
    } catch (error) {
      return failureOf(error);
    } finally {
      this.meddle();
    }
  }

  #offer(body) {
    const { name, keeps } = HOST_FUNCTIONS.find((known) => known.body === body);
    return (...args) => {
      this.#calls.push([name, snapshot(args)]);
      if (keeps) this.#closures.push(args[0]);
      this.meddle();
      const answer = body(...args);
      this.own(args);
      this.meddle();
      return this.own(this.reuse(name, answer));
    };
  }

  /** Takes note of a value that is now the host's to change. */
  own(value) {
    return value;
  }

  /** Called whenever the host has control. */
  meddle() {}

  /** The object in which a function gives its answer. */
  reuse(name, answer) {
    return answer;
  }
}

/** Overwrites all that it holds whenever it has control, and gives each answer in one buffer. */
export class CarelessHost extends CarefulHost {
  #owned = new Set();
  #buffers = new Map();

  own(value) {
    this.#owned.add(value);
    return value;
  }

  meddle() {
    overwrite([...this.#owned]);
    this.#owned.clear();
  }

  reuse(name, answer) {
    if (typeof answer !== "object" || answer === null) return answer;
    if (!this.#buffers.has(name)) this.#buffers.set(name, answer);
    const buffer = this.#buffers.get(name);
    if (buffer instanceof Date) buffer.setTime(answer.getTime());
    if (Array.isArray(buffer)) buffer.length = answer.length;
    return Object.assign(buffer, answer);
  }
}

/** Changes every part of a value, except those that are frozen. */
export function overwrite(value, seen = new Set()) {
  if (typeof value !== "object" || value === null || seen.has(value)) return;
  seen.add(value);
  if (value instanceof Date) return void value.setTime(value.getTime() + 4e9);
  if (value instanceof Map) {
    overwrite([...value.values()], seen);
    return value.clear();
  }
  if (isDecimal(value)) return void Reflect.set(value, "s", -value.s);
  for (const [key, part] of Object.entries(value)) {
    overwrite(part, seen);
    Reflect.set(value, key, typeof part === "number" ? part + 100 : "changed");
  }
  if (Array.isArray(value)) Reflect.set(value, value.length, 100);
}

function copyOf(value) {
  if (Array.isArray(value)) return value.map(copyOf);
  if (typeof value !== "object" || value === null || value instanceof Ticket) return value;
  if (value instanceof Map) return new Map(copyOf([...value]));
  if (value instanceof Date || value instanceof Float64Array) return structuredClone(value);
  return Object.fromEntries(Object.entries(value).map(([name, part]) => [name, copyOf(part)]));
}
