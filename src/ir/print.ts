// The IR as text, for tests and for whoever works on a pass. An operation is shown as its JavaScript.
import { generate } from "astring";
import * as b from "../estree/builders.js";
import type { CodeContext } from "../estree/code.js";
import { EffectAnalysis } from "./effects.js";
import {
  type Atom,
  at,
  type Block,
  type Compute,
  type Definition,
  type Statement,
  type Variable,
} from "./ir.js";
import * as effects from "./operation.js";
import type { Shape } from "./shape.js";

const EFFECTS = ["FAILS", "REJECTS", "CALLS_HOST", "READS_HOST", "RECURSES", "DIVERGES"] as const;

const BY_NAME: CodeContext = {
  helper: b.id,
  imported: (_, name) => b.id(name),
  numbers: () => b.id("numbers"),
  meter: undefined,
  site: () => b.id("@"),
  hoist: (_, name) => b.id(name),
};

export function printShape(shape: Shape): string {
  switch (shape.kind) {
    case "tuple":
      return `(${shape.elements.map(printShape).join(", ")})`;
    case "list":
      return `[${printShape(shape.element)}]`;
    case "dictionary":
      return `{ [text]: ${printShape(shape.value)} }`;
    case "optional":
      return `${printShape(shape.value)}?`;
    case "object": {
      const fields = Array.from(shape.fields, ([name, field]) => `${name}: ${printShape(field)}`);
      return `{ ${[...fields, ...(shape.open ? [`...${shape.open}`] : [])].join(", ")} }`;
    }
    default:
      return shape.kind;
  }
}

export class Printer {
  readonly #numbers = new Map<Variable, number>();
  readonly #effects: EffectAnalysis;

  constructor(private readonly module: Block) {
    this.#effects = new EffectAnalysis(module);
  }

  print(): string {
    return this.#lines(this.module, "export").join("\n");
  }

  readonly atom = (atom: Atom): string => {
    if (atom.kind === "constant") return generate(b.literal(atom.value));
    const number = this.#numbers.get(atom) ?? this.#numbers.size;
    this.#numbers.set(atom, number);
    return `${atom.name ?? ""}%${number}`;
  };

  readonly #binding = (variable: Variable): string =>
    `${this.atom(variable)}: ${printShape(variable.shape)}`;

  #lines({ statements, results }: Block, verb: string): string[] {
    const lines = statements.flatMap((statement) => this.#statement(statement));
    return results.length > 0 ? [...lines, `${verb} ${results.map(this.atom).join(", ")}`] : lines;
  }

  #nested(head: string, block: Block, verb = "give"): string[] {
    return [head, ...this.#lines(block, verb).map((line) => `  ${line}`)];
  }

  #statement(statement: Statement): string[] {
    switch (statement.kind) {
      case "compute":
        return [this.#compute(statement)];
      case "functions":
        return statement.definitions.flatMap((definition) => this.#definition(definition));
      case "branch": {
        const { targets, condition, consequent, alternate } = statement;
        const bound = targets.length > 0 ? `${targets.map(this.#binding).join(", ")} = ` : "";
        return [
          ...this.#nested(`${bound}if ${this.atom(condition)}`, consequent),
          ...this.#nested("else", alternate),
        ];
      }
      case "loop":
        return [
          ...this.#nested(`while${this.#state(statement)}`, statement.test),
          ...this.#nested("do", statement.body),
        ];
      case "each": {
        const { collects, item, over, source, body, admits, stopsEarly } = statement;
        const bound = collects ? `${this.#binding(collects)} = ` : "";
        const turns = `${this.#binding(item)} ${over === "elements" ? "in" : "below"} ${this.atom(source)}`;
        const head = `${bound}${admits ? "admit" : "each"} ${turns}${this.#state(statement)}`;
        return this.#nested(stopsEarly ? `${head} until` : head, body);
      }
      case "skip":
        return [`skip unless ${this.atom(statement.unless)}`];
      case "repeat":
        return [`repeat ${statement.operands.map(this.atom).join(", ")}`];
    }
  }

  #definition({ target, parameters, body, entry }: Definition): string[] {
    const head = `${entry ? "entry" : "function"} ${this.atom(target)}(${parameters.map(this.#binding).join(", ")})`;
    return this.#nested(head, body, "return");
  }

  #state({ state, initial }: { state: readonly Variable[]; initial: readonly Atom[] }): string {
    const bindings = state.map(
      (variable, i) => `${this.#binding(variable)} = ${this.atom(at(initial, i))}`,
    );
    return bindings.length > 0 ? ` with ${bindings.join(", ")}` : "";
  }

  #compute(statement: Compute): string {
    const { target, operands, instruction } = statement;
    const names = operands.map((operand) => b.id(this.atom(operand)));
    const { failsWhen, code } = instruction;
    const text = generate((failsWhen ?? code)(BY_NAME, ...names), { indent: "", lineEnd: " " });
    const work = failsWhen ? `${names[0]?.name ?? ""} unless ${text}` : text;
    const flags = EFFECTS.filter((name) => this.#effects.of(statement) & effects[name]);
    return `${this.#binding(target)} = ${work}${flags.length > 0 ? `  ; ${flags.join(" ").toLowerCase()}` : ""}`;
  }
}
