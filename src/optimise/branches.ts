import { type Atom, at, type Block, type Statement, variable } from "../ir/ir.js";
import { join } from "../ir/shape.js";

/** Each skip becomes a level of nesting, which later passes recurse on. */
const MOST_SKIPS = 16;

const isSkip = ({ kind }: Statement): boolean => kind === "skip";

export function hasFewSkips({ statements }: Block): boolean {
  return statements.filter(isSkip).length <= MOST_SKIPS;
}

/**
 * For a loop's body that is to share its turn with others. A skip would end the turn for them all, so it
 * becomes a branch around the rest of its own body, which otherwise gives what is `kept`.
 */
export function withoutSkips({ statements, results }: Block, kept: readonly Atom[]): Block {
  const position = statements.findIndex(isSkip);
  const skip = statements[position];
  if (skip?.kind !== "skip") return { statements, results };
  const rest = withoutSkips({ statements: statements.slice(position + 1), results }, kept);
  const choice = choose(skip.unless, rest, { statements: [], results: kept });
  return { ...choice, statements: [...statements.slice(0, position), ...choice.statements] };
}

export function choose(condition: Atom, consequent: Block, alternate: Block): Block {
  const targets = consequent.results.map(({ shape }, position) =>
    variable(join(shape, at(alternate.results, position).shape), undefined, "next"),
  );
  return {
    statements: [{ kind: "branch", targets, condition, consequent, alternate }],
    results: targets,
  };
}
