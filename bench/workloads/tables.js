// Rules written with `match`, dictionaries, optional chains and groups.
import { many } from "./numbers.js";

const ZONES = Array.from({ length: 100 }, (_, zone) => `Z${zone}`);
const BANDS = [0, 1, 2, 3, 5, 8, 10, 12, 15, 20, 25, 30, 40, 50, 60, 70, 80, 90, 100, 150, 200];

/** A fee for each zone and band of weights. A band leaves out its upper bound. */
export const FEE_ROWS = ZONES.flatMap((zone, z) =>
  BANDS.slice(1).map((to, band) => ({
    zone,
    from: BANDS[band],
    to,
    fee: (z * 37 + band * 101) % 997,
  })),
);
const FEES = new Map(ZONES.map((zone) => [zone, []]));
for (const { zone, fee } of FEE_ROWS) FEES.get(zone).push(fee);

const PRICES = Object.fromEntries(many(5_000, (below, n) => [`sku-${n}`, below(9999) / 4]));

export default {
  "a table of 2,000 rows": {
    source: `zone: Text; kg: Num;
      match (zone, kg) {
        ${FEE_ROWS.map(({ zone, from, to, fee }) => `("${zone}", ${from}..${to}) => ${fee},`).join("\n")}
        _ => -1,
      }`,
    inputs: () => many(10_000, (below) => ({ zone: ZONES[below(100)], kg: below(2100) / 10 })),
    tuned({ zone, kg }) {
      const fees = FEES.get(zone);
      if (fees === undefined || !(kg >= 0 && kg < 200)) return -1;
      let low = 0;
      let high = 20;
      while (high - low > 1) {
        const middle = (low + high) >> 1;
        if (kg < BANDS[middle]) high = middle;
        else low = middle;
      }
      return fees[low];
    },
  },

  "a small table and optional fields": {
    source: `tier: "basic" | "plus" | "pro"; seats: Num; coupon: { amount: Num }?;
      seats * match (tier, seats) {
        ("basic", _) => 5,
        ("plus", ..10) => 9,
        ("plus", _) => 8,
        ("pro", ..50) => 20,
        ("pro", _) => 16,
      } - (coupon?.amount ?? 0)`,
    inputs: () =>
      many(10_000, (below) => ({
        tier: ["basic", "plus", "pro"][below(3)],
        seats: 1 + below(90),
        coupon: below(3) ? null : { amount: 2.5 },
      })),
    tuned: ({ tier, seats, coupon }) =>
      seats *
        (tier === "basic" ? 5 : tier === "plus" ? (seats < 10 ? 9 : 8) : seats < 50 ? 20 : 16) -
      (coupon?.amount ?? 0),
  },

  "a price list as an input": {
    source: "prices: { [Text]: Num }; sku: Text; quantity: Num; (prices[sku] ?? 0) * quantity",
    inputs: () =>
      many(10_000, (below) => ({
        prices: PRICES,
        sku: `sku-${below(5_500)}`,
        quantity: 1 + below(9),
      })),
    checkedOnly: true,
    tuned: ({ prices, sku, quantity }) => (Object.hasOwn(prices, sku) ? prices[sku] : 0) * quantity,
  },

  "totals by group": {
    source: `rows: [{ flag: Text, price: Num, discount: Num }];
      rows.group_by(|row| row.flag).map(|(flag, group)| #{
        flag,
        count: group.len(),
        net: group.map(|row| row.price * (1 - row.discount)).sum(),
      })`,
    inputs: () => [
      {
        rows: many(50_000, (below) => ({
          flag: ZONES[below(12)],
          price: below(99_999) / 4,
          discount: below(11) / 100,
        })),
      },
    ],
    tuned({ rows }) {
      const groups = new Map();
      for (let i = 0; i < rows.length; i++) {
        const { flag, price, discount } = rows[i];
        let group = groups.get(flag);
        if (group === undefined) groups.set(flag, (group = { flag, count: 0, net: 0 }));
        group.count++;
        group.net += price * (1 - discount);
      }
      return [...groups.values()];
    },
  },
};
