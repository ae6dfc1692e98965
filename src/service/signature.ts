import type { Builtin } from "../builtins/builtin.js";
import type { Expression, Local } from "../names/tree.js";
import type * as syntax from "../syntax/tree.js";
import { typePrinter } from "../types/print.js";
import { follow, resolveTuple, tupleOf, type Type } from "../types/type.js";
import { docOf, TYPE_STYLE } from "./describe.js";
import type { Document, Range } from "./document.js";
import { occurrenceAt } from "./occurrences.js";
import { overloadTaking } from "./overloads.js";
import { probeWith, withTextClosed } from "./probe.js";
import { scratchChecker } from "./scratch-checker.js";
import { expressionsAround, partAt, placeIn, statementsOf } from "./walk.js";
import { nodesNear, tokenBefore, tokenFrom, tokenIndexFrom } from "./written.js";

export interface Signature {
  /** `round_to(x: Num, places: Num) -> Num` */
  readonly label: string;
  /** Where each parameter is in the label. */
  readonly parameters: readonly Range[];
  /** The parameter that the cursor is at. The receiver of a method is the first. */
  readonly active: number;
  readonly doc: string | undefined;
}

interface Callee {
  readonly name: string;
  readonly type: Type | undefined;
  readonly parameters: readonly (string | undefined)[];
  readonly doc: string | undefined;
}

/** The function whose arguments are around an offset. */
export function signature(written: Document, offset: number): Signature | undefined {
  const document = probeWith(
    withTextClosed(written, offset),
    { start: offset, end: offset },
    "",
    (probe) => callAt(probe, offset) !== undefined,
  );
  const call = callAt(document, offset);
  if (!call) return undefined;
  const commas = call.args
    .map(({ span }) => tokenFrom(document, span.end))
    .filter(({ kind, span }) => kind === "," && span.end <= offset);
  const receivers = Number(hasReceiver(document, call));
  const position = receivers + commas.length;
  // After a comma, the argument that is about to be written counts too.
  const count = Math.max(receivers + call.args.length, commas.length > 0 ? position + 1 : 0);
  const { name, type, parameters, doc } = calleeOf(document, call, count);
  const known = type && follow(type);
  if (known?.kind !== "function") return undefined;

  const print = typePrinter(TYPE_STYLE);
  const { start, middle, end } = resolveTuple(known.parameters);
  const types = [
    ...start.map(print),
    ...(middle ? [`...${print({ ...tupleOf([]), middle })}`] : []),
    ...end.map(print),
  ];
  let label = `${name}(`;
  const ranges = types.map((text, position) => {
    if (position > 0) label += ", ";
    const start = label.length;
    label += parameters[position] === undefined ? text : `${parameters[position]}: ${text}`;
    return { start, end: label.length };
  });
  const active = middle ? Math.min(position, start.length) : position;
  return { label: `${label}) -> ${print(known.result)}`, parameters: ranges, active, doc };
}

type Call = syntax.Call | syntax.MethodCall;

function callAt(document: Document, offset: number): Call | undefined {
  return nodesNear(document, offset)
    .filter((node) => node.kind === "call" || node.kind === "method")
    .findLast((node) => isInArguments(document, node, offset));
}

/** A call that is not closed goes on to whatever follows it. */
function isInArguments(document: Document, { callee, span }: Call, offset: number): boolean {
  if (offset <= callee.span.end) return false;
  const { tokens } = document.lexed;
  const after = tokenIndexFrom(document, callee.span.end);
  const opener = tokens[after]?.kind === "?." ? tokens[after + 1] : tokens[after];
  if (!opener || offset < opener.span.end) return false;
  return offset <= (opener.reach > 0 ? span.end - 1 : tokenFrom(document, span.end).span.start);
}

/** The `Num` of `Num.sqrt(x)` is none. */
function hasReceiver({ analysis: { program } }: Document, { kind, callee }: Call): boolean {
  const isBare = (part: Expression): boolean =>
    part.kind === "call" && !part.method && part.callee.span.start === callee.span.start;
  return (
    kind === "method" && !(program && expressionsAround(program, callee.span.start).some(isBare))
  );
}

function calleeOf(document: Document, call: Call, count: number): Callee {
  const { analysis, prelude } = document;
  const { span } = call.callee;
  const last = tokenBefore(
    document,
    call.callee.kind === "parenthesized" ? span.end - 1 : span.end,
  );
  const name = last?.kind === "name" ? last.text : "";
  const definition = last && name ? occurrenceAt(document, last.span.end)?.definition : undefined;
  // A whole call of `if` is resolved to a branch, which has no callee.
  const conditional =
    call.callee.kind === "name" && name === "if" ? prelude.core.get(name) : undefined;
  const builtin = definition ? definition.kind === "builtin" && definition.named : conditional;
  if (builtin) return builtinCallee(overloadTaking(prelude, builtin, count));

  const resolved = (analysis.program ? expressionsAround(analysis.program, span.end) : []).find(
    (part) =>
      part.kind === "call" &&
      span.start <= part.callee.span.start &&
      part.callee.span.end <= span.end &&
      part.span.end === call.span.end,
  );
  const type =
    resolved?.kind === "call"
      ? analysis.typing?.expressions.get(resolved.callee)
      : placeIn(document, span.end)?.type;
  if (definition?.kind !== "local")
    return { name, type, parameters: [], doc: definition?.named.doc };
  return {
    name,
    type,
    parameters: parameterNames(document, definition.named),
    doc: docOf(document, definition.named),
  };
}

function builtinCallee(builtin: Builtin): Callee {
  const { name, parameters = [], doc } = builtin;
  return { name, type: scratchChecker().builtin(builtin), parameters, doc };
}

/** Known only for a name that is bound straight to a function. */
function parameterNames({ analysis }: Document, local: Local): readonly (string | undefined)[] {
  const programs = [analysis.program ?? [], ...analysis.imported.keys()].flat();
  const binding = programs
    .flatMap((program) => statementsOf(partAt(program, local.span.start)))
    .find(
      (statement) =>
        statement.kind === "binding" &&
        statement.pattern.kind === "name" &&
        statement.pattern.local === local,
    );
  if (binding?.value.kind !== "lambda") return [];
  return binding.value.parameters.start.map((pattern) =>
    pattern.kind === "name" ? pattern.local.name : undefined,
  );
}
