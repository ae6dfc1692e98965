import { definition, references, rename } from "../../dist/src/service/index.js";
import { among, at, CURSOR } from "./support.js";

const FILES = {
  "./tax.arith": "rate = 0.2; gross = |net| net * (1 + rate);",
  "./again.arith": '{ rate } = import("./tax.arith");',
  "./a.arith": '{ rate } = import("./again.arith"); #{ rate }',
  "./b.arith": 'tax = import("./tax.arith"); { rate: r } = tax; r + tax.rate',
  "./other.arith": "rate = 1; rate",
};

const withCursor = (file, before) => ({
  ...FILES,
  [file]: FILES[file].replace(before, CURSOR + before),
});

function renamed(files, name) {
  const [document, offset, others] = among(files);
  const { edits, refused } = rename(document, offset, name, others);
  if (refused) return refused;
  const sourceOf = (one) => one.edited(edits.filter(({ file }) => file === one.file)).source;
  return Object.fromEntries([document, ...others].map((one) => [one.file, sourceOf(one)]));
}

test.each([
  ["x = 1; x = x + 1; ‸x", 7],
  ["x = 1; x = ‸x + 1; x", 0],
  ["x = 1; |x| ‸x", 8],
  ["‸n + 1; n: Num;", 7],
  ["type T = Num; x: [‸T]; x", 5],
  ["‸sqrt(2)", undefined],
])("in %j the definition is at %s", (source, start) => {
  expect(definition(...at(source))?.start).toBe(start);
});

test.each([
  ["o: { •a: Num }; o.‸a"],
  ["type Line = { •price: Num }; lines: [Line]; lines.map(|line| line.‸price)"],
  ["o: { inner: { •a: Num }? }; o.inner?.‸a"],
  ["p: { a: Num }; q: { •a: Num }; q.‸a"],
  ["p = #{ a: 1 }; q = #{ •a: 2 }; r = q; r.‸a"],
  ["p = #{ •a: 1, b: 2 }; #{ ...p, b: 3 }.‸a"],
  ["p = #{ a: 1, b: 2 }; #{ ...p, •b: 3 }.‸b"],
  ["p = #{ a: 1 }; q = #{ •a: 2 }; #{ ...p, ...q }.‸a"],
  ["f = |x| #{ •a: x }; f(1).‸a"],
  ["f = |o: { •a: Num }| o.‸a; f"],
  ["f = |x| #{ a: x }; g = |x| #{ a: x }; f(1).‸a"],
  ["o.‸a"],
])("in %j the field leads to the bullet, if there is one", (marked) => {
  const expected = marked.includes("•") ? marked.replace(CURSOR, "").indexOf("•") : undefined;
  expect(definition(...at(marked.replace("•", "")))?.start).toBe(expected);
});

test("a field leads into the file that wrote its record", () => {
  const [document, offset] = among({
    "./rates.arith": "rates = #{ low: 1 };",
    "./a.arith": '{ rates } = import("./rates.arith"); rates.‸low',
  });
  expect(definition(document, offset)).toEqual({ file: "./rates.arith", start: 11, end: 14 });
});

test.each([
  ["./a.arith", "rate }"],
  ["./b.arith", "rate: r"],
  ["./b.arith", /(?<=tax\.)rate/],
  ["./tax.arith", "rate"],
])("an export is followed from %s, at %s", (file, before) => {
  const files = { ...FILES, [file]: FILES[file].replace(before, `${CURSOR}$&`) };
  const [document, offset, others] = among(files);
  expect(definition(document, offset)).toEqual({ file: "./tax.arith", start: 0, end: 4 });
  const found = references(document, offset, others);
  expect(
    found
      .map(({ file }) => file.slice(2, -6))
      .sort()
      .join(" "),
  ).toBe("a a again b b tax tax");
  expect(found.filter(({ isDefinition }) => isDefinition)).toMatchObject([
    { file: "./tax.arith", start: 0 },
  ]);
  expect(renamed(files, "vat")).toEqual({
    "./tax.arith": "vat = 0.2; gross = |net| net * (1 + vat);",
    "./again.arith": '{ vat } = import("./tax.arith");',
    "./a.arith": '{ vat } = import("./again.arith"); #{ rate: vat }',
    "./b.arith": 'tax = import("./tax.arith"); { vat: r } = tax; r + tax.vat',
    "./other.arith": "rate = 1; rate",
  });
});

test("the path of an import leads to its file", () => {
  const [document, offset] = among(withCursor("./b.arith", "tax.arith"));
  expect(definition(document, offset)).toEqual({ file: "./tax.arith", start: 0, end: 0 });
});

test.each([
  ["‸x = 1; f = |x| x; x + f(x)", "y = 1; f = |x| x; y + f(y)"],
  ["‸x = 1; #{ x, ...#{ x: x } }", "y = 1; #{ x: y, ...#{ x: y } }"],
  ["{ x } = o; ‸x", "{ x: y } = o; y"],
  ["match o { { ‸x } if x > 0 => x, _ => 0 }", "match o { { x: y } if y > 0 => y, _ => 0 }"],
  ['‸x = |a| a; f"{1.x()} x"', 'y = |a| a; f"{1.y()} x"'],
  ["‸x: Num; (x, ...rest) = (x, 2); x", "y: Num; (x, ...rest) = (y, 2); x"],
  ["type ‸X = Num; a: { X: X }; a.X as X", "type y = Num; a: { X: y }; a.X as y"],
  ["‸x = 1; z = x +; x", "y = 1; z = y +; y"],
  ["‸e\u0301 = 1; \u00e9", "y = 1; y"],
  ["z = 1; ‸x = z", "z = 1; y = z"],
])("renaming in %j gives %j", (source, expected) => {
  expect(renamed({ "./a.arith": source }, "y")).toEqual({ "./a.arith": expected });
});

test.each([
  ["‸x = 1; |y| x + y", "y", "change what a name refers to"],
  ["y = 1; |‸x| x + y", "y", "change what a name refers to"],
  ["‸x = 1; x + y", "y", "change what a name refers to"],
  ["‸f = |a| a; f(sqrt(2))", "sqrt", "change what a name refers to"],
  ["‸f = |a, b, c| b; f(true, 1, 2) + if(true, 1, 2)", "if", "change what a name refers to"],
  ["‸x = 1; y = 2;", "y", "hide another top-level binding"],
  ["|‸x, y| 1", "y", "bound twice"],
  ["type ‸T = Num; x: T; x", "Text", "already has a meaning"],
  ["‸x = 1; x", "a b", "is not a name"],
  ["‸x = 1; z = x x; z", "y", "Mend the errors"],
  ['‸x = 1; f"{x', "y", "Mend the errors"],
  ["‸sqrt(2)", "root", "is built in"],
  ["o.‸x", "y", "Only a binding"],
])("in %j the name %s is refused", (source, name, reason) => {
  expect(renamed({ "./a.arith": source }, name)).toEqual(expect.stringContaining(reason));
});

test("a renaming that would break another file is refused", () => {
  const files = withCursor("./tax.arith", "rate");
  expect(renamed(files, "_rate")).toEqual(expect.stringContaining("cause an error in"));
  const capturing = { ...files, "./c.arith": '{ rate } = import("./tax.arith"); |vat| vat + rate' };
  expect(renamed(capturing, "vat")).toEqual(
    expect.stringContaining("change what a name refers to"),
  );
  const broken = { ...files, "./tax.arith": "‸rate = 0.2; 1 + true" };
  expect(renamed(broken, "vat")).toEqual(expect.stringContaining("Mend the errors"));
});

test.each([
  ['tax = import("./tax.arith"); #{ ...tax }', "uses as a whole"],
  ['all = import("./again.arith"); f = |o| o; f(all)', "uses as a whole"],
  ['b = import("./b.arith"); #{ b }', "uses as a whole"],
  ['{ rate } = import("./broken.arith"); rate', "Mend the errors in ./c.arith"],
])("an export is not renamed under an importer like %j", (source, reason) => {
  const files = {
    ...withCursor("./tax.arith", "rate"),
    "./c.arith": source,
    "./broken.arith": '{ rate } = import("./tax.arith"); 1 + true',
  };
  expect(renamed(files, "vat")).toEqual(expect.stringContaining(reason));
});

test("an input is not renamed while an importer gives it a value", () => {
  const files = {
    "./f.arith": "‸net: Num; net * 2",
    "./a.arith": '{ default: f } = import("./f.arith"); f(order)',
  };
  expect(renamed(files, "gross")).toEqual(expect.stringContaining("must give to `default`"));
});

test("an export is renamed where it is called, and in a block", () => {
  const files = {
    "./tax.arith": "‸gross = |net| net;",
    "./a.arith": 'tax = import("./tax.arith"); f = |x| { t = tax; (t.gross)(x) }; (tax.gross)(1)',
  };
  expect(renamed(files, "g")["./a.arith"]).toBe(files["./a.arith"].replaceAll("gross", "g"));
});

test("an input of the host's keeps its name", () => {
  expect(rename(...at("‸x", { inputs: { x: "Num" } }), "y")).toEqual({
    refused: "`x` is declared by the host",
  });
});
