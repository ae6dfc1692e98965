// Removes what neither leads to a result nor has an effect, down to single variables of a loop.
import { EffectAnalysis } from "../ir/effects.js";
import { type Atom, at, type Block, type Statement } from "../ir/ir.js";
import { OBSERVABLE } from "../ir/operation.js";
import { blocksOf, operandsOf, targetsOf } from "../ir/walk.js";

export function eliminateDeadCode(module: Block): Block {
  return sweep(module, mark(module));
}

type Live = ReadonlySet<Atom | Statement>;

function mark(module: Block): Live {
  const effects = new EffectAnalysis(module);
  const definers = new Map<Atom, readonly [Statement, position: number]>();
  // A set visits what is added to it while it is being iterated, so it is the work list too.
  const live = new Set<Atom | Statement>();
  const need = (items: readonly (Atom | Statement)[]): void =>
    items.forEach((item) => live.add(item));

  const enter = (block: Block): void => {
    for (const statement of block.statements) {
      targetsOf(statement).forEach((target, position) =>
        definers.set(target, [statement, position]),
      );
      if (effects.of(statement) & OBSERVABLE) live.add(statement);
    }
  };

  const needStatement = (statement: Statement): void => {
    if (statement.kind !== "functions") blocksOf(statement).forEach(enter);
    need(controlOperands(statement));
  };

  const needTarget = (statement: Statement, position: number): void => {
    live.add(statement);
    if (statement.kind === "functions") {
      const { body } = at(statement.definitions, position);
      enter(body);
      need(body.results);
    } else if (statement.kind === "branch") {
      need(blocksOf(statement).map(({ results }) => at(results, position)));
    } else if (statement.kind === "loop" || statement.kind === "each") {
      need([
        at(statement.body.results, position),
        ...statement.initial.slice(position, position + 1),
      ]);
    }
  };

  enter(module);
  need(module.results);
  for (const item of live) {
    if (item.kind === "constant") continue;
    if (item.kind !== "variable") needStatement(item);
    else {
      const definer = definers.get(item);
      if (definer) needTarget(...definer);
    }
  }
  return live;
}

/** What a statement reads in order to run at all, whichever of its targets are wanted. */
function controlOperands(statement: Statement): readonly Atom[] {
  if (statement.kind === "loop") return statement.test.results;
  if (statement.kind !== "each") return operandsOf(statement);
  return [statement.source, ...(statement.stopsEarly ? statement.body.results.slice(-1) : [])];
}

function sweep(
  block: Block,
  live: Live,
  wanted: (position: number) => boolean = () => true,
): Block {
  return {
    statements: block.statements.filter((one) => live.has(one)).map((one) => trim(one, live)),
    results: block.results.filter((_, position) => wanted(position)),
  };
}

function trim(statement: Statement, live: Live): Statement {
  const targets = targetsOf(statement);
  const wanted = (position: number): boolean =>
    position >= targets.length || live.has(at(targets, position));
  const keep = <Item>(items: readonly Item[]): Item[] =>
    items.filter((_, position) => wanted(position));
  switch (statement.kind) {
    case "functions": {
      const definitions = keep(statement.definitions);
      return {
        ...statement,
        definitions: definitions.map((old) => ({ ...old, body: sweep(old.body, live) })),
      };
    }
    case "branch":
      return {
        ...statement,
        targets: keep(targets),
        consequent: sweep(statement.consequent, live, wanted),
        alternate: sweep(statement.alternate, live, wanted),
      };
    case "loop":
    case "each": {
      const body = sweep(statement.body, live, wanted);
      const common = { state: keep(statement.state), initial: keep(statement.initial), body };
      if (statement.kind === "loop")
        return { ...statement, ...common, test: sweep(statement.test, live) };
      return {
        ...statement,
        ...common,
        collects: wanted(statement.state.length) ? statement.collects : undefined,
      };
    }
    default:
      return statement;
  }
}
