// Builds the graph: nodes, the scopes that hold them, and the order of those that may fail.
import { f64 } from "../arithmetics/floats.js";
import { isHostFunction } from "../boundary/untyped.js";
import { fail, isCatchable, type Site } from "../failure.js";
import { type Closure, force } from "../functions.js";
import type { Meter } from "../limits/meter.js";
import { withTracer } from "../trace/tracer.js";
import { isObject, isTuple } from "../values.js";
import { factsOf } from "./facts.js";
import { Symbolic } from "./node.js";
import { type Dialect, type Form, isSymbolic, type Scope } from "./symbolic.js";

/** An operation on known operands that failed. It stands for the error in what remains. */
interface Failed {
  readonly error: unknown;
  readonly form: Form;
  readonly operands: readonly unknown[];
  readonly site: Site;
}

/** A self call in tail position, which the function makes once this has been returned to it. */
export class TailCall {
  constructor(
    readonly callee: Closure,
    readonly args: readonly unknown[],
  ) {}
}

/** Recursion is unfolded, so one that no known value ends would never end. */
const DEEPEST_RECURSION = 120;
const DEEPEST_SCOPE = 250;
const MOST_UNFOLDINGS = 100_000;

export class Recorder {
  /** The nodes of the innermost scope that have effects, in order. */
  protected steps: Symbolic[] = [];
  protected scope: Scope | undefined;
  /** Whether `quote` finds out what a function does, by calling it. */
  opensClosures = true;
  /** Whether an operation that may fail stays, even if nothing needs its value. */
  protected keeps: (form: Form, operands: readonly unknown[]) => boolean = () => true;
  #failed: Failed | undefined;
  #quoted = new WeakMap<object, Symbolic>();
  /** For each branch, how many of its arms are being recorded. */
  readonly #openArms = new Map<Site, number>();
  #unfoldings = 0;

  constructor(public dialect: Dialect) {}

  get meter(): Meter | undefined {
    return this.dialect.numbers.meter;
  }

  /** Leaves an operation for later. */
  record(form: Form, operands: readonly unknown[], site: Site, hasEffects?: boolean): Symbolic {
    const quoted = operands.map((operand) => this.quote(operand, site));
    const { dialect, scope } = this;
    this.meter?.spend(1, 1 + quoted.length, site);
    const facts = factsOf(form, quoted, dialect);
    const node = new Symbolic(form, quoted, {
      dialect,
      site,
      scope,
      type: facts.type,
      hasEffects: hasEffects ?? (facts.hasEffects && this.keeps(form, quoted)),
    });
    if (node.facts.hasEffects) this.steps.push(node);
    return node;
  }

  /** Makes nodes of tuples, objects and closures, so that all that a node holds can be replaced. */
  quote(value: unknown, site?: Site): unknown {
    const isClosure = this.opensClosures && typeof value === "function" && !isHostFunction(value);
    if (!isClosure && !isTuple(value) && !isObject(value)) return value;
    const known = this.#quoted.get(value);
    // A closure that outlives the scope where it was first met was made further out. It stays one
    // node, because it equals only itself.
    while (isClosure && known?.facts.scope?.open === false)
      known.facts.scope = known.facts.scope.outer;
    if (known && known.facts.scope?.open !== false) return known;
    const node = isClosure
      ? this.#quoteClosure(force(value, site) as Closure, site)
      : this.#quoteParts(value, site);
    if (isSymbolic(node)) this.#quoted.set(value, node);
    return node;
  }

  /** Records code that may never run, as a block. An error in it is kept for when it does. */
  speculate(body: () => unknown, site: Site, inner = this.#newScope(site)): Symbolic {
    const open = this.#openArms.get(site) ?? 0;
    if (open > DEEPEST_RECURSION || (open > 1 && ++this.#unfoldings > MOST_UNFOLDINGS))
      recursion(site);
    this.#openArms.set(site, open + 1);
    try {
      return this.capture(inner, () =>
        withTracer(undefined, () => {
          const result = body();
          return this.quote(
            result instanceof TailCall ? result.callee(...result.args) : result,
            site,
          );
        }),
      );
    } finally {
      this.#openArms.set(site, open);
      inner.open = false;
    }
  }

  /** Runs `body` in a scope. Outside all scopes, an error with no step before it is thrown. */
  protected capture(inner: Scope | undefined, body: () => unknown): Symbolic {
    const outer = { steps: this.steps, scope: this.scope };
    const block = (result: unknown, fails: boolean): Symbolic => {
      const { dialect, steps } = this;
      const { type } = factsOf({ kind: "block", inner, fails }, [result], dialect);
      const facts = { dialect, scope: inner, type, hasEffects: steps.length > 0 };
      return new Symbolic({ kind: "block", inner, fails }, [...steps, result], facts);
    };
    [this.steps, this.scope] = [[], inner];
    try {
      return block(body(), false);
    } catch (error) {
      const failed = this.#failed;
      if (!failed || failed.error !== error || (!inner && !this.steps.length)) throw error;
      return block(this.record(failed.form, failed.operands, failed.site, true), true);
    } finally {
      ({ steps: this.steps, scope: this.scope } = outer);
    }
  }

  /** The innermost operation to see an error is the one that made it. */
  protected noteFailure(failed: Failed): void {
    if (this.#failed?.error !== failed.error && isCatchable(failed.error)) this.#failed = failed;
  }

  /** Forgets a run that was cut short, and what the one before it has used up. */
  reset(dialect: Dialect): void {
    [this.dialect, this.steps, this.scope, this.#unfoldings] = [dialect, [], undefined, 0];
    this.#openArms.clear();
    this.#quoted = new WeakMap();
  }

  #newScope(site: Site): Scope {
    const depth = (this.scope?.depth ?? 0) + 1;
    return depth > DEEPEST_SCOPE ? recursion(site) : { outer: this.scope, depth, open: true };
  }

  #quoteParts(value: object, site: Site): Symbolic {
    const form: Form = isTuple(value)
      ? { kind: "tuple" }
      : { kind: "object", names: Object.keys(value) };
    this.meter?.made(this.meter.read(value, site), site);
    const parts = Object.values(value).map((part) => this.quote(part, site));
    // It belongs with the innermost of its parts, so that every later use can share it.
    let scope: Scope | undefined;
    for (const part of parts) {
      const own = isSymbolic(part) ? part.facts.scope : undefined;
      if (own && own.depth > (scope?.depth ?? 0)) scope = own;
    }
    return new Symbolic(form, parts, { dialect: this.dialect, scope });
  }

  #quoteClosure(closure: Closure, site: Site): unknown {
    if (typeof closure !== "function") return this.quote(closure, site);
    const { dialect } = this;
    const { fewestArguments, length } = closure;
    const inner = this.#newScope(site);
    const parameters = Array.from(
      { length: fewestArguments === undefined ? length : 1 },
      () => new Symbolic({ kind: "parameter" }, [], { dialect, scope: inner }),
    );
    const body = this.speculate(
      () => {
        if (fewestArguments === undefined) return closure(...parameters);
        // No value of the language has this form, so it can stand for all the arguments.
        return closure(
          this.record(
            { kind: "unpack", count: fewestArguments, open: true },
            parameters,
            site,
            false,
          ),
        );
      },
      site,
      inner,
    );
    return new Symbolic({ kind: "lambda", parameters, fewestArguments }, [body], {
      dialect,
      site,
      scope: this.scope,
    });
  }
}

function recursion(site: Site): never {
  fail(
    "SymbolicRecursion",
    "this recursion ends on a condition that depends on a missing input",
    site,
  );
}

/** One node for a tuple or object, whose functions are left as they are. */
export function quoteData(value: unknown): unknown {
  const recorder = new Recorder({ numbers: f64 as never, types: "unchecked" });
  recorder.opensClosures = false;
  return recorder.quote(value);
}
