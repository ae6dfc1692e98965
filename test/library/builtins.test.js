import { compile, evaluate, show, substitute, transpile } from "arithc";
import { CORE, LIBRARY } from "../../dist/src/builtins/prelude.js";
import { project } from "../support/project.js";
import { MODES } from "../support/running.js";
import { EXAMPLES } from "./examples.js";

const MARKED = /\$\(((?:[^()]|\((?:[^()]|\([^()]*\))*\))*)\)/;

const cases = EXAMPLES.map(([text, expected, arithmetic = "f64"]) => ({
  expected,
  arithmetic,
  whole: text.replace(MARKED, "($1)"),
  source: text.replace(MARKED, "given"),
  argument: MARKED.exec(text)[1],
}));

function standalone(source, options) {
  const { code } = transpile(source, { ...options, standalone: true, format: "cjs" });
  const module = { exports: {} };
  new Function("module", "exports", code)(module, module.exports);
  return module.exports;
}

test("every built-in has an example", () => {
  const used = cases.flatMap(({ whole, arithmetic }) => compile(whole, { arithmetic }).builtins);
  expect(
    [...CORE, ...LIBRARY].map(({ name }) => name).filter((name) => !used.includes(name)),
  ).toEqual([]);
});

test("the examples run as emitted files, in every mode", () => {
  const { write, json } = project();
  const files = cases.flatMap(({ whole, arithmetic }, i) =>
    MODES.map((mode, j) => write(`m${i}_${j}.js`, transpile(whole, { arithmetic, ...mode }).code)),
  );
  const results = json(
    `import { show } from "arithc";
    const modules = await Promise.all(${JSON.stringify(files)}.map((file) => import(file)));
    console.log(JSON.stringify(modules.map((module) => show(module.default()))));`,
    ["--disallow-code-generation-from-strings"],
  );
  expect(results).toEqual(cases.flatMap(({ expected }) => MODES.map(() => expected)));
});

test("the examples run in standalone modules, which import nothing", () => {
  const results = cases.map(({ source, argument, arithmetic }, i) => {
    const mode = [...MODES, { limits: { steps: 1e7 } }][i % (MODES.length + 1)];
    const given = evaluate(argument, {}, { arithmetic });
    return [{}, mode].map((options) => {
      const module = standalone(source, { arithmetic, ...options });
      return show(module.default({ given }));
    });
  });
  expect(results).toEqual(cases.map(({ expected }) => [expected, expected]));
});

test.each(cases)(
  "$source, on an input and on a symbol",
  ({ source, argument, expected, arithmetic }) => {
    const given = evaluate(argument, {}, { arithmetic });
    for (const check of [true, false]) {
      const { run, partial } = compile(source, { arithmetic, check });
      const rest = partial({});
      const results = [
        run({ given }),
        substitute(rest, { given }),
        compile(show(rest), { arithmetic, check }).run({ given }),
      ];
      expect(results.map((result) => show(result))).toEqual([expected, expected, expected]);
    }
  },
);

test("a library function captures no input", () => {
  expect(evaluate("year * 12 + sum + Date", { year: 1, sum: 2, Date: 3 })).toBe(17);
  expect(Object.keys(compile("sum + xs.map(abs).sum() + Num.sign(len)").inputs)).toEqual([
    "sum",
    "xs",
    "len",
  ]);
});

test("sum, len and range join the loop that feeds them", () => {
  const { code } = transpile("range(n).map(|i| i * i).sum() + xs.filter(|x| x > 0).len()");
  expect(/export default[^]*?\n}/.exec(code)[0]).not.toMatch(/new Array|\[\]|push/);
});
