import { derivative, evaluate, show, simplify } from "arithc";

export function chain(length) {
  const value = evaluate(`array(${length}, |i| i).fold(x, |y, _| y + x + 1)`);
  return [show(simplify(value)), show(derivative(value, "x"))];
}
