// Finds out whether the groups of a `group_by` are only measured and folded, in ways that can be
// done as the elements arrive.
import { type EffectAnalysis, mayTakeLong } from "../../ir/effects.js";
import type { Gathering } from "../../ir/groups.js";
import { type Atom, type Block, type Compute, type Each, type Statement } from "../../ir/ir.js";
import { ORDERED, PURE, SKIPS } from "../../ir/operation.js";
import { isPlainData, isTupleLike } from "../../ir/shape.js";
import {
  beforeAnySkip,
  boundBy,
  forEachUse,
  isLength,
  someStatement,
  statementsIn,
} from "../../ir/walk.js";
import { hasFewSkips } from "../branches.js";

/** A statement that reads a group, or a list that was mapped or filtered from one. */
export type Reader =
  | { readonly kind: "length"; readonly statement: Compute }
  | { readonly kind: "fold"; readonly statement: Each }
  | { readonly kind: "list"; readonly statement: Each; readonly readers: readonly Reader[] };

/** A loop over the pairs of a key and a group. */
export interface Visit {
  readonly loop: Each;
  readonly keyReads: readonly Compute[];
  readonly groupReads: readonly Compute[];
  readonly readers: readonly Reader[];
}

export interface Plan {
  readonly gathering: Gathering;
  /** It collects the slot of each element. */
  readonly slotLoop: Each;
  /** Those that ask how many groups there are. */
  readonly lengths: readonly Compute[];
  readonly visits: readonly Visit[];
  /** What the folds read, but is computed after the slots. It depends on no group, or only on its key. */
  readonly invariants: readonly Compute[];
  readonly keyParts: readonly Compute[];
}

export interface Facts {
  readonly effects: EffectAnalysis;
  /** `undefined` stands for the result of a block. */
  readonly usersOf: (atom: Atom) => readonly (Statement | undefined)[];
}

/** Bounds the recursion, and the nesting of what is emitted. */
const LONGEST_CHAIN = 16;

export function planFolding(gathering: Gathering, block: Block, facts: Facts): Plan | undefined {
  const [source, slots] = gathering.operands;
  const users = facts.usersOf(gathering.target);
  const lengths = users.filter(isLength);
  const visits = allOf(
    users.filter((user) => !isLength(user)),
    (user) => (isLoopOver(user, gathering.target) ? visitBy(user, block, facts) : undefined),
  );
  if (!visits) return undefined;
  const start = block.statements.findIndex((one) => one.kind === "each" && one.collects === slots);
  const slotLoop = block.statements[start];
  if (slotLoop?.kind !== "each" || slotLoop.source !== source) return undefined;
  const needs = neededEarly(visits, block.statements.slice(start));
  return needs && { gathering, slotLoop, lengths, visits, ...needs };
}

function visitBy(loop: Each, block: Block, facts: Facts): Visit | undefined {
  const reads = allOf(facts.usersOf(loop.item), (user) =>
    user?.kind === "compute" && partReadBy(user) !== undefined ? user : undefined,
  );
  if (!reads) return undefined;
  const [keyReads, groupReads] = [
    reads.filter((read) => partReadBy(read) === 0),
    reads.filter((read) => partReadBy(read) === 1),
  ];
  const runsThrough = !loop.stopsEarly && beforeAnySkip(block).includes(loop);
  const certain = new Set(runsThrough ? beforeAnySkip(loop.body) : []);
  const readers = allOf(groupReads, ({ target }) => readersOf(target, certain, facts, 0));
  return readers && { loop, keyReads, groupReads, readers: readers.flat() };
}

/** The `certain` statements run for every group. Any other may do work that was not asked for. */
function readersOf(
  list: Atom,
  certain: ReadonlySet<Statement>,
  facts: Facts,
  depth: number,
): readonly Reader[] | undefined {
  if (depth > LONGEST_CHAIN) return undefined;
  return allOf(facts.usersOf(list), (statement): Reader | undefined => {
    if (isLength(statement)) return { kind: "length", statement };
    if (!isLoopOver(statement, list)) return undefined;
    const { body, state, collects } = statement;
    // The groups' turns will be interleaved, which an error or a call of the host would show.
    if (facts.effects.ofBlock(body) & ORDERED & ~SKIPS) return undefined;
    if (!certain.has(statement) && someStatement(body, mayTakeLong)) return undefined;
    if (!hasFewSkips(body)) return undefined;
    // A list in the state grows in place only while a loop has it to itself.
    if (state.some(({ shape }) => isTupleLike(shape))) return undefined;
    if (!collects) return { kind: "fold", statement };
    const readers = state.length ? undefined : readersOf(collects, certain, facts, depth + 1);
    return readers && { kind: "list", statement, readers };
  });
}

export function withDescendants(reader: Reader): readonly Reader[] {
  return [reader, ...(reader.kind === "list" ? reader.readers.flatMap(withDescendants) : [])];
}

/** Nothing, if a fold reads a value of the `later` statements that cannot be had before them. */
function neededEarly(
  visits: readonly Visit[],
  later: readonly Statement[],
): Pick<Plan, "invariants" | "keyParts"> | undefined {
  const statements = statementsIn({ statements: later, results: [] });
  const definers = new Map(statements.flatMap((one) => boundBy(one).map((atom) => [atom, one])));
  const keyReads = new Set(visits.flatMap((visit) => visit.keyReads));
  const wanted = new Set<Atom>();
  for (const { statement } of visits.flatMap(({ readers }) => readers.flatMap(withDescendants))) {
    if (statement.kind !== "each") continue;
    const own = new Set([statement, ...statementsIn(statement.body)].flatMap(boundBy));
    for (const atom of statement.initial) wanted.add(atom);
    forEachUse(statement.body, (atom) => own.has(atom) || wanted.add(atom));
  }
  for (const atom of wanted) {
    const definer = definers.get(atom);
    if (!definer) continue;
    if (definer.kind !== "compute") return undefined;
    if (keyReads.has(definer)) continue;
    if (!isRepeatable(definer)) return undefined;
    for (const operand of definer.operands) wanted.add(operand);
  }

  const invariants: Compute[] = [];
  const keyParts = new Map<Atom, Compute>();
  for (const one of statements) {
    if (one.kind !== "compute" || !wanted.has(one.target)) continue;
    if (keyReads.has(one) || one.operands.some((atom) => keyParts.has(atom)))
      keyParts.set(one.target, one);
    else invariants.push(one);
  }
  return { invariants, keyParts: [...keyParts.values()] };
}

/** It is quick, and gives an equal value wherever its operands are in scope. */
function isRepeatable({ target, operands, instruction }: Compute): boolean {
  const { effects, guarded, cost } = instruction;
  const isData = [target, ...operands].every(({ shape }) => isPlainData(shape));
  return effects === PURE && !guarded && !cost?.reads && !cost?.walks && isData;
}

/** 0 for the key of a pair, and 1 for its group. */
function partReadBy({ operation }: Compute): number | undefined {
  if (operation.kind !== "element") return undefined;
  return [0, 1].at(operation.position);
}

function isLoopOver(user: Statement | undefined, list: Atom): user is Each {
  return user?.kind === "each" && user.source === list && !user.initial.includes(list);
}

/** What `attempt` gives for each item, unless it gives nothing for one. */
function allOf<Item, Result>(
  items: readonly Item[],
  attempt: (item: Item) => Result | undefined,
): readonly Result[] | undefined {
  const results = items.map(attempt);
  return results.every((result) => result !== undefined) ? results : undefined;
}
