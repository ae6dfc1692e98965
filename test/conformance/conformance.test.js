import { check, compile } from "arithc";
import { CASES } from "./cases.js";

/** Splits at each `separator` that is outside all brackets. */
function splitOutside(text, separator) {
  const parts = [""];
  let depth = 0;
  for (const character of text) {
    if ("([{".includes(character)) depth++;
    if (")]}".includes(character)) depth--;
    if (character === separator && depth === 0) parts.push("");
    else parts[parts.length - 1] += character;
  }
  return parts.map((part) => part.trim());
}

/** A type's text without what has no meaning: its parameters' names and its constraints' order. */
function normalType(text) {
  const [, header = "", body] = /^(?:for<(.*?[^-])> )?(.*)$/s.exec(
    text.replaceAll(",)", ")").replaceAll("{ }", "{}"),
  );
  const constraints = new Map();
  for (const group of splitOutside(header, ";")) {
    for (const item of splitOutside(group.replace("len! ", ""), ",")) {
      const [name, bounds = "len!"] = item.split(/: (.*)/s);
      const each = splitOutside(bounds, "+");
      constraints.set(
        name,
        each.filter((bound) => bound !== "Lin" || !each.includes("Ops")).sort(),
      );
    }
  }
  const order = [];
  const renumber = (part) =>
    part.replace(/'\w+|(?<=; )[A-Z]\w*/g, (name) => {
      if (!order.includes(name)) order.push(name);
      return `#${order.indexOf(name)}`;
    });
  const normal = { body: renumber(body), constraints: [] };
  // A constraint may mention further parameters, which then join `order`.
  for (const name of order) normal.constraints.push(constraints.get(name)?.map(renumber));
  return normal;
}

/** What `toEqual` should find, for a recorded value. */
function expectedValue(recorded, each) {
  if (typeof recorded === "boolean") return recorded;
  if (recorded === "<function>") return expect.any(Function);
  if (Array.isArray(recorded)) return recorded.map((part) => expectedValue(part, each));
  if (typeof recorded === "object") {
    const fields = Object.entries(recorded);
    return Object.fromEntries(fields.map(([name, part]) => [name, expectedValue(part, each)]));
  }
  const { arithmetic = "f64" } = each;
  if (arithmetic.startsWith("f")) return expectedFloat(recorded, each);
  if (!arithmetic.startsWith("complex")) return BigInt(recorded);
  // Adding zero drops the sign of a zero, which the reference does not record.
  const [re, im] = recorded.split(" ").map((part) => expectedFloat(part, each));
  const same = (actual, wanted) =>
    wanted.asymmetricMatch?.(actual) ?? Object.is(actual + 0, wanted + 0);
  return { asymmetricMatch: (z) => same(z.re, re) && same(z.im, im), toString: () => recorded };
}

function expectedFloat(text, { arithmetic = "f64", approx }) {
  const single = arithmetic.endsWith("32");
  const number = single ? Math.fround(Number(text)) : Number(text);
  if (!approx || !Number.isFinite(number)) return number;
  return expect.closeTo(number, (single ? 5 : 12) - Math.log10(2 * Math.max(1, Math.abs(number))));
}

const matches = (error, { code, at }) =>
  error.code === code && (!at || (error.span.start < at[1] && error.span.end > at[0]));

function expectAmong(errors, expected) {
  if (errors.some((error) => matches(error, expected))) return;
  const found = errors.map(({ code, span, message }) => `${code} at ${span?.start}: ${message}`);
  throw new Error(`expected ${JSON.stringify(expected)}, found:\n${found.join("\n")}`);
}

function testChecker({ source, arithmetic, wrapping, syntaxError, type, typeErrors }) {
  const result = check(source, { closed: true, arithmetic, wrapping });
  const errors = result.diagnostics.filter(({ severity }) => severity === "error");
  expect(result.ok).toBe(errors.length === 0);
  if (syntaxError) expect(errors.map(({ phase }) => phase)).toContain("syntax");
  if (typeErrors) expect(result.ok).toBe(false);
  if (Array.isArray(typeErrors)) for (const error of typeErrors) expectAmong(errors, error);
  if (type) expect(errors).toEqual([]);
  if (typeof type === "string") expect(normalType(result.type)).toEqual(normalType(type));
}

function testRun(each, options) {
  const { source, arithmetic, wrapping, value, error } = each;
  const run = () => compile(source, { closed: true, arithmetic, wrapping, ...options }).run({});
  if (!error) return expect(run()).toEqual(expectedValue(value, each));
  const thrown = [];
  try {
    run();
  } catch (caught) {
    thrown.push(caught);
  }
  // Checked code tests a value as it leaves `any`, before the operation that would fail on it.
  const caughtEarly = options.check && /\bany\b/.test(source);
  if (caughtEarly && thrown[0]?.code === "RuntimeTypeMismatch") return;
  expectAmong(thrown, error);
}

test.each(CASES.map((each) => [each.name, each]))("%s", (_, each) => {
  testChecker(each);
  if (!("value" in each || "error" in each)) return;
  for (const optimize of [true, false]) {
    testRun(each, { check: false, optimize });
    if (each.type) testRun(each, { check: true, optimize });
  }
});
