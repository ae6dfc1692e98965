// Holds each example against plain JavaScript, both compiled in memory and as an emitted file.
import { readdirSync, readFileSync } from "node:fs";
import { NORM } from "@formulajs/formulajs";
import { check, compile, derivative, substitute, transpile } from "arithc";
import { Temporal } from "temporal-polyfill";
import { project, ROOT } from "./support/project.js";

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

function option({ spot, strike, years, interest, volatility, is_call, quote }) {
  const side = is_call ? 1 : -1;
  const priceAt = (s, t, r, v) => {
    const forward = s * Math.exp(r * t);
    const odds = (shift) =>
      NORM.S.DIST((side * (Math.log(forward / strike) + shift * v * v * t)) / (v * t ** 0.5), true);
    return side * Math.exp(-r * t) * (forward * odds(0.5) - strike * odds(-0.5));
  };
  const moved = (ds, dt, dr, dv) => priceAt(spot + ds, years + dt, interest + dr, volatility + dv);
  const slope = (f) => (f(1e-5) - f(-1e-5)) / 2e-5;
  const close = (number) => expect.closeTo(number, 5);
  let [low, high] = [0.001, 10];
  while (high - low > 1e-12) {
    const middle = (low + high) / 2;
    if (priceAt(spot, years, interest, middle) < quote) low = middle;
    else high = middle;
  }
  const price = moved(0, 0, 0, 0);
  return {
    price: near(price),
    delta: close(slope((h) => moved(h, 0, 0, 0))),
    gamma: close((moved(0.01, 0, 0, 0) - 2 * price + moved(-0.01, 0, 0, 0)) / 0.01 ** 2),
    vega: close(slope((h) => moved(0, 0, 0, h))),
    theta: close(slope((h) => moved(0, -h, 0, 0))),
    rho: close(slope((h) => moved(0, 0, h, 0))),
    implied_volatility: quote === undefined ? null : near(low),
  };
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

function tariff({ kwh, night_share, day_rate, night_rate, standing, allowance, vat }) {
  const energy = kwh * (night_share * night_rate + (1 - night_share) * day_rate);
  return near((standing + energy + Math.max(0, kwh - allowance) * 0.04) * (1 + vat));
}

function julia({ c, columns, rows }) {
  const shade = (x, y) => {
    let turns = 0;
    for (; turns < 39 && x * x + y * y <= 4; turns++)
      [x, y] = [x * x - y * y + c.re, x * y + y * x + c.im];
    return "  .:-=+*#@"[Math.floor(turns / 4)];
  };
  const at = (i, count, width) => ((i + 0.5) / count - 0.5) * width;
  const row = (y) => Array.from({ length: columns }, (_, i) => shade(at(i, columns, 3.2), y));
  return Array.from({ length: rows }, (_, j) => row(-at(j, rows, 2)).join(""));
}

function serviceLevel({ tickets, zone, closes, holidays, now }) {
  const works = (day) => day.dayOfWeek <= 5 && !holidays.includes(day.toString());
  const report = tickets.map(({ id, priority, opened, answered }) => {
    const local = Temporal.Instant.from(opened).toZonedDateTimeISO(zone);
    let day = local.toPlainDate().add({ days: local.hour < closes ? 0 : 1 });
    while (!works(day)) day = day.add({ days: 1 });
    for (let left = { urgent: 1, normal: 3, low: 10 }[priority]; left > 0; left -= works(day))
      day = day.add({ days: 1 });
    const due = day.toZonedDateTime({ timeZone: zone, plainTime: { hour: closes } });
    const late = Date.parse(answered ?? now) > due.epochMilliseconds;
    return { id, due: `${day.toString().split("-").reverse().join(".")} ${closes}:00`, late };
  });
  return { report, missed: report.filter(({ late }) => late).length };
}

/** Each example's counterpart, and changes to its inputs that take other paths through it. */
const EXAMPLES = {
  julia: [julia, { c: { re: -1, im: 0 } }],
  loan: [loan, { rate: 0 }, { months: 1 }, { principal: 300000, rate: 0.0437, months: 360 }],
  option: [option, { is_call: false }, { strike: 120, years: 2 }, { quote: undefined }],
  orbit: [orbit, { steps: 0 }, { velocity: [1, 7], steps: 500 }],
  order: [
    order,
    { member: true },
    { lines: [] },
    { lines: [{ price: 120, quantity: 250, weight: 30, taxable: true }] },
  ],
  "service-level": [
    serviceLevel,
    { zone: "Pacific/Auckland" },
    { zone: "America/Los_Angeles", closes: 12, holidays: [] },
    { tickets: [] },
  ],
  sort: [
    sort,
    { samples: [1] },
    { samples: Array.from({ length: 501 }, (_, i) => (i * 37) % 101) },
  ],
  tariff: [tariff, { kwh: 100 }],
};

const { write, json, arithc, node } = project();

test("every example has a counterpart here", () => {
  const programs = readdirSync(folder).filter((file) => file.endsWith(".arith"));
  const tested = [...Object.keys(EXAMPLES), "invoice", "postage", "signature"];
  expect(programs.sort()).toEqual(tested.sort().map((name) => `${name}.arith`));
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
    write(`${name}.js`, transpile(source).code);
    const output = json(`
      import run from "./${name}.js";
      console.log(JSON.stringify(${JSON.stringify(inputs)}.map((each) => run(each))));
    `);
    expect(output).toEqual(inputs.map(counterpart));
  });
});

test.each([
  ["loan", { principal: 1000, rate: 0.05, months: 2.5 }],
  ["option", { ...JSON.parse(read("option.json")), years: 0 }],
  ["sort", { samples: [2, NaN, 1] }],
])("%s refuses inputs that would give a wrong answer", (name, inputs) => {
  const { run } = compile(read(`${name}.arith`));
  expect(() => run(inputs)).toThrow(expect.objectContaining({ code: "AssertionFailed" }));
});

test("every example passes its table of cases", () => {
  const { status, stdout, stderr } = arithc("test", `${ROOT}examples`);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  for (const name of [...Object.keys(EXAMPLES), "invoice", "signature"])
    expect(stdout).toMatch(new RegExp(`^ok .*${name}\\.test\\.`, "m"));
});

const run = (name, ...flags) => {
  const stem = `${ROOT}examples/${name}`;
  return arithc("run", `${stem}.arith`, "--inputs", `${stem}.json`, ...flags);
};

test("an invoice is exact to the cent, with or without a discount", () => {
  expect(run("invoice").stdout).toContain(
    'net: 3157.71, tax: 599.96, total: 3757.67, due: as_date("2024-02-29"), note: "Pay 3757.67 by 2024-02-29 to Müller & Söhne"',
  );
  expect(run("invoice", "--set", "discount=0.03").stdout).toContain("net: 3062.98, tax: 581.97");
  // 30 June 2024 was a Sunday.
  expect(run("invoice", "--set", 'issued="2024-05-31"').stdout).toContain('as_date("2024-07-01")');
});

describe("postage", () => {
  const { run, warnings } = compile(read("postage.arith"));
  const given = JSON.parse(read("postage.json"));
  const post = (change) => run({ ...given, parcel: { ...given.parcel, ...change } });

  test("draws no warning", () => {
    expect(warnings).toEqual([]);
  });

  test.each([
    [{}, "near", "13.4"],
    [{ kg: 1.99, voucher: null }, "near", "10.5"],
    [{ country: "DE", kg: 3, voucher: null }, "domestic", "7.2"],
    [{ country: "DE", kg: 1, voucher: { worth: 20 } }, "domestic", "0"],
    [{ country: "JP", kg: 4.2, voucher: null }, "far", "31.15"],
  ])("of %j", (change, region, price) => {
    const result = post(change);
    expect([result.region, String(result.price)]).toEqual([region, price]);
  });

  test.each([
    [0, "AssertionFailed", "a parcel must weigh something"],
    [25.5, "Raised", "25.5 kg is over the limit for AT"],
  ])("refuses %d kg", (kg, code, message) => {
    expect(() => post({ kg })).toThrow(expect.objectContaining({ code, message }));
  });
});

test("a signature holds for its message and key alone", () => {
  expect(run("signature").stdout).toContain("valid: true, forged: false");
  write("signature.js", transpile(read("signature.arith")).code);
  const verdicts = json(`
    import { public_key, sign, verify } from "./signature.js";
    const signature = sign(12345n, 678n, 2n ** 100n + 7n);
    const tries = [[12345n, 678n], [12345n, 679n], [12346n, 678n]];
    console.log(JSON.stringify(tries.map(([key, digest]) => verify(public_key(key), digest, signature))));
  `);
  expect(verdicts).toEqual([true, false, false]);
});

test("an option's sensitivities are the derivatives of its price", () => {
  const { run, partial } = compile(read("option.arith"));
  const inputs = { ...JSON.parse(read("option.json")), quote: null };
  const by = (name) => {
    const { [name]: value, ...others } = inputs;
    return substitute(derivative(partial(others), name), { [name]: value });
  };
  expect(run(inputs)).toMatchObject({
    delta: near(by("spot").price),
    gamma: near(by("spot").delta),
    vega: near(by("volatility").price),
    theta: near(-by("years").price),
    rho: near(by("interest").price),
  });
});

test("the tariff is specialised, and its sensitivity taken", () => {
  const { stdout } = node(`await import(${JSON.stringify(new URL("tariff.js", folder))})`);
  expect(stdout.trim().split("\n")).toEqual([
    "With today's rates:  (12 + kwh * 0.26 + max(kwh - 300, 0) * 0.04) * 1.2",
    "Simplified:          1.2 * (0.26 * kwh + 0.04 * max(kwh - 300, 0) + 12)",
    "For 420 kWh:         151.20",
    "Price of one more:   1.2 * (if(kwh - 300 >= 0, 0.04, 0) + 0.26)",
    "At 420 kWh:          0.36",
  ]);
});
