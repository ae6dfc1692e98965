// Cuts a rule in two, so that a large input which all rows share is taken in only once:
//
//   rates: [Rate]; weight: Num;          rates: [Rate];
//   top = rates.max_by(…);          →    top = rates.max_by(…);
//   weight * top.price                   |{ weight }| weight * top.price
//
// The second stage is built as an import's `default` is, which makes a file a function of its inputs.
import { type Fields, isObject, isTuple } from "../../../runtime/values.js";
import type { Accepted } from "../../driver/analyse.js";
import { localsOf } from "../../names/locals.js";
import { expressionsIn } from "../../names/reads.js";
import type { Input, Local, Program, Statement, TopLevelStatement } from "../../names/tree.js";
import { typesWithin } from "../../types/parts.js";
import { ANY, resolveLength, tupleOf, type Type } from "../../types/type.js";
import type { Typing } from "../../types/typing.js";

/** Fewer parts than these are checked sooner than a second stage is called. */
const FEWEST_PARTS = 32;

/** A program that takes the `shared` inputs and gives a function of the others, if that saves work. */
export function inTwoStages(accepted: Accepted, shared: Fields): Accepted | undefined {
  const { program, typing, declared, settings, imported } = accepted;
  const typeOf = (input: Input): Type => (typing?.inputs ?? declared)?.get(input) ?? ANY;
  const early = program.inputs.filter(({ name }) => Object.hasOwn(shared, name));
  const late = program.inputs.filter((input) => !early.includes(input));
  if (!isLarge(early.map(({ name }) => shared[name]))) return undefined;
  // Two lists that must have one length are checked together.
  const lengths = lengthsIn(early.map(typeOf));
  if (lengthsIn(late.map(typeOf)).some((length) => lengths.includes(length))) return undefined;

  // Limits count all of a row's work.
  const statements = settings.limits
    ? program.statements.map(({ statement }) => ({ statement, constant: false }))
    : markedConstant(program.statements, late);
  const second: Program = { ...program, inputs: late, statements };
  const row: Type = {
    kind: "object",
    fields: new Map(late.map((input) => [input.name, typeOf(input)])),
  };
  const result: Type = {
    kind: "function",
    parameters: tupleOf([row]),
    result: typing?.result ?? ANY,
    generics: [],
  };
  const inputs = new Map(program.inputs.map((input) => [input, typeOf(input)]));
  return {
    source: accepted.source,
    settings,
    diagnostics: [],
    program: firstStage(early, second),
    typing: { ...(typing ?? UNCHECKED), inputs, result },
    imported: new Map([...imported, [second, accepted]]),
  };
}

const UNCHECKED: Omit<Typing, "inputs" | "result"> = {
  bindings: new Map(),
  expressions: new Map(),
  annotations: [ANY],
  broadcasts: true,
  overloads: new Map(),
  certainLookups: new Set(),
  scalar: false,
  declaresLengths: false,
};

function isLarge(values: readonly unknown[]): boolean {
  const parts = [...values];
  for (const part of parts) {
    if (parts.length >= values.length + FEWEST_PARTS) return true;
    if (isTuple(part) || isObject(part)) parts.push(...Object.values(part).slice(0, FEWEST_PARTS));
  }
  return false;
}

function lengthsIn(types: readonly Type[]): unknown[] {
  return typesWithin(types)
    .map((type) => type.kind === "tuple" && type.middle && resolveLength(type.middle.length).base)
    .filter((base) => typeof base === "object");
}

/** To the second stage, a binding is constant if it reads nothing of a row. */
function markedConstant(
  statements: Program["statements"],
  inputs: readonly Input[],
): TopLevelStatement[] {
  const varying = new Set<Input | Local>(inputs);
  return statements.map(({ statement }) => {
    const constant = !expressionsIn(statement.value).some(
      (part) =>
        (part.kind === "input" && varying.has(part.input)) ||
        (part.kind === "local" && varying.has(part.local)),
    );
    if (!constant) for (const local of localsOf(statement)) varying.add(local);
    return { statement, constant };
  });
}

function firstStage(inputs: readonly Input[], second: Program): Program {
  const { span } = second;
  const local: Local = { name: "rule", span, reads: 1 };
  const name = { kind: "name", local, annotation: undefined, span } as const;
  const fields = [{ name: "default", nameSpan: span, value: name }];
  const statements: Statement[] = [
    // A dictionary that seems unused would be left with the host, and its entries never taken in.
    ...inputs.map(
      (input) => ({ kind: "discard", value: { kind: "input", input, span }, span }) as const,
    ),
    {
      kind: "binding",
      pattern: { kind: "object", fields, annotation: undefined, span },
      value: { kind: "import", specifier: "", program: second, withDefault: true, span },
      span,
    },
  ];
  return {
    ...second,
    inputs,
    statements: statements.map((statement) => ({ statement, constant: false })),
    result: { kind: "local", local, span },
    scope: new Map(),
  };
}
