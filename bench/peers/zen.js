// GoRules' ZEN computes in decimals, in Rust. Its expressions have no fold, and so no form of the loan.
import { FEE_ROWS } from "../workloads/tables.js";

export const exact = true;

export async function compile({ source, table }) {
  const { evaluateExpressionSync, ZenEngine } = await import("@gorules/zen-engine");
  // This call parses the source each time, yet a compiled decision, which is awaited, is no quicker.
  if (source) return (inputs) => evaluateExpressionSync(source, inputs);
  const decision = new ZenEngine().createDecision(graphOf(table));
  return (inputs) => decision.evaluate(inputs);
}

/** A decision that is one table, of which the first row that fits counts. */
function graphOf({ inputs, outputs, rows }) {
  const column = (field) => ({ id: field, name: field, field });
  const node = (id, type, content = {}) => ({ id, name: id, type, content });
  const edge = (sourceId, targetId) => ({ id: `${sourceId}-${targetId}`, sourceId, targetId });
  const table = {
    hitPolicy: "first",
    inputs: inputs.map(column),
    outputs: outputs.map(column),
    rules: rows.map((row, index) => ({ _id: `row-${index}`, ...row })),
  };
  return {
    nodes: [
      node("in", "inputNode"),
      node("table", "decisionTableNode", table),
      node("out", "outputNode"),
    ],
    edges: [edge("in", "table"), edge("table", "out")],
  };
}

export const forms = {
  "a table of 2,000 rows": {
    table: {
      inputs: ["zone", "kg"],
      outputs: ["fee"],
      rows: [
        ...FEE_ROWS.map(({ zone, from, to, fee }) => ({
          zone: `"${zone}"`,
          kg: `[${from}..${to})`,
          fee: `${fee}`,
        })),
        { zone: "", kg: "", fee: "-1" },
      ],
    },
    read: ({ result }) => result.fee,
  },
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
