import { arith } from "arithc";
import { $partial as monthly } from "./payment.arith";
import { plot } from "./plot.js";
import schedule from "./schedule.arith";

const shareOfInterest = arith`round(100 * interest / (amount + interest))`;

const form = document.querySelector("form");
const element = (id) => document.getElementById(id);
const money = new Intl.NumberFormat("en", { minimumFractionDigits: 2, maximumFractionDigits: 2 });

function show(id) {
  for (const panel of ["known", "unknown", "problem"]) element(panel).hidden = panel !== id;
}

function update() {
  const fields = [...form.elements];
  const invalid = fields.find(({ validity }) => !validity.valid);
  if (invalid) {
    element("problem").textContent =
      `${invalid.labels[0].textContent.trim()}: ${invalid.validationMessage}`;
    return show("problem");
  }

  const filled = fields.filter(({ value }) => value !== "");
  const inputs = Object.fromEntries(filled.map(({ name, valueAsNumber }) => [name, valueAsNumber]));
  const payment = monthly(inputs);
  if (typeof payment !== "number") {
    element("formula").textContent = String(payment).replaceAll("; ", ";\n");
    return show("unknown");
  }

  const rows = schedule({ ...inputs, payment });
  const { interest } = rows.at(-1);
  element("payment").textContent = money.format(payment);
  element("interest").textContent = money.format(interest);
  element("share").textContent = `${shareOfInterest({ ...inputs, interest })} is interest`;
  plot(element("plot"), rows);
  show("known");
}

form.addEventListener("input", update);
update();
