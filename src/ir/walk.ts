// The structure of statements, in one place, so that each pass handles only the cases it is about.
import type { Atom, Block, Compute, Statement, Variable } from "./ir.js";

/** The atoms that a statement reads itself, outside its blocks. */
export function operandsOf(statement: Statement): readonly Atom[] {
  switch (statement.kind) {
    case "compute":
    case "repeat":
      return statement.operands;
    case "functions":
      return [];
    case "branch":
      return [statement.condition];
    case "loop":
      return statement.initial;
    case "each":
      return [statement.source, ...statement.initial];
    case "skip":
      return [statement.unless];
  }
}

/** The variables that are in scope after it. */
export function targetsOf(statement: Statement): readonly Variable[] {
  switch (statement.kind) {
    case "compute":
      return [statement.target];
    case "functions":
      return statement.definitions.map(({ target }) => target);
    case "branch":
      return statement.targets;
    case "loop":
      return statement.state;
    case "each":
      return statement.collects ? [...statement.state, statement.collects] : statement.state;
    case "skip":
    case "repeat":
      return [];
  }
}

/** Its targets, and the variables that it binds for its own blocks. */
export function boundBy(statement: Statement): readonly Atom[] {
  const targets = targetsOf(statement);
  if (statement.kind === "each") return [...targets, statement.item];
  if (statement.kind !== "functions") return targets;
  return [...targets, ...statement.definitions.flatMap(({ parameters }) => parameters)];
}

export function blocksOf(statement: Statement): readonly Block[] {
  switch (statement.kind) {
    case "functions":
      return statement.definitions.map(({ body }) => body);
    case "branch":
      return [statement.consequent, statement.alternate];
    case "loop":
      return [statement.test, statement.body];
    case "each":
      return [statement.body];
    default:
      return [];
  }
}

export function mapBlocks(statement: Statement, change: (block: Block) => Block): Statement {
  switch (statement.kind) {
    case "functions": {
      const definitions = statement.definitions.map((old) => ({ ...old, body: change(old.body) }));
      return { ...statement, definitions };
    }
    case "branch": {
      const consequent = change(statement.consequent);
      return { ...statement, consequent, alternate: change(statement.alternate) };
    }
    case "loop": {
      const test = change(statement.test);
      return { ...statement, test, body: change(statement.body) };
    }
    case "each":
      return { ...statement, body: change(statement.body) };
    default:
      return statement;
  }
}

export function mapOperands(statement: Statement, change: (atom: Atom) => Atom): Statement {
  switch (statement.kind) {
    case "compute":
    case "repeat":
      return { ...statement, operands: statement.operands.map(change) };
    case "functions":
      return statement;
    case "branch":
      return { ...statement, condition: change(statement.condition) };
    case "loop":
      return { ...statement, initial: statement.initial.map(change) };
    case "each":
      return {
        ...statement,
        source: change(statement.source),
        initial: statement.initial.map(change),
      };
    case "skip":
      return { ...statement, unless: change(statement.unless) };
  }
}

/** Changes each statement at any depth, the inner ones first. */
export function mapStatements(block: Block, change: (statement: Statement) => Statement): Block {
  const statements = block.statements.map((statement) =>
    change(mapBlocks(statement, (inner) => mapStatements(inner, change))),
  );
  return { statements, results: block.results };
}

/** Changes each read of an atom, at any depth. */
export function mapUses(block: Block, change: (atom: Atom) => Atom): Block {
  const statements = block.statements.map((statement) =>
    mapBlocks(mapOperands(statement, change), (inner) => mapUses(inner, change)),
  );
  return { statements, results: block.results.map(change) };
}

/** All the statements in the block at any depth, each before those inside it. */
export function statementsIn(block: Block, found: Statement[] = []): readonly Statement[] {
  for (const statement of block.statements) {
    found.push(statement);
    for (const inner of blocksOf(statement)) statementsIn(inner, found);
  }
  return found;
}

/** Whether any statement in the block, at any depth, passes the test. */
export function someStatement(block: Block, test: (statement: Statement) => boolean): boolean {
  return block.statements.some(
    (statement) => test(statement) || blocksOf(statement).some((b) => someStatement(b, test)),
  );
}

/** Whether the function with this body starts itself again. */
export function repeats(body: Block): boolean {
  return body.statements.some(
    (statement) =>
      statement.kind === "repeat" ||
      (statement.kind === "branch" && blocksOf(statement).some(repeats)),
  );
}

/** Calls `visit` for each read of an atom, with the innermost block that the read stands in. */
export function forEachUse(
  block: Block,
  visit: (atom: Atom, block: Block, user: Statement | undefined) => void,
): void {
  for (const statement of block.statements) {
    for (const operand of operandsOf(statement)) visit(operand, block, statement);
    for (const inner of blocksOf(statement)) forEachUse(inner, visit);
  }
  for (const result of block.results) visit(result, block, undefined);
}

export function countUses(block: Block): ReadonlyMap<Atom, number> {
  const counts = new Map<Atom, number>();
  forEachUse(block, (atom) => counts.set(atom, (counts.get(atom) ?? 0) + 1));
  return counts;
}

/** Whether a loop's body may end its turn early. */
export function skips({ statements }: Block): boolean {
  return statements.some(({ kind }) => kind === "skip");
}

/** The statements that run on every turn. */
export function beforeAnySkip({ statements }: Block): readonly Statement[] {
  const skip = statements.findIndex(({ kind }) => kind === "skip");
  return skip < 0 ? statements : statements.slice(0, skip);
}

/** It asks for a tuple's length. */
export function isLength(
  statement: Statement | undefined,
): statement is Compute & { readonly operation: { readonly kind: "length" } } {
  return statement?.kind === "compute" && statement.operation.kind === "length";
}
