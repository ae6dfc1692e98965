import { stripVTControlCharacters } from "node:util";
import { formatDiagnostic } from "../../dist/src/diagnostics/format.js";

function spanOf(source, text, file = "a.arith") {
  const start = source.indexOf(text);
  const lines = source.slice(0, start).split("\n");
  const column = lines.at(-1).length + 1;
  return { file, start, end: start + text.length, line: lines.length, column };
}

function format(source, text, extra, options) {
  const span = spanOf(source, text);
  const diagnostic = { code: "Oops", severity: "error", message: "Wrong", span, labels: [] };
  return formatDiagnostic({ ...diagnostic, ...extra }, source, options);
}

const frameOf = (source, text) => format(source, text).split("\n").slice(3);

test("shows the message, the place, labels and help", () => {
  const source = `x = true;${"\r\n".repeat(9)}1 + x`;
  const labels = [
    { span: spanOf(source, "true"), message: "a Bool" },
    { span: spanOf(source, "1"), message: "a Num" },
    { span: spanOf("\n y", "y", "b.arith"), message: "imported" },
  ];
  expect(format(source, "+ x", { labels, help: "Do this.\nOr that." }).split("\n")).toEqual([
    "error[Oops]: Wrong",
    "   ┌─ a.arith:10:3",
    "   │",
    " 1 │ x = true;",
    "   │     ---- a Bool",
    "   ·",
    "10 │ 1 + x",
    "   │ - a Num",
    "   │   ^^^",
    "   = note: imported (b.arith:2:2)",
    "   = help: Do this.",
    "           Or that.",
  ]);
});

test("lines up under tabs, wide characters and combining marks", () => {
  expect(frameOf("\t价e\u0301 + 格", "格")).toEqual(["1 │     价e\u0301 + 格", "  │           ^^"]);
});

test("cuts a long line around the place", () => {
  const [line, underline] = frameOf(`${"1 + ".repeat(9999)}bad${" + 1".repeat(9999)}`, "bad");
  expect(line).toMatch(/^1 │ ….{30}bad.{30}…$/);
  expect(underline.indexOf("^^^")).toBe(line.indexOf("bad"));
});

test("shows both ends of a span over many lines", () => {
  const block = "{\n  a;\n  b;\n  c;\n  d\n}";
  expect(frameOf(`x = ${block};`, block)).toEqual([
    ...["1 │ x = {", "  │     ^", "2 │   a;", "  │   ^^", "  ·"],
    ...["5 │   d", "  │   ^", "6 │ };", "  │ ^"],
  ]);
});

test("control characters reach the terminal as text", () => {
  const text = format("/* \x1b[2J\u202E */ x", "x", { message: "\x07" });
  expect(text).toContain("/* <U+001B>[2J<U+202E> */ x");
  expect(text).toContain(": <U+0007>");
});

test("leaves out the frame when the span is not in the source", () => {
  const span = { file: undefined, start: 50, end: 51, line: 3, column: 2 };
  expect(format("x", "x", { span })).toBe("error[Oops]: Wrong\n  ┌─ 3:2");
});

test("colour changes nothing else", () => {
  const coloured = format("1 + x", "x", { severity: "warning" }, { color: true });
  expect(coloured).toContain("\x1b[33m^");
  expect(stripVTControlCharacters(coloured)).toBe(format("1 + x", "x", { severity: "warning" }));
});
