import { readPragmas } from "../../dist/src/syntax/pragmas.js";

test("pragmas are read from the comments before the first statement", () => {
  const source =
    "\uFEFF/* a */\r\n// @arithmetic u64/17 // why\r\n//@wrapping\r\n// @no-check\r\n1";
  expect(readPragmas(source, "f.arith")).toEqual({
    arithmetic: {
      name: "u64/17",
      span: { file: "f.arith", start: 25, end: 31, line: 2, column: 16 },
    },
    wrapping: true,
    noCheck: true,
    checkInputs: false,
    diagnostics: [],
  });
});

const NONE = { arithmetic: undefined, wrapping: false, noCheck: false, checkInputs: false };

test.each([
  ["// @arithmetc i64", "InvalidPragma"],
  ["// @nocheck", "InvalidPragma"],
  ["// @wrap", "InvalidPragma"],
  ["// @arithmetic", "InvalidPragma"],
  ["// @wrapping false", "InvalidPragma"],
  ["/* @wrapping */", "InvalidPragma"],
  ["/// @no-check", "InvalidPragma"],
  ["1 // @wrapping", "MisplacedPragma"],
])("%s has no effect, and says so", (source, code) => {
  expect(readPragmas(source)).toMatchObject({
    ...NONE,
    diagnostics: [{ code, severity: "warning" }],
  });
});

test("the first arithmetic counts", () => {
  expect(readPragmas("// @arithmetic i64\n// @arithmetic f32")).toMatchObject({
    arithmetic: { name: "i64" },
    diagnostics: [{ code: "InvalidPragma", span: { line: 2 } }],
  });
});

test.each(["// @license MIT", "// see @wrapping", "/* a\n// @wrapping\n*/"])(
  "%j is only a comment",
  (source) => {
    expect(readPragmas(source)).toEqual({ ...NONE, diagnostics: [] });
  },
);
