// It has no bindings, loops or functions of its own. The host supplies `startsWith`.
import { compileExpression } from "filtrex";

const extraFunctions = { startsWith: (text, part) => text.startsWith(part) };

export const compile = ({ source }) => compileExpression(source, { extraFunctions });

const net = "price * qty * (1 - (if qty > 10 then discount else 0))";

export const forms = {
  "small formula": { source: `${net} * (1 + tax) + (if ${net} < 50 then 4.9 else 0)` },
  "text conditions": {
    source: `amount * (1 + (if country in ("DE", "FR", "NL") then 0.2
        else if country == "US" then 0.07 else 0))
      * (if startsWith(code, "VIP") then 0.9 else 1) - (if exists(coupon) then coupon else 0)`,
  },
  "a table of brackets": {
    source: `income * (if income <= 12000 then 0 else if income <= 50000 then 0.2
      else if income <= 125000 then 0.4 else 0.45)`,
  },
};
