// Decides whether a case passes.
import type { Fields } from "../../../runtime/values.js";
import { type Fault, faultOf, type Row } from "../../rows/index.js";
import type { Case, CaseReader } from "./cases.js";
import { asWritten, type Comparer, type Mismatch } from "./compare.js";

export interface Verdict {
  readonly name: string;
  readonly line: number;
  /** Absent if the rule was not run. */
  readonly inputs: Fields | undefined;
  /** None if it passes. A text says what is wrong with the case itself. */
  readonly problems: readonly (Mismatch | string)[];
}

export class Judge {
  constructor(
    private readonly reader: CaseReader,
    private readonly comparer: Comparer,
    private readonly run: (inputs: Fields) => unknown,
  ) {}

  verdictOn(row: Row): Verdict {
    const { line } = row;
    let one: Case | undefined;
    let inputs: Fields | undefined;
    const verdict = (...problems: Verdict["problems"]): Verdict => ({
      name: one?.name ?? "",
      line,
      inputs,
      problems,
    });
    try {
      one = this.reader.caseOf(row);
      const flaw = flawIn(one);
      if (flaw !== undefined) return verdict(flaw);
      inputs = this.reader.inputsOf(row);
      return { ...verdict(), problems: this.#mismatches(one, this.run(inputs)) };
    } catch (error) {
      const fault = faultOf(error);
      if (one && isExpected(fault, one)) return verdict();
      if (!one || !fault.diagnostics)
        return verdict(fault.message, ...(fault.help === undefined ? [] : [`help: ${fault.help}`]));
      const help = holdsMessage(one, fault)
        ? `\`fails\` takes the code of an error, and not its message: write \`${fault.code}\``
        : undefined;
      return verdict({ part: "result", expected: wishOf(one), actual: errorText(fault), help });
    }
  }

  #mismatches(one: Case, result: unknown): Mismatch[] {
    const { comparer } = this;
    if (one.fails !== undefined)
      return [{ part: "result", expected: wishOf(one), actual: comparer.textOf(result) }];
    return one.expectations.flatMap((expectation) => comparer.mismatches(result, expectation));
  }
}

function flawIn({ fails, expectations }: Case): string | undefined {
  if (fails === undefined && expectations.length === 0)
    return "the case expects nothing: give it `expect`, `expect.FIELD` or `fails`";
  if (fails !== undefined && expectations.length > 0)
    return "the case expects both a result and an error: give it `expect` or `fails`";
  return undefined;
}

/** The reader refuses a bad cell before the rule can, and stands in for it. */
function isExpected({ code }: Fault, { fails }: Case): boolean {
  return code === fails || (code === "BadCell" && fails === "InputTypeMismatch");
}

const LIKE_A_CODE = /^[A-Z][A-Za-z]*$/;

function holdsMessage({ fails }: Case, { message }: Fault): boolean {
  return fails !== undefined && (!LIKE_A_CODE.test(fails) || message.includes(fails));
}

function wishOf({ fails, expectations: [first, second] }: Case): string {
  if (fails !== undefined)
    return `the error ${LIKE_A_CODE.test(fails) ? fails : JSON.stringify(fails)}`;
  return first?.path.length === 0 && !second ? asWritten(first.written) : "a result";
}

function errorText({ code, message, diagnostics }: Fault): string {
  const span = diagnostics?.[0]?.span;
  const place = span?.file === undefined ? "" : ` at ${span.file}:${span.line}:${span.column}`;
  return `the error ${code}${place}: ${message}`;
}
