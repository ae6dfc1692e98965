import type * as ES from "estree";
import * as b from "../estree/builders.js";
import { codeOf } from "../ir/cost.js";
import { at, type Definition, type Functions } from "../ir/ir.js";
import { FAILS, RECURSES, REJECTS } from "../ir/operation.js";
import { COPY } from "../ir/select-access.js";
import { repeats } from "../ir/walk.js";
import { type Destination, emitBlock } from "./block.js";
import type { Emitter } from "./emitter.js";
import { charge, meterFunction, whileRepeatable } from "./metering.js";
import { assignState, withStableState } from "./state.js";
import { translating } from "./top-level.js";
import type { Writer } from "./writer.js";

export function emitFunctions(writer: Writer, { definitions }: Functions): void {
  const { emitter } = writer;
  const [first, second] = definitions;
  if (first && !second && emitter.isInlinable(first.target, writer.block)) {
    const expression = asExpression(emitter, first, emitFunction(emitter, first));
    writer.define(first.target, { expression, acts: false });
    return;
  }
  // All are named first, because versions of a function may call each other.
  const identifiers = definitions.map(({ target }) => emitter.declare(target, "fn"));
  definitions.forEach((definition, position) => {
    const id = at(identifiers, position);
    const parts = emitFunction(emitter, definition);
    const declaration = isMarked(definition)
      ? b.declare("const", id, asExpression(emitter, definition, parts))
      : b.functionDeclaration(id, parts.params, parts.body);
    writer.statements.push(b.located(declaration, definition.span));
  });
}

interface FunctionParts {
  readonly params: readonly ES.Pattern[];
  readonly body: readonly ES.Statement[];
}

/** The runtime cannot read from a variadic function's `length` how many arguments it needs. */
function isMarked({ fewestArguments, entry }: Definition): boolean {
  return fewestArguments !== undefined && !entry;
}

function asExpression(
  emitter: Emitter,
  definition: Definition,
  parts: FunctionParts,
): ES.Expression {
  const { span, fewestArguments = 0 } = definition;
  const arrow = b.located(b.arrow(parts.params, parts.body), span);
  if (!isMarked(definition)) return arrow;
  return b.pure(
    b.call(emitter.preamble.at(span).helper("variadic"), b.literal(fewestArguments), arrow),
  );
}

const RETURN: Destination = (values) => values.map(b.returns);

function emitFunction(emitter: Emitter, definition: Definition): FunctionParts {
  return emitter.names.scoped(() => {
    const parameters = definition.parameters.map((parameter) => emitter.declare(parameter, "x"));
    const variadic = definition.fewestArguments !== undefined;
    const params = variadic ? parameters.map(b.restParameter) : parameters;
    let body = whileRepeatable(emitter, emitter.repeatable || definition.calls !== undefined, () =>
      repeats(definition.body)
        ? emitRepeating(emitter, definition, parameters)
        : emitBlock(emitter, definition.body, { results: RETURN }),
    );
    if (definition.calls === "traced") body = [reportingFailure(emitter, body)];
    if (definition.entry) body = guardEntry(emitter, definition, parameters, body);
    return { params, body: meterFunction(emitter, definition, body) };
  });
}

function reportingFailure({ preamble }: Emitter, body: readonly ES.Statement[]): ES.Statement {
  const [error, tracer] = [b.id("$error"), b.call(preamble.at(undefined).helper("tracer"))];
  return b.rethrowing(body, error, b.method(tracer, "fail", error));
}

function emitRepeating(
  emitter: Emitter,
  { parameters, body, span, copies = [] }: Definition,
  state: readonly ES.Identifier[],
): readonly ES.Statement[] {
  const repeat: Destination = (values) => [
    ...assignState(emitter, state, values),
    ...charge(emitter, span, "step"),
    b.jump("Continue"),
  ];
  const turn = withStableState(emitter, parameters, [body], () =>
    emitBlock(emitter, body, { results: RETURN, repeat }),
  );
  const copying = copies.map((parameter) => {
    const identifier = at(state, parameters.indexOf(parameter));
    return b.assign(identifier, codeOf(COPY)(emitter.preamble.at(span), identifier));
  });
  const needed = turn.at(-1)?.type === "ContinueStatement" ? turn.slice(0, -1) : turn;
  return [...copying, b.loop(b.literal(true), needed)];
}

/** What a function that the host calls does about errors on their way out. */
function guardEntry(
  emitter: Emitter,
  { body, entry = [], span }: Definition,
  parameters: readonly ES.Identifier[],
  statements: readonly ES.Statement[],
): readonly ES.Statement[] {
  const effects = body.statements.map((statement) => emitter.effects.of(statement));
  const firstFailure = effects.findIndex((one) => one & FAILS);
  // A bad input comes before any other error, even where its check has moved into a later loop.
  const checksLate =
    firstFailure >= 0 && effects.findLastIndex((one) => one & REJECTS) >= firstFailure;
  // A counter that has no place of its own is given the function's.
  const translates = emitter.options.limits ?? effects.some((one) => one & RECURSES);
  if (!checksLate && !translates) return statements;

  const js = emitter.preamble.at(span);
  const rechecks = entry.flatMap((check, position) =>
    check && checksLate ? [b.statement(b.call(check(js), at(parameters, position)))] : [],
  );
  return [translating(emitter, statements, span, rechecks)];
}
