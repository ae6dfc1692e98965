// A program that declares no inputs may call a function of the host's by any name, and a later
// release may give that name to a built-in. Such a program has two readings: today's, and that of the
// first release, in which the name is an input. The host chooses the first by giving the function.
import type { Builtin, Prelude } from "../builtins/builtin.js";
import { DEFER } from "../builtins/control.js";
import { firstPreludeOf, preludeOf } from "../builtins/prelude.js";
import { isError } from "../diagnostics/diagnostic.js";
import type { Arithmetic } from "../ir/arithmetic.js";
import type { LaterNames } from "../lower/readings.js";
import { localsOf } from "../names/locals.js";
import { expressionsIn, localsReadBy } from "../names/reads.js";
import type { Expression, Local, Program } from "../names/tree.js";
import type { Accepted, Analysis } from "./analyse.js";

export interface FirstReading extends LaterNames {
  /** Nothing if the first release would have refused the program. Few hosts need it, so it waits. */
  readonly read: () => Accepted | undefined;
}

/** Today's reading with the first beside it, or the first alone if only that is free of errors. */
export function readBothWays(
  arithmetic: Arithmetic,
  read: (prelude: Prelude) => Analysis,
): Analysis {
  const today = read(preludeOf(arithmetic));
  const later = today.program?.builtins.filter(({ since }) => since !== undefined) ?? [];
  if (later.length === 0 || declaresInputs(today) || usesLaterForms(today)) return today;

  const readFirst = (ruledOut?: Prelude["ruledOut"]): Accepted | undefined => {
    const prelude = firstPreludeOf(arithmetic);
    const first = read(ruledOut ? { ...prelude, ruledOut } : prelude);
    return first.diagnostics.some(isError) ? undefined : (first as Accepted);
  };
  if (today.diagnostics.some(isError)) return fallBack(today, later, readFirst);
  const names = [...new Set(later.map(({ name }) => name))];
  const fields = today.program?.builtinsAsFields.filter(({ since }) => since !== undefined) ?? [];
  const records = [...new Set(fields.flatMap(({ namespace }) => namespace ?? []))];
  return { ...today, firstReading: { names, records, read: () => readFirst() } };
}

/**
 * What today's built-in refuses may be a slip, or may suit the host's function, so it becomes a warning.
 * A refused literal stays an error in a program that takes nothing else from the host.
 */
function fallBack(
  today: Analysis,
  later: readonly Builtin[],
  readFirst: (ruledOut: Prelude["ruledOut"]) => Accepted | undefined,
): Analysis {
  const errors = today.diagnostics.filter(isError);
  const refusesLiteral = errors.some(({ code }) => code === "InvalidLiteralArgument");
  if (refusesLiteral && today.program?.inputs.length === 0) return today;
  const reason = errors[0]?.message ?? "";
  const ruledOut = later.flatMap(({ name, namespace = name }) =>
    [name, namespace].map(
      (input) => [input, `the built-in \`${name}\` is ruled out: ${reason}`] as const,
    ),
  );
  const first = readFirst(new Map(ruledOut));
  if (!first) return today;
  const names = first.program.inputs.filter(({ whyNeeded }) => whyNeeded !== undefined);
  if (names.length === 0) return first;
  const consequence = `As it stands, the host must give ${names.map(({ name }) => `\`${name}\``).join(", ")}. Declare the inputs to say which is meant.`;
  const warnings = errors.map(({ help, ...error }) => ({
    ...error,
    severity: "warning" as const,
    help: help ? `${help.replace(/(?<![.?])$/, ".")} ${consequence}` : consequence,
  }));
  return { ...first, diagnostics: [...first.diagnostics, ...warnings] };
}

const LATER_FORMS: ReadonlySet<Expression["kind"]> = new Set([
  "list",
  "update",
  "optional chain",
  "fallback",
  "interpolation",
  "match",
]);

/** The first release could not parse such a program, so no host has written for that reading. */
function usesLaterForms({ program }: Analysis): boolean {
  if (!program) return false;
  const roots = [...program.statements.map(({ statement }) => statement.value), program.result];
  return (
    program.aliases.length > 0 ||
    roots.some((root) => expressionsIn(root).some(({ kind }) => LATER_FORMS.has(kind)))
  );
}

export function declaresInputs({ settings, program }: Analysis): boolean {
  const inSource = program?.inputs.some(({ annotation }) => annotation !== undefined) ?? false;
  return inSource || settings.closed || settings.inputs.size > 0;
}

/**
 * For a module that holds both readings. A value that is constant only in today's is left to each run:
 * computing it at import could fail for a host that gives its own function. Defining a function cannot.
 */
export function sharingModuleWith(first: Program, today: Program): Program {
  const perRun = new Set<Local>();
  const statements = today.statements.map((one, position) => {
    if (!one.constant || first.statements[position]?.constant) return one;
    const { statement } = one;
    const readsPerRun = [...localsReadBy(statement.value)].some((local) => perRun.has(local));
    if (definesFunction(statement.value) && !readsPerRun) return one;
    for (const local of localsOf(statement)) perRun.add(local);
    return { statement, constant: false };
  });
  const bindings = Array.from(
    today.scope,
    ([name, binding]) =>
      [name, perRun.has(binding.local) ? { ...binding, constant: false } : binding] as const,
  );
  return { ...today, statements, scope: new Map(bindings) };
}

function definesFunction(value: Expression): boolean {
  if (value.kind !== "call") return value.kind === "lambda";
  const {
    callee,
    args: [define],
  } = value;
  const defers = callee.kind === "builtin" && callee.builtin === DEFER;
  return defers && define?.kind === "lambda" && define.body.kind === "lambda";
}
