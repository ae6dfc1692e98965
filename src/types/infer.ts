import type { Diagnostic, Span } from "../diagnostics/diagnostic.js";
import type { Program } from "../names/tree.js";
import { OverBudget } from "./budget.js";
import { Checker } from "./checker.js";
import { inferExpression } from "./expressions.js";
import { declareInputs, defaultInputs, type InputTypes } from "./inputs.js";
import { checkStatement } from "./patterns.js";
import { ANY, follow, INVALID, NUM, type Type } from "./type.js";
import type { Imports, Typing } from "./typing.js";

/** Checks a program. Every type in the result is small enough to print and to walk recursively. */
export function inferTypes(
  program: Program,
  inputTypes: InputTypes = {},
  imports: Imports = new Map(),
): { typing: Typing; diagnostics: Diagnostic[] } {
  const checker = new Checker(program.span, inferExpression, imports);
  const { diagnostics } = checker;
  try {
    declareInputs(checker, program.inputs, inputTypes);
    const result = checker.variables.inDefinition(() => {
      for (const { statement } of program.statements) checkStatement(checker, statement);
      return checker.infer(program.result);
    });
    defaultInputs(checker);
    checkSizes(checker, program, result);

    return { typing: typingOf(program, result, checker, inputTypes), diagnostics };
  } catch (error) {
    if (!(error instanceof OverBudget)) throw error;
    checker.report(error.at(checker.site));
    return { typing: typingOf(program, INVALID, undefined, inputTypes), diagnostics };
  }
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
    overloads: checker?.overloads ?? new Map(),
    scalar: operands.every((type) => type === NUM) && imported.every((other) => other?.scalar),
    declaresLengths:
      annotations.some((type) => follow(type).kind !== "primitive") ||
      program.inputs.some(({ name, annotation }) => annotation ?? inputTypes.declared?.has(name)),
  };
}
