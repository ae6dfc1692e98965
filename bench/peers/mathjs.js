// It has no fold, and recursion is its only loop with state, which a long run overflows.

export async function compile({ source }) {
  const { all, create } = await import("mathjs");
  const math = create(all, { matrix: "Array" });
  const expression = math.compile(source);
  return (inputs) => {
    const result = expression.evaluate(inputs);
    return math.isResultSet(result) ? result.entries[0] : result;
  };
}

export const forms = {
  "small formula": {
    source: `net = price * qty * (1 - (qty > 10 ? discount : 0));
      net + net * tax + (net < 50 ? 4.9 : 0)`,
  },
  "map, filter, fold": { source: "sum(map(filter(xs .* xs - 0.25, y > 0), sqrt))" },
  mandelbrot: {
    source: `
      escape(x, y, n, cx, cy) = (n < 100 and x * x + y * y <= 4 ?
        escape(x * x - y * y + cx, 2 * x * y + cy, n + 1, cx, cy) : n);
      point(i) = escape(0, 0, 0, 3 * (i % size) / size - 2, 2 * floor(i / size) / size - 1);
      sum(map(range(0, size * size - 1), point))`,
  },
  "order lines": {
    source: `live = filter(lines, keep(l) = not l.cancelled);
      { net: sum(map(live, f(l) = l.price * l.qty)), tax: sum(map(live, g(l) = l.price * l.qty * l.rate)) }`,
  },
  recursion: { source: "fib(k) = k < 2 ? k : fib(k - 1) + fib(k - 2); fib(n)" },
  "push in a fold": { source: "cumsum(xs)" },
  quicksort: {
    source: `split(pivot, rest) = concat(quick(filter(rest, y < pivot)), [pivot], quick(filter(rest, y >= pivot)));
      quick(ys) = count(ys) < 2 ? ys : split(ys[1], filter(ys, later(y, at) = at[1] > 1));
      quick(xs)`,
  },
  "matrix product": { source: "a * b" },
  "object accumulator": {
    source: `{ count: count(xs), mean: mean(xs), spread: variance(xs, "uncorrected") * count(xs),
      low: min(xs), high: max(xs) }`,
  },
  "closures as arguments": {
    source: `integrate(f) = sum(map(range(0, n - 1), term(i) = f((i + 0.5) / n))) / n;
      integrate(first(x) = 1 / (1 + (width * x) ^ 2)) + integrate(second(x) = sqrt(2 * x))`,
  },
  "records in, records out": {
    source: `slip(id, gross) = { id: id, gross: gross, net: gross * 0.75 };
      pay(p) = slip(p.id, p.wage * (p.hours + (p.hours > 40 ? (p.hours - 40) * 0.5 : 0)));
      map(filter(staff, keep(p) = not equalText(p.region, "closed")), pay)`,
  },
  "two passes over records": {
    source: `middle = mean(map(items, weigh(i) = i.weight * i.score));
      sum(map(items, over(i) = i.score > middle ? i.weight * (i.score - middle) : 0))`,
  },
  "search that stops early": {
    source: "count(filter(xs, x > 2)) > 0 or filter(xs, x * x > limit)[1] > 0.5",
  },
  "tail calls": {
    source: `euclid(a, b) = b == 0 ? a : euclid(b, a % b);
      sum(map(range(0, n - 1), f(i) = euclid(i + 1, 832040)))`,
  },
  "checked integers": {
    source: `divisor(k, d) = d * d <= k and k % d != 0 ? divisor(k, d + 1) : d;
      count(filter(range(2, n - 1), prime(k) = divisor(k, 2) ^ 2 > k))`,
  },
  "a table of brackets": {
    source:
      "income * (income <= 12000 ? 0 : income <= 50000 ? 0.2 : income <= 125000 ? 0.4 : 0.45)",
  },
  "the ten largest, undeclared": { source: 'sort(scores, "desc")[1:10]' },
  "rows kept whole": { source: "filter(orders, keep(o) = o.total > 100)" },
};
