// For each built-in: a call, and the text of its result. `$(…)` marks an argument that the tests also
// give as an input, and as a symbol. A third item names the arithmetic, if it is not f64.
export const EXAMPLES = [
  ["if($(true), true, false)", "true"],
  ["while($(1), |n| n < 9, |n| n * 2)", "16"],
  ["defer(|f| |n| if(n < 1, 0, n + f(n - 1)))(3) + $(1)", "7"],
  ["array($(3), |i| i * 2)", "(0, 2, 4)"],
  ["map($((1, 4)), sqrt)", "(1, 2)"],
  ["filter($((1, 4)), |x| x > 2)", "(4,)"],
  ["fold($((1, 4)), 9, |a, x| a - x)", "4"],
  ["group_by($((1, 2, 3)), |x| x % 2)", "((1, (1, 3)), (0, (2,)))"],
  ["(1, 2, 3).group_by(|x| x % $(2)).map(|(k, g)| k + g.sum())", "(5, 2)"],
  ["(unique($((2, 1, 2))), enumerate((5, 6)))", "((2, 1), ((0, 5), (1, 6)))"],
  ["(count($((1, 4)), |x| x > 2), first((1, 4)), last((1, 4)))", "(1, 1, 4)"],
  ["(min_by($((3, -3, 4)), abs), max_by((3, -4, 4), abs))", "(3, -4)"],
  ["(1, 2, 3).scan($(10), |total, x| total + x)", "(11, 13, 16)"],
  ["(flatten([[$(1)], [2, 3]]), present([1, empty()]))", "((1, 2, 3), (1,))"],
  ["(median($((9, 1, 2, 4))), quantile((1, 2), 0.25))", "(3, 1.25)"],
  ["(variance($((1, 3, 5))), stdev((1, 3, 5)))", "(4, 2)"],
  ["(stdev($((0.1, 0.3, 0.5))), median((0.1, 0.2)))", "(0.2, 0.15)", "decimal"],
  ['[("b", 1), ("a", $(2)), ("b", 3)].from_entries().entries()', '(("a", 2), ("b", 3))'],
  ["(keys(#{ b: $(1), a: 2 }), values(#{ b: 1, a: 2 }))", '(("a", "b"), (2, 1))'],
  ["push($((1, 4)), 2)", "(1, 4, 2)"],
  ["merge($((1, 4)), (2,))", "(1, 4, 2)"],
  ["(all($((1, 4)), |x| x > 2), any((1, 4), |x| x > 2))", "(false, true)"],
  [
    "(INF, INFINITY, inf, NaN, nan, E, PI * $(1))",
    "(INF, INF, INF, NaN, NaN, 2.718281828459045, 3.141592653589793)",
  ],
  ["(floor($(-1.5)), ceil(-1.5), round(-1.5), frac(-1.5), trunc(-1.5))", "(-2, -1, -2, -0.5, -1)"],
  ["(exp($(0)), ln(E), sqrt(9), cbrt(-8), log2(8), log10(100))", "(1, 1, 3, -2, 3, 2)"],
  ["(sin($(1)), cos(1), tan(1)).map(|x| round_to(x, 3))", "(0.841, 0.54, 1.557)"],
  [
    "(asin($(0.5)), acos(0.5), atan(0.5), atan2(1, -1)).map(|x| round_to(x, 3))",
    "(0.524, 1.047, 0.464, 2.356)",
  ],
  ["(sinh($(1)), cosh(1), tanh(1)).map(|x| round_to(x, 3))", "(1.175, 1.543, 0.762)"],
  ["(asinh($(2)), acosh(2), atanh(0.5)).map(|x| round_to(x, 3))", "(1.444, 1.317, 0.549)"],
  ["(min($(1), 2), max(1, 2), clamp(7, 1, 2))", "(1, 2, 2)"],
  ["(cmp($(1), 2) == LESS, cmp(2, 2) == EQUAL, GREATER)", "(true, true, GREATER)"],
  ["(abs($(-2)), sign(-2), hypot(3, 4), mod(-7, 3), round_to(1250, -2))", "(2, -1, 5, 2, 1300)"],
  ["(round_even($(0.125), 2), floor_to(0.29, 2), ceil_to(1201, -2))", "(0.12, 0.29, 1300)"],
  ["(erf($(1)), norm_cdf(1), norm_inv(0.975)).map(|x| round_to(x, 3))", "(0.843, 0.841, 1.96)"],
  ["solve(|x| x * x - $(9), 0, 5)", "3"],
  [
    "(pmt($(0.1), 2, 210), pv(0.1, 2, -121, 0), fv(0.1, 2, -100, 0, true))",
    "(-121, 210, 231)",
    "decimal",
  ],
  ["(nper(0.1, $(-121), 210), rate(2, -121, 210))", "(2, 0.1)", "decimal"],
  ["(npv(0.1, $((-110, 242))), irr((-100, 110)))", "(100, 0.1)", "decimal"],
  ["xnpv(0.1, (-90, 110), $((date(2021, 1, 1), date(2022, 1, 1)))).round_to(9)", "10"],
  ["xirr($((-100, 110)), (date(2021, 1, 1), date(2022, 1, 1))).round_to(9)", "0.1"],
  ["(is_nan($(1)), is_nan(NaN), is_finite(1), is_finite(INF))", "(false, true, true, false)"],
  [
    "assert($(true)); assert_eq(1, 1); assert_close(1, 1.000001); assert_fails(|| assert(false))",
    "()",
  ],

  [
    "(norm($(3 + 4i)), arg(i), j, re(3 + 4i), im(3 + 4i), conj(3 + 4i))",
    "(5, 1.5707963267948966, 1i, 3, 4, 3 - 4i)",
    "c64",
  ],
  ["(sqrt($(-4 + 0i)), exp(0), abs(3 + 4i))", "(2i, 1, 5)", "c64"],
  [
    "(MIN_VALUE, MAX_VALUE, rem($(-7), 3), mod(-7, 3), round_to(15, -1))",
    "(-2147483648, 2147483647, -1, 2, 20)",
    "i32",
  ],
  ["(bit_and($(12), 10), bit_or(12, 10), xor(12, 10))", "(8, 14, 6)", "u64"],
  [
    "(count_ones($(12)), count_zeros(12), leading_zeros(12), trailing_zeros(12))",
    "(2, 30, 28, 2)",
    "u32",
  ],
  [
    "(sqrt($(2.25)), floor(-1.5), mod(-7, 3), to_fixed(1.005, 2), mean((0.1, 0.2)))",
    '(1.5, -2, 2, "1.01", 0.15)',
    "decimal",
  ],

  ["(len($((1, 4))), sum((1, 4)), product((2, 4)), mean((1, 4)))", "(2, 5, 8, 2.5)"],
  ["(minimum($((4, 1))), maximum((1, 4)))", "(1, 4)"],
  ["(range($(2)), range(1, 3), range(3, 0, -2))", "((0, 1), (1, 2), (3, 1))"],
  [
    "(reverse($((1, 2, 3))), slice((1, 2, 3), -2), slice((1, 2, 3), 0, 1))",
    "((3, 2, 1), (2, 3), (1,))",
  ],
  ["zip($((1, 2)), (true, false))", "((1, true), (2, false))"],
  ["flat_map($((1, 2)), |x| (x, -x))", "(1, -1, 2, -2)"],
  ['(sort($((10, 9))), sort_by(("bb", "a", "cc"), len))', '((9, 10), ("a", "bb", "cc"))'],
  [
    "(find($((1, 4)), |x| x > 2), find((1,), |x| x > 2), contains((1, 4), 4))",
    "(4, empty(), true)",
  ],

  ['(Text.len($("é😀")), upper("ß"), lower("É"), trim(" a "))', '(2, "SS", "é", "a")'],
  [
    '(Text.contains($("abc"), "b"), starts_with("abc", "b"), ends_with("abc", "c"))',
    "(true, false, true)",
  ],
  ['replace($("a.b.c"), ".", "$&")', '"a$&b$&c"'],
  ['(split($("a,b"), ","), join(("a", "b"), "-"))', '(("a", "b"), "a-b")'],
  ['(Text.slice($("😀bc"), 1), Text.slice("abc", 0, -1), to_fixed(2, 1))', '("bc", "ab", "2.0")'],

  ["date($(2024), 2, 29)", 'as_date("2024-02-29")'],
  [
    'd = $(as_date("2024-03-31T23:30:05")); (year(d), month(d), day(d), weekday(d), hour(d), minute(d), second(d))',
    "(2024, 3, 31, 7, 23, 30, 5)",
  ],
  [
    "d = $(date(2023, 1, 31)); (add_days(d, 1), add_months(d, 1), add_seconds(d, 1.5))",
    '(as_date("2023-02-01"), as_date("2023-02-28"), as_date("2023-01-31T00:00:01.500"))',
  ],
  [
    "d = $(date(2024, 2, 29)); (add_hours(d, 1.5), add_years(d, 1), iso_week(d))",
    '(as_date("2024-02-29T01:30:00.000"), as_date("2025-02-28"), 9)',
  ],
  [
    'd = $(as_date("2024-02-10T08:00")); (start_of_day(d), start_of_month(d), end_of_month(d))',
    '(as_date("2024-02-10"), as_date("2024-02-01"), as_date("2024-02-29"))',
  ],
  [
    "d = $(date(2020, 2, 29)); (months_between(d, date(2021, 2, 28)), years_between(d, date(2018, 3, 1)))",
    "(12, -1)",
  ],
  [
    "d = $(date(2024, 12, 23)); (workdays_between(d, date(2024, 12, 31)), add_workdays(d, 2))",
    '(7, as_date("2024-12-25"))',
  ],
  [
    "d = date(2024, 12, 23); off = $((date(2024, 12, 25),)); (workdays_between(d, date(2024, 12, 31), off), add_workdays(d, 2, off))",
    '(6, as_date("2024-12-26"))',
  ],
  ['format_date($(date(2024, 3, 1)), "DD.MM.YYYY")', '"01.03.2024"'],
  [
    'd = $(date(2024, 7, 1)); (in_zone(d, "Europe/Berlin").hour(), from_zone(d, "Europe/Berlin").hour())',
    "(2, 22)",
  ],
  [
    't = $("😀7"); (pad_start(t, 4, "0"), index_of(t, "7"), index_of(t, "8"))',
    '("00😀7", 1, empty())',
  ],
  ['t = $("AB-12"); (matches(t, "^[A-Z]+-\\\\d+$"), matches(t, "^B"))', "(true, false)"],
  ["days_between($(date(2024, 3, 1)), date(2024, 2, 1))", "-29"],

  ['t = $(task("a")); (complete(t), fail(t))', '(task("a").complete(), task("a").fail())'],
  ['t = $(task("a")); (is_done(t), is_failed(t), is_pending(t))', "(false, false, true)"],

  ["(is_empty(empty()), is_empty($(1)), or(empty(), 2), or(1, 2))", "(true, false, 2, 1)"],
  [
    'r = attempt(|| (1,)[$(3)]); (has_error(r), error_message(r).len() > 0, error_message(caught("A", "b")))',
    '(true, true, "b")',
  ],
  ["attempt(|| no_match($(1))).has_error()", "true"],
  ['attempt(|| error($("no rate"))).error_message()', '"no rate"'],
  [
    "(type_name($(1)), is_number(1), is_text(1), is_bool(true), is_date(1), is_task(1), is_array(()), is_closure(|| 1))",
    '("Num", true, false, true, false, false, true, true)',
  ],
  [
    '(as_bool($("a")), as_number("1e3"), as_text(3.14), as_date(1), as_task(-2))',
    '(true, 1000, "3.14", as_date("1970-01-01T00:00:01.000"), task("-2").fail())',
  ],
  ['(as_array($(1)), as_array((1, 2)), as_type("2", 0))', "((1,), (1, 2), 2)"],
];
