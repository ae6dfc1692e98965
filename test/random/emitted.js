import { parse } from "acorn";
import { transpile } from "arithc";
import * as runtime from "arithc/runtime";
import * as decimal from "arithc/runtime/decimal";
import { TYPES } from "./tickets.js";

/** The exports of the module that a program is compiled to. */
export function loadEmitted(source, options) {
  const { code } = transpile(source, { ...options, format: "cjs" });
  parse(code, { ecmaVersion: 2022 });
  const packages = {
    "arithc/runtime": runtime,
    "arithc/runtime/decimal": decimal,
    ticket: { default: TYPES.Ticket },
  };
  const require = (path) => packages[path];
  const module = { exports: {} };
  new Function("module", "exports", "require", code)(module, module.exports, require);
  return module.exports;
}
