import { failed, printed, project } from "../support/project.js";

const SOURCE = "// Maße\ngröße = 2;\ngröße * x\n";
const utf16le = (text) => Buffer.from(text, "utf16le");
const utf16be = (text) => utf16le(text).swap16();
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (char) => char.codePointAt(0)).buffer);

test.each([
  ["a byte-order mark", (text) => `\ufeff${text}`],
  ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["CR", (text) => text.replaceAll("\n", "\r")],
  ["UTF-16LE", (text) => utf16le(`\ufeff${text}`)],
  ["UTF-16BE", (text) => utf16be(`\ufeff${text}`)],
  ["UTF-16LE and no mark", utf16le],
  ["UTF-16BE and no mark", utf16be],
])("sources, inputs and standard input may have %s", (_, encode) => {
  const { shell } = project({ "a.arith": encode(SOURCE), "a.json": encode('{\n"x": 3 }') });
  expect(shell("arithc run a.arith --inputs a.json")).toEqual(printed("6"));
  expect(shell("arithc eval --set x=4 < a.arith")).toEqual(printed("8"));
});

test.each([
  ["a.arith:3 is not valid UTF-8", Buffer.from("1\r\n\r\n// größe", "latin1")],
  ["a.arith is in UTF-32", utf32(`\ufeff${SOURCE}`)],
  ["a.arith is damaged UTF-16", utf16le(`\ufeff${SOURCE}`).subarray(0, -1)],
  ["a.arith is not text", Buffer.from("504b03041400000008009f", "hex")],
])("%s", (message, bytes) => {
  expect(project({ "a.arith": bytes }).arithc("run", "a.arith")).toEqual(failed(1, message));
});

test("a no-break space between the values of inputs is named", () => {
  const { arithc } = project({ "a.json": '{ "a": "\u00a0",\n"b":\u00a01 }' });
  expect(arithc("eval", "b", "--inputs", "a.json")).toEqual(
    failed(1, "a.json:2:5 is not valid JSON: it has the character U+00A0"),
  );
});
