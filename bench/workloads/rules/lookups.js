// Rules that look something up, in a constant table or by asking the host.
import { many } from "../numbers.js";

const COUNTRIES = ["DE", "FR", "US", "JP", "BR", "NL"];

const ZONES =
  "AT BE BG CH CY CZ DE DK EE ES FI FR GB GR HR HU IE IS IT LT LU LV MT NL NO PL PT RO SE SI SK TR"
    .split(" ")
    .map((country, i) => ({ country, base: 4 + (i % 7) / 2, per_kg: 0.25 + (i % 5) / 8 }));
const asFormula = ({ country, base, per_kg }) =>
  `#{ country: "${country}", base: ${base}, per_kg: ${per_kg} }`;
const ZONE_OF = new Map(ZONES.map((zone) => [zone.country, zone]));

const RATES = new Map(Object.entries({ EUR: 1, USD: 0.92, GBP: 1.17, JPY: 0.0061 }));
const rateOf = (currency) => RATES.get(currency);

export default {
  "text conditions": {
    source: `country: Text; code: Text; amount: Num; coupon: Num?;
      rate = if(("DE", "FR", "NL").contains(country), 0.2, if(country == "US", 0.07, 0));
      amount * (1 + rate) * if(code.starts_with("VIP"), 0.9, 1) - coupon.or(0)`,
    inputs: () =>
      many(10_000, (below) => ({
        country: COUNTRIES[below(6)],
        code: ["VIP-1", "STD-2", "NEW-3"][below(3)],
        amount: below(9999) / 4,
        coupon: below(3) ? null : 5.5,
      })),
    tuned: ({ country, code, amount, coupon }) =>
      amount *
        (1 +
          (country === "DE" || country === "FR" || country === "NL"
            ? 0.2
            : country === "US"
              ? 0.07
              : 0)) *
        (code.startsWith("VIP") ? 0.9 : 1) -
      (coupon ?? 0),
  },
  "a table of brackets": {
    source: `brackets = (#{ up_to: 12000, rate: 0 }, #{ up_to: 50000, rate: 0.2 },
        #{ up_to: 125000, rate: 0.4 }, #{ up_to: INF, rate: 0.45 });
      income * brackets.find(|b| income <= b.up_to).or(#{ up_to: 0, rate: 0 }).rate`,
    inputs: () => many(10_000, (below) => ({ income: below(150_000) + 0.5 })),
    tuned: ({ income }) =>
      income * (income <= 12000 ? 0 : income <= 50000 ? 0.2 : income <= 125000 ? 0.4 : 0.45),
  },
  "a table of 32 zones": {
    source: `parcels: [{ country: Text, kg: Num }];
      zones = (${ZONES.map(asFormula).join(", ")});
      parcels.map(|p| {
        zone = zones.find(|z| z.country == p.country).or(#{ country: "", base: 20, per_kg: 2 });
        zone.base + zone.per_kg * p.kg
      }).sum()`,
    inputs: () => [
      JSON.parse(
        JSON.stringify({
          parcels: many(10_000, (below) => ({
            country: ZONES[below(36)]?.country ?? "US",
            kg: below(200) / 8,
          })),
        }),
      ),
    ],
    tuned({ parcels }) {
      let sum = 0;
      for (let i = 0; i < parcels.length; i++) {
        const { country, kg } = parcels[i],
          zone = ZONE_OF.get(country);
        sum += zone ? zone.base + zone.per_kg * kg : 20 + 2 * kg;
      }
      return sum;
    },
  },
  "screening against lists": {
    source: `payments: [{ currency: Text, merchant: Num, amount: Num }];
      usual = ("EUR", "USD", "GBP", "CHF", "SEK", "NOK", "DKK", "PLN");
      watched = ((4829, 4829), (5960, 5969), (6010, 6012), (6050, 6051), (7800, 7802), (7995, 7995));
      payments.filter(|p| !usual.contains(p.currency)
        || watched.any(|(low, high)| p.merchant >= low && p.merchant <= high)
        || p.amount > 10 ^ 4 * sqrt(2)).len()`,
    inputs: () => [
      {
        payments: many(10_000, (below) => ({
          currency: ["EUR", "USD", "GBP", "CHF", "PLN", "EUR", "JPY"][below(7)],
          merchant: 4000 + below(4000),
          amount: below(60_000) / 4,
        })),
      },
    ],
    tuned({ payments }) {
      const limit = 10 ** 4 * Math.SQRT2;
      let count = 0;
      for (let i = 0; i < payments.length; i++) {
        const { currency: c, merchant: m, amount } = payments[i];
        const isUsual =
          c === "EUR" ||
          c === "USD" ||
          c === "GBP" ||
          c === "CHF" ||
          c === "SEK" ||
          c === "NOK" ||
          c === "DKK" ||
          c === "PLN";
        if (
          !isUsual ||
          m === 4829 ||
          (m >= 5960 && m <= 5969) ||
          (m >= 6010 && m <= 6012) ||
          (m >= 6050 && m <= 6051) ||
          (m >= 7800 && m <= 7802) ||
          m === 7995 ||
          amount > limit
        )
          count++;
      }
      return count;
    },
  },
  "rates from the host": {
    source: `rate: (Text) -> Num; entries: [{ currency: Text, amount: Num, booked: Bool }];
      entries.filter(|e| e.booked).map(|e| e.amount * rate(e.currency)).sum()`,
    inputs: () => [
      {
        rate: rateOf,
        entries: many(10_000, (below) => ({
          currency: ["EUR", "USD", "GBP", "JPY"][below(4)],
          amount: below(9999) / 4,
          booked: below(5) > 0,
        })),
      },
    ],
    tuned({ rate, entries }) {
      let sum = 0;
      for (let i = 0; i < entries.length; i++) {
        const { currency, amount, booked } = entries[i];
        if (booked) sum += amount * rate(currency);
      }
      return sum;
    },
  },
};
