// price.arith as a loop for this one file. It knows the columns, and checks nothing.
import { closeSync, createReadStream, openSync, writeSync } from "node:fs";

const [arithmetic, input, output] = process.argv.slice(2);

const TOTALS = {
  f64(country, price, quantity, discount) {
    const vat = country === "DE" ? 0.19 : country === "FR" ? 0.2 : 0;
    return Math.round(price * quantity * (1 - discount) * (1 + vat) * 100) / 100;
  },
  // In whole cents and percent, which is exact, and far quicker than a library of decimals.
  decimal(country, price, quantity, discount) {
    const vat = country === "DE" ? 19 : country === "FR" ? 20 : 0;
    const share = (100 - Math.round(discount * 100)) * (100 + vat);
    return Math.round((Math.round(price * 100) * quantity * share) / 10_000) / 100;
  },
};

const total = TOTALS[arithmetic];
const file = openSync(output, "w");
let rest = "";
let isHeader = true;
for await (const chunk of createReadStream(input, "utf8")) {
  const lines = (rest + chunk).split("\n");
  rest = lines.pop();
  let text = isHeader ? `${lines.shift()},total\n` : "";
  isHeader = false;
  for (const line of lines) {
    const cells = line.split(",");
    text += `${line},${total(cells[1], +cells[2], +cells[3], +cells[4])}\n`;
  }
  writeSync(file, text);
}
closeSync(file);
