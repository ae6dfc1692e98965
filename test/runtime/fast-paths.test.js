// Each helper that has a quick way for the usual case, held to its plain definition.
import { runInNewContext } from "node:vm";
import * as runtime from "arithc/runtime";
import { Random } from "../random/random.js";
import { differences } from "../support/differences.js";

const { f64 } = runtime;
const f32 = runtime.singles();
const EDGES = [0, -0, 1, -1, 0.5, -2.5, 1.005, 5e-324, 2 ** 52, 1e21, 1e308, Infinity, -Infinity];
const UNITS = ["a", "b", "Z", "$", "&", "é", "\uffff", "😀", "\ud83d", "\ude00"];
const UNORDERED = "CannotCompare: NaN is neither less nor greater than a number";

function cases(count, make) {
  const random = new Random(count);
  return Array.from({ length: count }, () => make(random));
}

/** Many are halves at some decimal place, or as near to one as a double gets. */
function anyDouble(random) {
  if (random.chance(0.15)) return random.pick(EDGES);
  if (random.chance(0.3)) return (random.fraction() - 0.5) * 10 ** random.integer(-25, 22);
  const size = 10 ** random.integer(0, 15);
  return Number(`${random.integer(-size, size)}5e-${random.integer(0, 24)}`);
}

const anyNumber = (random) => (random.chance(0.05) ? NaN : anyDouble(random));
const anyText = (random, most = 6) => random.several(0, most, () => random.pick(UNITS)).join("");

describe("sorting", () => {
  const codePoints = (text) => [...text].map((character) => character.codePointAt(0));
  function byCodePoints(left, right) {
    const [ours, theirs] = [codePoints(left), codePoints(right)];
    const at = ours.findIndex((point, position) => point !== theirs[position]);
    return at < 0 ? ours.length - theirs.length : ours[at] - (theirs[at] ?? -1);
  }
  const bySize = (left, right) => (left < right ? -1 : left > right ? 1 : 0);
  const textOf = (units) => (random) => random.several(0, 3, () => random.pick(units)).join("");

  test.each([
    ["numbers", anyDouble, bySize],
    ["zeros of both signs", (random) => random.pick([0, -0, 1, -1]), bySize],
    ["dates", (random) => new Date(random.integer(-9, 9)), bySize],
    ["plain texts", textOf(["a", "B", "é", "\uffff"]), byCodePoints],
    ["texts beyond U+FFFF", textOf(["a", "\uffff", "😀", "😁"]), byCodePoints],
  ])("%s come out in order, with equal ones as they stood", (_, anyKey, order) => {
    const lists = cases(300, (random) => [
      Object.freeze(random.several(0, 70, () => anyKey(random))),
    ]);
    const positions = (keys) => [...keys.keys()];
    expect(
      differences(
        lists,
        (keys) => [runtime.sort(f64, keys), runtime.sortByKeys(f64, positions(keys), keys)],
        (keys) => [keys.toSorted(order), positions(keys).sort((a, b) => order(keys[a], keys[b]))],
      ),
    ).toEqual([]);
  });

  test("so do long lists of numbers, down to their last bit", () => {
    const nearOne = (random) => random.pick([1, -1]) * (1 + random.integer(0, 5000) * 2 ** -52);
    const lists = cases(4, (random) => [
      random.several(2500, 4000, () => random.pick([anyDouble, nearOne])(random)),
    ]);
    const ours = (keys) => runtime.sort(f64, keys);
    expect(differences(lists, ours, (keys) => keys.toSorted(bySize))).toEqual([]);
  });

  test.each([[[NaN]], [[1, NaN]], [[1, "a"]], [["a", new Date(0)]], [[new Date(0), 1]], [[null]]])(
    "%j has no order",
    (keys) => {
      const refusal = expect.objectContaining({ code: "CannotCompare" });
      expect(() => runtime.sort(f64, keys)).toThrow(refusal);
      expect(() => runtime.sortByKeys(f64, keys, keys)).toThrow(refusal);
    },
  );
});

describe("numbers", () => {
  const withPlaces = cases(30_000, (random) => [anyNumber(random), random.integer(0, 25)]);

  test("roundTo goes by the exact value", () => {
    const plainly = (x, places) => {
      const scale = Number(`1e${places}`);
      if (Math.abs((x * scale) % 1) === 0.5) return Number(x.toFixed(places));
      return Math.abs(x * scale) < 2 ** 52 ? runtime.round(x * scale) / scale : x;
    };
    expect(differences(withPlaces, runtime.roundTo, plainly)).toEqual([]);
  });

  test("toFixed writes JavaScript's digits, and no sign before a zero", () => {
    const plainly = (x, places) => x.toFixed(places).replace(/^-(?=[0.]+$)/, "");
    const modest = withPlaces.filter(([x]) => Math.abs(x) < 1e21);
    expect(differences(modest, (...args) => runtime.toFixed(f64, ...args), plainly)).toEqual([]);
  });

  const triples = cases(5000, (random) => random.several(3, 3, () => anyNumber(random)));
  test.each([
    ["abs", (x) => (x < 0 ? -x : x), 1],
    ["lesser", (x, y) => (x <= y ? x : y < x ? y : UNORDERED), 2],
    ["greater", (x, y) => (x >= y ? x : y > x ? y : UNORDERED), 2],
    ["mod", (x, y) => (x % y) + (Math.sign(x % y) * Math.sign(y) < 0 ? y : 0), 2],
    ["asText", (x) => String(x).replace("Infinity", "INF"), 1],
    [
      "clamp",
      (x, low, high) => {
        if (low > high) return "InvalidArgument: the lower bound is above the upper one";
        if ([x, low, high].some(Number.isNaN)) return UNORDERED;
        return x < low ? low : x > high ? high : x;
      },
      3,
    ],
  ])("%s", (name, plainly, count) => {
    const ours = (...args) => runtime[name](f64, ...args.slice(0, count));
    expect(differences(triples, ours, plainly)).toEqual([]);
  });
});

describe("texts", () => {
  test("lengths and slices count code points", () => {
    const anyBound = (random) =>
      random.chance(0.1) ? random.pick([Infinity, -Infinity, -0]) : random.integer(-9, 9);
    const slices = cases(10_000, (random) => [anyText(random), anyBound(random), anyBound(random)]);
    expect(
      differences(
        slices,
        (text, ...bounds) => [runtime.textLength(text), runtime.sliceText(text, ...bounds)],
        (text, ...bounds) => [[...text].length, [...text].slice(...bounds).join("")],
      ),
    ).toEqual([]);
  });

  test("replace gives no character a meaning", () => {
    const edits = cases(10_000, (random) => [12, 2, 3].map((most) => anyText(random, most)));
    const plainly = (text, old, replacement) => (old ? text.split(old).join(replacement) : text);
    expect(differences(edits, runtime.replace, plainly)).toEqual([]);
  });

  test("join takes only texts", () => {
    expect(runtime.join(["a", "", "b"], "-")).toBe("a--b");
    expect(() => runtime.join(["a", 1], "-")).toThrow(/text/i);
  });
});

describe("values of any type", () => {
  function anyTree(random, depth = 3) {
    const part = () => anyTree(random, depth - 1);
    if (depth > 0 && random.chance(0.35)) return random.several(0, 4, part);
    if (depth > 0 && random.chance(0.4)) {
      const names = random.sample(["a", "b", "__proto__", "length"], random.integer(0, 3));
      return Object.fromEntries(names.map((name) => [name, part()]));
    }
    if (random.chance(0.8)) return anyNumber(random);
    return random.pick(["a", true, null, undefined, new Date(5), new Date(NaN)]);
  }

  const isDate = (value) => value instanceof Date;
  const isContainer = (value) => typeof value === "object" && value !== null && !isDate(value);

  /** Gives nothing if `convert` does for any leaf. */
  function mapLeaves(value, convert) {
    if (!isContainer(value)) return convert(value);
    const entries = Object.entries(value).map(([name, part]) => [name, mapLeaves(part, convert)]);
    if (entries.some(([, part]) => part === undefined)) return undefined;
    return Array.isArray(value) ? entries.map(([, part]) => part) : Object.fromEntries(entries);
  }

  const objectsIn = (value) =>
    typeof value === "object" && value ? [value, ...Object.values(value).flatMap(objectsIn)] : [];
  const trees = cases(3000, (random) => [[anyTree(random)]]);

  test.each([f64, f32])("come into $name leaf by leaf", (numbers) => {
    const admitLeaf = (leaf) =>
      isDate(leaf) && Number.isNaN(Number(leaf))
        ? undefined
        : (numbers.accept(leaf) ?? leaf ?? null);
    expect(
      differences(
        trees,
        (tree) => [runtime.admit(numbers, tree), runtime.admitLinear(numbers, tree)],
        (tree) => [mapLeaves(tree, admitLeaf), mapLeaves(tree, numbers.accept)],
      ),
    ).toEqual([]);
  });

  test.each([
    ["admit", (value) => runtime.admit(f64, value)],
    ["release", (value) => runtime.release(f64, value)],
    ["copy", runtime.copy],
  ])("%s makes a copy that shares nothing with its original", (_, cross) => {
    const values = trees.map(([tree]) => [runtime.admit(f64, tree)]).filter(([value]) => value);
    expect(differences(values, cross, (value) => value)).toEqual([]);
    const sharing = values.filter(([value]) =>
      objectsIn(cross(value)).some((part) => objectsIn(value).includes(part)),
    );
    expect(sharing).toEqual([]);
  });

  test("a shared record is copied again only if it is small and flat", () => {
    const wide = Object.fromEntries(Array.from({ length: 40 }, (_, i) => [`f${i}`, i]));
    const copiesOf = (record) => new Set(runtime.admit(f64, [record, record])).size;
    expect([{ x: 1 }, wide, { x: { y: 1 } }, { f: Math.abs }].map(copiesOf)).toEqual([2, 1, 1, 1]);
    const ring = { x: {} };
    ring.next = { ring };
    expect(runtime.admit(f64, [{}, ring])).toBeUndefined();
  });

  test("shared parts stay shared, and a cycle is refused", () => {
    const shared = [1];
    const [first, { second }] = runtime.admit(f64, [shared, { second: shared }]);
    expect(first).toBe(second);
    shared.push({ shared });
    expect(runtime.admit(f64, shared)).toBeUndefined();
    expect(runtime.admitLinear(f64, [0, shared])).toBeUndefined();
  });

  test("typed arrays, holes and the values of another realm come in", () => {
    const foreign = runInNewContext("({ day: new Date(5), list: new Array(1) })");
    expect(runtime.admit(f64, [Int8Array.of(1, 2), foreign])).toStrictEqual([
      [1, 2],
      { day: new Date(5), list: [null] },
    ]);
  });
});
