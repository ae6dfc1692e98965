// Apart from the forms, because the printer reads those and this calls the printer.
import { printSymbolic } from "./print/print.js";
import type { Facts, Form } from "./symbolic.js";

/** A value that depends on an input that was left out. `String(value)` is its source text. */
export class Symbolic {
  /** @internal What the source called it. */
  name: string | undefined;

  /** @internal */
  constructor(
    /** @internal */
    readonly form: Form,
    /** @internal */
    readonly operands: readonly unknown[],
    /** @internal */
    readonly facts: Facts,
  ) {}

  get [Symbol.toStringTag](): string {
    return "arithc.Symbolic";
  }

  toString(): string {
    return printSymbolic(this);
  }

  /** @internal With no pragmas and no declarations, for a line of a trace or a message. */
  expression(): string {
    return printSymbolic(this, false);
  }

  toJSON(): string {
    return printSymbolic(this);
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `Symbolic { ${printSymbolic(this)} }`;
  }
}
