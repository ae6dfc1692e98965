// It has no object literals, so its results are arrays. The host supplies `range`.
import { Parser } from "expr-eval";

const parser = new Parser();
parser.functions.range = (length) => Array.from({ length }, (_, i) => i);

/** Its compiled form is the faster one, but cannot hold all that it can interpret. */
export function compile({ source, parameters }) {
  const expression = parser.parse(source);
  if (!parameters) return (inputs) => expression.evaluate(inputs);
  return expression.toJSFunction(`{ ${parameters.join()} }`);
}

export const forms = {
  "small formula": {
    source: `net = price * qty * (1 - (qty > 10 ? discount : 0));
      net + net * tax + (net < 50 ? 4.9 : 0)`,
    parameters: ["price", "qty", "discount", "tax"],
  },
  "map, filter, fold": {
    source: `f(x) = x * x - 0.25; keep(y) = y > 0; step(t, y) = t + sqrt(y);
      fold(step, 0, filter(keep, map(f, xs)))`,
  },
  mandelbrot: {
    source: `
      escape(x, y, n, cx, cy) = (n < 100 and x * x + y * y <= 4 ?
        escape(x * x - y * y + cx, 2 * x * y + cy, n + 1, cx, cy) : n);
      point(t, i) = t + escape(0, 0, 0, 3 * (i % size) / size - 2, 2 * floor(i / size) / size - 1);
      fold(point, 0, range(size * size))`,
  },
  "vectors through generic functions": {
    source: `
      move(s, u, v, w) = [s[0] + u * 0.001, s[1] + v * 0.001, s[2] + w * 0.001, u, v, w];
      pull(s, k) = move(s, s[3] + s[0] * k, s[4] + s[1] * k, s[5] + s[2] * k);
      force(r2) = -0.001 / (r2 * sqrt(r2));
      step(s) = pull(s, force(s[0] * s[0] + s[1] * s[1] + s[2] * s[2]));
      fold(step, [1, 0, 0, 0, 1, 0.1], range(steps))`,
    read: (state) => state.slice(0, 3),
  },
  "order lines": {
    source: `keep(l) = not l.cancelled;
      step(t, l) = [t[0] + l.price * l.qty, t[1] + l.price * l.qty * l.rate];
      fold(step, [0, 0], filter(keep, lines))`,
    read: ([net, tax]) => ({ net, tax }),
  },
  recursion: { source: "fib(k) = (k < 2 ? k : fib(k - 1) + fib(k - 2)); fib(n)" },
  "matrix product": {
    source: `ks = range(length a);
      cell(left, j) = fold((term(t, k) = t + left[k] * b[k][j]), 0, ks);
      row(left) = map((column(j) = cell(left, j)), ks);
      map(row, a)`,
  },
  "object accumulator": {
    source: `
      next(s, x, mean) = [s[0] + 1, mean, s[2] + (x - s[1]) * (x - mean), min(s[3], x), max(s[4], x)];
      step(s, x) = next(s, x, s[1] + (x - s[1]) / (s[0] + 1));
      fold(step, [0, 0, 0, 1 / 0, -1 / 0], xs)`,
    read: ([count, mean, spread, low, high]) => ({ count, mean, spread, low, high }),
  },
  "closures as arguments": {
    source: `integrate(f) = fold((term(t, i) = t + f((i + 0.5) / n)), 0, range(n)) / n;
      first(x) = 1 / (1 + (width * x) ^ 2); second(x) = sqrt(2 * x);
      integrate(first) + integrate(second)`,
  },
  "records in, records out": {
    source: `keep(p) = p.region != "closed"; slip(id, gross) = [id, gross, gross * 0.75];
      pay(p) = slip(p.id, p.wage * (p.hours + (p.hours > 40 ? (p.hours - 40) * 0.5 : 0)));
      map(pay, filter(keep, staff))`,
    read: (slips) => slips.map(([id, gross, net]) => ({ id, gross, net })),
  },
  "two passes over records": {
    source: `weigh(t, i) = t + i.weight * i.score; middle = fold(weigh, 0, items) / length items;
      over(t, i) = (i.score > middle ? t + i.weight * (i.score - middle) : t);
      fold(over, 0, items)`,
  },
  "search that stops early": {
    source: `big(x) = x > 2; past(x) = x * x > limit;
      found = filter(past, xs); length(filter(big, xs)) > 0 or found[0] > 0.5`,
  },
  "tail calls": {
    source: `gcd(a, b) = (b == 0 ? a : gcd(b, a % b)); step(t, i) = t + gcd(i + 1, 832040);
      fold(step, 0, range(n))`,
  },
  "checked integers": {
    source: `divisor(k, d) = (d * d <= k and k % d != 0 ? divisor(k, d + 1) : d);
      prime(k) = k > 1 and divisor(k, 2) ^ 2 > k;
      length(filter(prime, range(n)))`,
  },
  "a table of brackets": {
    source:
      "income * (income <= 12000 ? 0 : income <= 50000 ? 0.2 : income <= 125000 ? 0.4 : 0.45)",
    parameters: ["income"],
  },
  "rows kept whole": { source: "keep(o) = o.total > 100; filter(keep, orders)" },
};
