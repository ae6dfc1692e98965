// It has no bindings, loops or functions of its own.
import { compileExpression } from "filtrex";

export const compile = ({ source }) => compileExpression(source);

const net = "price * qty * (1 - (if qty > 10 then discount else 0))";

export const forms = {
  "small formula": { source: `${net} * (1 + tax) + (if ${net} < 50 then 4.9 else 0)` },
};
