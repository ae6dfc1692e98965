// The counters for loops, calls and literals, in a module that is compiled with `limits`. They count
// what is left after optimising. What an operation costs is a fact of its entry; see ir/cost.ts.
import type * as ES from "estree";
import type { Meter } from "../../runtime/limits/meter.js";
import type { Span } from "../diagnostics/diagnostic.js";
import * as b from "../estree/builders.js";
import type { Block, Definition, Statement } from "../ir/ir.js";
import { someStatement } from "../ir/walk.js";
import type { Emitter } from "./emitter.js";

type Statements = readonly ES.Statement[];

/** A call of one of the meter's methods, or nothing if there are no limits. */
export function charge(
  { preamble }: Emitter,
  span: Span | undefined,
  method: keyof Meter,
  ...amounts: ES.Expression[]
): Statements {
  const js = preamble.at(span);
  return js.meter ? [b.statement(b.method(js.meter(), method, ...amounts, js.site()))] : [];
}

export function whileRepeatable<Result>(
  emitter: Emitter,
  repeatable: boolean,
  emit: () => Result,
): Result {
  const outer = emitter.repeatable;
  emitter.repeatable = repeatable;
  const result = emit();
  emitter.repeatable = outer;
  return result;
}

/** Counts at once all that the block's own statements build. */
export function chargeLiterals(emitter: Emitter, block: Block): Statements {
  if (!emitter.repeatable || emitter.options.limits?.memory === undefined) return [];
  const { statements } = block;
  // A closure may keep every variable around it alive.
  const kept = someStatement(block, ({ kind }) => kind === "functions") ? statements.length : 0;
  const size = statements.reduce((sum, statement) => sum + sizeBuiltBy(statement), kept);
  const first = statements.find((one) => one.kind === "compute" && sizeBuiltBy(one) > 0);
  const span = first?.kind === "compute" ? first.site?.span : undefined;
  return size > 0 ? charge(emitter, span, "spend", b.literal(0), b.literal(size)) : [];
}

function sizeBuiltBy(statement: Statement): number {
  if (statement.kind === "functions") return statement.definitions.length;
  if (statement.kind !== "compute") return 0;
  const { operation, operands, instruction } = statement;
  if (operation.kind === "tuple" || operation.kind === "object") return operands.length;
  return instruction.mutates ? 1 : 0;
}

/** The body of a function, counted as a call of the source's or as a run. */
export function meterFunction(
  emitter: Emitter,
  definition: Definition,
  body: Statements,
): Statements {
  const { calls, entry, span, fewestArguments } = definition;
  const { meter } = emitter.preamble.at(span);
  if (!meter) return body;
  if (entry) {
    const nested = b.id("$nested");
    return [
      b.declare("const", nested, b.method(meter(), "start")),
      b.finallyRunning(body, b.statement(b.method(meter(), "finish", nested))),
    ];
  }
  if (!calls) return body;
  const [args] = definition.parameters;
  // The arguments of a variadic function are a new tuple.
  const gathered =
    fewestArguments !== undefined && args ? charge(emitter, span, "made", emitter.read(args)) : [];
  if (emitter.options.limits?.depth === undefined)
    return [...charge(emitter, span, "step"), ...gathered, ...body];
  const leave = b.statement(b.increment(b.member(meter(), "depth")));
  return [...charge(emitter, span, "enter"), b.finallyRunning([...gathered, ...body], leave)];
}
