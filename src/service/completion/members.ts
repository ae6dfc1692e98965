// What may follow a dot, and the fields that a pattern may take.
import type { Builtin } from "../../builtins/builtin.js";
import { signatureOf } from "../../builtins/signature.js";
import type { Call } from "../../names/tree.js";
import { OverBudget } from "../../types/budget.js";
import type { Checker } from "../../types/checker.js";
import { detached, instantiate } from "../../types/generics.js";
import { fieldsOf } from "../../types/parts.js";
import { printFieldName } from "../../types/print.js";
import { isText } from "../../types/texts.js";
import { follow, presentType, resolve, type Type } from "../../types/type.js";
import type { Document } from "../document.js";
import { scratchChecker } from "../scratch-checker.js";
import { expressionsAround, partAt, statementsOf } from "../walk.js";
import { tokenBefore } from "../written.js";
import { builtinItem, type Completion, typedItem } from "./item.js";
import { builtinsOf, ownNamesAt } from "./names.js";

/** `probe` has a call of a method whose name begins at `offset`. */
export function membersAt(probe: Document, offset: number): Completion[] {
  const { program, typing, declared } = probe.analysis;
  const call = (program ? expressionsAround(program, offset) : []).find(
    (part): part is Call => part.kind === "call" && part.callee.span.start === offset,
  );
  if (!call) return [];
  const [receiver] = call.method ? call.args : [];
  if (!receiver) {
    const name = tokenBefore(probe, tokenBefore(probe, offset)?.span.start ?? 0);
    return Array.from(probe.prelude.namespaces.get(name?.text ?? "")?.values() ?? [], builtinItem);
  }
  const type =
    receiver.kind === "input" && declared
      ? declared.get(receiver.input)
      : typing?.expressions.get(receiver);
  const methods = probe.options.disable.includes("methods") ? [] : methodsFor(probe, call, type);
  return [...(type ? fieldsFor(type) : []), ...methods];
}

/** `probe` has a field of a pattern at `offset`. Those that the pattern has already are left out. */
export function fieldsToBindAt({ analysis }: Document, offset: number): Completion[] {
  const { program, typing } = analysis;
  return (program ? statementsOf(partAt(program, offset)) : []).flatMap((statement) => {
    if (statement.kind !== "binding" || statement.pattern.kind !== "object") return [];
    const { fields } = statement.pattern;
    const type = typing?.expressions.get(statement.value);
    if (!type || !fields.some(({ nameSpan }) => nameSpan.start === offset)) return [];
    const taken = new Set(fields.map(({ name }) => printFieldName(name)));
    return fieldsFor(type).filter(({ label }) => !taken.has(label));
  });
}

function fieldsFor(type: Type): Completion[] {
  const known = resolve(type);
  if (known.kind === "tuple")
    return known.start.map((element, position) => typedItem(String(position), "field", element));
  return Array.from(fieldsOf(known) ?? [], ([name, field]) =>
    typedItem(printFieldName(name), "field", field),
  );
}

function methodsFor(
  probe: Document,
  { callee: { span } }: Call,
  receiver: Type | undefined,
): Completion[] {
  const own = ownNamesAt(probe, span.start);
  const takesReceiver = (typeOf: (checker: Checker) => Type): boolean => {
    // Each trial has a checker of its own and copies of the types, so that none affects the next.
    const checker = scratchChecker();
    try {
      return takesFirst(checker, typeOf(checker), receiver);
    } catch (error) {
      if (error instanceof OverBudget) return false;
      throw error;
    }
  };
  const forText = receiver !== undefined && isText(presentType(receiver));
  const builtins = builtinsOf(probe)
    .filter(({ name }) => !own.get(name)?.hidesLibrary)
    .map((builtin) => (forText && builtin.forText) || builtin)
    .filter((builtin) => takesReceiver((checker) => checker.builtin(builtin)));
  const functions = [...own.values()].filter(({ item, type }) =>
    type ? takesReceiver(() => type) : item.kind !== "input",
  );
  builtins.sort((a, b) => Number(takesAnything(a)) - Number(takesAnything(b)));
  return [...functions.map(({ item }) => item), ...builtins.map(builtinItem)];
}

/** Such a function fits every receiver, so it is seldom the one that is looked for. */
function takesAnything(builtin: Builtin): boolean {
  const [first] = signatureOf(builtin).parameters;
  const { kind } = first?.kind === "optional" ? first.value : (first ?? { kind: "any" });
  return kind === "any" || kind === "variable";
}

function takesFirst(checker: Checker, callee: Type, argument: Type | undefined): boolean {
  const { variables } = checker;
  const known = follow(callee);
  const copy = known.kind === "function" ? detached(variables, known) : known;
  if (copy.kind !== "function") return false;
  const { start, middle } = instantiate(variables, copy).parameters;
  const first = start[0] ?? middle?.element;
  if (!first || !argument) return first !== undefined;
  const unifier = checker.unifier(checker.site);
  unifier.unify(first, detached(variables, argument));
  return unifier.conflicts.length === 0;
}
