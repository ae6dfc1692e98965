import type { Arithmetic } from "../../ir/arithmetic.js";
import { Builder } from "../../ir/builder.js";
import type { Source } from "../../ir/expander.js";
import {
  adoptName,
  type Atom,
  type Block,
  type Compute,
  type Site,
  type Statement,
  type Variable,
} from "../../ir/ir.js";
import type { Operation } from "../../ir/operation.js";
import { operandsOf } from "../../ir/walk.js";
import { Aggregates } from "../aggregates.js";
import type { Closure } from "./closures.js";
import type { Measures } from "./measure.js";
import type { Version } from "./versions.js";

/** What the variables of the original code stand for in one copy of it. */
export class Environment {
  readonly #values = new Map<Atom, Atom>();

  constructor(private readonly outer?: Environment) {}

  readonly get = (atom: Atom): Atom => this.#values.get(atom) ?? this.outer?.get(atom) ?? atom;

  set(original: Variable, value: Atom): void {
    this.#values.set(original, value);
  }
}

/** One copy of a function's body. */
export interface Frame {
  readonly environment: Environment;
  /** The call that it is inlined into. */
  readonly callSite: Site | undefined;
  /** The version whose body it is. */
  readonly version: Version | undefined;
}

/** Where new code is going. */
export interface Position {
  /** How many blocks and inlined calls lie around it. */
  readonly depth: number;
  /** It is inside a loop or a recursive function. */
  readonly hot: boolean;
  /** The versions of functions that lie around it. */
  readonly within: readonly Version[];
}

interface Rules {
  simplify(
    specialiser: Specialiser,
    operation: Operation,
    operands: readonly Atom[],
    site: Site | undefined,
  ): Atom | undefined;
  evaluate(specialiser: Specialiser, block: Block, frame: Frame): readonly Atom[];
}

/** These bound the work, and the stack of every later pass, whatever the program. */
const DEEPEST = 100;
const FUEL_PER_STATEMENT = 30;
const BASE_FUEL = 20_000;

export class Specialiser extends Builder {
  readonly aggregates = new Aggregates();
  /** For a tuple that has one element for each turn of a loop, what that loop ran over. */
  readonly oneForOne = new Map<Atom, Source>();
  readonly intrinsics = new Map<Atom, Compute>();
  readonly closures = new Map<Atom, Closure>();
  /** Functions that are needed as values, and so need a body that takes any arguments. */
  readonly escaped = new Set<Closure>();
  position: Position = { depth: 0, hot: false, within: [] };
  #fuel: number;

  constructor(
    arithmetic: Arithmetic,
    readonly measures: Measures,
    private readonly rules: Rules,
  ) {
    super(arithmetic);
    this.#fuel = BASE_FUEL + FUEL_PER_STATEMENT * measures.total;
  }

  override add(statement: Statement): void {
    this.#escape(operandsOf(statement));
    this.aggregates.learn(statement);
    if (statement.kind === "compute" && statement.operation.kind === "intrinsic")
      this.intrinsics.set(statement.target, statement);
    this.#fuel--;
    super.add(statement);
  }

  override block(build: () => readonly Atom[], earlier?: readonly Statement[]): Block {
    const block = this.nested({}, () => super.block(build, earlier));
    this.#escape(block.results);
    return block;
  }

  override compute(operation: Operation, operands: readonly Atom[], site: Site | undefined): Atom {
    return (
      operands.find(({ shape }) => shape.kind === "never") ??
      this.rules.simplify(this, operation, operands, site) ??
      super.compute(operation, operands, site)
    );
  }

  evaluate(block: Block, frame: Frame): readonly Atom[] {
    return this.rules.evaluate(this, block, frame);
  }

  bind(environment: Environment, original: Variable, value: Atom): void {
    environment.set(original, value);
    if (original.name === undefined) return;
    adoptName(value, original.name);
    this.aggregates.suggestNames(value, original.name);
  }

  nested<Result>(change: Partial<Position>, build: () => Result): Result {
    const outer = this.position;
    this.position = { ...outer, depth: outer.depth + 1, ...change };
    const result = build();
    this.position = outer;
    return result;
  }

  /** Whether there is room to make code so much longer, and deeper. If so, it is paid for. */
  affords(cost: number, levels = 0): boolean {
    if (this.#fuel < cost || this.position.depth + levels > DEEPEST) return false;
    this.#fuel -= cost;
    return true;
  }

  #escape(atoms: readonly Atom[]): void {
    for (const atom of atoms) {
      const closure = this.closures.get(atom);
      if (closure) this.escaped.add(closure);
    }
  }
}
