// A module computes its constants at import, and holds an optional one in parts. Where a number is
// an object too, the two ways of holding values meet. For more programs: ARITHC_SEEDS=2000.
import { compile } from "arithc";
import { loadEmitted } from "./emitted.js";
import { outcomeOf } from "./outcome.js";
import { Random, seeds } from "./random.js";

const NUMBERS = { complex64: ["0", "2", "0.5", "3i", "(1 - 2i)"], decimal: ["0", "2", "0.10"] };
const MODES = [{}, {}, { optimize: false }, { check: false }, { limits: { steps: 1e9 } }];

/** Binds optional constants, each of which may read the earlier ones, and uses them with an input. */
function programOfConstants(random, literals) {
  const names = [];
  const number = () => random.pick(literals);
  const earlier = () => (names.length > 0 ? random.pick(names) : `(${number()} as Num?)`);
  const optionals = [
    () => "empty() as Num?",
    () => `${number()} as Num?`,
    () => `attempt(|| (${number()}, ${number()})[${random.integer(0, 2)}])`,
    () => `[${number()}, ${number()}].find(|x| x == ${number()})`,
    () => `(#{ a: ${number()} } as { [Text]: Num })["${random.pick(["a", "b"])}"]`,
    () => `[#{ x: ${number()} }].find(|row| row.x != ${number()})?.x`,
    () => `if(${number()} == ${number()}, ${number()}, ${earlier()})`,
    () => `${earlier()} ?? ${earlier()}`,
    () => `match (${earlier()}) { 0 => empty(), x? => x * ${number()}, _ => ${earlier()} }`,
  ];
  const uses = [
    earlier,
    () => `(${earlier()} ?? n) * n`,
    () => `${earlier()}.or(${number()}) + n`,
    () => `${earlier()}.has_error()`,
    () => `${earlier()} == ${earlier()}`,
    () => `if(n == 2, ${earlier()}, n)`,
    () => `[${earlier()}, n].map(|x| x ?? ${number()})`,
    () => `#{ held: ${earlier()}, n }`,
    () => `match ${random.pick(names)} { x? if x != n => x - n, _ => n }`,
  ];
  const lines = random.several(1, 4, (_, index) => {
    const line = `c${index} = ${random.pick(optionals)()};`;
    names.push(`c${index}`);
    return line;
  });
  const results = random.several(2, 3, () => random.pick(uses)());
  return { constants: lines.join("\n"), names, result: `(${results.join(", ")})` };
}

describe.each(Object.entries(NUMBERS))("in %s", (arithmetic, literals) => {
  test.each(seeds(20))("module %i runs and exports what its source means", (seed) => {
    const random = new Random(seed);
    const { constants, names, result } = programOfConstants(random, literals);
    const plain = (last) =>
      compile(`n: Num; ${constants} ${last}`, { arithmetic, optimize: false });
    const source = `n: Num; ${constants} ${result}`;
    const module = loadEmitted(source, { arithmetic, ...random.pick(MODES), omit: ["partial"] });
    const outcomes = (run) => [0, 2].map((n) => outcomeOf(() => run({ n })));

    const expected = outcomes(plain(result).run);
    expect(expected).toEqual([{ value: expect.anything() }, { value: expect.anything() }]);
    expect({ source, seen: outcomes(module.default) }).toEqual({ source, seen: expected });
    expect({ source, seen: outcomes(() => names.map((name) => module[name])) }).toEqual({
      source,
      seen: outcomes(plain(`(${names.join(", ")},)`).run),
    });
  });
});
