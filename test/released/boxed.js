// A user's own arithmetic, which `modules/custom.js` imports.
const box = (value) => ({ value });

export default {
  name: "boxed",
  module: "../boxed.js",
  isNumber: (number) => typeof number?.value === "number",
  literal: (text) => box(Number(text)),
  add: (left, right) => box(left.value + right.value),
  subtract: (left, right) => box(left.value - right.value),
  multiply: (left, right) => box(left.value * right.value),
  divide: (left, right) => box(left.value / right.value),
  negate: (operand) => box(-operand.value),
  equal: (left, right) => left.value === right.value,
};
