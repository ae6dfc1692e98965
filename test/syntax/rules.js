/** Sound programs that between them have every form for rules, to be cut short and mutated. */
export const RULES = [
  `type Size = "small" | "large";
size: Size;
kg: Num;
match (size, kg) {
  ("small", ..2) => 3,
  ("small", 2..=1_000) => 4.5,
  ("small" | "large", > 1_000) => error(f"{kg} kg is {{too}} much"),
  (_, n) if n < -1 => 0,
  _ => 9,
}`,
  `rates: { [Text]: Num };
row: { "unit-price": Num, buyer: { land: Text, tags: [Text] }? };
land = row.buyer?.land.upper() ?? "DE";
#{ ...row, "net price": row."unit-price" * (rates[land] ?? 1), tag: row.buyer?.tags[0] }`,
  `xs = [1, ...[2, 3], 4];
sum = |ys: [Num]| match ys { [] => 0, [y] => y, [y, ...rest] => y + rest.len() };
match { sum(xs) > 3 => f"a{sum([])}b", xs.len() == 0 => "none", _ => "few" }`,
  `limit = 5;
o = if(limit > 1, #{ a: 1, "b c": true }, empty());
match o { { a: 0..limit, "b c": true }? => 1, { a }? => a, _ => o?.a as Num? ?? 0 }`,
  `day: Date;
match day { < date(2026, 1, 1) => "old", date(2026, 1, 1).. => f"since {day}" }`,
];
