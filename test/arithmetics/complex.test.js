import { compile, Complex } from "arithc";
import { MODES } from "../support/running.js";

const parts = ({ re, im }) => [re, im];
const power = (exponent) => 2 ** exponent;

test.each([
  ["c64", "z / w", [1e200, 1e200], [1e200, 1e200], [1, 0]],
  ["c64", "z / w", [3e-200, 0], [0, 3e-200], [0, -1]],
  ["c64", "z / w", [power(1023), power(1023)], [1, 1], [power(1023), 0]],
  ["c64", "z / w", [1, power(-900)], [power(-400), 0], [power(400), power(-500)]],
  ["c64", "z / w", [5e-324, 5e-324], [5e-324, 0], [1, 1]],
  ["c64", "z * w", [power(511), power(511)], [power(511), power(511)], [0, power(1023)]],
  ["c64", "z ^ w", [power(520), 0], [-2, 0], [power(-1040), 0]],
  ["c64", "z ^ w", [1e-200, 0], [-2, 0], [Infinity, 0]],
  ["c32", "z / w", [1e30, 1e30], [1e30, 1e30], [1, 0]],
  ["c32", "z / w", [1e-30, 0], [0, 1e-30], [0, -1]],
  ["c32", "z ^ w", [power(70), 0], [-2, 0], [power(-140), 0]],
])("in %s, no step of %s leaves the range for %j and %j", (arithmetic, source, z, w, expected) => {
  for (const mode of MODES) {
    const { run } = compile(`z: Num; w: Num; ${source}`, { arithmetic, ...mode });
    expect(parts(run({ z: new Complex(...z), w: new Complex(...w) }))).toEqual(expected);
  }
});

test.each([
  ["c64", [0, -0, 3, -0.7, 9e149, 1e150, -1e155, 1.7e308, 1e-150, -3e-162, 5e-324, Infinity, NaN]],
  ["c32", [0, -0, 3, -0.7, 9e17, 1e18, -2e19, 3e38, 1e-18, -3e-23, 1e-45, Infinity, NaN]],
])("optimised %s agrees with the runtime bit for bit", (arithmetic, values) => {
  const source = "z: Num; w: Num; (z * w, z / w, z ^ 2, z / 3, 2i / w)";
  const [fast, plain] = [true, false].map(
    (optimize) => compile(source, { arithmetic, optimize }).run,
  );
  const numbers = values.flatMap((re) => values.map((im) => ({ re, im })));
  const pairs = numbers.flatMap((z, i) =>
    numbers.filter((_, j) => (i + j) % 7 === 0).map((w) => ({ z, w })),
  );
  const differs = (inputs) => {
    const [ours, theirs] = [fast, plain].map((run) => run(inputs).flatMap(parts));
    return ours.some((part, i) => !Object.is(part, theirs[i]));
  };
  expect(pairs.filter(differs)).toEqual([]);
});

test.each([
  ["c64", 600],
  ["c64", -600],
  ["c32", 70],
  ["c32", -70],
])(
  "a quotient in %s does not change if both sides are scaled by 2 ^ %d",
  (arithmetic, exponent) => {
    const { run } = compile("z: Num; w: Num; z / w", { arithmetic });
    for (let n = 1; n < 200; n++) {
      const quotient = (by) =>
        run({
          z: { re: Math.sin(n) * by, im: (n / 7) * by },
          w: { re: (3 / n) * by, im: Math.cos(n) * by },
        });
      expect(quotient(power(exponent))).toEqual(quotient(1));
    }
  },
);

// The values are mpmath's.
test.each([
  ["ln", [1.5e308, 1.5e308], [709.9482473405542, 0.7853981633974483]],
  ["sqrt", [-1.5e308, 1.5e308], [5.5736897274590134e153, 1.345607733249115e154]],
  ["sqrt", [5e-324, 5e-324], [2.4421097261308304e-162, 1.0115549693666347e-162]],
  ["sign", [1.5e308, -1.5e308], [0.7071067811865476, -0.7071067811865476]],
  ["exp", [710, 0.8], [1.556439142231316e308, 1.6025697525437586e308]],
  ["sin", [0.8, -710.6], [1.4600362375236074e308, -1.4180085113617112e308]],
  ["cosh", [710.6, 0.8], [1.4180085113617112e308, 1.4600362375236074e308]],
  ["tan", [1.5707963267948966, 1e-30], [1.633123935319537e16, 266.70937881135717]],
  ["tanh", [1, 1.5e308], [1.006402689372101, 0.27398225518370883]],
  ["tanh", [310, 1], [1.0, 9.934755372049692e-270]],
  ["asin", [1e200, 1e200], [0.7853981633974483, 461.55673936964905]],
  ["acos", [-10000000000.0, 1], [3.141592653489793, -23.7189981105004]],
  ["asinh", [-1e200, 1e199], [-461.2151409447957, 0.09966865249116204]],
  ["acosh", [1.5e308, 1.5e308], [710.6413945211142, 0.7853981633974483]],
])("no step of %s leaves the range for %j", (name, z, expected) => {
  const result = compile(`${name}(z)`, { arithmetic: "c64" }).run({ z: new Complex(...z) });
  parts(result).forEach((part, i) => expect(part / expected[i]).toBeCloseTo(1, 12));
});
