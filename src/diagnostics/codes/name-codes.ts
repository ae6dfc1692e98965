import type { CodeEntry } from "./entry.js";

export type NameCode = keyof typeof NAME_CODES;

export const NAME_CODES = {
  BindingInAlternative: {
    explanation:
      "A pattern with `|` binds no names, because only one of its alternatives fits. Write `_`, or give each alternative its own arm.",
    example: "match (a, b) { (0, n) | (n, 0) => n, _ => 1 }",
  },
  IgnoredInput: {
    explanation:
      "A warning. The result is `name = value`, which gives the value and ignores the input of that name. To compare them, write `==`.",
    example: 'status: Text; status = "approved"',
  },
  ImportCycle: {
    explanation:
      "Files import each other in a circle. Move what they share into a file of its own.",
    example: '{ rate } = import("./rates.arith");',
    options: `{ load: () => '{ rate } = import("./rates.arith");' }`,
  },
  ImportFailed: {
    explanation:
      "The file cannot be read or has errors of its own, or there is no option `load` to read it with.",
    example: '{ rate } = import("./rates.arith");',
  },
  InvalidImport: {
    explanation:
      "`import` takes a path that is written out, starts with `./` or `../` and ends in `.arith`. It must be the whole value of a top-level binding.",
    example: 'import("./rates.arith").rate',
  },
  InvalidLiteralArgument: {
    explanation:
      "The pattern of `matches` is not a [regular expression](library.md#regular-expressions), or needs what `limits` rule out. It is a warning where the call may be one of a host's function.",
    example: 'code: Text; code.matches("[A-Z")',
  },
  LiteralRequired: {
    explanation:
      "The pattern of `matches` is compiled with the program. Write it in quotes in the call itself, and to reuse it, put that call in a function.",
    example: "code: Text; pattern: Text; code.matches(pattern)",
  },
  MixedArithmetics: {
    explanation: "An imported file has another arithmetic. Give both the same pragma.",
    example: '{ rate } = import("./rates.arith");',
    options: `{ load: () => "// @arithmetic decimal\\nrate = 0.2;" }`,
  },
  RepeatedAssignment: {
    explanation:
      "One pattern or list of parameters binds a name twice. Rename one, or write `_` for a value that you do not need.",
    example: "(a, a) = (1, 2);",
  },
  RepeatedField: {
    explanation: "An object or an object pattern names a field twice. Remove or rename one.",
    example: "#{ x: 1, x: 2 }",
  },
  NotInArithmetic: {
    explanation:
      "A warning. The built-in of this name has no meaning in the chosen arithmetic, so the call is one of an input.",
    example: "// @arithmetic i32\nsqrt(4)",
  },
  RepeatedInput: {
    explanation: "An input is declared twice. Keep one declaration.",
    example: "rate: Num; rate: Num; rate",
  },
  SelfReference: {
    explanation:
      "A warning. A function's name is not in scope in its own body, so there it reads an input of that name. To recurse, write `f = defer(|f| |n| ...)`.",
    example: "count = |n| if(n < 1, 0, 1 + count(n - 1)); count(3)",
  },
  UndefinedVar: {
    explanation:
      "The name is not a binding in scope, an input or a built-in. With the option `closed`, or once any input is declared, an unknown name does not become an input.",
    example: "price: Num; prise * 2",
  },
  VaryingBound: {
    explanation:
      "A bound in a pattern is the same in every run, so it reads no input and no parameter. Compare in a guard: `n if n < limit`.",
    example: "match x { < limit => 1, _ => 0 }",
  },
} satisfies Record<string, CodeEntry>;
