import { adoptName, type Atom, type Block, type Statement } from "../ir/ir.js";
import { mapBlocks, mapOperands } from "../ir/walk.js";
import { Aggregates } from "./aggregates.js";

/**
 * Puts each variable's alias in its place, dropping the statement that computed it. Where that
 * shows how a tuple or object was built, its parts are read from where they came from.
 */
export function forward(module: Block, given: ReadonlyMap<Atom, Atom>): Block {
  const aliases = new Map(given);
  const aggregates = new Aggregates();

  const resolve = (atom: Atom): Atom => {
    const value = standIn(aliases, atom);
    if (value !== atom && atom.kind === "variable") {
      adoptName(value, atom.name);
      aliases.set(atom, value);
    }
    return value;
  };

  const rewrite = (block: Block): Block => {
    const statements: Statement[] = [];
    for (const original of block.statements) {
      const statement = mapBlocks(mapOperands(original, resolve), rewrite);
      if (statement.kind === "compute") {
        const part = aggregates.project(statement.operation, statement.operands);
        if (part) aliases.set(statement.target, part);
        if (aliases.has(statement.target)) continue;
      }
      aggregates.learn(statement);
      statements.push(statement);
    }
    return { statements, results: block.results.map(resolve) };
  };

  return rewrite(module);
}

/** The end of the atom's chain of aliases. */
export function standIn(aliases: ReadonlyMap<Atom, Atom>, atom: Atom): Atom {
  let value = atom;
  for (let next = aliases.get(value); next; next = aliases.get(value)) value = next;
  return value;
}
