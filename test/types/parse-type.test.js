import { ArithError, check, compile, parseType, Type } from "arithc";

test.each([
  "(Bool, ...[Num; K + 1], 'A)",
  "[_; _]",
  "([dyn], dyn?, (dyn) -> dyn)",
  "dyn { x: Num } + Lin",
  "for<len! N; 'U: { x: 'T } + Ops, 'T: Lin> (['U; N]) -> any",
])("%s prints as it was written", (text) => {
  expect(String(parseType(text))).toBe(text);
});

test("the notation is normalised", () => {
  expect(String(parseType("{y:[Num;2],x:Bool}"))).toBe("{ x: Bool, y: (Num, Num) }");
});

test.each(["", "(Num", "Nmu", "dyn Ops", "[[[[Num; 200]; 200]; 200]; 200]", 3])(
  "%p is refused",
  (text) => {
    expect(() => parseType(text)).toThrow(ArithError);
  },
);

test("built types declare inputs", () => {
  const inputs = {
    lines: Type.slice(Type.object({ price: Type.Num, span: Type.tuple("Num", Type.Bool) })),
    weights: Type.slice(Type.Num, "N"),
    log: Type.function([Type.any], "()"),
  };
  expect(check("1", { inputs }).inputs).toEqual({
    lines: "[{ price: Num, span: (Num, Bool) }]",
    weights: "[Num; N]",
    log: "(any) -> ()",
  });
});

test("a part cannot spill into the type around it", () => {
  expect(String(Type.object({ "a: Num, b": Type.Num }))).toBe('{ "a: Num, b": Num }');
  expect(() => Type.tuple("Num, Num")).toThrow(ArithError);
});

test.each(["unit-price", "", "_", "1", 'a"b\\', "line\nbreak", "😀", "__proto__"])(
  "an object type can have the field %j",
  (name) => {
    const inputs = { row: Type.object({ [name]: Type.Num }) };
    expect(compile("row", { inputs }).run({ row: { [name]: 2 } })).toEqual({ [name]: 2 });
  },
);
