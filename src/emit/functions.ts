import type * as ES from "estree";
import * as b from "../estree/builders.js";
import { codeOf } from "../ir/cost.js";
import { at, type Atom, type Definition, type Functions } from "../ir/ir.js";
import { COPY } from "../ir/select-access.js";
import { operandsOf, repeats, someStatement } from "../ir/walk.js";
import { type Destination, emitBlock } from "./block.js";
import type { Emitter } from "./emitter.js";
import { emitEntry } from "./entry.js";
import { charge, meterFunction, whileRepeatable } from "./metering.js";
import { assignState, withStableState } from "./state.js";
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
  const versions = new Set<Atom>(definitions.map(({ target }) => target));
  definitions.forEach((definition, position) => {
    const id = at(identifiers, position);
    const { span } = definition;
    if (span && mentions(definition, versions)) emitter.recursive.push({ name: id.name, span });
    const parts = emitFunction(emitter, definition);
    const declaration = isMarked(definition)
      ? b.declare("const", id, asExpression(emitter, definition, parts))
      : b.functionDeclaration(id, parts.params, parts.body);
    writer.statements.push(b.located(declaration, span));
  });
}

function mentions({ body }: Definition, functions: ReadonlySet<Atom>): boolean {
  return someStatement(body, (one) => operandsOf(one).some((atom) => functions.has(atom)));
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
    const emitBody = (): readonly ES.Statement[] => {
      const { body: block } = definition;
      const body = whileRepeatable(
        emitter,
        emitter.repeatable || definition.calls !== undefined,
        () =>
          repeats(block)
            ? emitRepeating(emitter, definition, parameters)
            : emitBlock(emitter, block, { results: RETURN }),
      );
      return meterFunction(
        emitter,
        definition,
        definition.calls === "traced" ? [reportingFailure(emitter, body)] : body,
      );
    };
    const body = definition.entry
      ? emitEntry(emitter, definition, parameters, emitBody)
      : emitBody();
    return { params, body };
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
