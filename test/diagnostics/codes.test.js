import { arith, compile, derivative } from "arithc";
import { CATALOGUE } from "../../dist/src/diagnostics/codes/catalogue.js";

const entries = Object.entries(CATALOGUE).flatMap(([phase, codes]) =>
  Object.entries(codes).map(([code, entry]) => ({ phase, code, ...entry })),
);

function diagnosticsOf({ phase, example, options, inputs, call }) {
  const valueOf = (expression, result) =>
    new Function("arith", "derivative", "result", `return (${expression})`)(
      arith,
      derivative,
      result,
    );
  try {
    if (call && phase === "syntax") valueOf(call);
    const { run, partial, warnings } = compile(example, valueOf(options));
    if (phase === "run") valueOf(call, inputs ? run(valueOf(inputs)) : partial());
    return warnings;
  } catch (error) {
    return error.diagnostics;
  }
}

test.each(entries)("the example for the $phase code $code draws it", (entry) => {
  expect(diagnosticsOf(entry)[0]).toMatchObject({ code: entry.code, phase: entry.phase });
});
