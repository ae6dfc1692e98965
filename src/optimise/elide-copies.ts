// A result is copied so that changing it cannot affect anything else. That is needless when the
// function that the host called made every tuple and object in it, and left no way to see them again.
import type { Arithmetic } from "../ir/arithmetic.js";
import { EffectAnalysis } from "../ir/effects.js";
import {
  type Atom,
  at,
  type Block,
  type Compute,
  type Definition,
  type Statement,
} from "../ir/ir.js";
import { CALLS_HOST } from "../ir/operation.js";
import { select } from "../ir/select.js";
import { isPlainData, isScalar } from "../ir/shape.js";
import {
  blocksOf,
  boundBy,
  forEachUse,
  mapStatements,
  someStatement,
  statementsIn,
} from "../ir/walk.js";
import { Flows } from "./flows.js";
import { forward } from "./forward.js";
import { isOverlay, type Overlay } from "./narrow-records.js";

interface Candidate {
  readonly releases: readonly Compute[];
  /** The host's records in what is released. They must be made fit for the host as they come in. */
  readonly overlays: readonly Overlay[];
}

export function elideCopies(module: Block, arithmetic: Arithmetic): Block {
  if (!someStatement(module, isLastRelease)) return module;
  const candidates = findCandidates(module);
  const seenWhole = candidates.some(({ overlays }) => overlays.length > 0)
    ? new Flows(module, new Set(candidates.flatMap(({ releases }) => releases))).seenWhole
    : undefined;
  const elided = candidates.filter(
    ({ overlays }) => !overlays.some(({ target }) => seenWhole?.has(target)),
  );
  const aliases = new Map(
    elided.flatMap(({ releases }) =>
      releases.map(({ target, operands }) => [target, at(operands, 0)] as const),
    ),
  );
  if (aliases.size === 0) return module;

  const handedBack = new Set(
    elided.flatMap(({ overlays }) => overlays.map(({ target }) => target)),
  );
  const rewritten = mapStatements(module, (statement) => {
    if (!isOverlay(statement) || !handedBack.has(statement.target)) return statement;
    const operation = { ...statement.operation, handedBack: true };
    return {
      ...statement,
      operation,
      instruction: select(operation, statement.operands, arithmetic),
    };
  });
  return forward(rewritten, aliases);
}

function findCandidates(module: Block): readonly Candidate[] {
  const effects = new EffectAnalysis(module);
  const candidates: Candidate[] = [];
  /** Functions that never give or keep a tuple or object from outside themselves. */
  const selfContained = new Set<Atom>();

  const visit = (block: Block): void => {
    for (const statement of block.statements) {
      blocksOf(statement).forEach(visit);
      if (statement.kind !== "functions") continue;
      for (const definition of statement.definitions) {
        const { target, body } = definition;
        const inner = statementsIn(body);
        if (sharesOuterValue(definition, inner, selfContained)) continue;
        // The host may keep such a function, and with it whatever that reads.
        if (effects.ofBlock(body) & CALLS_HOST && handsOnFunction(body, inner)) continue;
        selfContained.add(target);
        const releases = body.statements.filter(isLastRelease);
        const shapes = releases.map(({ operands }) => at(operands, 0).shape);
        // Anything but plain data may hold a function, which could still read the other parts.
        if (!shapes.every((shape) => isPlainData(shape, "carried"))) continue;
        const carries = !shapes.every((shape) => isPlainData(shape));
        candidates.push({ releases, overlays: carries ? inner.filter(isOverlay) : [] });
      }
    }
  };
  visit(module);
  return candidates;
}

function isLastRelease(statement: Statement): statement is Compute {
  return (
    statement.kind === "compute" &&
    statement.operation.kind === "release" &&
    statement.operation.last
  );
}

function sharesOuterValue(
  { target, parameters, body }: Definition,
  inner: readonly Statement[],
  selfContained: ReadonlySet<Atom>,
): boolean {
  const own = new Set<Atom>([target, ...parameters, ...inner.flatMap(boundBy)]);
  let found = false;
  forEachUse(body, (atom, _, user) => {
    const harmless =
      atom.kind === "constant" || own.has(atom) || isScalar(atom.shape) || selfContained.has(atom);
    found ||= !harmless && !readsScalars(user, atom);
  });
  return found;
}

function readsScalars(user: Statement | undefined, atom: Atom): boolean {
  if (user?.kind === "each") return !user.initial.includes(atom) && isScalar(user.item.shape);
  return user?.kind === "compute" && isScalar(user.target.shape);
}

/** Whether a function that is defined in the body is used in any way but by calling it. */
function handsOnFunction(body: Block, inner: readonly Statement[]): boolean {
  const defined = new Set<Atom>(
    inner.flatMap((one) =>
      one.kind === "functions" ? one.definitions.map(({ target }) => target) : [],
    ),
  );
  let found = false;
  forEachUse(body, (atom, _, user) => {
    const onlyCalled =
      user?.kind === "compute" &&
      user.operation.kind === "call" &&
      user.operands.lastIndexOf(atom) === 0;
    found ||= defined.has(atom) && !onlyCalled;
  });
  return found;
}
