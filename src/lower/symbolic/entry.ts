import * as b from "../../estree/builders.js";
import type { Code } from "../../estree/code.js";
import { adoptName, type Atom, constant, variable } from "../../ir/ir.js";
import { ANYTHING, intrinsic, PURE } from "../../ir/operation.js";
import { BOOLEAN, NATIVE, UNKNOWN } from "../../ir/shape.js";
import { localsOf } from "../../names/locals.js";
import type { Program } from "../../names/tree.js";
import { lowerExpression, lowerStatement } from "../expressions.js";
import type { Lowering } from "../lowering.js";
import { SymbolicLowering } from "./lowering.js";

/**
 * The whole program as a function of an evaluator and the inputs' values. If it `reports`, it calls
 * a third argument with the value of each top-level name, as soon as that is bound.
 */
export function lowerSymbolicBody(outer: Lowering, program: Program, reports: boolean): Atom {
  const { arithmetic, anyMayBeDeferred, tracing } = outer;
  const lowering = new SymbolicLowering(arithmetic, lowerExpression, anyMayBeDeferred, !!tracing);
  lowering.imports = outer.imports;
  lowering.matches = outer.matches;
  const [values, report] = [variable(NATIVE, "values"), variable(NATIVE, "report")];
  const body = lowering.builder.block(() => {
    program.inputs.forEach((input, position) => {
      const read = intrinsic({
        result: UNKNOWN,
        effects: PURE,
        code: (_, list) => b.member(list, b.literal(position)),
      });
      const value = lowering.compute(read, [values], undefined);
      adoptName(value, input.name);
      lowering.values.set(input, value);
    });
    for (const { statement } of program.statements) {
      lowerStatement(lowering, statement);
      for (const local of reports ? localsOf(statement) : []) {
        lowering.compute(CALL, [report, lowering.valueOf(local)], undefined);
      }
    }
    return [lowering.expression(program.result)];
  });
  outer.defersIndirectly ||= lowering.defersIndirectly;

  const parameters = [lowering.evaluator, values, ...(reports ? [report] : [])];
  return outer.define({ parameters, span: program.span }, () => {
    for (const statement of [...lowering.preamble, ...body.statements])
      outer.builder.add(statement);
    return body.results[0] ?? constant(null, NATIVE);
  });
}

const CALL = intrinsic({
  result: NATIVE,
  effects: ANYTHING,
  code: (_, callee, value) => b.call(callee, value),
});

/** `$partial`, which takes the fast code if it can. */
export function lowerPartial(
  lowering: Lowering,
  program: Program,
  run: Atom,
  signature: Code,
): Atom {
  const { span } = program;
  const inputs = variable(NATIVE, "inputs");
  const names = b.array(program.inputs.map(({ name }) => b.literal(name)));
  const compute = (code: Code, operands: readonly Atom[], result = NATIVE): Atom =>
    lowering.compute(intrinsic({ result, effects: ANYTHING, code }), operands, span);
  const { hostTypes } = lowering.arithmetic.numbers;
  return lowering.define({ parameters: [inputs], span }, () =>
    lowering.branch(
      compute(
        (js, given) =>
          b.call(js.helper("isComplete"), names, given, ...(hostTypes ? [js.numbers()] : [])),
        [inputs],
        BOOLEAN,
      ),
      () => compute((_, callee, given) => b.call(callee, given), [run, inputs]),
      () =>
        compute(
          (js, given, body) => b.call(js.helper("runPartially"), signature(js), given, body),
          [inputs, lowerSymbolicBody(lowering, program, false)],
        ),
    ),
  );
}
