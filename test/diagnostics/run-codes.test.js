import { compile, derivative } from "arithc";
import { RUN_CODES } from "../../dist/src/diagnostics/codes/run-codes.js";
import { thrownBy } from "../support/running.js";

const valueOf = (expression) => new Function(`return (${expression})`)();

test.each(Object.entries(RUN_CODES))(
  "the example for %s draws it",
  (code, { example, options, inputs, call }) => {
    const error = thrownBy(() => {
      const result = compile(example, valueOf(options))[inputs ? "run" : "partial"](
        valueOf(inputs),
      );
      return valueOf(`(derivative, result) => ${call}`)(derivative, result);
    });
    expect(error.diagnostics[0]).toMatchObject({ code, phase: "run" });
  },
);
