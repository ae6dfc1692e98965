// Time zones, by the engine's own rules. Asking `Intl` takes microseconds, and making a formatter
// far longer, so both the formatters and their answers are kept.
import { fail, type Site } from "../failure.js";
import type { Meter } from "../limits/meter.js";
import { describe } from "../values.js";
import { DAY, dayNumber, inCalendar } from "./calendar.js";
import { existing } from "./times.js";

interface Zone {
  readonly formatter: Intl.DateTimeFormat;
  /** By day number, how many milliseconds its clocks are ahead as that day starts in UTC. */
  readonly offsets: Map<number, number>;
}

/** For all zones together. */
const MOST_OFFSETS = 100_000;
const MOST_SPELLINGS = 1000;
/** Charged whether or not the answer was kept, so that a count never depends on earlier runs. */
const STEPS_PER_CONVERSION = 50;
/** Only some engines take an offset such as `+01:00` for a zone, so none is let through. */
const ZONE_NAME = /^[A-Za-z][\w+/-]{0,63}$/;
/** Engines also take abbreviations that IANA does not list, by which `BST` is the time of Bangladesh. */
const ABBREVIATION = /^(?!CET|EET|EST|GMT|HST|MET|MST|PRC|ROC|ROK|UCT|UTC|WET)[a-z]{3}$/i;

/** By name in small letters, as `Intl` ignores case. So the engine's list of zones bounds its size. */
const ZONES = /* @__PURE__ */ new Map<string, Zone>();
/** The same by name as it was given, which is quicker to look up. */
const SPELLINGS = /* @__PURE__ */ new Map<string, Zone>();
let offsetsKept = 0;

export function inZone(time: number, name: string, site?: Site, meter?: Meter): number {
  meter?.spend(STEPS_PER_CONVERSION, 0, site);
  return existing(inCalendar(time + offsetAt(zoneNamed(name, site), time)), site);
}

export function fromZone(shown: number, name: string, site?: Site, meter?: Meter): number {
  meter?.spend(STEPS_PER_CONVERSION, 0, site);
  const zone = zoneNamed(name, site);
  const before = offsetAt(zone, shown - DAY);
  const after = offsetAt(zone, shown + DAY);
  // The old offset gives the earlier of two instants, and moves a skipped time forward.
  const hasChanged =
    before !== after &&
    offsetAt(zone, shown - before) !== before &&
    offsetAt(zone, shown - after) === after;
  return existing(inCalendar(shown - (hasChanged ? after : before)), site);
}

function zoneNamed(name: string, site: Site): Zone {
  const known = SPELLINGS.get(name);
  if (known) return known;
  if (!ZONE_NAME.test(name) || ABBREVIATION.test(name)) unknownZone(name, site);
  const key = name.toLowerCase();
  const zone = ZONES.get(key) ?? { formatter: formatterFor(name, site), offsets: new Map() };
  ZONES.set(key, zone);
  if (SPELLINGS.size >= MOST_SPELLINGS) SPELLINGS.clear();
  SPELLINGS.set(name, zone);
  return zone;
}

function formatterFor(timeZone: string, site: Site): Intl.DateTimeFormat {
  try {
    return new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  } catch (error) {
    // A full stack is a `RangeError` too.
    if (error instanceof RangeError && !/stack/i.test(error.message)) unknownZone(timeZone, site);
    throw error;
  }
}

function unknownZone(name: string, site: Site): never {
  fail(
    "InvalidArgument",
    `expected a time zone such as "Europe/Berlin", found ${describe(name)}`,
    site,
  );
}

/** No zone has changed its clocks and changed them back within a day. */
function offsetAt(zone: Zone, time: number): number {
  const day = dayNumber(time);
  const offset = offsetAtStartOf(zone, day);
  return offset === offsetAtStartOf(zone, day + 1) ? offset : askOffset(zone, time);
}

function offsetAtStartOf(zone: Zone, day: number): number {
  const known = zone.offsets.get(day);
  if (known !== undefined) return known;
  if (++offsetsKept > MOST_OFFSETS) {
    for (const { offsets } of ZONES.values()) offsets.clear();
    offsetsKept = 1;
  }
  const offset = askOffset(zone, day * DAY);
  zone.offsets.set(day, offset);
  return offset;
}

/** The text ends in `GMT`, `GMT+01:00` or, before there were standard times, `GMT+00:53:28`. */
function askOffset({ formatter }: Zone, time: number): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /([+−-])(\d+):(\d+)(?::(\d+))?$/.exec(formatter.format(time)) ?? [];
  const size = ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000;
  return sign === "+" ? size : 0 - size;
}
