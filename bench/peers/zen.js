// GoRules' ZEN computes in decimals, in Rust. Its expressions have no fold, and so no form of the loan.
// This call parses the source each time, yet a compiled decision, which is awaited, is no quicker.
export const exact = true;

export async function compile({ source }) {
  const { evaluateExpressionSync } = await import("@gorules/zen-engine");
  return (inputs) => evaluateExpressionSync(source, inputs);
}

export const forms = {
  "an invoice": {
    source: `net = sum(map(lines, round(#.price * #.quantity * (1 - #.discount), 2)));
      net + round(net * vat, 2)`,
  },
  "a ledger with amounts as text": {
    source: "sum(map(entries, #.credit ? number(#.amount) : -number(#.amount)))",
  },
  "fees between bounds": {
    source: `sum(map(payments,
      min([25, max([0.5, round(#.amount * (#.foreign ? 0.029 : 0.014), 2)])])))`,
  },
  "amounts over a limit": { source: "count(rows, #.amount - #.paid > limit and #.paid != 0)" },
  "a tax scale, one call each": {
    source: `round(income <= 12570 ? 0
      : (income <= 50270 ? (income - 12570) * 0.2 : 7540 + (income - 50270) * 0.4), 2)`,
  },
  "priced lines out": {
    source:
      "map(lines, { sku: #.sku, net: #.price * #.qty, tax: round(#.price * #.qty * 0.19, 2) })",
  },
};
