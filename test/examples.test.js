// Holds each example against plain JavaScript, both compiled in memory and as an emitted file.
import { readdirSync, readFileSync } from "node:fs";
import { check, compile, transpile } from "arithc";
import { createProject } from "./docs/project.js";

const folder = new URL("../examples/", import.meta.url);
const read = (file) => readFileSync(new URL(file, folder), "utf8");
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const near = (number) => expect.closeTo(number, 8);

function loan({ principal, rate, months }) {
  const monthly = rate / 12;
  const discounts = Array.from({ length: months }, (_, month) => (1 + monthly) ** -(month + 1));
  const payment = Math.round((principal * 100) / sum(discounts));
  const schedule = [];
  for (let month = 1, owed = principal * 100; month <= months; month++) {
    const interest = Math.round(owed * monthly);
    const repaid = month < months ? payment - interest : owed;
    owed -= repaid;
    schedule.push({ month, interest: interest / 100, repaid: repaid / 100, balance: owed / 100 });
  }
  return { payment: payment / 100, interest: near(sum(schedule.map((r) => r.interest))), schedule };
}

function order({ lines, member, tax_rate }) {
  let [subtotal, discount, taxed, grams] = [0, 0, 0, 0];
  for (const { price, quantity, weight, taxable } of lines) {
    const tiersReached = [10, 50, 200].filter((from) => quantity >= from).length;
    const off = Math.round((price * quantity * 5 * (tiersReached + Number(member))) / 100);
    subtotal += price * quantity;
    discount += off;
    grams += weight * quantity;
    if (taxable) taxed += price * quantity - off;
  }
  const free = member || subtotal - discount >= 20000 || grams === 0;
  const shipping = free ? 0 : 370 + 120 * Math.ceil(grams / 1000);
  const tax = Math.round(taxed * tax_rate);
  return { subtotal, discount, shipping, tax, total: subtotal - discount + shipping + tax };
}

function orbit({ position: [x, y], velocity: [vx, vy], years, steps }) {
  const [gm, dt] = [4 * Math.PI ** 2, years / steps];
  const energy = () => (vx * vx + vy * vy) / 2 - gm / Math.hypot(x, y);
  const kick = () => {
    const pull = (gm * dt) / 2 / Math.hypot(x, y) ** 3;
    [vx, vy] = [vx - x * pull, vy - y * pull];
  };
  const [firstEnergy, distances] = [energy(), [Math.hypot(x, y)]];
  for (let step = 0; step < steps; step++) {
    kick();
    [x, y] = [x + vx * dt, y + vy * dt];
    kick();
    distances.push(Math.hypot(x, y));
  }
  return {
    position: [near(x), near(y)],
    nearest: near(Math.min(...distances)),
    farthest: near(Math.max(...distances)),
    drift: near(energy() / firstEnergy - 1),
  };
}

function sort({ samples }) {
  const sorted = samples.toSorted((a, b) => a - b);
  const half = sorted.length >> 1;
  return {
    sorted,
    median: sorted.length % 2 ? sorted[half] : (sorted[half - 1] + sorted[half]) / 2,
  };
}

/** Each example's counterpart, and changes to its inputs that take other paths through it. */
const EXAMPLES = {
  loan: [loan, { rate: 0 }, { months: 1 }, { principal: 300000, rate: 0.0437, months: 360 }],
  orbit: [orbit, { steps: 0 }, { velocity: [1, 7], steps: 500 }],
  order: [
    order,
    { member: true },
    { lines: [] },
    { lines: [{ price: 120, quantity: 250, weight: 30, taxable: true }] },
  ],
  sort: [
    sort,
    { samples: [1] },
    { samples: Array.from({ length: 501 }, (_, i) => (i * 37) % 101) },
  ],
};

const project = createProject();
afterAll(project.remove);

test("every example has a counterpart here", () => {
  const programs = readdirSync(folder).filter((file) => file.endsWith(".arith"));
  expect(programs.sort()).toEqual(Object.keys(EXAMPLES).map((name) => `${name}.arith`));
});

describe.each(Object.entries(EXAMPLES))("%s", (name, [counterpart, ...changes]) => {
  const source = read(`${name}.arith`);
  const given = JSON.parse(read(`${name}.json`));
  const inputs = [given, ...changes.map((change) => ({ ...given, ...change }))];

  test("draws no diagnostic", () => {
    expect(check(source).diagnostics).toEqual([]);
  });

  test("runs in memory", () => {
    const { run } = compile(source);
    expect(inputs.map((each) => run(each))).toEqual(inputs.map(counterpart));
  });

  test("runs as an emitted file", () => {
    project.write(`${name}.js`, transpile(source).code);
    const output = project.run(`
      import run from "./${name}.js";
      console.log(JSON.stringify(${JSON.stringify(inputs)}.map((each) => run(each))));
    `);
    expect(JSON.parse(output)).toEqual(inputs.map(counterpart));
  });
});

test.each([
  ["loan", { principal: 1000, rate: 0.05, months: 2.5 }],
  ["sort", { samples: [2, NaN, 1] }],
])("%s refuses inputs that would give a wrong answer", (name, inputs) => {
  const { run } = compile(read(`${name}.arith`));
  expect(() => run(inputs)).toThrow(expect.objectContaining({ code: "AssertionFailed" }));
});
