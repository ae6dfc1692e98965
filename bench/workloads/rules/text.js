// Rules that take text apart or put it together.
import { many } from "../numbers.js";

export default {
  "rounding and labels": {
    source: 'name: Text; price: Num; name.upper() + ": " + round_to(price * 1.25, 1).to_fixed(2)',
    inputs: () => many(5_000, (below) => ({ name: `item ${below(99)}`, price: below(9999) / 2 })),
    tuned: ({ name, price }) =>
      name.toUpperCase() + ": " + (Math.round(price * 1.25 * 10) / 10).toFixed(2),
  },
  "scores with labels": {
    source: `applicants: [{ id: Num, income: Num, debt: Num }];
      applicants.map(|a| {
        score = round_to(clamp(600 + a.income / 256 - a.debt / 64, 300, 850), 1);
        #{ score, label: "A-" + as_text(a.id) + if(score >= 700, " accept", " review") }
      })`,
    inputs: () => [
      {
        applicants: many(5_000, (below, id) => ({
          id,
          income: below(120_000),
          debt: below(40_000),
        })),
      },
    ],
    tuned({ applicants }) {
      const scored = new Array(applicants.length);
      for (let i = 0; i < applicants.length; i++) {
        const { id, income, debt } = applicants[i];
        const score =
          Math.round(Math.min(Math.max(600 + income / 256 - debt / 64, 300), 850) * 10) / 10;
        scored[i] = { score, label: "A-" + id + (score >= 700 ? " accept" : " review") };
      }
      return scored;
    },
  },
  "cleaning addresses": {
    source: `email: Text; reference: Text;
      address = email.trim().lower();
      domain = address.split("@")[1];
      #{ domain, internal: domain.ends_with(".test") || address.contains("+staff"),
        key: reference.replace("-", "").slice(0, 6).upper() }`,
    inputs: () =>
      many(5_000, (below) => ({
        email: ` User${below(999)}${below(9) ? "" : "+staff"}@${["Example.com", "example.org", "shop.test"][below(3)]} `,
        reference: `ab-${below(999)}-${below(9999)}`,
      })),
    tuned({ email, reference }) {
      const address = email.trim().toLowerCase(),
        domain = address.split("@")[1];
      return {
        domain,
        internal: domain.endsWith(".test") || address.includes("+staff"),
        key: reference.replaceAll("-", "").slice(0, 6).toUpperCase(),
      };
    },
  },
};
