// The wait for a first result.
import { strictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { compileExpression } from "filtrex";
import { compile } from "../../dist/src/index.js";
import { race } from "../timing.js";

const COMMAND = fileURLToPath(new URL("../../bin/arithc.js", import.meta.url));

const CASES = {
  "`compile` of one line, against filtrex"() {
    // The engine would remember a source that it has seen.
    let count = 0;
    const source = () => `price * qty * (1 + tax) - ${count++}`;
    const inputs = { price: 2, qty: 3, tax: 0.5 };
    const same = source();
    strictEqual(compile(same).run(inputs), compileExpression(same)(inputs));
    return race({ arithc: () => compile(source()), other: () => compileExpression(source()) });
  },

  "`arithc eval 1`, against `node -e 0`"() {
    // Variables such as NODE_EXTRA_CA_CERTS would slow both down, and so flatter the ratio.
    const node = (...args) => execFileSync(process.execPath, args, { encoding: "utf8", env: {} });
    strictEqual(node(COMMAND, "eval", "1"), "1\n");
    return race({ arithc: () => node(COMMAND, "eval", "1"), other: () => node("-e", "0") });
  },
};

export const cases = Object.keys(CASES);

export const measure = (name) => CASES[name]();
