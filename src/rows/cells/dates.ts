// Dates as people write them. Each form is put into ISO 8601, whose reader knows the calendar.
import { parseTime } from "../../../runtime/library/iso-8601.js";
import { commonest } from "./numbers.js";

export type DateOrder = "dmy" | "mdy";

const MONTHS =
  "january february march april may june july august september october november december".split(
    " ",
  );

const TIME = String.raw`(?:(?:,? |T)(?<hour>\d\d?)(?<rest>:\d\d(?::\d\d(?:[.,]\d+)?)?) ?(?<half>[ap]m)? ?(?<zone>Z|UTC|[+-][\d:]+)?)?`;

const FORMS = [
  String.raw`(?<year>\d{4})([-/.])(?<month>\d\d?)\2(?<day>\d\d?)`,
  String.raw`(?<first>\d\d?)(?<gap>[-/]|\. ?)(?<second>\d\d?)\k<gap>(?<year>\d{4})`,
  String.raw`(?<day>\d\d?)\.?[- ](?<name>[a-z]{3,9})\.?,?[- ](?<year>\d{4})`,
  String.raw`(?<name>[a-z]{3,9})\.? (?<day>\d\d?),? (?<year>\d{4})`,
].map((form) => new RegExp(`^${form}${TIME}$`, "i"));

type Parts = Readonly<Partial<Record<string, string>>>;

function partsOf(cell: string): Parts | undefined {
  const text = cell.trim().replace(/\s+/g, " ");
  for (const form of FORMS) {
    const parts = form.exec(text)?.groups;
    if (parts) return parts;
  }
  return undefined;
}

/** The time that a cell stands for, or NaN. With no `order`, `01/02/2024` stands for none. */
export function timeIn(cell: string, order: DateOrder | undefined): number {
  const time = parseTime(cell.trim());
  const parts = Number.isNaN(time) ? partsOf(cell) : undefined;
  if (!parts) return time;
  const { year = "", first, second, gap, name } = parts;
  if (first === undefined) {
    const month = name
      ? MONTHS.findIndex((one) => one.startsWith(name.toLowerCase())) + 1
      : parts.month;
    return timeOf(year, month, parts.day, parts);
  }
  // With points, the day comes first unless the column shows otherwise.
  const known =
    order ?? (gap?.startsWith(".") || Number(first) === Number(second) ? "dmy" : undefined);
  if (!known) return NaN;
  return known === "dmy" ? timeOf(year, second, first, parts) : timeOf(year, first, second, parts);
}

export function isDateLike(cell: string): boolean {
  return !Number.isNaN(timeIn(cell, "dmy")) || !Number.isNaN(timeIn(cell, "mdy"));
}

function timeOf(year: string, month: unknown, day: unknown, parts: Parts): number {
  const pair = (part: unknown): string => String(part).padStart(2, "0");
  const { hour, rest = "", half, zone = "" } = parts;
  const date = `${year}-${pair(month)}-${pair(day)}`;
  if (hour === undefined) return parseTime(date);
  if (half && Number(hour) > 12) return NaN;
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : hour;
  return parseTime(`${date}T${pair(hours)}${rest}${zone.replace(/utc/i, "Z")}`);
}

/** The order that more of the cells need. */
export function orderShownBy(cells: readonly string[]): DateOrder | undefined {
  const shown = cells.flatMap((cell) => {
    const fitting = (["dmy", "mdy"] as const).filter((order) => !Number.isNaN(timeIn(cell, order)));
    return fitting.length === 1 ? fitting : [];
  });
  return commonest(shown);
}
