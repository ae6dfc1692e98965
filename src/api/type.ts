import { failure } from "../../runtime/failure.js";
import { describe } from "../../runtime/values.js";
import { type Diagnostic, diagnose, type Problem } from "../diagnostics/diagnostic.js";
import { throwErrors } from "../driver/analyse.js";
import { parseTypeText } from "../syntax/parse.js";
import { Budget, OverBudget } from "../types/budget.js";
import { declarationReader } from "../types/notation.js";
import { printDeclared, printFieldName } from "../types/print.js";
import { Variables } from "../types/variables.js";
import { isName } from "./validate.js";

/** A type, or its notation. */
type Written = Type | string;

/** A type for the option `inputs`. Its `toString()` is the notation. */
export class Type {
  static readonly Num = /* @__PURE__ */ new Type("Num");
  static readonly Bool = /* @__PURE__ */ new Type("Bool");
  static readonly Text = /* @__PURE__ */ new Type("Text");
  static readonly Date = /* @__PURE__ */ new Type("Date");
  static readonly Task = /* @__PURE__ */ new Type("Task");
  static readonly any = /* @__PURE__ */ new Type("any");

  private readonly notation: string;

  /** Throws an `ArithError` if the text is not a type. */
  constructor(text: string) {
    this.notation = normalise(text);
  }

  static optional(value: Written): Type {
    return new Type(notationOf(value).replace(/\??$/, "?"));
  }

  static tuple(...elements: readonly Written[]): Type {
    return new Type(`(${elements.map((element) => `${notationOf(element)},`).join(" ")})`);
  }

  /** With no `length`, it is known only at run time. A name such as `"N"` ties it to others. */
  static slice(element: Written, length?: number | string): Type {
    if (length === undefined) return new Type(`[${notationOf(element)}]`);
    const count = typeof length === "number" ? String(length) : checkedName(length);
    return new Type(`[${notationOf(element)}; ${count}]`);
  }

  static object(fields: Readonly<Record<string, Written>>): Type {
    const entries = Object.entries(fields).map(
      ([name, type]) => `${printFieldName(name)}: ${notationOf(type)}`,
    );
    return new Type(`{ ${entries.join(", ")} }`);
  }

  static function(parameters: readonly Written[], result: Written): Type {
    return new Type(`(${parameters.map(notationOf).join(", ")}) -> ${notationOf(result)}`);
  }

  toString(): string {
    return this.notation;
  }
}

/** Reads the type notation. Throws an `ArithError` if the text is not a type. */
export function parseType(text: string): Type {
  return new Type(text);
}

function notationOf(type: Written): string {
  return type instanceof Type ? type.toString() : normalise(type);
}

function checkedName(name: unknown): string {
  if (name === "_" || isName(name)) return name;
  throw failure("InvalidArgument", `${describe(name)} is not a name`, undefined);
}

function normalise(text: unknown): string {
  if (typeof text !== "string") {
    throw failure("InvalidArgument", `expected a type, got ${describe(text)}`, undefined);
  }
  const { type: syntax, diagnostics } = parseTypeText(text);
  const problems: Diagnostic[] = [...diagnostics];
  const report = (problem: Problem): void => void problems.push(diagnose("type", problem));
  let notation = "";
  if (syntax) {
    const budget = new Budget(text.length);
    try {
      const type = declarationReader([syntax], { variables: new Variables(budget), report })(
        syntax,
      );
      budget.measure(type);
      notation = printDeclared(type);
    } catch (error) {
      if (!(error instanceof OverBudget)) throw error;
      report(error.at(syntax.span));
    }
  }
  throwErrors(problems);
  return notation;
}
