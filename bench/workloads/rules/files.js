// Rules that are split into files.
import { many } from "../numbers.js";

const DAY = 86_400_000;

export default {
  "a library in another file": {
    files: {
      "vectors.arith": `add = |a, b| a + b;
        dot = |(a, b, c), (d, e, f)| a * d + b * e + c * f;
        total = |xs, f| xs.fold(0, |sum, x| add(sum, f(x)));`,
    },
    source: `{ add, dot, total } = import("./vectors.arith");
      points: [(Num, Num, Num)];
      total(points, |p| dot(add(p, (1, 2, 3)), p))`,
    inputs: () => [
      { points: many(20_000, (below) => [below(99) / 8, below(99) / 8, below(99) / 8]) },
    ],
    tuned({ points }) {
      let sum = 0;
      for (let i = 0; i < points.length; i++) {
        const p = points[i];
        sum += (p[0] + 1) * p[0] + (p[1] + 2) * p[1] + (p[2] + 3) * p[2];
      }
      return sum;
    },
  },
  "pricing in three files": {
    files: {
      "rates.arith": `vat = #{ food: 0.07, standard: 0.19 };
        tiers = (#{ from: 100, off: 0.2 }, #{ from: 50, off: 0.15 }, #{ from: 20, off: 0.1 },
          #{ from: 10, off: 0.05 }, #{ from: 5, off: 0.02 });`,
      "pricing.arith": `{ vat, tiers } = import("./rates.arith");
        discount = |qty| tiers.find(|t| qty >= t.from).or(#{ from: 0, off: 0 }).off;
        gross = |net, kind| net * (1 + if(kind == "food", vat.food, vat.standard));`,
    },
    source: `{ discount, gross } = import("./pricing.arith");
      lines: [{ kind: Text, price: Num, qty: Num }];
      lines.map(|l| gross(l.price * l.qty * (1 - discount(l.qty)), l.kind)).sum()`,
    inputs: () => [
      {
        lines: many(10_000, (below) => ({
          kind: ["food", "tools", "toys"][below(3)],
          price: below(9999) / 4,
          qty: below(120),
        })),
      },
    ],
    tuned({ lines }) {
      let sum = 0;
      for (let i = 0; i < lines.length; i++) {
        const { kind, price, qty } = lines[i];
        const off =
          qty >= 100
            ? 0.2
            : qty >= 50
              ? 0.15
              : qty >= 20
                ? 0.1
                : qty >= 10
                  ? 0.05
                  : qty >= 5
                    ? 0.02
                    : 0;
        sum += price * qty * (1 - off) * (1 + (kind === "food" ? 0.07 : 0.19));
      }
      return sum;
    },
  },
  "ageing with a calendar file": {
    files: {
      "calendar.arith": `overdue = |issued, terms, today| days_between(issued.add_days(terms), today);
        closed_year = |day| day < date(2022, 1, 1);`,
    },
    source: `{ overdue, closed_year } = import("./calendar.arith");
      today: Date; invoices: [{ issued: Date, terms: Num, amount: Num }];
      invoices.filter(|v| !closed_year(v.issued))
        .fold(#{ current: 0, late: 0, doubtful: 0 }, |sums, v| {
        days = overdue(v.issued, v.terms, today);
        #{ current: sums.current + if(days <= 0, v.amount, 0),
          late: sums.late + if(days > 0 && days <= 90, v.amount, 0),
          doubtful: sums.doubtful + if(days > 90, v.amount, 0) }
      })`,
    inputs: () => [
      {
        today: new Date(19_400 * DAY),
        invoices: many(10_000, (below) => ({
          issued: new Date((18_900 + below(500)) * DAY),
          terms: [14, 30, 60][below(3)],
          amount: below(9999) / 4,
        })),
      },
    ],
    tuned({ today, invoices }) {
      const now = today.getTime(),
        opened = Date.UTC(2022, 0, 1);
      let current = 0,
        late = 0,
        doubtful = 0;
      for (let i = 0; i < invoices.length; i++) {
        const { issued, terms, amount } = invoices[i],
          time = issued.getTime();
        if (time < opened) continue;
        const days = Math.trunc((now - time - terms * DAY) / DAY);
        if (days <= 0) current += amount;
        else if (days <= 90) late += amount;
        else doubtful += amount;
      }
      return { current, late, doubtful };
    },
  },
};
