// Specialises a pricing rule to today's rates, and takes its sensitivity to consumption.
// Run it with `node examples/tariff.js`.
import { readFileSync } from "node:fs";
import { compile, derivative, simplify, substitute } from "arithc";

const read = (name) => readFileSync(new URL(name, import.meta.url), "utf8");
const { kwh, ...rates } = JSON.parse(read("tariff.json"));
const report = (title, value) => console.log(`${title}:`.padEnd(20), String(value));

const bill = compile(read("tariff.arith")).partial(rates);
report("With today's rates", bill);
report("Simplified", simplify(bill));

// What remains is source text, so it compiles to fast code of its own.
report(`For ${kwh} kWh`, compile(String(bill)).run({ kwh }).toFixed(2));

const marginal = derivative(bill, "kwh");
report("Price of one more", marginal);
report(`At ${kwh} kWh`, substitute(marginal, { kwh }).toFixed(2));
