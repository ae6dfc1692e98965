import { failure } from "../../runtime/failure.js";
import { meterOf } from "../../runtime/limits/meter.js";
import { inputOrSymbol } from "../../runtime/symbolic/partial.js";
import { Session } from "../../runtime/symbolic/session.js";
import { isObject, isTuple } from "../../runtime/values.js";
import { isSymbolic } from "../../runtime/symbolic/symbolic.js";
import { isError } from "../diagnostics/diagnostic.js";
import { accept, type Accepted, type Analysis, analyse, givenValues } from "../driver/analyse.js";
import type { Settings } from "../driver/settings.js";
import { localsOf } from "../names/locals.js";
import { printType } from "../types/print.js";
import type { Type as Inferred } from "../types/type.js";
import { loadEntry, type LoadOptions, loadSymbolic } from "./load.js";
import { inputName, type Options, settingsOf, sourceText } from "./options.js";
import type { Type } from "./type.js";

interface Binding {
  /** As generated code holds it. The host only ever gets a copy. */
  readonly value: unknown;
  /** Absent if it was made unchecked. */
  readonly type: Inferred | undefined;
}

/** Evaluates one piece of source after another, keeping their bindings and the types of those. */
export class Environment {
  readonly #bindings = new Map<string, Binding>();
  readonly #loading: LoadOptions;
  #settings: Settings;
  /** Closures hold on to it, so there is one for all evaluations. */
  #session: Session | undefined;
  /** Some earlier value may not have the type that it seems to. */
  #loose = false;
  /** No earlier function applies arithmetic to anything but numbers. */
  #scalar = true;

  constructor(options?: Options) {
    this.#settings = settingsOf(options);
    const { limits } = this.#settings;
    this.#loading = { callChains: true, meter: limits && meterOf(limits) };
  }

  /**
   * Gives the result, symbolic if a name has no value. The statements before one that fails stay in
   * effect. `filename` tells this source from earlier ones, where an error may also arise.
   */
  evaluate(source: string, filename = this.#settings.filename): unknown {
    const analysis = this.analyse(source, filename);
    const errors = analysis.diagnostics.filter(isError);
    const parses = errors.every(({ phase, span }) => phase !== "syntax" || span.file !== filename);
    if (errors.length > 0 && parses && analysis.program) {
      const first = Math.min(
        ...errors.map(({ span }) => (span.file === filename ? span.start : Infinity)),
      );
      const sound = analysis.program.statements.findLast(
        ({ statement }) => statement.span.end <= first,
      );
      if (sound) this.evaluate(source.slice(0, sound.statement.span.end), filename);
    }
    return this.#run(accept(analysis));
  }

  /** The value of a binding, if there is one. */
  get(name: string): unknown {
    const binding = this.#bindings.get(name.normalize("NFC"));
    return binding && this.#session?.run(() => binding.value);
  }

  /** Binds a host's value. With no type given or declared, it has that of the value. */
  set(name: string, value: unknown, type?: string | Type): void {
    const key = inputName("name", name);
    const declared =
      type === undefined ? this.#settings.inputs : settingsOf({ inputs: { [key]: type } }).inputs;
    const settings = {
      ...this.#settings,
      inputs: new Map([...declared].filter(([own]) => own === key)),
    };
    const accepted = accept(analyse(key, settings, givenValues({ [key]: value ?? null })));
    const { signature } = loadSymbolic(accepted, this.#loading);
    this.#session ??= new Session(signature);
    this.#loose ||= signature.types !== "strict";
    this.#bindings.set(key, {
      value: inputOrSymbol(signature, 0, value ?? null),
      type: accepted.typing?.result,
    });
  }

  /** The type of a binding, if there is one. */
  typeOf(name: string): string | undefined {
    const binding = this.#bindings.get(name.normalize("NFC"));
    return binding && (binding.type ? printType(binding.type) : "any");
  }

  /** The names of the bindings, oldest first. */
  names(): string[] {
    return [...this.#bindings.keys()];
  }

  clear(): void {
    this.#bindings.clear();
    [this.#loose, this.#scalar] = [false, true];
  }

  /** @internal */
  get arithmetic(): Settings["arithmetic"] {
    return this.#settings.arithmetic;
  }

  /** @internal Checks source against the bindings, and runs nothing. */
  analyse(source: string, filename: string | undefined): Analysis {
    const { inputs, closed } = this.#settings;
    const settings = {
      ...this.#settings,
      filename,
      closed: closed || inputs.size > 0,
      inputs: new Map([...inputs].filter(([name]) => !this.#bindings.has(name))),
    };
    const typeOf = (name: string): Inferred => this.#bindings.get(name)?.type ?? { kind: "any" };
    return analyse(sourceText(source), settings, { names: this.names(), typeOf });
  }

  #run(accepted: Accepted): unknown {
    const { program, typing, settings } = accepted;
    this.#adopt(settings);
    // A run that Ctrl-C ended had no chance to say so.
    if (this.#loading.meter) this.#loading.meter.running = false;
    // A declaration makes a name a symbol again.
    const known = program.inputs.map((input) =>
      input.annotation ? undefined : this.#bindings.get(input.name),
    );
    if (program.scope.size === 0 && known.every((binding) => binding && isData(binding.value))) {
      const inputs = program.inputs.map(
        ({ name }, position) => [name, known[position]?.value] as const,
      );
      return loadEntry(accepted, "default", this.#loading)(Object.fromEntries(inputs));
    }

    const { signature, body } = loadSymbolic(accepted, this.#loading, true);
    const session = (this.#session ??= new Session(signature));
    const types = this.#loose && signature.types === "strict" ? "loose" : signature.types;
    this.#scalar &&= signature.scalar === true;
    session.reset({ ...signature, types, scalar: this.#scalar });
    this.#loose ||= signature.types !== "strict";
    const values = program.inputs.map((input, position) => {
      const { value } = known[position] ?? { value: inputOrSymbol(signature, position, undefined) };
      if (input.annotation)
        this.#bindings.set(input.name, { value, type: typing?.inputs.get(input) });
      return value;
    });
    const locals = program.statements.flatMap(({ statement }) => localsOf(statement)).reverse();
    const report = (value: unknown): void => {
      const local = locals.pop();
      // A name that no source can spell is the compiler's own.
      if (local && program.scope.has(local.name))
        this.#bindings.set(local.name, { value, type: typing?.bindings.get(local) });
    };
    return session.run(() => body(session, values, report), program.result.span);
  }

  /** A pragma can choose the arithmetic only while there is no number in another one. */
  #adopt({ arithmetic }: Settings): void {
    const current = this.#settings.arithmetic;
    if (arithmetic.name === current.name) return;
    if (this.#bindings.size > 0) {
      throw failure(
        "InvalidOption",
        `the bindings so far are in ${current.name}, not in ${arithmetic.name}`,
      );
    }
    this.#settings = { ...this.#settings, arithmetic };
    this.#session = undefined;
  }
}

/** It holds no symbol and no function, so the fast code can take it. */
function isData(root: unknown): boolean {
  const pending = new Set([root]);
  for (const value of pending) {
    if (typeof value === "function" || isSymbolic(value)) return false;
    if (isTuple(value) || isObject(value))
      for (const part of Object.values(value)) pending.add(part);
  }
  return true;
}
