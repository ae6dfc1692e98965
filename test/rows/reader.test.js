// Holds the reader against csv-parse and `JSON.parse`, wherever the bytes are cut.
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { scaledDecimal } from "../../dist/runtime/decimal.js";
import { settingsOf } from "../../dist/src/api/options.js";
import { accept, analyse } from "../../dist/src/driver/analyse.js";
import { RequestError } from "../../dist/src/files/request-error.js";
import { numberIn, plainNumber } from "../../dist/src/rows/cells/numbers.js";
import { bindColumns, Bytes, FaultInFile, inputShapes } from "../../dist/src/rows/index.js";
import { blocksOf } from "../../dist/src/rows/read/blocks.js";
import { cursorOn } from "../../dist/src/rows/read/row.js";
import { asUtf8 } from "../../dist/src/rows/read/source.js";
import { workOf } from "../../dist/src/rows/run/job.js";
import { planJob } from "../../dist/src/rows/run/plan.js";
import { writeJson } from "../../dist/src/rows/write/values.js";
import { rowWriter } from "../../dist/src/rows/write/writer.js";
import { piecesOf, tableIn } from "./tables.js";

const runs = (numRuns) => ({ seed: 1, numRuns: Number(process.env.ARITHC_SEEDS ?? numRuns) });
const textOf = (units, maxLength) => fc.string({ unit: fc.constantFrom(...units), maxLength });
const SIGNS = ["a", "1", " ", ",", ";", "\t", "|", '"', "\n", "\r", "\r\n", "é", "€", "😀"];

async function rowsIn(bytes, cuts, layout) {
  const { chunks } = await asUtf8({ name: "file", chunks: piecesOf(bytes, cuts) });
  const rows = [];
  let line = 1;
  for await (const block of blocksOf(chunks, layout)) {
    const row = cursorOn(block, { columns: [], isPadded: false, ...layout }, line);
    while (row.next())
      rows.push({ line: row.line, cells: row.value ?? row.cells(), damage: row.damage?.message });
    line = row.nextLine;
  }
  return rows;
}

/** Cut in two at each place, and then at all places at once. */
async function expectAtEveryCut(bytes, layout, expected) {
  const places = Array.from(bytes, (_, place) => place);
  for (const cuts of [...places.map((place) => [place]), places]) {
    const rows = await rowsIn(bytes, cuts, layout);
    if (JSON.stringify(rows) !== JSON.stringify(expected))
      expect([cuts, rows]).toEqual([cuts, expected]);
  }
}

const ENCODINGS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
];

test("cells and lines are those of csv-parse", async () => {
  const cell = fc.tuple(textOf(SIGNS, 4), fc.boolean());
  const rows = fc.array(fc.array(cell, { minLength: 1, maxLength: 4 }), { maxLength: 5 });
  const options = [[",", ";", "\t", "|"], ["\n", "\r\n", "\r"], ENCODINGS, [true, false]];
  const property = fc.asyncProperty(
    rows,
    ...options.map((choices) => fc.constantFrom(...choices)),
    async (table, delimiter, newline, encode, endsInNewline) => {
      const written = ([text, isQuoted]) =>
        isQuoted || /["\r\n]/.test(text) || text.includes(delimiter)
          ? `"${text.replaceAll('"', '""')}"`
          : text;
      const lines = table.map((row) => row.map(written).join(delimiter));
      const text = lines.join(newline) + (endsInNewline ? newline : "");
      const lineOf = (index) =>
        `${lines.slice(0, index).join("x\n")}${index ? "x\n" : ""}`.split(/\r\n?|\n/).length;
      const expected = parse(text, {
        delimiter,
        record_delimiter: newline,
        relax_column_count: true,
      })
        .map((cells, index) => ({ line: lineOf(index), cells }))
        .filter(({ cells }) => cells.some((one) => one.trim() !== ""));
      await expectAtEveryCut(encode(text), { format: "csv", delimiter }, expected);
    },
  );
  await fc.assert(property, runs(120));
}, 60_000);

test("malformed text gives the same rows wherever it is cut", async () => {
  const layout = { format: "csv", delimiter: "," };
  const property = fc.asyncProperty(
    textOf(['"', '"', ",", " ", "a", "\n", "\r"], 24),
    async (tail) => {
      const bytes = Buffer.from(`a,b,c,d\n${tail}`);
      await expectAtEveryCut(bytes, layout, await rowsIn(bytes, [], layout));
    },
  );
  await fc.assert(property, runs(300));
}, 60_000);

test.each(["jsonl", "json"])("the objects of %s are those of JSON.parse", async (format) => {
  const text = textOf([...SIGNS, "\\", "]", "}"], 3);
  const value = fc.oneof(text, fc.integer(), fc.array(text, { maxLength: 2 }));
  const objects = fc.array(fc.dictionary(text, value, { maxKeys: 2 }), { maxLength: 3 });
  const property = fc.asyncProperty(objects, async (list) => {
    const lines = list.map((object) => JSON.stringify(object));
    const content = format === "json" ? `[${lines.join(",\r\n")}]` : lines.join("\r\n");
    const expected = lines.map((line, index) => ({ line: index + 1, cells: JSON.parse(line) }));
    await expectAtEveryCut(Buffer.from(content), { format }, expected);
  });
  await fc.assert(property, runs(40));
});

test("a number is the same from its bytes as from its text", () => {
  const property = fc.property(textOf([..."0123456789012345.-"], 17), (text) => {
    const number = plainNumber(Buffer.from(text), 0, text.length, 46, -1);
    if (Number.isNaN(number)) return;
    expect(number).toBe(Number(numberIn(text, ".")));
    expect(scaledDecimal.accept(number).toString()).toBe(scaledDecimal.parse(text).toString());
  });
  fc.assert(property, runs(2000));
});

test("an amount is written as its own text", () => {
  const coefficient = fc.oneof(
    fc.integer(),
    fc.integer({ min: -999, max: 999 }),
    fc.maxSafeInteger(),
  );
  const property = fc.property(coefficient, fc.nat(9), (digits, places) => {
    const number = Number(`${digits}e-${places}`);
    for (const value of [number, scaledDecimal.accept(number)]) {
      const out = new Bytes();
      writeJson(out, value);
      expect(out.view().toString()).toBe(String(value));
    }
  });
  fc.assert(property, runs(1000));
});

test("a damaged file is refused with a reason, or every row of it is written", async () => {
  const rule = accept(
    analyse("n: Num; t: Text?; d: Date?; xs: [Num]?; #{ n, t, d, xs }", settingsOf()),
  );
  const samples = [
    'n,t,d,xs\n1.5,"a,""b",2024-01-31,"[1,2]"\r\n"1,200",é,31/12/2024,\n',
    "Title\n\nN;T;D;XS\n1,5;a;31.12.2024;[1]\n5%;;;\n",
    '{"n":1e3,"t":"a","d":null,"xs":[1]}\n{"N":"2","t":"é","o":{"p":[]}}\n',
    '[{"n":1,"t":"]","d":"1 May 2024","xs":[]},\n {"n":12345678901234567890}]',
  ];
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('",;\r\n{}[]:\\ .-e0')));
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.array(byte, { maxLength: 2 })), {
    maxLength: 4,
  });
  let written = 0;
  const property = fc.asyncProperty(
    fc.constantFrom(...samples),
    edits,
    fc.constantFrom("csv", "tsv", "jsonl", "json"),
    async (sample, changes, format) => {
      const bytes = [...Buffer.from(sample)];
      for (const [at, cut, added] of changes) bytes.splice(at % bytes.length, cut, ...added);
      let table, job, frame;
      try {
        table = await tableIn(bytes, { expected: ["n", "t"] });
        const binding = bindColumns(table, inputShapes(rule));
        job = planJob(rule, table, { binding, shared: {}, format, raw: false, keepGoing: true });
        ({ frame } = rowWriter(table.layout, job.output));
      } catch (error) {
        if (error instanceof RequestError || error instanceof FaultInFile) return;
        throw error;
      }
      const work = workOf(job, rule.settings.arithmetic);
      let [body, rows] = ["", 0];
      for await (const block of table.blocks()) {
        const outcome = work(block);
        body += outcome.output.toString();
        rows += outcome.rows;
      }
      const text = frame.opening + body.slice(frame.separator.length) + frame.closing;
      const delimiter =
        format === table.layout.format ? table.layout.delimiter : { csv: ",", tsv: "\t" }[format];
      const found =
        format === "json"
          ? JSON.parse(text)
          : format === "jsonl"
            ? text
                .split("\n")
                .slice(0, -1)
                .map((line) => JSON.parse(line))
            : parse(text, {
                delimiter,
                relax_quotes: true,
                record_delimiter: table.layout.newline,
                from: 2,
              });
      expect(found).toHaveLength(rows);
      written += rows;
    },
  );
  await fc.assert(property, runs(500));
  expect(written).toBeGreaterThan(0);
}, 60_000);
