// Everything that generated code may import. Precompiled modules must keep working against newer
// runtimes, so a name that is listed here keeps its meaning for good.
export { element, field, outOfBounds, unpack } from "./access.js";
export { f64, frac, max, min, pow, round } from "./arithmetics/floats.js";
export { assertClose, assertEqual, assertFails, assertionFailed } from "./assertions.js";
export {
  convertible,
  expectSameLength,
  functionOf,
  inputsOf,
  isList,
  isRecord,
  named,
  ofType,
  recordOf,
  reject,
  tupleOf,
} from "./boundary/guards.js";
export {
  admit,
  admitLinear,
  admitOrdering,
  applyHost,
  callHost,
  copy,
  release,
  withOtherFields,
} from "./boundary/untyped.js";
export {
  all,
  any,
  array,
  arrayLength,
  choose,
  extend,
  filter,
  fold,
  map,
  merge,
  push,
  repeatWhile,
  tooLong,
} from "./collections.js";
export { ArithError } from "./errors.js";
export {
  expectBoolean,
  expectFunction,
  expectLogical,
  expectNumber,
  expectTuple,
} from "./expect.js";
export { calledFrom, translate } from "./failure.js";
export { call, defer, force, variadic } from "./functions.js";
export {
  add,
  cmp,
  commonLength,
  compare,
  divide,
  equal,
  multiply,
  negate,
  not,
  power,
  remainder,
  subtract,
} from "./operators.js";
export { EQUAL, GREATER, LESS } from "./ordering.js";
export { isComplete, runPartially } from "./symbolic/partial.js";
export { equation } from "./symbolic/substitute.js";
export type { Symbolic } from "./symbolic/symbolic.js";
