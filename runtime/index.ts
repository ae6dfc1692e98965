// Everything that generated code may import. Precompiled modules must keep working against newer
// runtimes, so a name that is listed here keeps its meaning for good.
export { element, field, outOfBounds, unpack } from "./access.js";
export { bigint } from "./arithmetics/big-integers.js";
export { complex } from "./arithmetics/complex.js";
export { Complex, magnitude } from "./arithmetics/complex-number.js";
export { custom } from "./arithmetics/custom.js";
export { f64, frac, max, min, pow, round, roundTo, singles } from "./arithmetics/floats.js";
export {
  checkI32,
  checkU32,
  integers,
  nonzero,
  quotient,
  smallIntegers,
} from "./arithmetics/integers.js";
export { modular } from "./arithmetics/modular.js";
export {
  assertClose,
  assertEqual,
  assertFails,
  assertionFailed,
  assertionFailedWith,
  raise,
} from "./assertions.js";
export { admitAmong, constrainedRecord, strayField } from "./boundary/constraints.js";
export {
  admitOnce,
  confirmDictionary,
  dictionaryOf,
  entryNamed,
  expectKey,
  givenEntry,
  givenKeys,
  givenValues,
  hasEntry,
  isDictionary,
} from "./boundary/dictionaries.js";
export { keepingBoxes } from "./boundary/generic-calls.js";
export {
  convertible,
  expectSameLength,
  fieldOf,
  functionOf,
  inputsOf,
  isList,
  isRecord,
  named,
  ofType,
  oneOf,
  recordOf,
  reject,
  rejectionOr,
  tupleOf,
  wrongLength,
} from "./boundary/guards.js";
export { withHostTypes } from "./boundary/opaque.js";
export { admitOtherFields, admittingOthers, releaseOtherFields } from "./boundary/records.js";
export {
  admit,
  admitAnswer,
  admitLinear,
  admitOrdering,
  admitWithMaps,
  applyHost,
  callHost,
  copy,
  release,
  withOtherFields,
} from "./boundary/untyped.js";
export { expectOperand, expectType } from "./boundary/untrusted.js";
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
export { dictionary, entry, mapEntries, subscript } from "./dictionaries.js";
export { ArithError } from "./errors.js";
export {
  expectBoolean,
  expectDate,
  expectFunction,
  expectLogical,
  expectNumber,
  expectObject,
  expectTask,
  expectText,
  expectTuple,
} from "./expect.js";
export { calledFrom, overflowSite, translate } from "./failure.js";
export { call, defer, force, once, variadic } from "./functions.js";
export { automaton, runAutomaton } from "./library/automata.js";
export {
  dayOf,
  endOfMonth,
  hourOf,
  isoWeekOf,
  minuteOf,
  monthOf,
  secondOf,
  startOfDay,
  startOfMonth,
  weekdayOf,
  wholeDays,
  wholeMonths,
  wholeYears,
  yearOf,
} from "./library/calendar.js";
export { sliceText, textLength } from "./library/code-points.js";
export {
  asArray,
  asBool,
  asDate,
  asNumber,
  asTask,
  asText,
  asType,
  interpolated,
  numberText,
  typeName,
} from "./library/conversions.js";
export { formatTime } from "./library/date-formats.js";
export {
  addDays,
  addMonths,
  addSeconds,
  admitDate,
  date,
  daysBetween,
  signedCount,
} from "./library/dates.js";
export {
  attempt,
  CaughtError,
  errorMessage,
  isCaughtError,
  isPresent,
  optionalOf,
  or,
} from "./library/optionals.js";
export { range, rangeElement, rangeLength } from "./library/range.js";
export { sort, sortBy, sortByKeys } from "./library/sorting.js";
export { deviationOf, spreadOf, spreadWith, varianceOf } from "./library/spread.js";
export { median, quantile } from "./library/statistics.js";
export { fromEntries, sortedEntries, sortedKeys, sortedValues } from "./library/entries.js";
export { KeyTable } from "./library/key-table.js";
export {
  count,
  enumerate,
  extremeBy,
  extremeOfPairs,
  flatten,
  gatherGroups,
  groupBy,
  present,
  scan,
  unique,
} from "./library/lists.js";
export { admitTask, Task } from "./library/tasks.js";
export {
  containsText,
  indexOfText,
  join,
  padStart,
  replace,
  split,
  toFixed,
} from "./library/texts.js";
export {
  admitTime,
  plusDays,
  plusHours,
  plusMonths,
  plusSeconds,
  plusYears,
  timeOf,
  timeOfText,
} from "./library/times.js";
export { abs, clamp, greater, lesser, mod, roundWhole, sign } from "./library/numbers.js";
export {
  contains,
  find,
  flatMap,
  maximum,
  mean,
  minimum,
  nonEmpty,
  product,
  sliceBound,
  sum,
  zip,
} from "./library/tuples.js";
export { plusWorkdays, workdaysBetween } from "./library/workdays.js";
export { fromZone, inZone } from "./library/zones.js";
export { meterOf } from "./limits/meter.js";
export { metered } from "./limits/numbers.js";
export {
  annuityPayment,
  annuityPeriods,
  annuityRate,
  futureValue,
  presentValue,
} from "./numerics/annuities.js";
export { irr, npv, xirr, xnpv } from "./numerics/cash-flows.js";
export { erf, normCdf, normInv } from "./numerics/normal.js";
export { floatReals } from "./numerics/reals.js";
export { solve } from "./numerics/solve.js";
export { roundFloat, roundInteger } from "./numerics/rounding.js";
export {
  add,
  cmp,
  commonLength,
  compare,
  compareTexts,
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
export { givesFunction, givesRecord } from "./readings.js";
export { isComplete, runPartially } from "./symbolic/partial.js";
export { equation } from "./symbolic/substitute.js";
export { overloaded, type Symbolic } from "./symbolic/symbolic.js";
export { capture, type Captured } from "./trace/capture.js";
export type { TraceEvent, TraceSpan } from "./trace/entries.js";
export type { Trace } from "./trace/trace.js";
export { tracer } from "./trace/tracer.js";
export { matchSymbolically } from "./symbolic/match.js";
export {
  decisionTree,
  noMatch,
  residueOf,
  segmentAmong,
  segmentInOrder,
  segmentsByValue,
} from "./tables.js";
