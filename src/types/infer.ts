import type { Diagnostic, Span } from "../diagnostics/diagnostic.js";
import { exportsOf } from "../names/exports.js";
import type { Program } from "../names/tree.js";
import { declareAliases } from "./aliases.js";
import { bestAttempt } from "./attempts.js";
import { OverBudget } from "./budget.js";
import { Checker } from "./checker.js";
import { admitHostTexts } from "./choices.js";
import { inferExpression } from "./expressions.js";
import { declareInputs, defaultInputs, type InputTypes } from "./inputs.js";
import { settleObligations } from "./obligations.js";
import { checkSortKeys } from "./ordering.js";
import { checkStatement } from "./patterns.js";
import { ANY, follow, INVALID, NUM, type Type } from "./type.js";
import type { Imports, Typing } from "./typing.js";

/** Checks a program. Every type in the result is small enough to print and to walk recursively. */
export function inferTypes(
  program: Program,
  inputTypes: InputTypes = {},
  imports: Imports = new Map(),
): { typing: Typing; diagnostics: Diagnostic[] } {
  const { checker, result } = bestAttempt((lessons, probed) => {
    const checker = new Checker(
      program.span,
      inferExpression,
      imports,
      lessons,
      probed,
      inputTypes.vocabulary,
    );
    return { checker, result: withinBudget(checker, () => walk(checker, program, inputTypes)) };
  });
  const typing =
    result &&
    withinBudget(checker, () => {
      checkSizes(checker, program, result);
      checkSortKeys(checker, program);
      return typingOf(program, result, checker, inputTypes);
    });
  return {
    typing: typing ?? typingOf(program, INVALID, undefined, inputTypes),
    diagnostics: checker.diagnostics,
  };
}

function walk(checker: Checker, program: Program, inputTypes: InputTypes): Type {
  declareAliases(checker, program.aliases);
  declareInputs(checker, program.inputs, inputTypes);
  const result = checker.variables.inDefinition(() => {
    for (const { statement } of program.statements) checkStatement(checker, statement);
    return checker.infer(program.result);
  });
  settleObligations(checker);
  defaultInputs(checker);
  admitHostTexts(checker, [result, ...exportedTypes(checker, program)]);
  return result;
}

function withinBudget<Result>(checker: Checker, work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof OverBudget)) throw error;
    checker.report(error.at(checker.site));
    return undefined;
  }
}

function exportedTypes({ locals }: Checker, program: Program): Type[] {
  return exportsOf(program).map(({ local }) => locals.get(local) ?? INVALID);
}

function checkSizes(checker: Checker, program: Program, result: Type): void {
  const { budget } = checker.variables;
  const measure = (type: Type, span: Span): number => {
    checker.site = span;
    return budget.measure(type);
  };
  for (const [input, type] of checker.inputs) measure(type, input.span);
  for (const [local, type] of checker.locals) {
    const parts = measure(type, local.span);
    // Later stages write out the types of top-level bindings, so their sum is bounded too.
    if (program.scope.get(local.name)?.local === local) budget.spend(0, parts);
  }
  measure(result, program.result.span);
}

function typingOf(
  program: Program,
  result: Type,
  checker: Checker | undefined,
  inputTypes: InputTypes,
): Typing {
  const invalid = <Key>(keys: readonly Key[]): ReadonlyMap<Key, Type> =>
    new Map(keys.map((key) => [key, INVALID]));
  // Imported code runs as part of this program, and what holds of the whole must hold of it too.
  const imported = [...(checker?.imports.values() ?? [])];
  const annotations = [
    ...new Set([
      ...(checker?.annotations ?? []),
      ...imported.flatMap((other) => other?.annotations ?? [ANY]),
    ]),
  ];
  const operands = checker?.operands.map(follow) ?? [];
  return {
    result,
    inputs: checker?.inputs ?? invalid(program.inputs),
    bindings: checker?.locals ?? invalid([...program.scope.values()].map(({ local }) => local)),
    expressions: checker?.expressions ?? new Map(),
    annotations,
    broadcasts:
      operands.some(({ kind }) => kind !== "primitive") ||
      imported.some((other) => other?.broadcasts ?? true),
    certainLookups: checker?.certainLookups ?? new Set(),
    overloads: checker?.overloads ?? new Map(),
    scalar: operands.every((type) => type === NUM) && imported.every((other) => other?.scalar),
    declaresLengths:
      annotations.some((type) => follow(type).kind !== "primitive") ||
      program.inputs.some(({ name, annotation }) => annotation ?? inputTypes.declared?.has(name)),
  };
}
