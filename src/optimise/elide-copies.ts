// A result is copied so that changing it cannot affect a later run. That is needless when the
// function that the host called made every tuple and object in it.
import {
  type Atom,
  at,
  type Block,
  type Compute,
  type Definition,
  type Statement,
} from "../ir/ir.js";
import { isPlainData, isScalar } from "../ir/shape.js";
import { blocksOf, boundBy, forEachUse, someStatement } from "../ir/walk.js";
import { forward } from "./forward.js";

export function elideCopies(module: Block): Block {
  if (!someStatement(module, isLastRelease)) return module;
  const aliases = new Map<Atom, Atom>();
  /** Functions that never give or keep a tuple or object from outside themselves. */
  const selfContained = new Set<Atom>();

  const visit = (block: Block): void => {
    for (const statement of block.statements) {
      blocksOf(statement).forEach(visit);
      if (statement.kind !== "functions") continue;
      for (const definition of statement.definitions) {
        if (leaks(definition, selfContained)) continue;
        selfContained.add(definition.target);
        const releases = definition.body.statements.filter(isLastRelease);
        // Anything but plain data may hold a function, which could still read the other parts.
        if (!releases.every(({ operands }) => isPlainData(at(operands, 0).shape))) continue;
        for (const { target, operands } of releases) aliases.set(target, at(operands, 0));
      }
    }
  };

  visit(module);
  return aliases.size ? forward(module, aliases) : module;
}

function isLastRelease(statement: Statement): statement is Compute {
  return (
    statement.kind === "compute" &&
    statement.operation.kind === "release" &&
    statement.operation.last
  );
}

function leaks(
  { target, parameters, body }: Definition,
  selfContained: ReadonlySet<Atom>,
): boolean {
  const own = new Set<Atom>([target, ...parameters]);
  someStatement(body, (statement) => {
    for (const variable of boundBy(statement)) own.add(variable);
    return false;
  });
  let found = false;
  forEachUse(body, (atom, _, user) => {
    const harmless = own.has(atom) || isScalar(atom.shape) || selfContained.has(atom);
    found ||= !harmless && !readsScalars(user, atom);
  });
  return found;
}

function readsScalars(user: Statement | undefined, atom: Atom): boolean {
  if (user?.kind === "each") return !user.initial.includes(atom) && isScalar(user.item.shape);
  return user?.kind === "compute" && isScalar(user.target.shape);
}
