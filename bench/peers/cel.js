// It has no recursion and no fold, so the host supplies `sum`, as well as `sqrt` and `range`.
import { Environment } from "@marcbachmann/cel-js";

const environment = new Environment({ unlistedVariablesAreDyn: true })
  .registerFunction("list.sum(): double", (xs) => xs.reduce((total, x) => total + x, 0))
  .registerFunction("sqrt(double): double", Math.sqrt)
  .registerFunction("range(double): list<double>", (length) => Array.from({ length }, (_, i) => i));

export const compile = ({ source }) => environment.parse(source);

export const forms = {
  "small formula": {
    source: `cel.bind(net, price * qty * (1.0 - (qty > 10.0 ? discount : 0.0)),
      net + net * tax + (net < 50.0 ? 4.9 : 0.0))`,
  },
  "map, filter, fold": { source: "xs.map(x, x * x - 0.25).map(y, y > 0.0, sqrt(y)).sum()" },
  "order lines": {
    source: `cel.bind(live, lines.filter(l, !l.cancelled), {
      "net": live.map(l, l.price * l.qty).sum(),
      "tax": live.map(l, l.price * l.qty * l.rate).sum()
    })`,
  },
  "matrix product": {
    source: `cel.bind(ks, range(double(size(a))).map(k, int(k)),
      a.map(row, ks.map(j, ks.map(k, row[k] * b[k][j]).sum())))`,
  },
  "records in, records out": {
    source: `staff.map(p, p.region != "closed",
      cel.bind(gross, p.wage * (p.hours + (p.hours > 40.0 ? (p.hours - 40.0) * 0.5 : 0.0)),
        {"id": dyn(p.id), "gross": dyn(gross), "net": dyn(gross * 0.75)}))`,
  },
  "two passes over records": {
    source: `cel.bind(middle, items.map(i, i.weight * i.score).sum() / double(size(items)),
      items.map(i, i.score > middle, i.weight * (i.score - middle)).sum())`,
  },
  "search that stops early": {
    source: "xs.exists(x, x > 2.0) || xs.filter(x, x * x > limit)[0] > 0.5",
  },
  "text conditions": {
    source: `amount * (1.0 + (country in ["DE", "FR", "NL"] ? 0.2 : country == "US" ? 0.07 : 0.0))
      * (code.startsWith("VIP") ? 0.9 : 1.0) - (coupon == null ? 0.0 : coupon)`,
  },
  "a table of brackets": {
    source:
      "income * (income <= 12000.0 ? 0.0 : income <= 50000.0 ? 0.2 : income <= 125000.0 ? 0.4 : 0.45)",
  },
  "a range of dates": {
    source: `cel.bind(from, timestamp("1994-01-01T00:00:00Z"),
        cel.bind(to, timestamp("1995-01-01T00:00:00Z"),
      rows.map(r, r.shipped >= from && r.shipped < to && r.discount >= 0.05 && r.quantity < 24.0,
        r.price * r.discount).sum()))`,
  },
  "rows kept whole": { source: "orders.filter(o, o.total > 100.0)" },
  "nested lines, read twice": {
    source: `cel.bind(totals, orders.map(o, o.status == "paid", o.lines.map(l, l.price * l.qty).sum()),
      cel.bind(average, totals.sum() / double(size(totals)),
        {"average": average, "large": double(size(totals.filter(t, t > 2.0 * average)))}))`,
  },
};
