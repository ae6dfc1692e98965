// Folds the groups of a `group_by` as their elements arrive, so that they are never built.
//
//   slots = each x in xs collect slotOf(key(x))        each x in xs:
//   each (k, g) in gather(xs, slots):                    slot = slotOf(key(x))
//     total = each x in g: total + f(x)          →       totals[slot] += f(x)
//     use(k, total)                                    each slot: use(keys[slot], totals[slot])
import { computation } from "../../ir/builder.js";
import { EffectAnalysis } from "../../ir/effects.js";
import { isGathering, keyInSlot } from "../../ir/groups.js";
import {
  type Atom,
  at,
  type Block,
  type Compute,
  constant,
  type Each,
  FALSE,
  type Statement,
  TRUE,
  variable,
} from "../../ir/ir.js";
import { intrinsic } from "../../ir/operation.js";
import { INCREMENT, LENGTH } from "../../ir/select-access.js";
import { BOOLEAN, NATIVE, type Shape } from "../../ir/shape.js";
import { blocksOf, forEachUse, mapBlocks, mapUses, someStatement } from "../../ir/walk.js";
import { choose, withoutSkips } from "../branches.js";
import { forward } from "../forward.js";
import { Column } from "./columns.js";
import { type Facts, type Plan, planFolding, type Reader, type Visit } from "./plan.js";

/** Each takes a fresh look at the whole module, since one may lie in the folds of another. */
const MOST_FOLDED = 16;

export function foldGroups(module: Block): Block {
  for (let done = 0; done < MOST_FOLDED && someStatement(module, isGathering); done++) {
    const plan = firstPlan(module, factsOf(module));
    if (!plan) break;
    module = new Folding(plan).applyTo(module);
  }
  return module;
}

function factsOf(module: Block): Facts {
  const users = new Map<Atom, (Statement | undefined)[]>();
  forEachUse(module, (atom, _, user) => users.get(atom)?.push(user) ?? users.set(atom, [user]));
  return { effects: new EffectAnalysis(module), usersOf: (atom) => users.get(atom) ?? [] };
}

function firstPlan(block: Block, facts: Facts): Plan | undefined {
  for (const statement of block.statements) {
    let plan = isGathering(statement) ? planFolding(statement, block, facts) : undefined;
    for (const inner of blocksOf(statement)) plan ??= firstPlan(inner, facts);
    if (plan) return plan;
  }
  return undefined;
}

/** What one element does to some columns. The results are their next values. */
interface Update extends Block {
  readonly columns: readonly Column[];
}

class Folding {
  readonly #replacements = new Map<Statement, readonly Statement[]>();
  /** In the loop that fills the columns, what stands for a variable of the later code. */
  readonly #early = new Map<Atom, Atom>();
  readonly #slot: Atom;

  constructor(private readonly plan: Plan) {
    this.#slot = at(plan.slotLoop.body.results, 0);
  }

  applyTo(module: Block): Block {
    const { gathering, slotLoop, lengths, visits, invariants, keyParts } = this.plan;
    const before = invariants.map((statement) => this.#copy(statement));
    const keyReads = new Set(visits.flatMap((visit) => visit.keyReads));
    const keys = keyParts.map((one) =>
      this.#copy(keyReads.has(one) ? this.#readKey(one, this.#slot) : one),
    );
    // The number of groups comes from this column, which keeps the loop alive if nothing else does.
    const sizes = this.#counting("size");
    const size = at(sizes.columns, 0);
    const groupCount = computation(intrinsic(LENGTH), [size.list]);
    groupCount.target.hint = "groupCount";
    const updates = [sizes, ...visits.flatMap((one) => this.#visit(one, size, groupCount.target))];

    this.#replacements.set(slotLoop, [...before, ...filling(slotLoop, keys, updates)]);
    this.#replacements.set(gathering, [groupCount]);
    const aliases = new Map(lengths.map(({ target }) => [target, groupCount.target]));
    return forward(this.#rewrite(module), aliases);
  }

  #rewrite({ statements, results }: Block): Block {
    const replaced = statements.flatMap((one) => this.#replacements.get(one) ?? [one]);
    return {
      statements: replaced.map((one) => mapBlocks(one, (inner) => this.#rewrite(inner))),
      results,
    };
  }

  /** Makes it a loop over the slots, which finds the results of its folds in the columns. */
  #visit({ loop, keyReads, groupReads, readers }: Visit, size: Column, count: Atom): Update[] {
    const slot = variable(NATIVE);
    this.#replacements.set(loop, [{ ...loop, over: "positions", source: count, item: slot }]);
    for (const read of keyReads) this.#replacements.set(read, [this.#readKey(read, slot)]);
    for (const read of groupReads) this.#replacements.set(read, []);
    return readers.flatMap((reader) => {
      if (reader.kind !== "length") return this.#update(reader, this.plan.slotLoop.item, slot);
      const { statement } = reader;
      this.#replacements.set(statement, [{ ...size.final(slot), target: statement.target }]);
      return [];
    });
  }

  #update(reader: Reader, element: Atom, visited: Atom): Update {
    if (reader.kind === "length") {
      const update = this.#counting("count");
      const { statement } = reader;
      const final = at(update.columns, 0).final(visited);
      this.#replacements.set(statement, [{ ...final, target: statement.target }]);
      return update;
    }
    const loop = reader.statement;
    this.#early.set(loop.item, element);
    if (reader.kind === "fold") return this.#fold(loop, visited);

    this.#replacements.set(loop, []);
    const body = mapUses(loop.body, this.#earlier);
    const inner = reader.readers.map((one) => this.#update(one, at(body.results, 0), visited));
    return sharingTurn({
      columns: inner.flatMap(({ columns }) => columns),
      statements: [body, ...inner].flatMap(({ statements }) => statements),
      results: inner.flatMap(({ results }) => results),
    });
  }

  #fold(loop: Each, visited: Atom): Update {
    const columns = loop.state.map((state, position) => {
      const name = state.name ?? state.hint ?? "state";
      const column = this.#column(state.shape, name, at(loop.initial, position));
      this.#early.set(state, column.read.target);
      return column;
    });
    this.#replacements.set(
      loop,
      loop.state.map((target, position) => ({ ...at(columns, position).final(visited), target })),
    );
    const body = mapUses(loop.body, this.#earlier);
    if (!loop.stopsEarly) return sharingTurn({ ...body, columns });

    const stopped = this.#column(BOOLEAN, "stopped", FALSE);
    const running = sharingTurn({ ...body, columns: [...columns, stopped] });
    const kept = [...columns.map(({ read }) => read.target), TRUE];
    const choice = choose(stopped.read.target, { statements: [], results: kept }, running);
    return { ...choice, columns: running.columns };
  }

  #counting(name: string): Update {
    const column = this.#column(NATIVE, name, constant(0, NATIVE));
    const next = computation(INCREMENT, [column.read.target]);
    return { columns: [column], statements: [next], results: [next.target] };
  }

  #column(shape: Shape, name: string, initial: Atom): Column {
    return new Column(shape, name, this.#earlier(initial), this.#slot);
  }

  #readKey({ target }: Compute, slot: Atom): Compute {
    const { operands } = this.plan.gathering;
    return { ...computation(keyInSlot(target.shape), [at(operands, 2), slot]), target };
  }

  #copy(statement: Compute): Compute {
    const target = { ...statement.target };
    this.#early.set(statement.target, target);
    return { ...statement, target, operands: statement.operands.map(this.#earlier) };
  }

  readonly #earlier = (atom: Atom): Atom => this.#early.get(atom) ?? atom;
}

/** The loop that found the slots, now filling the columns, after the statements that create those. */
function filling(loop: Each, keys: readonly Compute[], updates: readonly Update[]): Statement[] {
  const statements = [...loop.body.statements, ...keys];
  const results = updates.flatMap((update) => {
    const writes = update.columns.map((column, i) => column.write(at(update.results, i)));
    statements.push(...update.columns.map(({ read }) => read), ...update.statements, ...writes);
    return writes.map(({ target }) => target);
  });
  const columns = updates.flatMap((update) => update.columns);
  const created = columns.map((column) => column.create());
  const [state, initial] = [columns.map(({ list }) => list), created.map(({ target }) => target)];
  return [
    ...created,
    { ...loop, state, initial, body: { statements, results }, collects: undefined },
  ];
}

/** An element that a filter skips leaves the columns as they are. */
function sharingTurn(update: Update): Update {
  const { columns } = update;
  const kept = columns.map(({ read }) => read.target);
  return { ...withoutSkips(update, kept), columns };
}
