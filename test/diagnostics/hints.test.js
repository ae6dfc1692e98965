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
  off: ["Num?", null],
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
  ["1 - off ?? 0", "1 - (off ?? 0)", "1 - (off ?? 0)", 1],
  ["-off ?? 2", "-(off ?? 2)", "-(off ?? 2)", -2],
  ["n * (1 - off) ?? 0", "n * (1 - (off ?? 0))", "n * (1 - (off ?? 0))", 10],
  ["off + 1 ?? 0", "match off { found? => found + 1, _ => 0 }", "match off { found? => found + 1, _ => 0 }", 0],
  ["f = |s| 1 - s.off ?? 0; [#{ off }].map(f)", "1 - (s.off ?? 0)", "f = |s| 1 - (s.off ?? 0); [#{ off }].map(f)", [1]],
  ["rate = 3; rate(1, -2, 1)", "Finance.rate(…)", "rate = 3; Finance.rate(1, -2, 1)", 1],
  ["year = 3; d.year()", "Date.year(…)", "year = 3; Date.year(d)", 2020],
  ["len = 3; len(t)", "Text.len(…)", "len = 3; Text.len(t)", 2],
  ["rate = 3; rate(1 + n)", "a * (b)", "rate = 3; rate * (1 + n)", 33],
  ["f = |sum| -sum + sum(days); f(1)", "Array.sum(…)", "f = |sum| -sum + Array.sum(days); f(1)", 11],
  ["days.count()", "xs.len()", "days.len()", 2],
  ["pmt(1, 1, 5, 0, 1)", "true", "pmt(1, 1, 5, 0, true)", -5],
])("%s is shown `%s`", (mistake, spelling, followed, meant) => {
  expect(check(mistake, { inputs }).diagnostics[0].help).toContain(`\`${spelling}\``);
  expect(check(followed, { inputs }).diagnostics).toEqual([]);
  expect(compile(followed, { inputs }).run(values)).toEqual(meant);
});

// prettier-ignore
test.each([
  ["xs.take(n)", [3, 9]],
  ["xs.drop(n)", [3]],
  ["xs.sum_by(f)", 30],
  ["xs.mean_by(f)", 10],
  ["xs.count_by(f)", [[6, 2], [18, 1]]],
  ["xs.unique_by(f)", [3, 9]],
  ["xs.sort_desc()", [9, 3, 3]],
  ["xs.sort_by_desc(f)", [9, 3, 3]],
  ["a.weeks_between(b)", 1],
  ["a.hours_between(b)", 169.5],
  ["a.minutes_between(b)", 10170],
  ["seconds_between(a, b)", 610200],
  ["a.milliseconds_between(b)", 610200000],
  ["d.add_minutes(n)", new Date("2024-03-08T10:32Z")],
  ["d.add_weeks(n)", new Date("2024-03-22T10:30Z")],
  ["d.start_of_hour()", new Date("2024-03-08T10:00Z")],
  ["d.start_of_week()", new Date("2024-03-04")],
  ["d.start_of_year()", new Date("2024-01-01")],
  ["d.end_of_year()", new Date("2024-12-31")],
])("the only spelling that %s is shown gives %j", (habit, meant) => {
  const before = `n: Num; xs = [3, 9, 3]; f = |x| 2 * x;
    a = as_date("2024-03-01T09:00"); b = as_date("2024-03-08T10:30"); d = b;`;
  const [{ help }] = check(before + habit).diagnostics;
  const [, spelling] = /^Here it is written `(.*?)`[^(]*$/.exec(help);
  expectValue(before + spelling, { n: 2 }, meant);
});

test.each([
  ["o = #{ take: || 1 }; o.take()", true],
  ["|o| o.run()", true],
  ["#{ a: 1 }.run()", false],
  ["days.run()", false],
  ["t.run()", false],
  ["missing.run()", false],
])("%s is told how to call a field: %s", (source, isTold) => {
  const { help = "" } = check(source, { inputs }).diagnostics.at(-1);
  expect(/`\(object\.(take|run)\)\(…\)`/.test(help)).toBe(isTold);
});

test("a field of the host's own type is not taken for a method", () => {
  const [{ help }] = check("m: Money; m.cents", { types: { Money: { is: Boolean } } }).diagnostics;
  expect(help).toContain("cannot be opened");
});

test.each([
  ["n + 1 ?? 0", "NeverEmpty", 11],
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
