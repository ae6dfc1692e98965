import { NETWORKDAYS, WORKDAY } from "@formulajs/formulajs";
import { compile, evaluate, transpile } from "arithc";
import fc from "fast-check";
import { Temporal } from "temporal-polyfill";
import { project } from "../support/project.js";
import { expectFailure, expectValue, MODES } from "../support/running.js";

const DAY = 86_400_000;
const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 14, numRuns: 300 });
const between = (min, max) =>
  fc.date({ min: new Date(min), max: new Date(max), noInvalidDate: true });
const anyDate = between("0100-01-01", "9900-01-01");
const plain = (date) => Temporal.PlainDateTime.from(date.toISOString().slice(0, -1));
const dateOf = (time) => new Date(`${time.toString({ fractionalSecondDigits: 3 })}Z`);
const later = (date, days) => new Date(date.getTime() + days * DAY);

/** Runs in every mode, and gives the result on which they agree. */
function formula(source) {
  const runs = [...MODES, { limits: { steps: 1e4 } }].map((mode) => compile(source, mode).run);
  return (inputs) => {
    const [first, ...others] = runs.map((run) => run(inputs));
    expect(others).toEqual(others.map(() => first));
    return first;
  };
}

describe("the calendar", () => {
  test("shifts, boundaries and formats agree with Temporal", () => {
    const run = formula(`(d.add_hours(n), d.add_years(n), d.start_of_day(), d.start_of_month(),
      d.end_of_month(), d.format_date("YYYY-MM-DDTHH:mm:ss.SSSZ"))`);
    holds(anyDate, fc.integer({ min: -99, max: 99 }), (d, n) => {
      const time = plain(d);
      const day = time.withPlainTime();
      const dates = [
        time.add({ hours: n }),
        time.add({ years: n }),
        day,
        day.with({ day: 1 }),
        day.with({ day: 31 }),
      ];
      expect(run({ d, n })).toEqual([...dates.map(dateOf), d.toISOString()]);
    });
  });

  test("weeks agree with Temporal around each kind of new year", () => {
    const { run } = compile("d.iso_week()");
    const years = [0, 1900, 9998, ...Array.from({ length: 28 }, (_, i) => 1995 + i)];
    const days = years.flatMap((year) =>
      [0, 1, 2, 3, 4, 58, 59, 60, 200, 361, 362, 363, 364, 365].map((days) =>
        new Temporal.PlainDateTime(year, 1, 1).add({ days }),
      ),
    );
    expect(days.map((day) => run({ d: dateOf(day) }))).toEqual(days.map((day) => day.weekOfYear));
  });

  test("months and years between are the most that fit", () => {
    const run = formula("(months_between(a, b), years_between(a, b))");
    const nearMonthEnd = fc
      .record({
        year: fc.integer({ min: 2019, max: 2025 }),
        month: fc.integer({ min: 1, max: 4 }),
        day: fc.integer({ min: 27, max: 31 }),
        hour: fc.nat(1),
      })
      .map((fields) => dateOf(Temporal.PlainDateTime.from(fields)));
    holds(nearMonthEnd, nearMonthEnd, (a, b) => {
      const way = b < a ? -1 : 1;
      const most = (unit) => {
        let count = 0;
        while (way * (b - dateOf(plain(a).add({ [unit]: count + way }))) >= 0) count += way;
        return count;
      };
      expect(run({ a, b })).toEqual([most("months"), most("years")]);
    });
  });

  test("calls on constants fold", () => {
    const { code } = transpile(`d = date(2024, 1, 31).add_years(1).add_workdays(3).end_of_month();
      (d.format_date("DD.MM."), d.iso_week(), workdays_between(d.start_of_month(), d))`);
    expect(code).toContain('["28.02.", 9, 20]');
  });

  test.each(["decimal", "bigint", "i32"])("counts are numbers of %s", (arithmetic) => {
    const source =
      "d = date(2024, 3, 1); workdays_between(d, d.add_workdays(-n, [d])) + months_between(d, d.add_years(-1)) == -18";
    expectValue(source, { n: evaluate("5", {}, { arithmetic }) }, true, { arithmetic });
  });

  test.each(["months", "years", "workdays"])("negative %s overflow u32", (unit) => {
    const call = `${unit}_between(date(2024, 1, 1), date(2020, 1, 1))`;
    expectFailure(call, {}, "IntegerOverflow", call, { arithmetic: "u32" });
  });

  test.each([
    "d.add_hours(NaN)",
    "d.add_years(0.5)",
    "d.add_years(8000)",
    "d.add_years(1e308)",
    "d.add_workdays(1.5)",
    "d.add_workdays(INF)",
    "d.add_workdays(1e308)",
    "d.add_workdays(-1e15, [d])",
    'd.format_date("DD MMM")',
    'd.format_date("yyyy")',
    'd.format_date("D.M.YYYY")',
    'd.format_date("H:mm")',
    'd.format_date("Issued DD.MM.")',
    'd.format_date("Summer YYYY")',
    'd.format_date("[Due DD")',
    'd.in_zone("Europe/Atlantis")',
    'd.from_zone("")',
    'd.in_zone("BST")',
    'd.from_zone("ist")',
    'd.in_zone("+01:00")',
    'date(0, 1, 1).in_zone("America/Lima")',
  ])("%s is an invalid argument", (call) => {
    expectFailure(call, { d: new Date("2024-02-29") }, "InvalidArgument", call);
  });
});

test("a format keeps the letters of its words", () => {
  const source = 'd.format_date("Due DD.MM., HH h mm, 3 PM")';
  expectValue(source, { d: new Date("2024-02-29T15:05Z") }, "Due 29.02., 15 h 05, 3 PM");
});

test.each([
  ["[Issued] DD.MM.", "Issued 29.02."],
  ["[YYYY]YYYY[]MM[-D-]", "YYYY202402-D-"],
  ["[[]HH:mm]", "[15:05]"],
  ["HH[u]mm, HHhmm, HH時mm分, YYYYMMDDTHHmmss", "15u05, 15h05, 15時05分, 20240229T150500"],
])("the format %s gives %s", (format, text) => {
  expectValue("d.format_date(format)", { d: new Date("2024-02-29T15:05Z"), format }, text);
});

describe("working days", () => {
  const run = formula("(workdays_between(d, end, off), d.add_workdays(n, off))");
  const offsets = fc.integer({ min: -25, max: 25 });

  test("agree with counting day by day, whatever the holidays", () => {
    holds(anyDate, offsets, fc.array(offsets, { maxLength: 30, size: "max" }), (d, n, off) => {
      const works = (offset) => later(d, offset).getUTCDay() % 6 !== 0 && !off.includes(offset);
      const way = n < 0 ? -1 : 1;
      let [count, offset] = [0, 0];
      for (let i = 0; i !== n + way; i += way) if (works(i)) count += way;
      for (let left = Math.abs(n); left > 0; left -= works(offset)) offset += way;
      expect(run({ d, n, end: later(d, n), off: off.map((days) => later(d, days)) })).toEqual([
        count,
        later(d, offset),
      ]);
    });
  });

  test("agree with a spreadsheet's", () => {
    // Its dates are in the host's zone.
    const local = (day) => new Date(2024, 0, day);
    const utc = (date) => new Date(Date.UTC(date.getFullYear(), date.getMonth(), date.getDate()));
    const days = fc.integer({ min: 1, max: 30 });
    holds(days, days, fc.uniqueArray(days), (day, n, holidays) => {
      const [d, end, off] = [local(day), local(day + n), holidays.map(local)];
      expect(run({ d: utc(d), n, end: utc(end), off: off.map(utc) })).toEqual([
        NETWORKDAYS(d, end, off),
        utc(WORKDAY(d, n, off)),
      ]);
    });
  });

  test("count holidays toward the limits, and not days", () => {
    const inputs = { d: new Date("0001-01-01"), n: 2e6, off: [] };
    const end = later(inputs.d, 2.8e6);
    expect(run({ ...inputs, end })).toEqual([2e6 + 1, end]);
    const source =
      "off = array(100, |i| d.add_days(i)); range(100).map(|n| d.add_workdays(n, off))";
    expectFailure(source, inputs, "LimitExceeded", undefined, { limits: { steps: 5000 } });
  });
});

describe("zones", () => {
  const run = formula("(d.in_zone(zone), d.from_zone(zone))");
  const agrees = (d, zone) => {
    const shown = Temporal.Instant.fromEpochMilliseconds(d.getTime()).toZonedDateTimeISO(zone);
    const instant = plain(d).toZonedDateTime(zone, { disambiguation: "compatible" });
    expect([zone, d, ...run({ d, zone })]).toEqual([
      zone,
      d,
      dateOf(shown.toPlainDateTime()),
      new Date(instant.epochMilliseconds),
    ]);
  };

  test("agree with Temporal", () => {
    holds(
      between("1880-01-01", "2100-01-01"),
      fc.constantFrom(...Intl.supportedValuesOf("timeZone")),
      agrees,
    );
  });

  test.each([
    ["Europe/Berlin", "2026-03-29"],
    ["europe/berlin", "2026-10-25"],
    ["Europe/Berlin", "1893-04-01"],
    ["America/Sao_Paulo", "2018-02-18"],
    ["Australia/Lord_Howe", "2025-10-05"],
    ["Pacific/Apia", "2011-12-30"],
    ["Pacific/Kwajalein", "1969-10-01"],
    ["UTC", "1970-01-01"],
    ["CET", "2026-03-29"],
  ])("%s agrees around %s", (zone, day) => {
    for (let halves = -60; halves <= 60; halves++)
      agrees(new Date(Date.parse(day) + halves * 1_800_000), zone);
  });

  test("count toward the limits", () => {
    const source = 'range(100).map(|n| d.add_days(n).in_zone("UTC"))';
    expectFailure(source, { d: new Date(0) }, "LimitExceeded", undefined, {
      limits: { steps: 2000 },
    });
  });
});

test("the host's zone changes nothing", () => {
  const { write, json } = project();
  const source = `d = as_date(text); local = d.in_zone("Europe/Berlin");
    (local, local.from_zone("Europe/Berlin"), d.end_of_month(), d.add_workdays(1), d.iso_week(), d.format_date("DD HH"))`;
  write("dates.js", transpile(source).code);
  const results = json(`
    import run from "./dates.js";
    console.log(JSON.stringify(["Pacific/Kiritimati", "America/St_Johns"].map((zone) => {
      process.env.TZ = zone;
      return [new Date("2026-01-01").getTimezoneOffset(), ...run({ text: "2026-03-29T23:30Z" })];
    })));
  `);
  const dates = ["03-30T01:30", "03-29T23:30", "03-31T00:00", "03-30T23:30"];
  const expected = [...dates.map((time) => `2026-${time}:00.000Z`), 13, "29 23"];
  expect(results).toEqual([
    [-840, ...expected],
    [210, ...expected],
  ]);
});
