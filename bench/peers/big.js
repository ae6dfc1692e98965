// A library, so its forms are JavaScript. They are not shared with decimal.js, since a call site
// that saw both would slow both.
import Big from "big.js";
import { withNumbers } from "../workloads/money.js";

// The only quotient is wanted in cents, so division can stop there.
Big.DP = 2;

export const exact = true;

export const compile = ({ run }) => run;

const form = (run) => ({ run, read: withNumbers });
const constants = (...texts) => texts.map((text) => new Big(text));

const [ZERO, ONE, MONTHS, VAT] = constants("0", "1", "12", "0.19");
const [FOREIGN, DOMESTIC, LEAST_FEE, MOST_FEE] = constants("0.029", "0.014", "0.5", "25");
const [ALLOWANCE, THRESHOLD, TAX_AT_THRESHOLD] = constants("12570", "50270", "7540");
const [BASIC, HIGHER] = constants("0.2", "0.4");

export const forms = {
  "an invoice": form(({ lines, vat }) => {
    let net = ZERO;
    for (const { price, quantity, discount } of lines)
      net = net.plus(ONE.minus(discount).times(price).times(quantity).round(2));
    return net.plus(net.times(vat).round(2));
  }),
  "a loan, month by month": form(({ principal, rate, payment }) => {
    const [yearly, paid] = [new Big(rate), new Big(payment)];
    let owed = new Big(principal);
    for (let i = 0; i < 360; i++) {
      owed = owed.plus(owed.times(yearly).div(MONTHS)).minus(paid);
      if (owed.lt(ZERO)) owed = ZERO;
    }
    return owed;
  }),
  "a ledger with amounts as text": form(({ entries }) => {
    let balance = ZERO;
    for (const { amount, credit } of entries)
      balance = credit ? balance.plus(amount) : balance.minus(amount);
    return balance;
  }),
  "fees between bounds": form(({ payments }) => {
    let total = ZERO;
    for (const { amount, foreign } of payments) {
      const fee = (foreign ? FOREIGN : DOMESTIC).times(amount).round(2);
      total = total.plus(fee.lt(LEAST_FEE) ? LEAST_FEE : fee.gt(MOST_FEE) ? MOST_FEE : fee);
    }
    return total;
  }),
  "amounts over a limit": form(({ limit, rows }) => {
    const most = new Big(limit);
    let count = 0;
    for (const { amount, paid } of rows)
      if (new Big(amount).minus(paid).gt(most) && paid !== 0) count++;
    return count;
  }),
  "a tax scale, one call each": form(({ income }) => {
    const earned = new Big(income);
    if (earned.lte(ALLOWANCE)) return ZERO;
    if (earned.lte(THRESHOLD)) return earned.minus(ALLOWANCE).times(BASIC).round(2);
    return earned.minus(THRESHOLD).times(HIGHER).plus(TAX_AT_THRESHOLD).round(2);
  }),
  "priced lines out": form(({ lines }) =>
    lines.map(({ sku, price, qty }) => {
      const net = new Big(price).times(qty);
      return { sku, net, tax: net.times(VAT).round(2) };
    }),
  ),
};
