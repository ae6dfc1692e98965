import { check, evaluate, parseType, show } from "arithc";
import { expectEverywhere } from "../support/every-mode.js";

// Written bare, the first two would be read as other names, and the last not at all.
describe.each([
  ["decomposed", "e\u0301"],
  ["with the ohm sign", "\u2126"],
  ["long", "é".repeat(1001)],
])("a field name that is %s", (_, name) => {
  const row = { [name]: 1, é: 2, Ω: 3 };

  test("finds the host's key, also in what remains", () => {
    expectEverywhere(`row."${name}"`, { row }, "1");
    expectEverywhere(`{ "${name}": x } = row; x`, { row }, "1");
    expectEverywhere(`#{ "${name}": n }.keys()[0] == "${name}"`, { n: 1 }, "true");
  });

  test("is read back from a value and from a type", () => {
    expect(evaluate(show(row))).toEqual(row);
    const { type } = check(`#{ "${name}": 1 }`);
    expect(type).toBe(`{ "${name}": Num }`);
    expect(String(parseType(type))).toBe(type);
  });
});
