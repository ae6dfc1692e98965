// Makes one loop of the folds over one tuple. With a single reader left, fusion need not make the tuple.
//
//   a = each x in xs: a + f(x)          a, b = each x in xs: a + f(x), b + g(x)
//   b = each x in xs: b + g(x)     →
import { conflict, EffectAnalysis, mayTakeLong } from "../ir/effects.js";
import {
  type Atom,
  at,
  type Block,
  type Compute,
  type Each,
  type Statement,
  variable,
} from "../ir/ir.js";
import { FAILS, ORDERED, PURE } from "../ir/operation.js";
import { elementShape } from "../ir/shape.js";
import {
  countUses,
  forEachUse,
  isLength,
  mapBlocks,
  someStatement,
  targetsOf,
} from "../ir/walk.js";
import { hasFewSkips, withoutSkips } from "./branches.js";
import { EffectHistory } from "./effect-history.js";
import { forward } from "./forward.js";
import { counting } from "./fuse.js";

/** Bounds the search, which each of many folds might make through the same long calculation. */
const MOST_PREREQUISITES = 64;

/** The readers of one tuple that can all run where the first of them stands. */
interface Group {
  readonly source: Atom;
  readonly position: number;
  readonly folds: Each[];
  readonly lengths: Compute[];
  /** What the later folds need of the statements that they overtake. */
  readonly prerequisites: Set<Compute>;
}

export function mergeFolds(module: Block): Block {
  if (!someStatement(module, isFold)) return module;
  const effects = new EffectAnalysis(module);
  const uses = countUses(module);
  const aliases = new Map<Atom, Atom>();

  const rewrite = (block: Block): Block => {
    const replacements = new Map<Statement, readonly Statement[]>();
    for (const group of new Grouping(block.statements, effects).groups) {
      const { source, position, folds, prerequisites } = group;
      // Counting is slower than asking for the length, unless it saves the tuple.
      const isOnlyReader = folds.length + group.lengths.length === uses.get(source);
      const lengths = isOnlyReader ? group.lengths : [];
      if (folds.length + lengths.length < 2) continue;
      const first = at(block.statements, position);
      const loop = merged([...folds, ...lengths.map((one) => asFold(one, aliases))], aliases);
      for (const moved of [...prerequisites, ...folds, ...lengths]) replacements.set(moved, []);
      replacements.set(first, [...prerequisites, loop, ...(replacements.get(first) ?? [first])]);
    }
    const statements = block.statements.flatMap((one) => replacements.get(one) ?? [one]);
    return { ...block, statements: statements.map((one) => mapBlocks(one, rewrite)) };
  };

  const rewritten = rewrite(module);
  return aliases.size > 0 ? forward(rewritten, aliases) : module;
}

function isFold(statement: Statement): statement is Each {
  if (statement.kind !== "each") return false;
  const { collects, stopsEarly, admits, body } = statement;
  return !collects && !stopsEarly && !admits && hasFewSkips(body);
}

/** Finds the groups among the statements of one block. */
class Grouping {
  readonly groups: Group[] = [];
  /** For each tuple, the group that its next reader may join. */
  readonly #open = new Map<Atom, Group>();
  readonly #definers = new Map<Atom, readonly [Statement, position: number]>();
  /** A statement can move up for one group only. */
  readonly #claimed = new Map<Statement, Group>();
  readonly #history = new EffectHistory();

  constructor(
    statements: readonly Statement[],
    private readonly effects: EffectAnalysis,
  ) {
    statements.forEach((statement, position) => {
      if (statement.kind === "skip") this.#open.clear();
      else if (isFold(statement)) this.#addFold(statement, position);
      else if (isLength(statement)) this.#addLength(statement, position);
      this.#history.record(effects.of(statement) & ORDERED, position);
      for (const target of targetsOf(statement)) this.#definers.set(target, [statement, position]);
    });
  }

  #addFold(fold: Each, position: number): void {
    const open = this.#open.get(fold.source);
    const needed = open && this.#joining(fold, open);
    const group = needed ? open : this.#start(fold.source, position);
    for (const statement of needed || []) {
      group.prerequisites.add(statement);
      this.#claimed.set(statement, group);
    }
    group.folds.push(fold);
  }

  #addLength(length: Compute, position: number): void {
    const source = at(length.operands, 0);
    const [maker] = this.#definers.get(source) ?? [];
    if (maker?.kind !== "each" || maker.collects !== source) return;
    const group = this.#open.get(source) ?? this.#start(source, position);
    group.lengths.push(length);
  }

  #start(source: Atom, position: number): Group {
    const group = { source, position, folds: [], lengths: [], prerequisites: new Set<Compute>() };
    this.#open.set(source, group);
    this.groups.push(group);
    return group;
  }

  /** What must move up with the fold, or nothing if it cannot join the group. */
  #joining(fold: Each, group: Group): Compute[] | undefined {
    const crossed = this.#history.since(group.position - 1);
    if (conflict(this.effects.of(fold), crossed)) return undefined;
    const needed = this.#prerequisitesOf(fold, group);
    if (!needed || !(crossed & FAILS)) return needed;
    // An assertion may be all that keeps the work from taking hours, or all the memory.
    return needed.some(mayTakeLong) || someStatement(fold.body, mayTakeLong) ? undefined : needed;
  }

  /** In their order. Gives nothing if the fold needs what cannot come before the group. */
  #prerequisitesOf(fold: Each, group: Group): Compute[] | undefined {
    const wanted = new Set<Atom>();
    forEachUse({ statements: [fold], results: [] }, (atom) => wanted.add(atom));
    const found: (readonly [Compute, position: number])[] = [];
    for (const atom of wanted) {
      const [definer, position = -1] = this.#definers.get(atom) ?? [];
      if (!definer || position < group.position || this.#claimed.get(definer) === group) continue;
      if (!this.#isMovable(definer) || found.length === MOST_PREREQUISITES) return undefined;
      found.push([definer, position]);
      for (const operand of definer.operands) wanted.add(operand);
    }
    return found.sort(([, one], [, other]) => one - other).map(([statement]) => statement);
  }

  #isMovable(statement: Statement): statement is Compute {
    return (
      statement.kind === "compute" &&
      statement.operation.kind !== "length" &&
      this.effects.of(statement) === PURE &&
      !this.#claimed.has(statement)
    );
  }
}

/** The fold that gives a tuple's length. */
function asFold({ operands, target }: Compute, aliases: Map<Atom, Atom>): Each {
  const source = at(operands, 0);
  const item = variable(elementShape(source.shape));
  const body = { statements: [], results: [item] };
  const loop: Each = { kind: "each", over: "elements", source, item, state: [], initial: [], body };
  return counting(loop, target, aliases);
}

function merged(folds: readonly Each[], aliases: Map<Atom, Atom>): Each {
  const first = at(folds, 0);
  for (const { item } of folds.slice(1)) aliases.set(item, first.item);
  const bodies = folds.map(({ body, state }) => withoutSkips(body, state));
  return {
    ...first,
    state: folds.flatMap(({ state }) => state),
    initial: folds.flatMap(({ initial }) => initial),
    body: {
      statements: bodies.flatMap(({ statements }) => statements),
      results: bodies.flatMap(({ results }) => results),
    },
  };
}
