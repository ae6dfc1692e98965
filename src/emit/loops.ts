import type * as ES from "estree";
import * as b from "../estree/builders.js";
import { at, type Each, type Loop } from "../ir/ir.js";
import { skips, targetsOf } from "../ir/walk.js";
import { type Destination, emitBlock, emitStatements } from "./block.js";
import type { Emitter } from "./emitter.js";
import { charge, chargeLiterals, whileRepeatable } from "./metering.js";
import { assignState, withStableState } from "./state.js";
import { foldLastSkip } from "./tidy.js";
import { isolated } from "./top-level.js";
import { Writer } from "./writer.js";

export function emitLoop(writer: Writer, loop: Loop | Each): void {
  const { emitter } = writer;
  const source = loop.kind === "each" ? writer.simple(loop.source) : undefined;
  const { expressions } = writer.take(loop.initial);
  writer.settle();

  const write = (): readonly ES.Statement[] => {
    const state = loop.state.map((variable) => emitter.declare(variable, "state"));
    const declarations = state.map((variable, i) => b.declare("let", variable, at(expressions, i)));
    return whileRepeatable(emitter, loop.kind === "loop" || !loop.admits, () =>
      loop.kind === "loop"
        ? [...declarations, emitWhile(emitter, loop, state)]
        : [...declarations, ...emitFor(emitter, loop, state, source ?? emitter.read(loop.source))],
    );
  };
  if (writer.atTopLevel) emitIsolated(writer, loop, write);
  else writer.statements.push(...write());
}

function emitIsolated(
  writer: Writer,
  loop: Loop | Each,
  write: () => readonly ES.Statement[],
): void {
  const { emitter } = writer;
  const targets = targetsOf(loop).filter((target) => emitter.isUsed(target));
  const body = emitter.names.scoped(() => {
    const statements = write();
    const values = targets.map((target) => emitter.read(target));
    return [...statements, b.returns(values.length === 1 ? at(values, 0) : b.array(values))];
  });
  const value = isolated(emitter, body, emitter.effects.of(loop), undefined);
  const whole =
    targets.length === 1 ? emitter.declare(at(targets, 0)) : emitter.names.claim("state");
  writer.statements.push(b.declare("const", whole, value));
  if (targets.length === 1) return;
  targets.forEach((target, position) => {
    const part = b.pure(b.method(whole, "at", b.literal(position)));
    writer.statements.push(b.declare("const", emitter.declare(target), part));
  });
}

function emitWhile(emitter: Emitter, loop: Loop, state: readonly ES.Identifier[]): ES.Statement {
  const turn = withStableState(emitter, loop.state, [loop.test, loop.body], () => {
    const writer = new Writer(emitter, loop.test);
    writer.statements.push(...chargeLiterals(emitter, loop.test));
    emitStatements(writer, loop.test.statements);
    const test = at(writer.take(loop.test.results).expressions, 0);
    writer.act(b.when(b.not(test), b.jump("Break")));
    const results: Destination = (values) => assignState(emitter, state, values);
    const step = charge(emitter, loop.site?.span, "step");
    return [...writer.statements, ...step, ...emitBlock(emitter, loop.body, { results })];
  });
  const [first, ...rest] = turn;
  const testsFirst = first?.type === "IfStatement" && first.consequent.type === "BreakStatement";
  return testsFirst ? b.loop(b.not(first.test), rest) : b.loop(b.literal(true), turn);
}

function emitFor(
  emitter: Emitter,
  loop: Each,
  state: readonly ES.Identifier[],
  source: ES.Expression,
): readonly ES.Statement[] {
  const { names } = emitter;
  const list = loop.collects && emitter.declare(loop.collects);
  const count = loop.over === "elements" ? b.member(source, "length") : source;
  const sized = list && !skips(loop.body);
  const counted = (
    method: "step" | "spend" | "made",
    ...amounts: ES.Expression[]
  ): readonly ES.Statement[] =>
    loop.admits ? [] : charge(emitter, loop.site?.span, method, ...amounts);
  // A loop that runs to its end pays for all its turns at once.
  const ahead = loop.stopsEarly ? [] : counted("spend", count, sized ? count : b.literal(0));

  const statement = names.scoped(() => {
    const index = names.claim(["i", "j", "k"].find((name) => names.isFree(name)) ?? "i");
    const finishTurn = (value: ES.Expression): ES.Statement => {
      if (!list) return b.when(value, b.jump("Break"));
      return sized
        ? b.assign(b.member(list, index), value)
        : b.statement(b.method(list, "push", value));
    };
    const results: Destination = (values) => assignState(emitter, state, values, finishTurn);
    const turn = withStableState(emitter, loop.state, [loop.body], () => {
      const reads = loop.over === "elements" && emitter.isUsed(loop.item);
      if (!reads) emitter.alias(loop.item, index);
      const item = reads
        ? [
            b.declare(
              "const",
              emitter.declare(loop.item, singular(source)),
              b.member(source, index),
            ),
          ]
        : [];
      const step = loop.stopsEarly ? counted("step") : [];
      return [...item, ...step, ...emitBlock(emitter, loop.body, { results })];
    });
    return b.countingLoop(index, sized ? b.member(list, "length") : count, foldLastSkip(turn));
  });
  if (!list) return [...ahead, statement];
  return [
    ...ahead,
    b.declare("const", list, sized ? b.construct(b.id("Array"), count) : b.array([])),
    statement,
    ...(sized ? [] : counted("made", list)),
  ];
}

/** `lines` has a `line`, and `givenEntries` an `entry`. */
function singular(list: ES.Expression): string {
  const name =
    list.type === "Identifier"
      ? list.name.replace(/^given(.)/, (_, first: string) => first.toLowerCase())
      : "";
  if (name.endsWith("ies")) return `${name.slice(0, -3)}y`;
  if (/(ss|x|ch|sh)es$/.test(name)) return name.slice(0, -2);
  return /[^isu]s$/.test(name) ? name.slice(0, -1) : "item";
}
