// Following a hint must give what the writer meant. Each row has a mistake, the spelling that its
// hint shows, the program with that hint followed, and the value that the writer wanted.
import { check, compile } from "arithc";
import { expectValue, thrownBy } from "../support/running.js";

const GIVEN = {
  d: ["Date", "2020-01-01"],
  n: ["Num", 10],
  t: ["Text", "10"],
  flag: ["Bool", false],
  note: ["Text?", null],
  on: ["Bool?", null],
  due: ["Date?", "2020-01-01"],
  more: ["[Num]?", null],
  none: ["[Num]", []],
  days: ["[Num]", [3, 9]],
  names: ["[Text]", ["", "a"]],
  lines: ["[{ count: Num }]", [{ count: 4 }]],
};
const column = (position) =>
  Object.fromEntries(Object.entries(GIVEN).map(([name, row]) => [name, row[position]]));
const [inputs, values] = [column(0), column(1)];

// prettier-ignore
test.each([
  ['d <= "2020-01-01"', 'as_date("2020-01-01")', 'd <= as_date("2020-01-01")', true],
  ['"2020-01-01" == d', 'as_date("2020-01-01")', 'as_date("2020-01-01") == d', true],
  ['"2020-01-01" == due', 'as_date("2020-01-01")', 'as_date("2020-01-01") == due', true],
  ['("2020-01-01",).contains(d)', "as_date", '(as_date("2020-01-01"),).contains(d)', true],
  ["d > 2019-12-31", 'as_date("2024-01-31")', 'd > as_date("2019-12-31")', true],
  ["d == 2020", "x.year()", "d.year() == 2020", true],
  ["d.year", "x.f()", "d.year()", 2020],
  ['n > "5"', 'as_number("5")', 'n > as_number("5")', true],
  ['"10.0" == n', 'as_number("10.0")', 'as_number("10.0") == n', true],
  ["t > 5", "as_number(t)", "as_number(t) > 5", true],
  ['n + "5"', 'as_number("5")', 'n + as_number("5")', 15],
  ['"total: " + n', "as_text(x)", '"total: " + as_text(n)', "total: 10"],
  ['flag == "false"', "false", "flag == false", true],
  ["if(t, 1, 0)", 'x == "true"', 'if(t == "true", 1, 0)', 0],
  ["n == 1 || 2", "x == 1 || x == 2", "n == 1 || n == 2", false],
  ["n * flag", "if(b, 1, 0)", "n * if(flag, 1, 0)", 0],
  ["note.upper()", 'x.or("")', 'note.or("").upper()', ""],
  ["!on", "x.or(false)", "!on.or(false)", true],
  ["more.sum()", "x.or(())", "more.or(()).sum()", 0],
  ["lines.count", "xs.map(|x| x.count)", "lines.map(|x| x.count)", [4]],
  ["days.length", "xs.len()", "days.len()", 2],
  ["days(1)", "xs[i]", "days[1]", 9],
  ["n(2)", "a * (b)", "n * (2)", 20],
  ["round(1.256, 2)", "round_to(x, places)", "round_to(1.256, 2)", 1.26],
  ["max(days)", "maximum(xs)", "maximum(days)", 9],
  ["min(3, 2, 1)", "minimum((a, b, c))", "minimum((3, 2, 1))", 1],
  ["sum(1, 2)", "sum((a, b))", "sum((1, 2))", 3],
  ["lines.sum(|l| l.count)", "xs.map(f).sum()", "lines.map(|l| l.count).sum()", 4],
  ['date("2020-01-01") == d', 'as_date("2024-01-31")', 'as_date("2020-01-01") == d', true],
  ["days.fold((), |a, x| a.push(x))", "() as [_]", "days.fold(() as [_], |a, x| a.push(x))", [3, 9]],
  ["day[0]", "days", "days[0]", 3],
  ["f = len; f(t)", "Text.len", "f = Text.len; f(t)", 2],
  ["and(true, flag)", "a && b", "true && flag", false],
  ["not n == 1", "!(condition)", "!(n == 1)", true],
  ["n -= 1 + 2; n", "n = n - (…);", "n = n - (1 + 2); n", 7],
  ["-1 mod 3", "mod(a, b)", "mod(-1, 3)", 2],
  ['t & "%"', "+", 't + "%"', "10%"],
  ["‘a’", '"a"', '"a"', "a"],
  ["1 < n < 5", "1 < n && n < 5", "1 < n && n < 5", false],
  ['t = "9"', "==", 't == "9"', false],
  ["(n, t) = (1, note.or(t))", "==", "(n, t) == (1, note.or(t))", false],
  ["none.is_empty()", "xs.len() == 0", "none.len() == 0", true],
  ["names.filter(is_empty)", 'text == ""', 'names.filter(|text| text == "")', [""]],
  ["or(flag, true)", "a || b", "flag || true", true],
  ['f"{n:.2f}"', "{to_fixed(n, 2)}", 'f"{to_fixed(n, 2)}"', "10.00"],
  ['f"{d:%d.%m.%Y}"', '{format_date(d, "DD.MM.YYYY")}', 'f"{format_date(d, "DD.MM.YYYY")}"', "01.01.2020"],
  ["n / 25%", "(25 / 100)", "n / (25 / 100)", 40],
  ["50% * n", "(50 / 100)", "(50 / 100) * n", 5],
  ["n + 12,570", "12_570", "n + 12_570", 12580],
  ["n * 0,5", "0.5", "n * 0.5", 5],
  ["#{ to: 12,570 }.to", "12_570", "#{ to: 12_570 }.to", 12570],
  ["#{ 10: 5 }[t]", '"10"', '#{ "10": 5 }[t]', 5],
  ["days.includes(3)", "contains", "days.contains(3)", true],
  ["days.every(|x| x > 3)", "all", "days.all(|x| x > 3)", false],
  ["#{ a: 1 }.get(t)", "d[key]", "#{ a: 1 }[t]", null],
  ["coalesce(note, t)", "x ?? default", "note ?? t", "10"],
  ["note.is_some()", "!x.is_empty()", "!note.is_empty()", false],
  ["if(note, 1, 0)", "!x.is_empty()", "if(!note.is_empty(), 1, 0)", 0],
  ["days + [1]", "[...xs, ...ys]", "[...days, ...[1]]", [3, 9, 1]],
  ["days.group_by(|x| x).map(|key, g| key)", "|(a, b)|", "days.group_by(|x| x).map(|(key, g)| key)", [3, 9]],
  ["days.map(|x, at| at)", "xs.enumerate()", "days.enumerate().map(|(at, x)| at)", [0, 1]],
  ["max(d, d).year()", "if(a > b, a, b)", "if(d > d, d, d).year()", 2020],
  ["if(flag, #{ a: 1 }, #{ a: 2, why: t }).why", "why: empty()", "if(flag, #{ a: 1, why: empty() }, #{ a: 2, why: t }).why", "10"],
  ["match t { home => 1, _ => 2 }", '"home"', 'match t { "home" => 1, _ => 2 }', 2],
])("%s is shown `%s`", (mistake, spelling, followed, meant) => {
  expect(check(mistake, { inputs }).diagnostics[0].help).toContain(`\`${spelling}\``);
  expect(check(followed, { inputs }).diagnostics).toEqual([]);
  expect(compile(followed, { inputs }).run(values)).toEqual(meant);
});

test.each([
  ['t = "9"', "IgnoredInput", "9"],
  ["none.is_empty()", "NeverEmpty", false],
  ['is_empty("")', "NeverEmpty", false],
])("%s draws the warning %s, and keeps its value", (source, code, value) => {
  const { run, warnings } = compile(source, { inputs });
  expect(warnings).toMatchObject([{ code }]);
  expect(run(values)).toBe(value);
});

test.each(["n = n + 1", "total = n", 't = "9"; t', "more.is_empty()", "flag.or(true)"])(
  "%s draws no warning",
  (source) => {
    expect(check(source, { inputs }).diagnostics).toEqual([]);
  },
);

test.each(["days.max()", "lines.sum(|l| l.count)", 'date("2020-01-01")'])(
  "%s is told what was meant, and nothing about its arguments",
  (source) => {
    expect(check(source, { inputs }).diagnostics).toMatchObject([{ code: "ArgsLenMismatch" }]);
  },
);

test("today's date is told to be an input", () => {
  expect(check("d < today()", { inputs }).diagnostics[0].help).toContain("`today: Date;`");
});

test("a text that was taken for a list is told to be declared", () => {
  const given = { email: "a@b" };
  const { message } = thrownBy(() => compile('email.contains("@")').run(given));
  expect(message).toContain("declare it as `Text`");
  expectValue('email: Text; email.contains("@")', given, true);
});

test("`as_array` has the same type as a callback as when it is called", () => {
  expectValue("xs: [Num?]; xs.flat_map(as_array).maximum()", { xs: [null, 2, 5] }, 5);
  expectValue("xs: [[Num]]; xs.flat_map(as_array).sum()", { xs: [[1], [2, 5]] }, 8);
});
