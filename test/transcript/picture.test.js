import { readFileSync } from "node:fs";
import { stripVTControlCharacters } from "node:util";
import { compare, parse, render } from "arithc/transcript";
import fc from "fast-check";
import { thrownBy } from "../support/running.js";

const one = (output, more) => ({ interactions: [{ input: "x", output, ...more }] });
const roundTrip = (output) => parse(render(one(output))).interactions[0].output;

const byte = fc.integer({ min: 0, max: 255 });
const color = (layer) =>
  fc.oneof(
    fc.constant([]),
    fc
      .tuple(fc.constantFrom(layer * 10, layer * 10 + 60), fc.nat(7))
      .map(([base, n]) => [base + n]),
    fc.tuple(fc.constant(`${layer}8;5`), byte),
    fc.tuple(fc.constant(`${layer}8;2`), byte, byte, byte),
  );
const codes = fc
  .tuple(fc.subarray([1, 2, 3, 4, 7, 9]), color(3), color(4))
  .map((all) => all.flat().join(";"));
const character = fc.oneof(
  fc.constantFrom(
    ..."<>&\"' \t\r\0\x07\x7f\x85日本😀é\u0301\u200d\u2028\uffff",
    "\ud800",
    "]]>",
    "<script>",
  ),
  fc
    .string({ unit: "binary", minLength: 1, maxLength: 1 })
    .filter((text) => !"\x1b\n".includes(text)),
  fc.string({ minLength: 1 }),
);
const words = fc.array(character, { minLength: 1, maxLength: 6 }).map((parts) => parts.join(""));
const line = fc.uniqueArray(fc.record({ codes, text: words }), {
  selector: (run) => run.codes,
  maxLength: 4,
});
const interaction = fc
  .record({
    input: fc.array(words, { maxLength: 2 }),
    lines: fc.array(line, { minLength: 1, maxLength: 4 }),
    status: fc.option(byte, { nil: undefined }),
  })
  .map(({ input, lines, status }) => {
    const spelled = (spell) => lines.map((runs) => runs.map(spell).join("")).join("\n");
    return {
      input: input.join("\n"),
      output: spelled(({ codes, text }) => (codes ? `\x1b[${codes}m${text}\x1b[0m` : text)),
      text: spelled(({ text }) => text),
      status,
    };
  });

test("parsing a picture gives back the inputs, the text, the styles and the statuses", () => {
  const property = (interactions, width) => {
    // Through UTF-8, as a file would be.
    const svg = Buffer.from(render({ interactions }, { width })).toString();
    expect(parse(svg)).toEqual({ interactions });
  };
  const widths = fc.integer({ min: 8, max: 60 });
  fc.assert(fc.property(fc.array(interaction, { maxLength: 3 }), widths, property), {
    seed: 1,
    numRuns: 200,
  });
});

test("a picture of version 1 still opens", () => {
  const svg = readFileSync(new URL("version-1.svg", import.meta.url), "utf8");
  expect(parse(svg).interactions).toEqual([
    {
      input: "a\nb",
      output: "\x1b[1;38;5;208mwrapped line\x1b[0m\t日本\n",
      text: "wrapped line\t日本\n",
      status: 2,
    },
    { input: "c", output: "<&>", text: "<&>" },
  ]);
});

test("output stays text, and the picture needs nothing else", () => {
  const hostile = '<script>alert(1)</script> & "</text><image href="x"/>';
  const svg = render({ interactions: [{ input: hostile, output: hostile }] }, { prompt: hostile });
  expect(new Set(svg.match(/<\w+/g))).toEqual(new Set(["<svg", "<rect", "<g", "<text", "<tspan"]));
});

test("wide characters take two columns", () => {
  const starts = (output) =>
    Array.from(render(one(output), { width: 8 }).matchAll(/x="([\d.]+)"[^>]*>\|/g), ([, x]) => x);
  expect(starts("日本\x1b[1m|")).toEqual(starts("abcd\x1b[1m|"));
  expect(starts("日本語字\x1b[1m|")).toEqual(["16"]);
});

test.each([
  ["\x1b[31;1ma\x1b[22mb\x1b[39mc", "\x1b[1;31ma\x1b[0m\x1b[31mb\x1b[0mc"],
  [
    "\x1b[38:2::1:2:3;4:3ma\x1b[4:0;48:5:9mb\x1b[mc",
    "\x1b[4;38;2;1;2;3ma\x1b[0m\x1b[38;2;1;2;3;48;5;9mb\x1b[0mc",
  ],
  ["\x1b[92ma\nb", "\x1b[92ma\x1b[0m\n\x1b[92mb\x1b[0m"],
  ["\x1b[2K\x1b[?25la\x1b]0;title\x07b\x1b]8;;x\x1b\\c\x1b[5;58;5;1md", "abcd"],
])("the sequences in %j are kept or dropped", (output, expected) => {
  expect(roundTrip(output)).toBe(expected);
  expect(parse(render(one(output))).interactions[0].text).toBe(stripVTControlCharacters(expected));
});

test.each(["\x1bc", "\x1b[31", "\x1b]0;title", "\x1b[38;5;256m", "\x1b[38;2;1m"])(
  "%j is an error",
  (sequence) => {
    const error = thrownBy(() => render(one(`fine\n${sequence}`)));
    expect([error.code, error.message]).toEqual([
      "UnknownSequence",
      expect.stringContaining("`x`, line 2"),
    ]);
  },
);

test("the palette and the template can be set", () => {
  const palette = {
    background: "white",
    colors: Array.from({ length: 16 }, (_, n) => `#00${n.toString(16)}`),
  };
  const template = ({ body, background }) =>
    `<svg fill="${background}"><text>Title</text>${body}</svg>`;
  const transcript = one("\x1b[31ma\x1b[101mb\x1b[0;38;5;208mc\x1b[38;5;244md");
  const svg = render(transcript, { palette, template });
  for (const fill of ["white", "#001", "#009", "#ff8700", "#808080"])
    expect(svg).toContain(`fill="${fill}"`);
  expect(compare(transcript, parse(svg), { colors: true })).toBeUndefined();
});

test.each([
  { width: 2 },
  { wdth: 80 },
  { palette: { background: "url(x)" } },
  { palette: { colors: [] } },
])("%j is refused", (options) => {
  expect(thrownBy(() => render(one(""), options)).message).toContain(Object.keys(options)[0]);
});

test.each([
  [
    '<svg xmlns="http://www.w3.org/2000/svg"><circle r="1"/></svg>',
    "NotATranscript",
    "no element has",
  ],
  ["plain text", "NotATranscript", "is not a transcript"],
  [render(one("a\nb")).slice(0, -40), "NotATranscript", "unclosed tag"],
  [
    render(one("a", { status: 1 })).replace('status="1"', 'status="x"'),
    "NotATranscript",
    "damaged",
  ],
  [render(one("a")).replace('transcript="1"', 'transcript="2"'), "UnsupportedVersion", "version 2"],
])("an SVG that cannot be read gets a clear error (%#)", (svg, code, message) => {
  expect(thrownBy(() => parse(svg))).toMatchObject({
    code,
    message: expect.stringContaining(message),
  });
});

test.each([
  [one("a\n", { status: 0 }), one("a\n", { status: 1 }), "- (exit status 0)\n+ (exit status 1)"],
  [one("a\n"), one("a"), "+ (no line break at the end)"],
  [one("a\n"), one("a \n"), "-   a\n+   a ⏎"],
  [one("a\n"), { interactions: [] }, "- $ x\n-   a"],
])("a difference that is easy to miss is shown (%#)", (expected, actual, shown) => {
  expect(compare(expected, actual)).toContain(shown);
});
