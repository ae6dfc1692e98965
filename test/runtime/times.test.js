// Dates as numbers, held to JavaScript's `Date` and to the grammar as a regular expression.
import { runInNewContext } from "node:vm";
import * as runtime from "arithc/runtime";
import { Random } from "../random/random.js";
import { differences, outcome } from "../support/differences.js";
import { expectFailure, thrownBy } from "../support/running.js";

const { admitTime, plusDays, plusMonths, plusSeconds, timeOf, timeOfText, wholeDays } = runtime;
const DAY = 86_400_000;
const EARLIEST = Date.parse("0000-01-01T00:00:00.000Z");
const LATEST = Date.parse("9999-12-31T23:59:59.999Z");
const EDGE_YEARS = [0, 1, 4, 99, 100, 400, 1600, 1900, 1969, 1970, 2000, 2023, 2024, 2100, 9999];
const OUTSIDE = "InvalidArgument: a date must lie in the years 0 to 9999";

const midnight = (year, month, day) => new Date(0).setUTCFullYear(year, month - 1, day);
const within = (time) => (time >= EARLIEST && time <= LATEST ? new Date(time).getTime() : NaN);

function existingDay(year, month, day) {
  const date = new Date(midnight(year, month, day));
  const exists =
    date.getUTCFullYear() === year && date.getUTCMonth() + 1 === month && date.getUTCDate() === day;
  return exists ? within(date.getTime()) : NaN;
}

function anyTime(random) {
  if (random.chance(0.3)) return random.integer(EARLIEST, LATEST);
  const start = midnight(random.pick(EDGE_YEARS), random.integer(1, 12), random.integer(-2, 2));
  const time = start + random.pick([0, 1, -1, 999, 59_999, 3_600_000, random.integer(0, DAY)]);
  return Math.min(Math.max(time, EARLIEST), LATEST);
}

const many = (count, make) => {
  const random = new Random(count);
  return Array.from({ length: count }, () => make(random));
};

test.each([
  ["yearOf", (date) => date.getUTCFullYear()],
  ["monthOf", (date) => date.getUTCMonth() + 1],
  ["dayOf", (date) => date.getUTCDate()],
  ["weekdayOf", (date) => date.getUTCDay() || 7],
  ["hourOf", (date) => date.getUTCHours()],
  ["minuteOf", (date) => date.getUTCMinutes()],
  ["secondOf", (date) => date.getUTCSeconds()],
])("%s agrees with Date", (name, read) => {
  const times = [
    ...many(10_000, anyTime),
    // Unchecked code may be given any `Date`.
    ...many(1000, (random) => random.integer(-8.64e15, 8.64e15)),
    ...[EARLIEST, LATEST, -8.64e15, 8.64e15, 0, -1],
  ];
  const cases = times.map((time) => [time]);
  expect(differences(cases, runtime[name], (time) => read(new Date(time)))).toEqual([]);
});

test("timeOf takes the days that exist, and no others", () => {
  const odd = [-1, -0, 0.5, 1.5, 13, 32, 10_000, 2 ** 32 + 1, NaN, Infinity];
  const cases = many(6000, (random) =>
    [
      random.chance(0.5) ? random.pick(EDGE_YEARS) : random.integer(0, 9999),
      random.pick([2, random.integer(1, 12)]),
      random.pick([1, 28, 29, 30, 31, random.integer(1, 31)]),
    ].map((part) => (random.chance(0.03) ? random.pick(odd) : part)),
  );
  const expected = (year, month, day) => {
    const time = existingDay(year, month, day);
    if (!Number.isNaN(time)) return time;
    return `InvalidArgument: there is no day ${day} in month ${month} of the year ${year}`;
  };
  expect(differences(cases, timeOf, expected)).toEqual([]);
});

describe("moving a time", () => {
  const odd = [0, -0, 0.5, -1e-9, 0.0005, -0.0005, 120_000, -120_000, 1e17, -1e300, Infinity, NaN];
  const cases = many(5000, (random) => [
    random.chance(0.02) ? 0 : anyTime(random),
    random.chance(0.1) ? random.pick(odd) : random.integer(-50, 50) * random.pick([1, 1, 12, 999]),
  ]);
  const orOutside = (time) => (Number.isNaN(within(time)) ? OUTSIDE : within(time));

  test.each([
    ["days", plusDays, DAY],
    ["seconds", plusSeconds, 1000],
  ])("by %s", (_, plus, unit) => {
    const expected = (time, amount) => orOutside(Math.round(time + amount * unit));
    expect(differences(cases, plus, expected)).toEqual([]);
  });

  test("by months", () => {
    const expected = (time, months) => {
      if (!Number.isInteger(months))
        return `InvalidArgument: the number of months must be whole, not ${months}`;
      const date = new Date(time);
      const [year, month] = [date.getUTCFullYear(), date.getUTCMonth() + months];
      const lastDay = new Date(midnight(year, month + 2, 0)).getUTCDate();
      return orOutside(date.setUTCFullYear(year, month, Math.min(date.getUTCDate(), lastDay)));
    };
    expect(differences(cases, plusMonths, expected)).toEqual([]);
  });
});

test("wholeDays rounds towards a plain zero", () => {
  const ends = [0, -1, DAY - 1, DAY, 1 - DAY, -DAY, -2 * DAY + 1];
  expect(ends.map((end) => wholeDays(0, end))).toEqual([0, 0, 0, 1, 0, -1, -1]);
  expect(wholeDays(EARLIEST, LATEST)).toBe(3_652_424);
});

describe("ISO 8601 text", () => {
  const GRAMMAR =
    /^(\d{4})-(\d\d)-(\d\d)(?:[T ]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d|60)(?:[.,](\d+))?)?(?:Z|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)?)?$/i;

  const BASIC = new RegExp(GRAMMAR.source.replace(/(?<=\))[-:](?=\()|(?<=\(\?:):(?=\()/g, ""), "i");

  function byGrammar(text) {
    const [, year, month, day, hour = 0, minute = 0, second = 0, fraction = "", ...zone] =
      GRAMMAR.exec(text) ?? BASIC.exec(text) ?? [];
    const [sign = "+", hours = 0, minutes = 0] = zone;
    const offset = Number(`${sign}1`) * (hours * 60 + Number(minutes));
    const seconds = (hour * 60 + Number(minute) - offset) * 60 + Number(second);
    const start = existingDay(Number(year), Number(month), Number(day));
    if (second === "60") return seconds % 86_400 === 0 ? within(start + seconds * 1000 - 1) : NaN;
    return within(start + seconds * 1000 + Number(fraction.slice(0, 3).padEnd(3, "0")));
  }

  function nearlyIso(random) {
    const full = new Date(anyTime(random)).toISOString().replace("Z", random.integer(0, 999));
    const zones = ["", "", "Z", "z", "+01", "-0530", "+23:59", "-23:59", "+24", "-00:60", "+01:"];
    const cut = full.slice(0, random.pick([10, 16, 19, 21, 22, 23, 26, random.integer(0, 26)]));
    const characters = [...random.pick([cut, cut.replace(/[-:]/g, "")]), ...random.pick(zones)];
    for (let edits = random.pick([0, 0, 1, 1, 2]); edits > 0; edits--) {
      const added = random.sample("0123456999-+:.,/Tt Zz\n٣", random.pick([0, 1, 1, 1]));
      characters.splice(random.integer(0, characters.length), random.pick([0, 1, 1]), ...added);
    }
    return [characters.join("")];
  }

  test("is read as the grammar says", () => {
    const cases = many(40_000, nearlyIso);
    const valid = cases.filter(([text]) => !Number.isNaN(byGrammar(text)));
    expect(valid.length).toBeGreaterThan(8000);
    expect(valid.length).toBeLessThan(32_000);
    expect(differences(cases, admitTime, byGrammar)).toEqual([]);
  });

  test.each([
    ["20250703", "2025-07-03T00:00:00Z"],
    ["20250703T231120,5+0200", "2025-07-03T21:11:20.500Z"],
    ["1990-12-31T23:59:60Z", "1990-12-31T23:59:59.999Z"],
    ["1990-12-31T15:59:60.5-08:00", "1990-12-31T23:59:59.999Z"],
    ["19910101T005960+01", "1990-12-31T23:59:59.999Z"],
    ["1990-12-31T23:59:60+01:00", "no date"],
    ["1990-12-31T12:00:60Z", "no date"],
    ["20250703T23:11", "no date"],
  ])("%s is %s", (text, meant) => {
    expect(admitTime(text)).toBe(Date.parse(meant));
  });

  test("timeOfText fails as as_date does", () => {
    expect(timeOfText("1970-01-02")).toBe(DAY);
    const { code, message } = thrownBy(() => runtime.asDate(runtime.f64, "2023-02-29"));
    expect(outcome(() => timeOfText("2023-02-29"))).toBe(`${code}: ${message}`);
  });
});

describe("a host's date", () => {
  test("may be of a subclass or of another realm", () => {
    class Deadline extends Date {}
    const dates = [new Date(5), new Deadline(5), runInNewContext("new Date(5)")];
    expect(dates.map(admitTime)).toEqual([5, 5, 5]);
  });

  test("must be valid, and in the calendar", () => {
    const times = [EARLIEST - 1, EARLIEST, LATEST, LATEST + 1, NaN];
    const admitted = times.map((time) => admitTime(new Date(time)));
    expect(admitted).toEqual([NaN, EARLIEST, LATEST, NaN, NaN]);
  });

  test.each([
    ["a tag", { [Symbol.toStringTag]: "Date" }],
    ["a tag and a method", { [Symbol.toStringTag]: "Date", getTime: () => 5 }],
    ["the prototype", Object.create(Date.prototype)],
    ["a number", 5],
    ["null", null],
  ])("is not just %s", (_, day) => {
    expect(admitTime(day)).toBeNaN();
    expectFailure("day: Date; day.year()", { day }, "InputTypeMismatch", undefined, {}, [{}]);
  });
});
