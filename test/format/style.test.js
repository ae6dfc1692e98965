// What the one style looks like.
import { format } from "arithc";

const lines = (...all) => `${all.join("\n")}\n`;
const LONG = "a_name_of_just_thirty_letters";

test.each([
  ["x=1+2*-y;(x)", lines("x = 1 + 2 * -y;", "(x)")],
  [
    "t=(1,);u=[1,2,];(a,)=t;f(1.50,1_000,+2,)",
    lines("t = (1,);", "u = [1, 2];", "(a,) = t;", "f(1.50, 1_000, +2)"),
  ],
  [
    "o:{a:Num?,b:[Text;N+1]};\n\n\n\n|{a},...r|a??#{...o,b}",
    lines("o: { a: Num?, b: [Text; N + 1] };", "", "|{ a }, ...r| a ?? #{ ...o, b }"),
  ],
  ["f=|x|{y=x;y};||{f}", lines("f = |x| {", "  y = x;", "  y", "};", "|| { f }")],
  ["(1. .f().g(),1 .e5(),1 .e(),t.0 .1)", lines("(1. .f().g(), 1 .e5(), 1.e(), t.0.1)")],
  ["(||x as Num? . 0,||x as 'T . 0)", lines("(|| x as Num? . 0, || x as 'T. 0)")],
  ['1. .abs()+f"{ a }"', lines('1. .abs() + f"{ a }"')],
  [
    `xs.map(${LONG}).filter(${LONG}).sort_by(${LONG}).first`,
    lines("xs", `  .map(${LONG})`, `  .filter(${LONG})`, `  .sort_by(${LONG}).first`),
  ],
  [
    `ok = ${LONG} && ${LONG} > 1 && ${LONG} < 2;`,
    lines(`ok = ${LONG}`, `  && ${LONG} > 1`, `  && ${LONG} < 2;`),
  ],
  [
    'match(z,kg){("home",..5)=>1,// near\n("EU"|"UK",>=30)if heavy=>2,_=>3}',
    lines(
      "match (z, kg) {",
      '  ("home",      ..5)            => 1, // near',
      '  ("EU" | "UK", >= 30) if heavy => 2,',
      "  _                             => 3,",
      "}",
    ),
  ],
  [
    'match c{"東京"=>1,"e\u0301𝑥😀"=>2,"Paris"=>3}',
    lines("match c {", '  "東京"  => 1,', '  "e\u0301𝑥😀"  => 2,', '  "Paris" => 3,', "}"),
  ],
  [`f(a); // ${"long ".repeat(30)}\n`, lines(`f(a); // ${"long ".repeat(30).trimEnd()}`)],
  [
    "ok = a && // one\n b ||\n// two\n c + /* three */ d;",
    lines("ok = a // one", "  && b", "  // two", "  || c + /* three */ d;"),
  ],
  [
    `x = ${LONG}.${LONG}.${LONG}?.${LONG}.f();`,
    lines(`x = ${LONG}.${LONG}.${LONG}`, `  ?.${LONG}.f();`),
  ],
  [
    `${LONG} = "${LONG.repeat(3)}"; #{ ${LONG}: f"${LONG.repeat(3)}" }`,
    lines(
      `${LONG} =`,
      `  "${LONG.repeat(3)}";`,
      "#{",
      `  ${LONG}:`,
      `    f"${LONG.repeat(3)}",`,
      "}",
    ),
  ],
  ["f(a // last\n)", lines("f(", "  a, // last", ")")],
  ["\uFEFFa=1;/* x\r\ny */\r\n\r\n\r\nb", "\uFEFFa = 1; /* x\r\ny */\r\n\r\nb\r\n"],
  ["// @arithmetic complex64\n1+2i", lines("// @arithmetic complex64", "1 + 2i")],
  [" \n", ""],
])("%j", (source, expected) => {
  expect(format(source)).toBe(expected);
});

test("a syntax error is thrown, and a type error is not", () => {
  expect(() => format("1 +")).toThrow(expect.objectContaining({ code: "UnexpectedEnd" }));
  expect(format("1+true")).toBe("1 + true\n");
});

test.each([" + 1", ".f()", " as Num", " ?? 1"])("a chain of 20,000 times `%s`", (link) => {
  expect(format(`x${link.repeat(20_000)}`).replace(/\s/g, "")).toBe(
    `x${link.repeat(20_000)}`.replace(/\s/g, ""),
  );
});
