// Jump threading. A choice that an earlier branch has already decided is made in that branch's arms,
// which is how an optional value that is found and then given a default disappears.
//
//   found, x = if c { true, 1 } else { false, 0 }      →      y = if c { 1 } else { 9 }
//   y = if found { x } else { 9 }
import {
  type Atom,
  at,
  type Block,
  type Branch,
  FALSE,
  type Statement,
  TRUE,
  type Variable,
  variable,
} from "../ir/ir.js";
import { join } from "../ir/shape.js";
import { mapBlocks, someStatement, targetsOf } from "../ir/walk.js";

/** A statement that only picks among values that are already there. */
interface Choice {
  readonly targets: readonly Variable[];
  readonly condition: Atom;
  readonly ifSo: readonly Atom[];
  readonly ifNot: readonly Atom[];
}

export function threadChoices(module: Block): Block {
  if (!someStatement(module, (statement) => choiceIn(statement) !== undefined)) return module;
  let changed = false as boolean;

  const rewrite = (block: Block): Block => {
    const statements: Statement[] = [];
    const positions = new Map<Atom, number>();
    for (const original of block.statements) {
      const statement = mapBlocks(original, rewrite);
      const choice = choiceIn(statement);
      // Only the latest statement that it depends on has all its operands in scope.
      const latest = choice
        ? Math.max(...operandsOfChoice(choice).map((atom) => positions.get(atom) ?? -1))
        : -1;
      const earlier = statements[latest];
      const threaded = choice && earlier?.kind === "branch" ? thread(earlier, choice) : undefined;
      const position = threaded ? latest : statements.length;
      statements[position] = threaded ?? statement;
      changed ||= threaded !== undefined;
      for (const target of targetsOf(statement)) positions.set(target, position);
    }
    return { statements, results: block.results };
  };
  const rewritten = rewrite(module);
  return changed ? rewritten : module;
}

function choiceIn(statement: Statement): Choice | undefined {
  if (statement.kind === "compute" && statement.operation.kind === "optional") {
    const { target, operands } = statement;
    return {
      targets: [target],
      condition: at(operands, 0),
      ifSo: [at(operands, 1)],
      ifNot: [at(operands, 2)],
    };
  }
  if (statement.kind !== "branch") return undefined;
  const { targets, condition, consequent, alternate } = statement;
  if (consequent.statements.length + alternate.statements.length > 0) return undefined;
  return { targets, condition, ifSo: consequent.results, ifNot: alternate.results };
}

function operandsOfChoice({ condition, ifSo, ifNot }: Choice): readonly Atom[] {
  return [condition, ...ifSo, ...ifNot];
}

/** The branch, giving the choice's targets too, if the choice is decided on every path through it. */
function thread(branch: Branch, choice: Choice): Branch | undefined {
  const inArm = (arm: Block, condition: Atom): Block | undefined => {
    const known = (atom: Atom): Atom =>
      atom === branch.condition
        ? condition
        : (arm.results[branch.targets.indexOf(atom as Variable)] ?? atom);
    return decide(arm, {
      targets: choice.targets,
      condition: known(known(choice.condition)),
      ifSo: choice.ifSo.map(known),
      ifNot: choice.ifNot.map(known),
    });
  };
  const consequent = inArm(branch.consequent, TRUE);
  const alternate = consequent && inArm(branch.alternate, FALSE);
  if (!consequent || !alternate) return undefined;
  return { ...branch, targets: [...branch.targets, ...choice.targets], consequent, alternate };
}

function decide({ statements, results }: Block, choice: Choice): Block | undefined {
  const { condition, ifSo, ifNot } = choice;
  if (condition.kind === "constant")
    return { statements, results: [...results, ...(condition.value ? ifSo : ifNot)] };
  const last = statements.at(-1);
  if (last?.kind !== "branch") return undefined;
  const targets = ifSo.map(({ shape }, i) => variable(join(shape, at(ifNot, i).shape)));
  const threaded = thread(last, { ...choice, targets });
  return (
    threaded && {
      statements: [...statements.slice(0, -1), threaded],
      results: [...results, ...targets],
    }
  );
}
