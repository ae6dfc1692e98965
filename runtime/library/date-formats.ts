import { fail, type Site } from "../failure.js";
import { describe } from "../values.js";
import { dayOf, hourOf, minuteOf, monthOf, secondOf, sinceMidnight, yearOf } from "./calendar.js";

const ESCAPE = "put plain text in brackets, as in `[Issued] DD.MM.`";

/** A field is a run of one letter, and is written with as many digits as it has letters. */
export function formatTime(time: number, format: string, site?: Site): string {
  let text = "";
  for (let start = 0, end = 1; start < format.length; start = end++) {
    const letter = format.charAt(start);
    if (letter === "[") {
      end = format.indexOf("]", start) + 1;
      if (end === 0)
        fail("InvalidArgument", "a `[` of the format has no `]`; write one as `[[]`", site);
      text += format.slice(start + 1, end - 1);
      continue;
    }
    while (format[end] === letter) end++;
    const width = end - start;
    const isField = width > 1 || ("DMH".includes(letter) && standsAlone(format, start));
    const value = isField ? fieldOfTime(time, letter, width) : undefined;
    if (Number.isNaN(value)) unknownField(format.slice(start, end), site);
    if (value !== undefined && isInWord(format, start)) fieldInWord(format.slice(start, end), site);
    text += value === undefined ? format.slice(start, end) : `${value}`.padStart(width, "0");
  }
  return text;
}

/** As the `D` of `D.M.YYYY` does, and that of `Due` does not. */
function standsAlone(format: string, position: number): boolean {
  return !/\p{L}/u.test(format.charAt(position - 1) + format.charAt(position + 1));
}

/** As the `ss` of `Issued` is, and the `mm` of `HHmm` or `HHhmm` is not. */
function isInWord(format: string, position: number): boolean {
  const isLowerCase = "ms".includes(format.charAt(position));
  return isLowerCase && /[^\P{Script=Latin}YMDHhmsST]/u.test(format.charAt(position - 1));
}

/** Nothing for plain text, and NaN for what other notations would take for a field. */
function fieldOfTime(time: number, letter: string, width: number): number | undefined {
  switch (letter) {
    case "Y":
      return width === 4 ? yearOf(time) : NaN;
    case "M":
      return width === 2 ? monthOf(time) : NaN;
    case "D":
      return width === 2 ? dayOf(time) : NaN;
    case "H":
      return width === 2 ? hourOf(time) : NaN;
    case "m":
      return width === 2 ? minuteOf(time) : NaN;
    case "s":
      return width === 2 ? secondOf(time) : NaN;
    case "S":
      return width === 3 ? sinceMidnight(time) % 1000 : NaN;
    case "y":
    case "d":
    case "h":
      return NaN;
    default:
      return undefined;
  }
}

function unknownField(field: string, site: Site): never {
  const known = "YYYY, MM, DD, HH, mm, ss and SSS";
  const message = `the fields of a format are ${known}, not ${describe(field)}`;
  fail("InvalidArgument", `${message}; ${ESCAPE}`, site);
}

function fieldInWord(field: string, site: Site): never {
  fail("InvalidArgument", `the ${field} in a word of the format would be digits; ${ESCAPE}`, site);
}
