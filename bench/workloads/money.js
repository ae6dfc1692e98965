// Exact decimals. `tuned` counts whole cents in doubles, with the scale of each amount fixed by hand
// and no check for overflow.
import { many } from "./numbers.js";

const inDecimals = (source) => `// @arithmetic decimal\n${source}`;
const cents = (amount) => Math.round(amount * 100);

/** A result with a JavaScript number for each decimal of any library. */
export function withNumbers(result) {
  if (typeof result !== "object") return result;
  if ("toNumber" in result) return result.toNumber();
  if (Array.isArray(result)) return result.map(withNumbers);
  return Object.fromEntries(Object.entries(result).map(([key, part]) => [key, withNumbers(part)]));
}

export default {
  "an invoice": {
    source: inDecimals(`lines: [{ price: Num, quantity: Num, discount: Num }]; vat: Num;
      net = lines.map(|l| round_to(l.price * l.quantity * (1 - l.discount), 2)).sum();
      net + round_to(net * vat, 2)`),
    plain: withNumbers,
    inputs() {
      const line = (below) => ({
        price: below(99_999) / 100,
        quantity: 1 + below(9),
        discount: below(30) / 100,
      });
      return many(200, (below) => ({ vat: 0.19, lines: many(20, line, 1 + below(1e6)) }));
    },
    tuned({ lines, vat }) {
      let net = 0;
      for (let i = 0; i < lines.length; i++) {
        const { price, quantity, discount } = lines[i];
        net += Math.round((cents(price) * quantity * (100 - cents(discount))) / 100);
      }
      return (net + Math.round((net * cents(vat)) / 100)) / 100;
    },
  },

  "a loan, month by month": {
    source: inDecimals(`range(360).fold(principal, |owed, _|
      max(0, owed + round_to(owed * rate / 12, 2) - payment))`),
    plain: withNumbers,
    inputs: () =>
      many(20, (below) => ({
        principal: 200_000 + below(99_999),
        rate: (400 + below(200)) / 10_000,
        payment: 1200.55,
      })),
    tuned({ principal, rate, payment }) {
      const points = Math.round(rate * 10_000);
      const paid = cents(payment);
      let owed = principal * 100;
      for (let i = 0; i < 360; i++)
        owed = Math.max(0, owed + Math.round((owed * points) / 120_000) - paid);
      return owed / 100;
    },
  },

  "a ledger with amounts as text": {
    source: inDecimals(`entries: [{ amount: Num, credit: Bool }];
      entries.fold(0, |balance, e| if(e.credit, balance + e.amount, balance - e.amount))`),
    checkedOnly: true,
    plain: withNumbers,
    inputs: () => [
      {
        entries: many(5_000, (below) => ({
          amount: (below(999_999) / 100).toFixed(2),
          credit: below(2) === 0,
        })),
      },
    ],
    tuned({ entries }) {
      let balance = 0;
      for (let i = 0; i < entries.length; i++) {
        const amount = cents(Number(entries[i].amount));
        balance += entries[i].credit ? amount : -amount;
      }
      return balance / 100;
    },
  },

  "fees between bounds": {
    source: inDecimals(`payments: [{ amount: Num, foreign: Bool }];
      payments.map(|p| min(25, max(0.5, round_to(p.amount * if(p.foreign, 0.029, 0.014), 2)))).sum()`),
    plain: withNumbers,
    inputs: () => [
      {
        payments: many(5_000, (below) => ({
          amount: below(299_999) / 100,
          foreign: below(3) === 0,
        })),
      },
    ],
    tuned({ payments }) {
      let total = 0;
      for (let i = 0; i < payments.length; i++) {
        const { amount, foreign } = payments[i];
        const fee = Math.round((cents(amount) * (foreign ? 29 : 14)) / 1000);
        total += Math.min(2500, Math.max(50, fee));
      }
      return total / 100;
    },
  },

  "amounts over a limit": {
    source: inDecimals(`limit: Num; rows: [{ amount: Num, paid: Num }];
      rows.filter(|r| r.amount - r.paid > limit && r.paid != 0).len()`),
    plain: withNumbers,
    inputs: () => [
      {
        limit: 250.5,
        rows: many(5_000, (below) => ({ amount: below(99_999) / 100, paid: below(49_999) / 100 })),
      },
    ],
    tuned({ limit, rows }) {
      const most = cents(limit);
      let count = 0;
      for (let i = 0; i < rows.length; i++) {
        const paid = cents(rows[i].paid);
        if (cents(rows[i].amount) - paid > most && paid !== 0) count++;
      }
      return count;
    },
  },

  "a tax scale, one call each": {
    source: inDecimals(`income: Num;
      round_to(if(income <= 12570, 0,
        if(income <= 50270, (income - 12570) * 0.2, 7540 + (income - 50270) * 0.4)), 2)`),
    plain: withNumbers,
    inputs: () => many(2_000, (below) => ({ income: below(9_999_999) / 100 })),
    tuned({ income }) {
      const earned = cents(income);
      if (earned <= 1_257_000) return 0;
      if (earned <= 5_027_000) return Math.round((earned - 1_257_000) / 5) / 100;
      return (754_000 + Math.round(((earned - 5_027_000) * 2) / 5)) / 100;
    },
  },

  "priced lines out": {
    source: inDecimals(`lines: [{ sku: Text, price: Num, qty: Num }];
      lines.map(|l| { net = l.price * l.qty; #{ sku: l.sku, net, tax: round_to(net * 0.19, 2) } })`),
    plain: withNumbers,
    inputs: () => [
      {
        lines: many(3_000, (below) => ({
          sku: `a${below(99)}`,
          price: below(99_999) / 100,
          qty: 1 + below(9),
        })),
      },
    ],
    tuned: ({ lines }) =>
      lines.map(({ sku, price, qty }) => {
        const net = cents(price) * qty;
        return { sku, net: net / 100, tax: Math.round((net * 19) / 100) / 100 };
      }),
  },
};
