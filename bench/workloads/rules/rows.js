// Rules that sort rows, hand them back whole, or reach into their optional and nested parts.
import { many } from "../numbers.js";

const DAY = 86_400_000;

export default {
  "the ten largest, undeclared": {
    source: "scores.sort().reverse().slice(0, 10)",
    inputs: () => [{ scores: many(20_000, (below) => below(1e6) / 8) }],
    tuned: ({ scores }) => Array.from(Float64Array.from(scores).sort().subarray(-10)).reverse(),
    usual: ({ scores }) => [...scores].sort((a, b) => b - a).slice(0, 10),
  },
  "a ranking, undeclared": {
    source: "players.sort_by(|p| p.rank).slice(0, 10).map(|p| p.name)",
    inputs: () => [
      { players: many(5_000, (below, id) => ({ id, name: `player ${id}`, rank: below(1e6) })) },
    ],
    tuned: ({ players }) =>
      players
        .slice()
        .sort((a, b) => a.rank - b.rank)
        .slice(0, 10)
        .map((p) => p.name),
  },
  "rows kept whole": {
    source: "orders.filter(|order| order.total > 100)",
    inputs: () => [
      {
        orders: many(10_000, (below, id) => ({
          id,
          customer: `c${below(500)}`,
          total: below(999) / 4,
        })),
      },
    ],
    tuned({ orders }) {
      const kept = [];
      for (let i = 0; i < orders.length; i++)
        if (orders[i].total > 100) kept.push({ ...orders[i] });
      return kept;
    },
  },
  "the latest orders, whole": {
    source: `orders: [{ id: Num, placed: Date, open: Bool, customer: { name: Text, city: Text } }];
      orders.filter(|o| o.open).sort_by(|o| o.placed).slice(-20)`,
    inputs: () => [
      {
        orders: many(5_000, (below, id) => ({
          id,
          placed: new Date(19_000 * DAY + below(1e7) * 1000),
          open: below(3) > 0,
          customer: { name: `c${below(500)}`, city: `town ${below(40)}` },
        })),
      },
    ],
    tuned({ orders }) {
      const keyed = [];
      for (let i = 0; i < orders.length; i++)
        if (orders[i].open) keyed.push({ time: orders[i].placed.getTime(), order: orders[i] });
      keyed.sort((a, b) => a.time - b.time);
      return keyed.slice(-20).map(({ time, order }) => ({
        ...order,
        placed: new Date(time),
        customer: { ...order.customer },
      }));
    },
  },
  "optional fields": {
    source: `lines: [{ price: Num, qty: Num?, coupon: { off: Num, least: Num }?, returned: Date? }];
      lines.filter(|l| l.returned.is_empty()).map(|l| {
        net = l.price * l.qty.or(1);
        coupon = l.coupon.or(#{ off: 0, least: 0 });
        net - if(net >= coupon.least, coupon.off, 0)
      }).sum()`,
    inputs: () => [
      {
        lines: many(10_000, (below) => ({
          price: below(999) / 4,
          qty: below(2) ? null : below(9),
          coupon: below(4) ? null : { off: below(40) / 4, least: below(200) },
          returned: below(10) ? null : new Date((19_000 + below(90)) * DAY),
        })),
      },
    ],
    tuned({ lines }) {
      let sum = 0;
      for (let i = 0; i < lines.length; i++) {
        const { price, qty, coupon, returned } = lines[i];
        if (returned != null) continue;
        const net = price * (qty ?? 1);
        sum += coupon != null && net >= coupon.least ? net - coupon.off : net;
      }
      return sum;
    },
  },
  "a summary of filtered rows": {
    source: `orders: [{ status: Text, total: Num, items: Num }];
      paid = orders.filter(|o| o.status == "paid");
      #{
        count: paid.len(),
        revenue: paid.map(|o| o.total).sum(),
        items: paid.map(|o| o.items).sum(),
        large: paid.filter(|o| o.total > 200).len(),
      }`,
    inputs: () => [
      {
        orders: many(10_000, (below) => ({
          status: ["paid", "paid", "open"][below(3)],
          total: below(999) / 4,
          items: 1 + below(9),
        })),
      },
    ],
    tuned({ orders }) {
      let count = 0;
      let revenue = 0;
      let items = 0;
      let large = 0;
      for (let i = 0; i < orders.length; i++) {
        const order = orders[i];
        if (order.status !== "paid") continue;
        count++;
        revenue += order.total;
        items += order.items;
        if (order.total > 200) large++;
      }
      return { count, revenue, items, large };
    },
  },
  "nested lines, read twice": {
    source: `orders: [{ status: Text, lines: [{ price: Num, qty: Num }] }];
      total = |order| order.lines.map(|l| l.price * l.qty).sum();
      paid = orders.filter(|o| o.status == "paid");
      average = paid.map(total).mean();
      #{ average, large: paid.filter(|o| total(o) > 2 * average).len() }`,
    inputs: () => [
      {
        orders: many(3_000, (below) => ({
          status: ["paid", "paid", "open"][below(3)],
          lines: Array.from({ length: 1 + below(8) }, () => ({
            price: below(999) / 4,
            qty: 1 + below(5),
          })),
        })),
      },
    ],
    tuned({ orders }) {
      const totals = [];
      let sum = 0;
      for (let i = 0; i < orders.length; i++) {
        const { status, lines } = orders[i];
        if (status !== "paid") continue;
        let total = 0;
        for (let k = 0; k < lines.length; k++) total += lines[k].price * lines[k].qty;
        totals.push(total);
        sum += total;
      }
      const average = sum / totals.length;
      let large = 0;
      for (let i = 0; i < totals.length; i++) if (totals[i] > 2 * average) large++;
      return { average, large };
    },
  },
};
