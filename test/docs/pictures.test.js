// The terminal pictures in the README and the manual. `npm run docs:pictures` draws them again.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { replay } from "arithc/transcript";
import { project, ROOT } from "../support/project.js";

const FOLDER = join(ROOT, "docs/pictures");

const FILES = {
  "price.arith": [
    "discount = |qty| if(qty >= 10, 0.1, 0);",
    "line = |price, qty| { off = discount(qty); price * qty * (1 - off) };",
    "net = line(price, qty);",
    "assert(net >= 0);",
    "gross = net * (1 + tax);",
    "#{ net, gross }\n",
  ].join("\n"),
  "price.json": '{ "price": 25, "qty": 12 }\n',
  "fee.arith": 'net = price * qty;\nif(net < 50, 4.9, "free")\n',
  "orders.csv": readFileSync(join(ROOT, "examples/orders.csv")),
  "line.arith": [
    "net = price * quantity * if(quantity >= 10, 0.95, 1);",
    "#{ net: round(net), tax: if(taxable, round(net * tax_rate), 0) }\n",
  ].join("\n"),
};

const PICTURES = {
  build: {
    inputs: [
      "arithc check price.arith --show-types --color",
      "arithc build price.arith -o lib && ls lib",
    ],
  },
  "type-error": { inputs: ["cat fee.arith", "arithc check fee.arith --color"] },
  symbolic: {
    inputs: [
      "arithc run price.arith --inputs price.json --color",
      "arithc run price.arith --inputs price.json --derivative tax",
    ],
  },
  trace: {
    inputs: ["arithc run price.arith --inputs price.json --set tax=0.2 --trace --color"],
    width: 102,
  },
  rows: {
    inputs: [
      "cat orders.csv",
      "cat line.arith",
      "arithc run line.arith --rows orders.csv --set tax_rate=0.08",
    ],
  },
  repl: {
    inputs: [
      "area = |r| PI * r ^ 2",
      ".type area",
      "(1, 2).map(area).map(round)",
      "area(side / 2)",
    ],
    program: ["arithc", "repl"],
    echo: (word) => `"${word}"`,
    prompt: ">>> ",
  },
};

test.each(Object.entries(PICTURES))("%s.svg is what the command prints", async (name, options) => {
  const { path, env } = project(FILES);
  const settings = { cwd: path("."), env, colors: true, timeout: 100_000, width: 88, ...options };
  const { interactions } = await replay(join(FOLDER, `${name}.svg`), settings);
  expect(interactions.at(-1).status).toBe(name === "type-error" ? 2 : 0);
});

test("no picture of a terminal goes untested", () => {
  const names = Object.keys(PICTURES).map((name) => `${name}.svg`);
  expect(readdirSync(FOLDER)).toEqual([...names, "playground.png", "speed.svg"].sort());
});
