// `push` and `merge` copy their tuple, unless nothing else can see it. Then they append to it, and
// building a list in a loop takes linear time. A loop that starts from a shared tuple copies it once.
import { computation } from "../ir/builder.js";
import {
  type Atom,
  at,
  type Block,
  type Compute,
  type Definition,
  type Statement,
} from "../ir/ir.js";
import { intrinsic, PURE } from "../ir/operation.js";
import { COPY } from "../ir/select-access.js";
import { isTupleLike } from "../ir/shape.js";
import { blocksOf, mapBlocks, someStatement } from "../ir/walk.js";
import { Uses } from "./uses.js";

/** A value handed on by a statement, or as the result of a block. */
type Flow = readonly [value: Atom, user: Statement | Block];

export function updateInPlace(module: Block): Block {
  if (!someStatement(module, hasInPlaceForm)) return module;
  const ownership = new Ownership(module);

  const rewrite = (block: Block): Block => ({
    results: block.results,
    statements: block.statements.flatMap((original): readonly Statement[] => {
      const statement = mapBlocks(original, rewrite);
      switch (statement.kind) {
        case "compute": {
          if (!ownership.updates.has(original)) return [statement];
          const { instruction } = statement;
          return [
            {
              ...statement,
              instruction: {
                ...instruction,
                cost: undefined,
                ...instruction.inPlace,
                mutates: true,
              },
            },
          ];
        }
        case "functions": {
          const definitions = statement.definitions.map((definition) => {
            return { ...definition, copies: definition.parameters.filter(ownership.needsCopy) };
          });
          return [{ ...statement, definitions }];
        }
        case "loop":
        case "each": {
          const copies = statement.state.map((state, position) =>
            ownership.needsCopy(state) ? copyOf(at(statement.initial, position)) : undefined,
          );
          const initial = statement.initial.map(
            (atom, position) => copies[position]?.target ?? atom,
          );
          return [...copies.filter((copy) => copy !== undefined), { ...statement, initial }];
        }
        default:
          return [statement];
      }
    }),
  });
  return rewrite(module);
}

function hasInPlaceForm(statement: Statement): statement is Compute {
  return statement.kind === "compute" && statement.instruction.inPlace !== undefined;
}

function copyOf(tuple: Atom): Compute {
  return computation(intrinsic({ result: tuple.shape, effects: PURE, ...COPY }), [tuple]);
}

/** A variable owns its tuple if every value that can reach it is fresh, and was moved all the way. */
class Ownership {
  /** The statements that may change their first operand. */
  readonly updates = new Set<Statement>();
  readonly #uses: Uses;
  readonly #sources = new Map<Atom, Flow[]>();
  /** The first value of a loop's state, or none for a parameter. A copy can always make it owned. */
  readonly #firsts = new Map<Atom, Flow | undefined>();
  readonly #bodies = new Map<Atom, Block>();
  readonly #candidates: Compute[] = [];
  readonly #copied = new Set<Atom>();

  constructor(module: Block) {
    this.#uses = new Uses(module);
    this.#collect(module, undefined);
    this.#dropShared();
    this.#demand();
  }

  readonly needsCopy = (state: Atom): boolean => this.#copied.has(state);

  #collect(block: Block, enclosing: Definition | undefined): void {
    const own = (target: Atom, ...sources: Flow[]): void => {
      if (isTupleLike(target.shape))
        this.#sources.set(target, [...(this.#sources.get(target) ?? []), ...sources]);
    };
    const resultOf = (inner: Block, position: number): Flow => [at(inner.results, position), inner];

    for (const statement of block.statements) {
      switch (statement.kind) {
        case "functions":
          for (const { target, body } of statement.definitions) this.#bodies.set(target, body);
          for (const definition of statement.definitions)
            this.#collect(definition.body, definition);
          continue;
        case "compute": {
          const { target, operation, operands, instruction } = statement;
          const body = operation.kind === "call" ? this.#bodies.get(at(operands, 0)) : undefined;
          if (instruction.fresh) own(target);
          else if (body) own(target, resultOf(body, 0));
          if (hasInPlaceForm(statement)) this.#candidates.push(statement);
          break;
        }
        case "branch":
          statement.targets.forEach((target, position) => {
            own(target, ...blocksOf(statement).map((arm) => resultOf(arm, position)));
          });
          break;
        case "loop":
        case "each":
          statement.state.forEach((state, position) => {
            own(state, resultOf(statement.body, position));
            this.#firsts.set(state, [at(statement.initial, position), statement]);
          });
          if (statement.kind === "each" && statement.collects) own(statement.collects);
          break;
        case "repeat":
          enclosing?.parameters.forEach((parameter, position) => {
            own(parameter, [at(statement.operands, position), statement]);
            this.#firsts.set(parameter, undefined);
          });
          break;
        case "skip":
      }
      for (const inner of blocksOf(statement)) this.#collect(inner, enclosing);
    }
  }

  #isOwned([value, user]: Flow): boolean {
    return (
      value.shape.kind === "never" || (this.#sources.has(value) && this.#uses.isMove(value, user))
    );
  }

  /** Everything starts out owned, so that loops and recursion can confirm themselves. */
  #dropShared(): void {
    const dependants = new Map<Atom, Atom[]>();
    const shared = new Set<Atom>();
    for (const [target, sources] of this.#sources) {
      if (!sources.every((flow) => this.#isOwned(flow))) shared.add(target);
      for (const [value] of sources) {
        if (!dependants.get(value)?.push(target)) dependants.set(value, [target]);
      }
    }
    for (const target of shared) {
      this.#sources.delete(target);
      for (const dependant of dependants.get(target) ?? []) shared.add(dependant);
    }
  }

  /** Copies only where some update relies on it. */
  #demand(): void {
    const needed = new Set<Atom>();
    for (const statement of this.#candidates) {
      const tuple = at(statement.operands, 0);
      if (tuple.shape.kind === "never" || !this.#isOwned([tuple, statement])) continue;
      this.updates.add(statement);
      needed.add(tuple);
    }
    for (const target of needed) {
      for (const [value] of this.#sources.get(target) ?? []) needed.add(value);
      if (!this.#firsts.has(target)) continue;
      const first = this.#firsts.get(target);
      if (first && this.#isOwned(first)) needed.add(first[0]);
      else this.#copied.add(target);
    }
  }
}
