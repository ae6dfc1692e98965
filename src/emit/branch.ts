import type * as ES from "estree";
import * as b from "../estree/builders.js";
import { at, type Branch } from "../ir/ir.js";
import { ORDERED } from "../ir/operation.js";
import { type Continuation, type Destination, emitBlock } from "./block.js";
import type { Emitter } from "./emitter.js";
import type { Writer } from "./writer.js";

type Statements = readonly ES.Statement[];

export function emitBranch(writer: Writer, branch: Branch, repeat: Destination | undefined): void {
  const { emitter } = writer;
  const { expressions, acts } = writer.take([branch.condition]);
  const identifiers = branch.targets.map(({ name, hint }) =>
    emitter.names.claim(name ?? hint ?? "t"),
  );
  const results: Destination = (values) =>
    values.map((value, i) => b.assign(at(identifiers, i), value));
  const statements = emitArms(emitter, at(expressions, 0), branch, { results, repeat });

  const [target, other] = branch.targets;
  const expression = assignmentIn(statements)?.right;
  if (target && !other && expression) {
    emitter.names.unclaim();
    const armsAct = (emitter.effects.of(branch) & ORDERED) !== 0;
    writer.define(target, { expression, acts: acts || armsAct }, [expression]);
    return;
  }
  writer.settle();
  branch.targets.forEach((variable, i) => {
    emitter.alias(variable, at(identifiers, i));
    writer.statements.push(b.declare("let", at(identifiers, i)));
  });
  for (const statement of statements) writer.statements.push(statement);
}

/** A branch that gives the results of its block: each arm delivers them itself. */
export function emitTailBranch(writer: Writer, branch: Branch, next: Continuation): void {
  const test = at(writer.take([branch.condition]).expressions, 0);
  writer.settle();
  for (const statement of emitArms(writer.emitter, test, branch, next, true)) {
    writer.statements.push(statement);
  }
}

function emitArms(
  emitter: Emitter,
  test: ES.Expression,
  branch: Branch,
  next: Continuation,
  last = false,
): Statements {
  const consequent = emitBlock(emitter, branch.consequent, next);
  const alternate = emitBlock(emitter, branch.alternate, next);

  const [returned, otherReturned] = [b.returnedBy(consequent), b.returnedBy(alternate)];
  if (returned && otherReturned) return [b.returns(choose(emitter, test, returned, otherReturned))];
  const [assigned, otherAssigned] = [assignmentIn(consequent), assignmentIn(alternate)];
  if (assigned && assigned.left === otherAssigned?.left) {
    return [b.assign(assigned.left, choose(emitter, test, assigned.right, otherAssigned.right))];
  }

  // Only at the end of a block can an arm's declarations move out without meeting later ones.
  if (last && returned) return [b.when(test, b.returns(returned)), ...alternate];
  if (last && otherReturned) return [b.when(b.not(test), b.returns(otherReturned)), ...consequent];
  if (last && leaves(consequent)) return [b.when(test, b.block(consequent)), ...alternate];
  if (!consequent.length) return [b.when(b.not(test), b.block(alternate))];
  const [first, second] = alternate;
  const otherwise = first?.type === "IfStatement" && !second ? first : first && b.block(alternate);
  return [{ ...b.when(test, b.block(consequent)), alternate: otherwise ?? null }];
}

function assignmentIn([first, second]: Statements): ES.AssignmentExpression | undefined {
  if (second || first?.type !== "ExpressionStatement") return undefined;
  return first.expression.type === "AssignmentExpression" ? first.expression : undefined;
}

function leaves(statements: Statements): boolean {
  const type = statements.at(-1)?.type;
  return type === "ReturnStatement" || type === "ContinueStatement";
}

function choose(
  { depths }: Emitter,
  test: ES.Expression,
  consequent: ES.Expression,
  alternate: ES.Expression,
): ES.Expression {
  const is = (arm: ES.Expression, value: boolean): boolean =>
    arm.type === "Literal" && arm.value === value;
  let choice: ES.Expression;
  if (is(alternate, false))
    choice = is(consequent, true) ? test : b.logical(test, "&&", consequent);
  else if (is(consequent, true)) choice = b.logical(test, "||", alternate);
  else choice = b.conditional(test, consequent, alternate);
  depths.set(
    choice,
    Math.max(...[test, consequent, alternate].map((part) => depths.get(part) ?? 0)),
  );
  return choice;
}
