// The `Finance` library, with the arguments, defaults and signs of spreadsheets.
import * as b from "../estree/builders.js";
import type { HelperName } from "../estree/code.js";
import type { Builtin } from "./builtin.js";
import { onReals } from "./reals.js";

/** After three numbers come an amount that is 0, and `in_advance` that is false, unless they are given. */
function annuity(
  name: string,
  helper: HelperName,
  numbers: readonly string[],
  doc: string,
): Builtin {
  const taking = (count: number): Builtin => ({
    name,
    namespace: "Finance",
    since: 2,
    type: `(${[...numbers.map(() => "Num"), "Bool"].slice(0, count).join(", ")}) -> Num`,
    parameters: [...numbers, "in_advance"].slice(0, count),
    doc,
    lower: onReals(helper, { defaults: (zero) => [zero, b.literal(false)].slice(count - 3) }),
  });
  return { ...taking(3), variants: [taking(4), taking(5)] };
}

const TYPES = { rate: "Num", flows: "[Num]", dates: "[Date]" };

function ofFlows(
  name: HelperName,
  parameters: readonly (keyof typeof TYPES)[],
  doc: string,
): Builtin {
  const reads = parameters.flatMap((parameter, position) => (parameter === "rate" ? [] : position));
  return {
    name,
    namespace: "Finance",
    since: 2,
    type: `(${parameters.map((parameter) => TYPES[parameter]).join(", ")}) -> Num`,
    parameters,
    doc,
    lower: onReals(name, { cost: { reads }, borrows: parameters.length }),
  };
}

export const FINANCE: readonly Builtin[] = [
  annuity(
    "pmt",
    "annuityPayment",
    ["rate", "periods", "present", "future"],
    "The payment in each period.",
  ),
  annuity(
    "pv",
    "presentValue",
    ["rate", "periods", "payment", "future"],
    "The amount at the start that the payments settle.",
  ),
  annuity(
    "fv",
    "futureValue",
    ["rate", "periods", "payment", "present"],
    "The amount at the end that settles the payments.",
  ),
  annuity(
    "nper",
    "annuityPeriods",
    ["rate", "payment", "present", "future"],
    "The number of periods, which need not be whole, or `NoSolution`.",
  ),
  annuity(
    "rate",
    "annuityRate",
    ["periods", "payment", "present", "future"],
    "The rate for each period, or `NoSolution`.",
  ),
  ofFlows(
    "npv",
    ["rate", "flows"],
    "What the flows are worth now, if the first is a period away. It is 0 if there are none.",
  ),
  ofFlows("irr", ["flows"], "The rate at which `npv` is 0, or `NoSolution`."),
  ofFlows(
    "xnpv",
    ["rate", "flows", "dates"],
    "What the flows are worth on the first of the dates, at a rate for 365 days. Times of day are ignored.",
  ),
  ofFlows("xirr", ["flows", "dates"], "The rate at which `xnpv` is 0, or `NoSolution`."),
];
