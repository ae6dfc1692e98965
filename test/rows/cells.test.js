// Cells as people save them.
import { resultsOf } from "./tables.js";

const column = (type, cells, options) =>
  resultsOf(`x: ${type}; x`, ["id;x", ...cells.map((cell) => `1;${cell}`)].join("\n"), options);
const refused = (...parts) => expect.stringMatching(new RegExp(parts.join(".*")));
const day = (text) => new Date(`${text}Z`);

describe("numbers", () => {
  test.each([
    [" 12 ", 12],
    ["1,234.50", 1234.5],
    ["1.234,50", 1234.5],
    ["1 234,5", 1234.5],
    ["1\u202f234\u00a0567,5", 1234567.5],
    ["1'234.5", 1234.5],
    ["12,34,567.5", 1234567.5],
    ["1.234.567", 1234567],
    ["0,125", 0.125],
    ["1.2E+03", 1200],
    ["\u22125", -5],
    ["-$5.25", -5.25],
    ["5,25 €", 5.25],
    ["(1,234.50)", -1234.5],
    ["5%", 0.05],
    ["1.1 %", 0.011],
    [".5", 0.5],
    ["0.25-", -0.25],
    ["１２．５", 12.5],
    ['"7"', 7],
  ])("%s", async (cell, value) => expect(await column("Num", [cell])).toEqual([value]));

  test.each([
    "",
    "NA",
    "abc",
    "1,23,4",
    "1 2",
    "--1",
    "-1-",
    "10²",
    "1e",
    "0x10",
    "$5%",
    ".",
    "-",
    "1.2.3",
    "Infinity",
  ])("%j is none", async (cell) =>
    expect(await column("Num", [cell])).toEqual([refused("2: column `x`: expected a number")]),
  );

  test("the first rows decide the mark, and a later cell may not contradict them", async () => {
    expect(await column("Num", ["1.234", "2,5"])).toEqual([1234, 2.5]);
    expect(await column("Num", ["1.234", "2.5"])).toEqual([1.234, 2.5]);
    const late = await column("Num", [...Array(1000).fill("2,5"), "2.5"]);
    expect(late.at(-1)).toEqual(refused("1002: ", "decimal mark", "--decimal-mark"));
  });

  test("a cell that could be read both ways names the flag", async () => {
    const doubt = refused("--decimal-mark");
    expect(await column("Num", ["1,234", "1.234", "5"])).toEqual([doubt, doubt, 5]);
    expect(await column("Num", ["1,234"], { decimalMark: "." })).toEqual([1234]);
    expect(await resultsOf("x + 0", "id,x\n1,1.234\n")).toEqual([1.234]);
    expect(await resultsOf("x + 0", 'id,x\n1,"1,234"\n')).toEqual([doubt]);
  });

  test("no digit is lost", async () => {
    const long = "12345678901234567890.123456789";
    const decimals = await column("Num", [long, "0.1", "12.5%", "1e99999"], {
      arithmetic: "decimal",
    });
    expect(decimals.map(String)).toEqual([long, "0.1", "0.125", refused("can hold")]);
    expect(await column("Num", ["9007199254740993", "1e999"])).toEqual([
      refused("-a decimal"),
      refused("f64"),
    ]);
    const whole = await column("Num", ["9007199254740993", "2.0", "2.5"], { arithmetic: "i64" });
    expect(whole).toEqual([9007199254740993n, 2n, refused("i64")]);
    const [json] = await resultsOf("x + 0", `{"x":${long}}`, { arithmetic: "decimal" });
    expect(String(json)).toBe(long);
  });
});

describe("dates", () => {
  test.each([
    "2024-12-31",
    "2024/12/31",
    "31.12.2024",
    "31 Dec 2024",
    "31-DEC-2024",
    "December 31, 2024",
    "31/12/2024",
    "12/31/2024",
  ])("%s", async (cell) => expect(await column("Date", [cell])).toEqual([day("2024-12-31T00:00")]));

  test("with a time", async () => {
    const cells = ["12/31/2024 1:05 PM", "12/31/2024 12:00:30 AM", "2024-12-31T13:05+01:00"];
    const times = ["13:05", "00:00:30", "12:05"].map((time) => day(`2024-12-31T${time}`));
    expect(await column("Date", cells)).toEqual(times);
  });

  test("the column shows the order, or a flag does", async () => {
    const [february, january] = [day("2024-02-01T00:00"), day("2024-01-02T00:00")];
    expect((await column("Date", ["01/02/2024", "13/02/2024"]))[0]).toEqual(february);
    expect((await column("Date", ["01/02/2024", "02/13/2024"]))[0]).toEqual(january);
    expect(await column("Date", ["01/02/2024"])).toEqual([refused("--dates dmy")]);
    expect(await column("Date", ["01/02/2024"], { dates: "mdy" })).toEqual([january]);
    expect((await column("Date", ["13/02/2024", "02/13/2024"]))[1]).toEqual(refused("day first"));
  });

  test.each(["30.02.2024", "31/12/24", "45657", "1 Foo 2024"])("%s is none", async (cell) =>
    expect(await column("Date", [cell])).toEqual([refused("expected a date")]),
  );
});

test("truths", async () => {
  const cells = ["TRUE", " Yes", "1", "false", "NO", "0", "2"];
  expect(await column("Bool", cells)).toEqual([
    true,
    true,
    true,
    false,
    false,
    false,
    refused("true or false"),
  ]);
});

test("texts, choices and empty cells", async () => {
  expect(await column("Text", ["007", "NA", '""', ""])).toEqual([
    "007",
    "NA",
    "",
    refused("`\\?`"),
  ]);
  expect(await column("Text?", ["", "null"])).toEqual([null, "null"]);
  expect(await column("Num?", ["", " ", "NA", "n/a", "NULL", "0"])).toEqual([
    null,
    null,
    null,
    null,
    null,
    0,
  ]);
  const regions = await resultsOf(
    'type Region = "NA" | "Europe"; x: Region?; x',
    "id,x\n1,NA\n2, Europe\n3,\n4,europe",
  );
  expect(regions).toEqual(["NA", "Europe", null, refused('did you mean "Europe"')]);
});

test("records are columns with a dot, and lists are JSON", async () => {
  const rule = "customer: { country: Text, since: Date? }?; xs: [Num]; (customer, xs)";
  const expected = [
    [{ country: "DE", since: day("2024-12-31T00:00") }, [1, 2]],
    [null, []],
  ];
  const files = [
    'Customer.Country,Customer.Since,xs\nDE,31/12/2024,"[1,2]"\n,,[]',
    '{"customer":{"country":"DE","since":"31/12/2024"},"xs":[1,2]}\n{"xs":[]}',
    '[{"customer.country":"DE","customer.since":"2024-12-31","XS":["1",2]},{"customer":null,"xs":[]}]',
  ];
  for (const file of files) expect(await resultsOf(rule, file)).toEqual(expected);
});

test("where the rule gives no type, the column does", async () => {
  expect(await resultsOf("(a, b, c)", "a,b,c\n1.5,007,true\n,12,FALSE")).toEqual([
    [1.5, "007", true],
    [null, "12", false],
  ]);
});

describe("layouts", () => {
  const RULE = "unit_price: Num; name: Text; (name, unit_price)";
  const PLAIN = "name,unit_price\nZoë €,2\n";
  test.each([
    ["a title", "Orders, by name\n\nname,unit_price\nZoë €,2"],
    [
      "a padded title, and empty rows",
      "Orders;;\r\n;;\r\nName;Unit Price;\r\n;;\r\nZoë €;2;\r\n\r\n",
    ],
    ["a sep line", "sep=|\nNAME|UNIT_PRICE\nZoë €|2"],
    ["spaces after commas", 'name, unit-price, id\n "Zoë €" , 2, 7'],
    ["tabs and returns", "unitPrice\tname\r2\tZoë €\r"],
    ["an exact name beside a loose one", "name,Unit Price,unit_price\nZoë €,1,2"],
    ["a short row", "name,unit_price,note\nZoë €,2"],
    ["UTF-16 with no mark", Buffer.from(PLAIN, "utf16le")],
    [
      "a code page",
      Buffer.from(PLAIN.replace("€", "\x80"), "latin1"),
      { encoding: "windows-1252" },
    ],
  ])(
    "%s",
    async (...[, content, options]) =>
      expect(await resultsOf(RULE, content, options)).toEqual([["Zoë €", 2]]),
    20_000,
  );

  test.each([
    ["name,Unit Price,UNIT-PRICE\na,1,2", /columns 2 .* and 3 .* could both be `unit_price`/],
    ["name,unit_prize\na,1", /no column for the input `unit_price`/],
    ["PK\x03\x04", /workbook/],
    ["\n\n", /is empty/],
  ])("%j is refused", (content, message) =>
    expect(resultsOf(RULE, content)).rejects.toThrow(message),
  );

  test.each([
    ["a,1,5", "3 cells, but the header has 2"],
    ['"a"b,1', "after its closing quote"],
    ['"a,1\nb,2', "never closed"],
    ["Zo\xeb,1", "--encoding"],
  ])("the row %j is refused", async (row, message) => {
    const content = Buffer.from(`name,unit_price\n"x\ny",1\n${row}`, "latin1");
    expect(await resultsOf(RULE, content)).toEqual([["x\ny", 1], refused("^4: ", message)]);
  });

  test("a lost quote does not swallow the file", async () => {
    const content = `name,unit_price\na,1\n"b,2\n${"c,3\n".repeat(1_100_000)}`;
    await expect(resultsOf(RULE, content)).rejects.toThrow("file:3: the row is longer than 4 MiB");
  });
});

describe("no row is misread in silence", () => {
  test("a cell that has an input's name does not make a title of the rows above it", async () => {
    for (const content of ["id,channel\n1,phone\n2,email\n3,post\n", "channel\nemail\npost\n"])
      await expect(resultsOf("email: Text; email", content)).rejects.toThrow("has no column");
    expect(await resultsOf("x + 0", "Amounts\nx\n1\n")).toEqual([1]);
    expect(await resultsOf("t: Text; t", "From,Ada\n\nt,u\na,b\n")).toEqual(["a"]);
  });

  test("an empty cell too many is an error, unless most rows have it", async () => {
    expect(await resultsOf("a * b", "a,b,note\n2,3,\n1,50,2,\n4,5,\n")).toEqual([
      6,
      expect.stringContaining("3: the row has 4 cells, but the header has 3"),
      20,
    ]);
    expect(await resultsOf("a * b", "a,b\n2,3,\n4,5,\n")).toEqual([6, 20]);
  });

  test("columns of one type are guessed together", async () => {
    expect(await resultsOf("a == b", "a,b\n9,9\n2,x\n")).toEqual([true, false]);
  });

  test("an identifier contradicts the guess that a column holds numbers", async () => {
    const results = await resultsOf("zip", `zip\n${"12345\n".repeat(1000)}0.5\n01234\n`);
    expect(results.slice(-2)).toEqual([0.5, expect.stringContaining("declare it as `Text`")]);
    expect(await resultsOf("phone", "phone\n+4930123456\n")).toEqual(["+4930123456"]);
  });

  test("an empty text may follow a space", async () => {
    expect(await resultsOf("b: Text; b", 'a, b\n1, ""\n')).toEqual([""]);
  });
});

describe("a refusal names its cause", () => {
  const RULE = "item: Text; n: Num; day: Date; n";
  const TOP = "item,n,day\nbolt,1,2024-12-31\n";

  test.each([
    [`${TOP}Total,1,`, "a row of totals"],
    [`${TOP}item,n,day`, "the header again"],
    [`${TOP},kg,`, "a note or gives units"],
    [`${TOP}\`\`\``, "a note or gives units"],
    [`${TOP}nut,2,45657`, "a spreadsheet's count of days"],
    ['{"item":"a","n":1,"day":0}\n{"item":7}', "a text has quotes"],
    ['{"item":"a","n":1,"day":0}\n{"n":NaN}', "only finite numbers"],
    ['{"item":"a","n":1,"day":0}\n// the end', "no comments"],
    ['{"item":"a","n":1,"day":0}\n{"item":"NaN //",}', "no comma before"],
    ['{"item":"a","n":1,"day":0}\n{n: 1}', "each key in double quotes"],
  ])("in the last row of %j", async (content, cause) => {
    expect((await resultsOf(RULE, content)).at(-1)).toContain(cause);
  });

  test.each([
    ["Price (EUR),qty\n1,2\n", "did you mean `Price (EUR)`?"],
    ['{"orders":[{"price":1}]}', "those under `orders`"],
    ['{\n  "price": 1\n}', "`--inputs` takes a single object"],
  ])("in the file %j", async (content, cause) => {
    await expect(resultsOf("price * 2", content)).rejects.toMatchObject({
      help: expect.stringContaining(cause),
    });
  });
});

test("a decimal comma in another column puts `1.500` in doubt, though commas divide the cells", async () => {
  expect(await resultsOf("x + 0", 'x,y\n1.500,"2,5"\n')).toEqual([
    expect.stringContaining("this is 1.500 or 1500"),
  ]);
});

test("a word processor's dash is a minus sign", async () => {
  expect(await resultsOf("x + 0", "x\n\u20135\n")).toEqual([-5]);
});
