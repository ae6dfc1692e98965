// What must come before the text of a symbolic value for it to compile to the same thing.
import { isPresent } from "../../library/optionals.js";
import { isDate } from "../../values.js";
import { hasForm, isSymbolic, type Symbolic, type SymbolForm } from "../symbolic.js";
import { inputBehind } from "./text.js";

/** `symbols` are the inputs of the text, with the functions and opaque values that were given. */
export function preface(nodes: readonly Symbolic[], symbols: readonly SymbolForm[]): string {
  const checked = nodes.some(({ facts }) => facts.dialect && facts.dialect.types !== "unchecked");
  const unclear =
    symbols.some(({ needsAnnotation }) => needsAnnotation) && nodes.some(isUnclearArithmetic);
  const hasChoices = symbols.some(({ type }) => type?.includes('"'));
  const untypable =
    checked && (unclear || nodes.some(mayLoseTypes) || (hasChoices && nodes.some(mayMissChoice)));
  const converted = symbols.filter((symbol) => symbol.convertedBy);
  const shown = typesShown(nodes);
  const typed =
    (checked && nodes.some(hidesOperandTypes)) ||
    converted.some(
      (symbol) =>
        untypable ||
        !checked ||
        symbol.convertedBy === "declared type" ||
        (/^\w+$|-> (Num|Date)$/.test(symbol.type ?? "") && !shown.has(symbol)),
    );
  const pragmas = [
    // A tuple or object around the value belongs to no program.
    nodes.findLast(({ facts }) => facts.dialect?.pragmas)?.facts.dialect?.pragmas ?? "",
    untypable ? "// @no-check\n" : "",
    typed && (untypable || !checked) ? "// @check-inputs\n" : "",
  ].join("");
  if (!typed && !symbols.some(({ hides }) => hides)) return pragmas;

  // Only a declared input comes before a built-in, and once one is declared all must be.
  const types = new Map(symbols.map(({ name, type = "_" }) => [name, typed ? type : "_"]));
  return pragmas + Array.from(types, ([name, type]) => `${name}: ${type}; `).join("");
}

/** These take values of several types, so inference could settle on another than the program's. */
function hidesOperandTypes({ form, operands }: Symbolic): boolean {
  if (form.kind === "index")
    return !isSymbolic(operands[1])
      ? typeof operands[1] === "string"
      : operands[1].facts.type !== "Num";
  return form.kind === "interpolation" || form.kind === "update" || form.kind === "if present";
}

/** The inputs of a primitive type, or with a result of one, that some use shows to inference. */
function typesShown(nodes: readonly Symbolic[]): ReadonlySet<unknown> {
  const shown = nodes.flatMap(({ form, operands }) =>
    operands.flatMap((operand, position) => {
      const input = inputOf(hasForm(operand, "call") ? operand.operands[0] : operand);
      if (!input) return [];
      const type = input.type?.split(" -> ").at(-1);
      const shows =
        form.kind === "builtin"
          ? form.builtin.needsKnown[position] === "whole value" &&
            !["Value", "Array", undefined].includes(form.builtin.namespace)
          : type === "Num" &&
            (form.kind === "unary" || (form.kind === "binary" && !/^[=!]=/.test(form.operator)));
      return shows ? [input] : [];
    }),
  );
  return new Set(shown);
}

function inputOf(value: unknown): SymbolForm | undefined {
  return isSymbolic(value) && value.form.kind === "symbol" ? value.form : inputBehind(value);
}

function isAbsent(value: unknown): boolean {
  return !isPresent(value);
}

/**
 * The text has none of the program's annotations, and a list that became known is now a tuple of
 * fixed length. These are the places where that can stop it from type-checking.
 */
function mayLoseTypes({ form, operands, facts }: Symbolic): boolean {
  if (facts.dialect?.reliesOnAnnotations && form.kind !== "symbol") return true;
  const [first, second, third] = operands;
  switch (form.kind) {
    case "symbol":
      return form.needsAnnotation === "always";
    case "element":
      return !hasForm(stateOf(first), "tuple");
    case "branch":
    case "if present":
      return differ(second, third);
    case "binary":
      if (form.operator.endsWith("=")) return differ(first, second);
      return operands.some(isLiteral) && operands.some(mayBeMistaken);
    case "update":
      // A declared type does not name the fields that come along, which may replace earlier ones.
      return form.names.lastIndexOf(null) > 0;
    case "index":
      return isRagged(first);
    case "builtin": {
      const { name } = form.builtin;
      if (name === "push") return true;
      if (name === "or" && operands.every((operand) => holdsTuple(operand))) return true;
      // From such a use, inference would take a value that is certain for an optional one.
      if (["or", "is_empty", "has_error", "error_message"].includes(name) && isSymbolic(first)) {
        return first.form.kind === "symbol"
          ? first.form.convertedBy !== "declared type" && !first.form.type?.endsWith("?")
          : first.form.kind !== "builtin";
      }
      if (name === "while" || name === "fold") {
        const step = hasForm(third, "lambda") ? third.operands[0] : undefined;
        if (differ(name === "while" ? first : second, step)) return true;
      }
      const holdsRows = (operand: unknown): boolean =>
        hasForm(operand, "tuple") && operand.operands.some(holdsTuple);
      if (name === "assert_eq") return differ(first, second);
      return form.builtin.needsKnown.includes("function")
        ? isRagged(first) && name !== "while"
        : operands.some(holdsRows);
    }
    case "call":
      return operands.some(holdsTuple);
    default:
      return false;
  }
}

/** A text that became known may be compared with a choice that it is no member of. */
function mayMissChoice({ form, operands }: Symbolic): boolean {
  const compares =
    form.kind === "builtin"
      ? ["contains", "assert_eq"].includes(form.builtin.name)
      : form.kind === "binary" && /^[=!]=/.test(form.operator);
  if (!compares) return false;
  const text = operands.find((operand) => typeof operand === "string");
  if (text === undefined) return operands.some(isLiteral);
  const other = operands.find(isSymbolic)?.form;
  return (
    other?.kind !== "symbol" ||
    !(other.type === "Text" || other.type?.split(" | ").includes(JSON.stringify(text)))
  );
}

function isLiteral(value: unknown): boolean {
  return hasForm(value, "tuple", "object");
}

/** Beside a tuple, a value of unknown type is taken for a tuple, though it may be a number. */
function mayBeMistaken(side: unknown): boolean {
  if (!isSymbolic(side) || isLiteral(side) || hasForm(side, "binary")) return false;
  // An input that is a number would have been applied to each element by now.
  return side.form.kind !== "symbol" || !side.form.admit;
}

/** Nothing in it shows whether it works on numbers, or on tuples, objects, texts or dates. */
function isUnclearArithmetic({ form, operands, facts }: Symbolic): boolean {
  const evident = (operand: unknown): boolean => {
    if (!isSymbolic(operand)) return typeof operand === "string" || isDate(operand);
    const { type } = operand.facts;
    return (
      isLiteral(operand) || ((type === "Text" || type === "Date") && operand.form.kind !== "symbol")
    );
  };
  if (form.kind === "builtin") return form.builtin.overloaded === true && !evident(operands[0]);
  if (form.kind !== "binary" && form.kind !== "unary") return false;
  if (["==", "!=", "!"].includes(form.operator) || facts.type === "Num" || operands.some(evident))
    return false;
  // Order is never between a number and anything else.
  const isNumber = (operand: unknown): boolean =>
    !isSymbolic(operand) || operand.facts.type === "Num";
  return facts.type !== "Bool" || !operands.some(isNumber);
}

/** The first state of a loop, which has the type of its result. */
function stateOf(loop: unknown): unknown {
  if (!isSymbolic(loop) || loop.form.kind !== "builtin") return undefined;
  return loop.operands[["while", "fold"].indexOf(loop.form.builtin.name)];
}

function isRagged(list: unknown): boolean {
  return (
    hasForm(list, "tuple", "object") && list.operands.some((item) => differ(item, list.operands[0]))
  );
}

/** Shapes are compared only this deep, and taken to differ beyond it. */
const DEEPEST = 4;

/** Whether two values that must have one type might seem to differ, as tuples of two lengths do. */
function differ(one: unknown, other: unknown, depth = 0): boolean {
  const [left, right] = [resultOf(one), resultOf(other)];
  if (left === right || left === undefined || right === undefined) return false;
  // Inference takes the type from the first, and has no way back from `T` to `T?`.
  if (isAbsent(left) !== isAbsent(right)) return true;
  if (depth > DEEPEST) return true;
  if (!hasForm(left, "tuple", "object", "lambda") || !hasForm(right, left.form.kind)) {
    return holdsTuple(left) || holdsTuple(right);
  }
  const inOrder = ({ form, operands }: Symbolic): readonly unknown[] =>
    form.kind === "object"
      ? form.names.toSorted().map((name) => operands[form.names.indexOf(name)])
      : operands;
  const [ours, theirs] = [inOrder(left), inOrder(right)];
  return (
    ours.length !== theirs.length || ours.some((part, i) => differ(part, theirs[i], depth + 1))
  );
}

/** What gives a value its shape: a block's result, or a branch's first arm. A failure has none. */
function resultOf(value: unknown): unknown {
  for (let steps = 0; isSymbolic(value) && steps <= DEEPEST; steps++) {
    const { form, operands } = value;
    if (form.kind === "block") value = form.fails ? undefined : operands.at(-1);
    else if (form.kind === "builtin" && ["assert", "error"].includes(form.builtin.name))
      return undefined;
    else if (form.kind === "branch") value = operands[1];
    else return stateOf(value) ?? value;
  }
  return value;
}

function holdsTuple(value: unknown, depth = 0): boolean {
  const shape = resultOf(value);
  if (!isSymbolic(shape)) return false;
  const { form, operands } = shape;
  // A built-in may keep the length of a tuple that it is given.
  const passesOn =
    form.kind === "builtin" ? !shape.facts.type : ["object", "lambda", "index"].includes(form.kind);
  return (
    form.kind === "tuple" ||
    (passesOn && depth <= DEEPEST && operands.some((part) => holdsTuple(part, depth + 1)))
  );
}
