import type { Problem } from "../diagnostic.js";
import type { CodeEntry } from "./entry.js";

export type SyntaxCode = keyof typeof SYNTAX_CODES;
export type SyntaxProblem = Problem<SyntaxCode>;

export const SYNTAX_CODES = {
  AmbiguousPower: {
    explanation:
      "A warning. As in spreadsheets, `-x ^ 2` is `(-x) ^ 2` and `a ^ b ^ c` is `(a ^ b) ^ c`. Mathematics reads both the other way, so add parentheses to say which you mean.",
    example: "-3 ^ 2",
  },
  ChainedComparison: {
    explanation: "One comparison follows another. Join the two with `&&`.",
    example: "1 < 2 < 3",
  },
  DisabledSyntax: {
    explanation: "The host has switched this syntax off with the option `disable`.",
    example: "4.sqrt()",
    options: '{ disable: ["methods"] }',
  },
  ForeignSyntax: {
    explanation:
      "This is how another language or a textbook would write it, such as `switch`, `x => x`, `2 ** 3` or `2x`. The message shows the spelling to use. It is a warning where the source has a meaning as it is: `null` as an input, or `${x}` in a text.",
    example: "2 ** 3",
  },
  InvalidLiteral: {
    explanation:
      "The number does not exist in the chosen arithmetic, such as a fraction among integers, or it cannot be a length or a position.",
    example: "xs: [Num; 2.5];",
  },
  InvalidPattern: {
    explanation:
      "A pattern compares only with literals. To compare with anything else, bind the value and add a guard: `d if d == date(2026, 1, 1)`.",
    example: "match day { date(2026, 1, 1) => 1, _ => 0 }",
  },
  InvalidPragma: {
    explanation:
      "A warning. The comment looks like a pragma but is misspelt, malformed or repeated, so it has no effect. The pragmas are `// @arithmetic NAME`, `// @wrapping`, `// @no-check` and `// @check-inputs`.",
    example: "// @arithmetc i64\n7 / 2",
  },
  InvalidTarget: {
    explanation:
      "The left side of `=` is not a name or a pattern. Values never change, so a field or an element cannot be assigned.",
    example: "point = #{ x: 1 }; point.x = 2;",
  },
  InvalidText: {
    explanation: "A text is not closed on its line, or holds a backslash that starts no escape.",
    example: '"C:\\data"',
  },
  LimitExceeded: {
    explanation:
      "The program passed the limit that the message names, such as 8 MB of source, 256 levels of nesting or 100 errors.",
    example: `${"-".repeat(257)}1`,
  },
  LiteralAccess: {
    explanation:
      "A number is called, or is asked for a field. A product needs `*`, and the function at `t.0` is called as `(t.0)(x)`.",
    example: "2(3 + 4)",
  },
  MisplacedAlias: {
    explanation: "`type Name = …;` stands at the top level. Move it out of the block.",
    example: "{ type Price = Num; 1 }",
  },
  MisplacedInput: {
    explanation: "`name: Type;` declares an input of the whole program. Move it out of the block.",
    example: "{ rate: Num; rate * 2 }",
  },
  MisplacedPragma: {
    explanation: "A warning. A pragma counts only before the first statement. Move it to the top.",
    example: "x = 7;\n// @arithmetic i64\nx / 2",
  },
  MissingSemicolon: {
    explanation: "Every statement ends with `;`. A line break does not end one.",
    example: "x = 1\nx + 1",
  },
  RepeatedRest: {
    explanation:
      "A tuple pattern or type has two `...` parts, so nothing says where one ends. Keep one.",
    example: "(...front, ...back) = (1, 2, 3);",
  },
  TemplateInterpolation: {
    explanation:
      "A tagged template holds `${…}`. Values go in as inputs, never as source, so write a name there.",
    example: "price * ${rate}",
    call: "arith`price * ${0.2}`",
  },
  TypographicCharacter: {
    explanation:
      "A character such as `×`, `−` or a curly quote stands in for a plain one. Word processors insert these. Type the one that the message shows.",
    example: "2 × 3",
  },
  UnclosedComment: {
    explanation: "A comment that starts with `/*` has no `*/`.",
    example: "1 /* one",
  },
  UnclosedDelimiter: {
    explanation: "A bracket, or the `|` before a function's parameters, has no partner. Add it.",
    example: "(1 + 2",
  },
  UnexpectedCharacter: {
    explanation: "The character has no meaning outside a comment. Remove it.",
    example: "$5 + 1",
  },
  UnexpectedEnd: {
    explanation: "The source stops in the middle of something. The message says what comes next.",
    example: "1 +",
  },
  UnexpectedToken: {
    explanation: "A word or symbol stands where it cannot. The message says what could.",
    example: "1 + * 2",
  },
  UnknownArithmetic: {
    explanation:
      "The pragma names an arithmetic that does not exist. The message lists those that do.",
    example: "// @arithmetic f65\n1",
  },
} satisfies Record<string, CodeEntry>;
