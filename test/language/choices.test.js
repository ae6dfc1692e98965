import { compile } from "arithc";
import { CHECKED_MODES, expectValue, thrownBy } from "../support/running.js";

const choiceOf = (members) => members.map((member) => JSON.stringify(member)).join(" | ");
const codes = (count) => Array.from({ length: count }, (_, n) => `c${n}`);

function expectMismatch(source, inputs, message) {
  for (const mode of CHECKED_MODES) {
    const error = thrownBy(() => compile(source, mode).run(inputs));
    expect([error.code, error.message]).toEqual(["InputTypeMismatch", message]);
  }
}

describe("a text choice from the host", () => {
  test.each([[["male", "female"]], [codes(30)], [["", '"', "__proto__", "\u2028"]]])(
    "takes each member of %j and nothing else",
    (members) => {
      const source = `x: ${choiceOf(members)}; x`;
      for (const x of members) expectValue(source, { x }, x);
      const expected = `x: expected ${choiceOf(members)}, got`;
      expectMismatch(source, { x: "constructor" }, `${expected} the text "constructor"`);
      expectMismatch(source, { x: 1 }, `${expected} 1`);
    },
  );

  test("lists only the first of very many members", () => {
    const { message } = thrownBy(() => compile(`x: ${choiceOf(codes(300))}; x`).run({ x: "" }));
    expect(message).toMatch(/"c49" \| … \(300 in all\), got/);
  });

  test("is checked inside other values", () => {
    const source = 'type Size = "S" | "L"; rows: [{ size: Size? }]; rows.map(|r| r.size ?? "S")';
    expectValue(source, { rows: [{ size: "L" }, { size: null }] }, ["L", "S"]);
    const message = 'rows[1].size: expected "S" | "L", got the text "M"';
    expectMismatch(source, { rows: [{}, { size: "M" }] }, message);
  });

  test("is checked as the answer of a host function", () => {
    const source = 'type Size = "S" | "L"; size: () -> Size; size()';
    expectValue(source, { size: () => "S" }, "S");
    const message = 'size(…): expected "S" | "L", got the text "M"';
    expectMismatch(source, { size: () => "M" }, message);
  });

  test("is checked when other inputs are missing", () => {
    const formula = compile('x: "a" | "b"; y: Num; if(x == "a", y, 0)');
    expect(thrownBy(() => formula.partial({ x: "c" })).code).toBe("InputTypeMismatch");
  });
});

test.each([
  ["times = |a, b| a * b; times(z, z)", "FailedConstraint"],
  ["first = |a, b| if(a.x > 0, a, b); first(z, z)", "CannotAccessFields"],
  ["pick = |a, b| if(true, a, b); |x| (-x, pick(x, z))", "FailedConstraint"],
  ['add = |a, b| a + b; match add(z, z) { "a" => 1, "b" => 2 }', "NonExhaustive"],
])("a choice is held to the bounds of a generic function in %s", (source, code) => {
  expect(thrownBy(() => compile(`z: "a" | "b"; ${source}`)).code).toBe(code);
});
