// A library, so its forms are JavaScript. It keeps its default of 20 digits, which is enough here.
import { Decimal } from "decimal.js";
import { withNumbers } from "../workloads/money.js";

export const exact = true;

export const compile = ({ run }) => run;

const form = (run) => ({ run, read: withNumbers });
const constants = (...texts) => texts.map((text) => new Decimal(text));

const [ZERO, ONE, MONTHS, VAT] = constants("0", "1", "12", "0.19");
const [FOREIGN, DOMESTIC, LEAST_FEE, MOST_FEE] = constants("0.029", "0.014", "0.5", "25");
const [ALLOWANCE, THRESHOLD, TAX_AT_THRESHOLD] = constants("12570", "50270", "7540");
const [BASIC, HIGHER] = constants("0.2", "0.4");

export const forms = {
  "an invoice": form(({ lines, vat }) => {
    let net = ZERO;
    for (const { price, quantity, discount } of lines)
      net = net.plus(ONE.minus(discount).times(price).times(quantity).toDP(2));
    return net.plus(net.times(vat).toDP(2));
  }),
  "a loan, month by month": form(({ principal, rate, payment }) => {
    const [yearly, paid] = [new Decimal(rate), new Decimal(payment)];
    let owed = new Decimal(principal);
    for (let i = 0; i < 360; i++) {
      owed = owed.plus(owed.times(yearly).div(MONTHS).toDP(2)).minus(paid);
      if (owed.isNegative()) owed = ZERO;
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
      const fee = (foreign ? FOREIGN : DOMESTIC).times(amount).toDP(2);
      total = total.plus(fee.clamp(LEAST_FEE, MOST_FEE));
    }
    return total;
  }),
  "amounts over a limit": form(({ limit, rows }) => {
    const most = new Decimal(limit);
    let count = 0;
    for (const { amount, paid } of rows)
      if (new Decimal(amount).minus(paid).gt(most) && paid !== 0) count++;
    return count;
  }),
  "a tax scale, one call each": form(({ income }) => {
    const earned = new Decimal(income);
    if (earned.lte(ALLOWANCE)) return ZERO;
    if (earned.lte(THRESHOLD)) return earned.minus(ALLOWANCE).times(BASIC).toDP(2);
    return earned.minus(THRESHOLD).times(HIGHER).plus(TAX_AT_THRESHOLD).toDP(2);
  }),
  "priced lines out": form(({ lines }) =>
    lines.map(({ sku, price, qty }) => {
      const net = new Decimal(price).times(qty);
      return { sku, net, tax: net.times(VAT).toDP(2) };
    }),
  ),
};
