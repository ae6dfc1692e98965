import type { CodeEntry } from "./entry.js";

export type TypeCode = keyof typeof TYPE_CODES;

export const TYPE_CODES = {
  ArgsLenMismatch: {
    explanation:
      "A function is given more or fewer arguments than it takes. In `x.f(y)`, `x` counts as the first.",
    example: "sqrt(1, 2)",
  },
  CannotAccessFields: {
    explanation:
      "A field is read from something that is not an object. Tuples are read by position, as in `t.0`, dictionaries by key, as in `d[key]`, and what may be absent with `?.`.",
    example: "(1, 2).length",
  },
  CannotIndex: {
    explanation:
      "An element is read from something that is not a tuple. Objects are read by name, as in `o.x`, or with a text as the key if all their fields are known.",
    example: "#{ x: 1 }.0",
  },
  DynamicLen: {
    explanation:
      "Element-by-element arithmetic needs lengths that are known to match, and this one is known only at run time. Use `map` or `fold`, or declare a shared length, as in `[Num; N]`.",
    example: "(1, 2) + (3, 4).filter(|x| x > 0)",
  },
  FailedConstraint: {
    explanation:
      "Arithmetic is applied to something other than numbers, or tuples and objects of numbers. Or a value does not meet one of the host's `constraints`.",
    example: "1 + true",
  },
  FieldsMismatch: {
    explanation:
      "Two objects must have the same fields and do not. To take any object that has certain fields, write `dyn { x: Num }` or leave the annotation out.",
    example: "#{ x: 1 } + #{ y: 1 }",
  },
  IndexOutOfBounds: {
    explanation: "The tuple has no element at that position. Positions start at 0.",
    example: "(1, 2).2",
  },
  InvalidAnnotation: {
    explanation:
      "A type names something that does not exist, repeats a field, a member or an alias, contains itself, or uses `'T`, `N` or `for<>` outside the declaration of an input. Write `_` for a part to be inferred.",
    example: "x: Number = 1;",
  },
  LimitExceeded: {
    explanation:
      "A type has grown too large or too deep to check or print. Cast it to a slice or to `any`.",
    example: "f = |x| (x, x, x, x); g = |x| f(f(f(x))); g(g(g(1)))",
  },
  MissingFields: {
    explanation: "An object lacks a field that is read from it.",
    example: "#{ price: 1 }.prise",
  },
  NeverEmpty: {
    explanation:
      'A warning. `is_empty`, `or` and `??` are for optional values, and this one is never absent. Test a list with `xs.len() == 0` and a text with `text == ""`, join conditions with `||`, and write `1 - (d ?? 0)` for `1 - d ?? 0`.',
    example: "items: [Num]; items.is_empty()",
  },
  RecursiveType: {
    explanation:
      "A type would have to contain itself. Use `defer` for recursion, and `any` for data of any depth.",
    example: "|x| x(x)",
  },
  TupleLenMismatch: {
    explanation:
      "A tuple has the wrong number of elements, or a length known only at run time where a fixed one is needed.",
    example: "(a, b) = (1, 2, 3);",
  },
  TypeMismatch: {
    explanation: "A value has one type where another is needed. Nothing is converted implicitly.",
    example: "if(1, 2, 3)",
  },
  UnexpectedUnit: {
    explanation:
      "A warning. A call that gives `()` is used in arithmetic, most likely because of a `;` after the function's result. Or use has shown an input to be `()` always: test for an empty list with `xs.len() == 0`.",
    example: "tax = |net| { net * 0.2; }; 100 + tax(100)",
  },
  UnorderedKey: {
    explanation:
      "A sort key is not a number, a text, a date, a `Bool` or a tuple of those. It is only a warning if the key is optional, which fails only when one is absent, or if the program uses `attempt`.",
    example: "(#{ x: 2 }, #{ x: 1 }).sort()",
  },
  UnsupportedIndex: {
    explanation:
      "`t.0` needs a tuple that is certain to have that element. Annotate `t`, take it apart with a pattern, or write `t[0]`, which is checked at run time.",
    example: "|t| t.0",
  },
} satisfies Record<string, CodeEntry>;
