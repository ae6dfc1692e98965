import type { RunCode } from "../../../runtime/failure.js";
import type { CodeEntry } from "./entry.js";

const UNCHECKED = "{ check: false }";

/** Most of these are found by the checker too, and reach a run only unchecked or through `any`. */
export const RUN_CODES: Readonly<Record<RunCode | "InvalidOption", CodeEntry>> = {
  ArgsLenMismatch: {
    explanation: "A function was called with the wrong number of arguments.",
    example: "double = |x| x * 2; double(1, 2)",
    options: UNCHECKED,
  },
  AssertionFailed: {
    explanation: "An assertion does not hold. `assert_eq` and `assert_close` show both values.",
    example: "assert_eq(1 + 1, 3)",
  },
  CannotAccessFields: {
    explanation: "A field was read from something that is not an object.",
    example: "(1, 2).x",
    options: UNCHECKED,
  },
  CannotCall: {
    explanation: "Something that is not a function was called.",
    example: "x = 1; x(2)",
    options: UNCHECKED,
  },
  CannotCompare: {
    explanation: "The values have no order, or `min`, `max` or `cmp` met NaN.",
    example: "min(0 / 0, 1)",
  },
  CannotDestructure: {
    explanation: "A tuple pattern met something that is not a tuple.",
    example: "(a, b) = 1; a",
    options: UNCHECKED,
  },
  CannotIndex: {
    explanation: "An element was read from something that is not a tuple.",
    example: "x = 1; x.0",
    options: UNCHECKED,
  },
  ConversionFailed: {
    explanation: "The value has no counterpart in the type that it was to be converted to.",
    example: 'as_number("twelve")',
  },
  DivisionByZero: {
    explanation:
      "An integer or a decimal was divided by zero. Floats give an infinity or NaN instead.",
    example: "// @arithmetic decimal\n1 / 0",
  },
  FieldsMismatch: {
    explanation: "An operator met two objects with different fields.",
    example: "#{ x: 1 } + #{ y: 1 }",
    options: UNCHECKED,
  },
  HostError: {
    explanation: "A host function threw. What it threw is the error's `cause`.",
    example: "lookup: (Num) -> Num; lookup(1)",
    inputs: '{ lookup() { throw new Error("offline"); } }',
  },
  IndexOutOfBounds: {
    explanation: "The position is negative, not whole, or past the end of the tuple.",
    example: "xs[2]",
    inputs: "{ xs: [10, 20] }",
  },
  InputTypeMismatch: {
    explanation:
      "An input, an argument of an exported function or the result of a host function does not have its type. The message gives the path to the part at fault.",
    example: "price: Num; price * 2",
    inputs: '{ price: "4.50" }',
  },
  IntegerOverflow: {
    explanation:
      "The result is outside the range of the integer type. Use a wider one, `bigint`, or `wrapping`.",
    example: "// @arithmetic u32\n0 - 1",
  },
  InvalidArgument: {
    explanation: "A built-in was given a value that it cannot work with.",
    example: "sqrt(true)",
    options: UNCHECKED,
  },
  InvalidExponent: {
    explanation: "An integer was raised to a negative power.",
    example: "// @arithmetic i64\n2 ^ -1",
  },
  InvalidOption: {
    explanation: "An option is unknown or has a bad value. The message names it.",
    example: "1",
    options: "{ optimise: false }",
  },
  LimitExceeded: {
    explanation: "A value grew larger than is allowed. The message names the limit.",
    example: "array(1e12, |i| i)",
  },
  MissingInput: {
    explanation: "`run` needs every input. The message names all that are missing.",
    example: "price * qty",
    inputs: "{ price: 2 }",
  },
  NoField: {
    explanation: "The object has no field of that name.",
    example: "#{ x: 1 }.y",
    options: UNCHECKED,
  },
  NoInverse: {
    explanation: "The divisor shares a factor with the modulus, so there is no dividing by it.",
    example: "// @arithmetic u64/12\n1 / 4",
  },

  NoMatch: {
    explanation:
      "No arm of a `match` takes the value. In a checked program that is `NaN`, which only a name or `_` takes.",
    example: "match x { < 0 => -1, >= 0 => 1 }",
    inputs: "{ x: NaN }",
  },
  NoSolution: {
    explanation:
      "`solve` found no root between its bounds, or no rate or number of periods fits the amounts. Money that is paid out must be negative.",
    example: "solve(|x| x * x + 1, 0, 2)",
  },
  NotDifferentiable: {
    explanation:
      "`derivative` met something that depends on the symbol and has no rule: an unknown function, a loop over an input that was left out, or a result that is not a number. Give that input a value first.",
    example: "curve(x)",
    call: 'derivative(result, "x")',
  },
  Raised: {
    explanation: "The program called `error`. The message is the one that it gave.",
    example: 'error("too heavy to post")',
  },
  RuntimeTypeMismatch: {
    explanation:
      "A value that came through `any`, or from a generic host function, is not of the type that the program took it for.",
    example: "x: any; x as Num",
    inputs: '{ x: "4.50" }',
  },
  StackOverflow: {
    explanation:
      "Recursion went deeper than the engine's stack. The error points at the function, or at its call of itself. A self call in tail position uses no stack, and neither does `while`.",
    example: "depth = defer(|depth| |n| 1 + depth(n + 1)); depth(0)",
  },
  SymbolicRecursion: {
    explanation:
      "A recursive function decides when to stop from an input that was left out, so it cannot be unfolded. Give that input, or write the loop with `while` or `fold`, which can stay symbolic.",
    example: "fact = defer(|fact| |k| if(k < 2, 1, k * fact(k - 1))); fact(n)",
  },
  TupleLenMismatch: {
    explanation:
      "A tuple has the wrong length for a pattern, or for the other side of an operator.",
    example: "(1, 2) + (1, 2, 3)",
    options: UNCHECKED,
  },
  UnexpectedOperand: {
    explanation: "An operator does not apply to this kind of value.",
    example: "1 + true",
    options: UNCHECKED,
  },
  Uninitialized: {
    explanation:
      "The value that `defer` hands out was used before `defer` returned. Use it inside a function.",
    example: "defer(|x| x + 1)",
  },
};
