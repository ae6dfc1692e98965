import { readdirSync, readFileSync } from "node:fs";
import { check } from "arithc";
import { CASES } from "../conformance/cases.js";
import { printed, verifiedPasses, verify } from "../support/passes.js";

const lastPass = (source) => verifiedPasses(source).at(-1).body;

test("every pass keeps the rules, on the conformance programs and the examples", () => {
  const folder = new URL("../../examples/", import.meta.url);
  const examples = readdirSync(folder)
    .filter((name) => name.endsWith(".arith"))
    .map((name) => ({ source: readFileSync(new URL(name, folder), "utf8") }));
  const passes = new Set();
  for (const { source, options } of [...CASES, ...examples]) {
    if (check(source, options).diagnostics.some(({ severity }) => severity === "error")) continue;
    for (const { pass } of verifiedPasses(source, options, ["default", "$scope"])) passes.add(pass);
  }
  expect([...passes]).toEqual(
    expect.arrayContaining(["lower", "specialise", "fuseLoops", "elideCopies"]),
  );
});

test("the IR prints with its shapes and effects", () => {
  expect(printed(lastPass("xs: [Num]; xs.filter(|x| x > 0).sum()")))
    .toBe(`entry run%0(inputs%1: host)
  %2: host = ownFields(inputs%1)  ; rejects reads_host
  xs%3: host = %2.xs  ; reads_host
  %4: host = xs%3 unless !isList(xs%3)  ; rejects reads_host
  each x%5: host in %4 with %6: number = 0
    x%7: number = x%5 unless typeof x%5 !== "number"  ; rejects reads_host
    %8: boolean = x%7 > 0
    skip unless %8
    %9: number = %6 + x%7
    give %9
  return %6
export run%0`);
});

describe("the verifier", () => {
  /** Verifies the program once `change` has been made to the statements of its entry. */
  function afterChanging(source, change) {
    const module = lastPass(source);
    const [entry] = module.statements.at(-1).definitions;
    const body = { ...entry.body, statements: change([...entry.body.statements]) };
    const functions = { kind: "functions", definitions: [{ ...entry, body }] };
    return () => verify({ ...module, statements: module.statements.with(-1, functions) });
  }
  const isLoop = ({ kind }) => kind === "each";

  test("finds a variable that is used before it is bound, or bound twice", () => {
    expect(afterChanging("x * 2 + 1", (all) => all)).not.toThrow();
    expect(afterChanging("x * 2 + 1", (all) => all.reverse())).toThrow("is not in scope");
    expect(afterChanging("x * 2 + 1", (all) => [...all, all.at(-1)])).toThrow("is bound twice");
  });

  test("finds a read of the host's list that has moved past a call of the host", () => {
    const source = "xs: [Num]; f: () -> (); n = xs.len(); f(); n";
    const readLate = (all) => [...all.filter((one) => !isLoop(one)), all.find(isLoop)];
    expect(afterChanging(source, readLate)).toThrow("is read after the host could change it");
  });

  test("finds a skip that has left its loop, and state of the wrong shape", () => {
    const source = "xs: [Num]; xs.filter(|x| x > 0).sum()";
    const skip = {
      kind: "skip",
      unless: { kind: "constant", shape: { kind: "boolean" }, value: true },
    };
    expect(afterChanging(source, (all) => [...all, skip])).toThrow("skips from outside");
    const fromTruth = (all) =>
      all.map((one) => (isLoop(one) ? { ...one, initial: [skip.unless] } : one));
    expect(afterChanging(source, fromTruth)).toThrow("is boolean, not number");
  });
});
