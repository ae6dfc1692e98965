// Random decision tables, against trying every value on every arm.
import { check, compile, substitute } from "arithc";
import { Random } from "../random/random.js";

const SEEDS = Number(process.env.ARITHC_SEEDS ?? 150);
const ANY = { text: "_", fits: () => true };
const MEMBERS = ["a", "b", "c"];

/** Bounds are whole and from 0 to 4, so halves stand for all that lies between them. */
const steps = (size) => Array.from({ length: 6 / size + 1 }, (_, n) => n * size - 1);

function ordered(random, write, read = (x) => x) {
  const [low, high] = [random.integer(0, 4), random.integer(0, 4)].sort();
  const [text, fits] = random.pick([
    [`${write(low)}..${write(high)}`, (x) => x >= low && x < high],
    [`${write(low)}..=${write(high)}`, (x) => x >= low && x <= high],
    [`..${write(high)}`, (x) => x < high],
    [`<= ${write(high)}`, (x) => x <= high],
    [`${write(low)}..`, (x) => x >= low],
    [`> ${write(low)}`, (x) => x > low],
  ]);
  return { text, fits: (x) => x !== null && fits(read(x)) };
}

const equal = (value) => ({ text: JSON.stringify(value), fits: (x) => x === value });
const either = (...all) => ({
  text: all.map(({ text }) => text).join(" | "),
  fits: (x) => all.some(({ fits }) => fits(x)),
});
const number = (random) =>
  random.chance(0.3) ? equal(random.integer(0, 4)) : ordered(random, String);
const HOUR = 3_600_000;

const kinds = (isWhole) => [
  { type: "Bool", values: [false, true], cell: (random) => equal(random.chance(0.5)) },
  { type: '"a" | "b" | "c"', values: MEMBERS, cell: (random) => equal(random.pick(MEMBERS)) },
  { type: "Text", values: [...MEMBERS, "d"], cell: (random) => equal(random.pick(MEMBERS)) },
  { type: "Num", values: steps(isWhole ? 1 : 0.5), cell: number, isNumber: true },
  {
    type: "Num?",
    values: [null, ...steps(isWhole ? 1 : 0.5)],
    cell: (random) =>
      random.chance(0.2) ? { text: "_?", fits: (x) => x !== null } : number(random),
    isNumber: true,
  },
  {
    type: "Date",
    values: steps(0.5).map((day) => new Date(day * 24 * HOUR)),
    cell: (random) =>
      ordered(
        random,
        (day) => `date(1970, 1, ${day + 1})`,
        (date) => date / 24 / HOUR,
      ),
  },
  {
    type: "[Bool]",
    values: [
      [],
      [true],
      [false],
      ...[false, true].flatMap((first) => [
        [first, true],
        [first, true, true],
      ]),
    ],
    cell(random) {
      const first = random.pick([ANY, equal(true), equal(false)]);
      return random.pick([
        { text: "[]", fits: (xs) => xs.length === 0 },
        { text: `[${first.text}]`, fits: (xs) => xs.length === 1 && first.fits(xs[0]) },
        { text: `[${first.text}, _]`, fits: (xs) => xs.length === 2 && first.fits(xs[0]) },
        { text: `[${first.text}, ...]`, fits: (xs) => xs.length >= 1 && first.fits(xs[0]) },
      ]);
    },
  },
];

function tableFor(seed) {
  const random = new Random(seed);
  const arithmetic = random.pick(["f64", "f64", "decimal", "i32", "i64"]);
  const isWhole = arithmetic.startsWith("i");
  const columns = Array.from({ length: random.integer(2, 3) }, () => random.pick(kinds(isWhole)));
  const cellFor = ({ cell }) =>
    random.chance(0.25)
      ? ANY
      : random.chance(0.15)
        ? either(cell(random), cell(random))
        : cell(random);
  const rowOf = (cells) => ({
    text: `(${cells.map(({ text }) => text).join(", ")})`,
    fits: (values) => cells.every(({ fits }, at) => fits(values[at])),
  });
  const row = () => rowOf(columns.map(cellFor));
  const arms = Array.from({ length: random.pick([3, 8, 14, 25, 60]) }, () => ({
    ...(random.chance(0.1) ? either(row(), row()) : row()),
    guarded: seed % 3 === 0 && random.chance(0.2),
  }));
  const names = columns.map((_, at) => `c${at}`);
  const head = `${columns.map(({ type }, at) => `${names[at]}: ${type};`).join(" ")} open: Bool;\nmatch (${names}) {\n`;
  const body = arms
    .map(
      ({ text, guarded }, at) =>
        `${text}${guarded ? " if open" : ""} => ${at % 7 ? at : `0 + ${at}`},\n`,
    )
    .join("");
  const product = (valuesOf) =>
    columns.reduce(
      (rows, column) => rows.flatMap((one) => valuesOf(column).map((value) => [...one, value])),
      [[]],
    );
  return {
    random,
    arithmetic,
    arms,
    source: (last = "") => `${head}${body}${last}}`,
    values: product(({ values }) => values),
    withNaN: product(({ values, isNumber }) => (isNumber && !isWhole ? [...values, NaN] : values)),
    inputsOf: (values, open) => ({
      ...Object.fromEntries(names.map((name, at) => [name, values[at]])),
      open,
    }),
  };
}

const armFor = (arms, values, open) =>
  arms.findIndex(({ fits, guarded }) => fits(values) && (open || !guarded));

test("the proof finds a gap, and an arm that is never taken, exactly where there is one", () => {
  const seen = new Set();
  for (let seed = 0; seed < 2 * SEEDS; seed++) {
    const { arithmetic, arms, source, values, withNaN } = tableFor(seed);
    const { diagnostics } = check(source(), { arithmetic });
    const isReached = (arm, at) =>
      withNaN.some((one) => arm.fits(one) && !(armFor(arms.slice(0, at), one, false) >= 0));
    const expected = [
      ...(values.some((one) => armFor(arms, one, false) < 0) ? ["NonExhaustive 2"] : []),
      ...arms.flatMap((arm, at) => (isReached(arm, at) ? [] : `UnreachableArm ${at + 3}`)),
    ];
    const found = diagnostics.map(({ code, span }) => `${code} ${span.line}`);
    expect({ source: source(), found }).toEqual({ source: source(), found: expected });
    seen.add(expected[0]?.split(" ")[0]);

    const shown = /takes `(.*)`/.exec(diagnostics[0]?.message)?.[1];
    if (!shown || shown.includes("_")) continue;
    const gap = compile(shown, { arithmetic })
      .run()
      .map((part) => (typeof part === "bigint" || part?.toNumber ? Number(part) : part));
    expect({ shown, arm: armFor(arms, gap, false) }).toEqual({ shown, arm: -1 });
  }
  expect([...seen]).toEqual(expect.arrayContaining(["NonExhaustive", "UnreachableArm"]));
});

test("each mode takes the first arm that fits", () => {
  for (let seed = 0; seed < SEEDS; seed++) {
    const { random, arithmetic, arms, source, withNaN, inputsOf } = tableFor(seed);
    const text = source("_ => -1");
    const mode = random.pick([
      { optimize: false },
      { check: false },
      { limits: { steps: 1e6 } },
      { trace: true },
    ]);
    const formula = compile(text, { arithmetic });
    const runs = [formula.run, compile(text, { arithmetic, ...mode }).run];
    const known = inputsOf(random.pick(withNaN), true);
    const rest = formula.partial({ c0: known.c0 });
    const reread = compile(String(rest), { arithmetic }).run;
    for (let turn = 0; turn < 40; turn++) {
      const [values, open] = [random.pick(withNaN), random.chance(0.5)];
      const inputs = inputsOf(values, open);
      const found = runs.map((run) => Number(run(inputs)));
      expect({ text, inputs, found }).toEqual({
        text,
        inputs,
        found: runs.map(() => armFor(arms, values, open)),
      });
      if (turn >= 6) continue;
      const wanted = armFor(arms, [known.c0, ...values.slice(1)], open);
      expect({
        text,
        inputs,
        arms: [substitute(rest, inputs), reread(inputs)].map(Number),
      }).toEqual({ text, inputs, arms: [wanted, wanted] });
    }
  }
});

test.each([
  [{ zone: 1 }, "if(kg == 1, 1, if(kg == 11, 11, -1))"],
  [{ kg: 11 }, "if(zone == 1, 11, -1)"],
])("what remains of a long table given %j is the rows that may still fit", (known, text) => {
  const rows = Array.from({ length: 20 }, (_, row) => `(${row}, ${row % 10}) => ${row}`);
  expect(String(compile(`match (kg, zone) { ${rows}, _ => -1 }`).partial(known))).toBe(text);
});
