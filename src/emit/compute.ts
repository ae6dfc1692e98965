import type * as ES from "estree";
import type { Span } from "../diagnostics/diagnostic.js";
import * as b from "../estree/builders.js";
import { codeOf } from "../ir/cost.js";
import { at, type Compute } from "../ir/ir.js";
import { DIVERGES, OBSERVABLE, ORDERED } from "../ir/operation.js";
import { isolated } from "./top-level.js";
import type { Writer } from "./writer.js";

export function emitCompute(writer: Writer, statement: Compute): void {
  const { emitter } = writer;
  const { target, operands, instruction, site } = statement;
  const givesOperand = instruction.failsWhen !== undefined || instruction.mutates === true;
  const effects = emitter.effects.of(statement);
  const calls = emitter.options.callChains && effects & OBSERVABLE ? callsLeadingTo(statement) : [];

  if (instruction.repeatsOperands || calls.length) operands.forEach((atom) => writer.simple(atom));
  else if (givesOperand && (emitter.isUsed(target) || instruction.mutates))
    writer.simple(at(operands, 0));
  if (instruction.choosesOperand) writer.declareActing();
  const { expressions, acts } = writer.take(operands);
  const js = emitter.preamble.at(site?.span);
  const code = b.located(codeOf(instruction)(js, ...expressions), site?.span);
  const chained = (inner: ES.Statement): ES.Statement => {
    if (!calls.length) return inner;
    const error = b.id("$error");
    return b.rethrowing(
      [inner],
      error,
      b.call(js.helper("calledFrom"), error, ...calls.map((call) => js.site(call))),
    );
  };

  if (givesOperand) {
    if (instruction.mutates) writer.settle();
    const test = instruction.failsWhen?.(js, ...expressions);
    const action = test ? b.when(test, b.statement(code)) : b.statement(code);
    if (calls.length || !joinsPreviousCheck(writer, statement, action)) writer.act(chained(action));
    emitter.alias(target, at(expressions, 0));
  } else if (calls.length) {
    const identifier = emitter.declare(target);
    writer.act(b.declare("let", identifier));
    writer.act(chained(b.assign(identifier, code)));
  } else if (code.type === "Identifier" && target.name === undefined) {
    emitter.alias(target, code);
  } else {
    const expression = writer.atTopLevel ? isolated(emitter, code, effects, site?.span) : code;
    writer.define(target, { expression, acts: acts || (effects & ORDERED) !== 0 }, expressions);
  }
}

function callsLeadingTo({ site, instruction }: Compute): readonly Span[] {
  const calls = site && instruction.effects & DIVERGES ? [site.span] : [];
  for (let caller = site?.caller; caller; caller = caller.caller) calls.push(caller.span);
  return calls;
}

const MOST_JOINED_CHECKS = 16;

/** `if (a) fail(); if (b) fail();` becomes `if (a || b) fail();`. */
function joinsPreviousCheck(writer: Writer, check: Compute, action: ES.Statement): boolean {
  if (action.type !== "IfStatement" || !check.instruction.joinable) return false;
  const previous = writer.lastCheck;
  if (
    previous?.action === writer.statements.at(-1) &&
    previous?.code === check.instruction.code &&
    previous.count < MOST_JOINED_CHECKS
  ) {
    previous.action.test = b.logical(previous.action.test, "||", action.test);
    previous.count++;
    return true;
  }
  writer.lastCheck = { action, code: check.instruction.code, count: 1 };
  return false;
}
