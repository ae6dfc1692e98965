// Productions for `match`: short ones, which become tests in a row, and long ones, which get an index.
import { always, literal } from "./expressions.js";
import { TEXTS } from "./inputs.js";
import { Place, tupleText } from "./place.js";
import { BOOL, DATE, isData, listOf, NUM, optionalOf, recordOf, TEXT, ZONE } from "./types.js";

const NUMBERS = ["-3", "-1", "0", "0.1", "0.5", "1", "1.5", "2", "3", "5", "10", "1_000"];
const DAYS = ["date(1970, 1, 1)", "date(2000, 1, 1)", "date(2024, 1, 31)", "date(2024, 2, 29)"];
const WORDS = TEXTS.toSorted().map((text) => JSON.stringify(text));

const COLUMNS = [
  ...[NUM, NUM, NUM, TEXT, TEXT, BOOL, DATE, ZONE],
  ...[NUM, TEXT, BOOL].map(optionalOf),
  listOf(NUM),
  optionalOf(recordOf([["x", NUM]])),
];

/** Writes the pattern of one arm, and collects what it binds. */
class ArmPattern {
  bindings = [];

  constructor(at, wildcards) {
    // An arm refuses `undefined`, whose writer means a missing value.
    const names = at.names(4).filter((name) => name !== "undefined");
    Object.assign(this, { random: at.random, names, wildcards });
  }

  write(type) {
    return this.random.chance(this.wildcards) ? this.#anything(type) : this.#test(type);
  }

  #test(type) {
    const { random } = this;
    const oneOf = (values) => random.sample(values, random.pick([1, 1, 2])).join(" | ");
    switch (type.kind) {
      case "number":
        return random.chance(0.4) ? oneOf(NUMBERS) : this.#range(NUMBERS);
      case "text":
        return random.chance(0.8) ? oneOf(WORDS) : this.#bound(WORDS);
      case "choice":
        return oneOf(type.members.map((member) => JSON.stringify(member)));
      case "boolean":
        return random.pick(["true", "false"]);
      case "date":
        return this.#bound(DAYS);
      case "optional":
        if (random.chance(0.4)) return `${this.#anything(type.present)}?`;
        return this.#test(type.present) + (type.present.fields ? "?" : "");
      case "record":
        return `{ ${type.fields.map(([name, part]) => `${name}: ${this.write(part)}`).join(", ")} }`;
      case "list": {
        const elements = random.several(0, 2, () => this.write(type.element));
        if (random.chance(0.6)) elements.push(`...${this.#bind(type) ?? ""}`);
        return `[${elements.join(", ")}]`;
      }
    }
  }

  #bound(values) {
    return `${this.random.pick(["<", "<=", ">", ">="])} ${this.random.pick(values)}`;
  }

  /** `values` are in rising order. */
  #range(values) {
    const from = this.random.integer(0, values.length - 2);
    const [low, high] = [values[from], this.random.pick(values.slice(from + 1, from + 4))];
    const ranges = [`${low}..${high}`, `${low}..=${high}`, `..${low}`, `..=${low}`, `${high}..`];
    return this.random.pick([...ranges, this.#bound(values)]);
  }

  #anything(type) {
    return this.#bind(type) ?? "_";
  }

  #bind(type) {
    const name = this.random.chance(0.5) ? this.names.pop() : undefined;
    if (name) this.bindings.push([name, type]);
    return name;
  }
}

const row = (cells) => (cells.length === 1 ? cells[0] : tupleText(cells));

/** `guards` and `wildcards` are the shares of arms and of cells that have one. */
function table(at, type, { columns, arms, guards, wildcards, valueAt }) {
  const subject = columns.map((column) => `${at.expression(column)} as ${column.text}`);
  const lines = Array.from({ length: arms }, () => {
    const pattern = new ArmPattern(at, wildcards);
    const cells = row(columns.map((column) => pattern.write(column)));
    const inside = at.with(pattern.bindings);
    const guard = at.random.chance(guards) ? ` if ${inside.expression(BOOL)}` : "";
    return `${cells}${guard} => ${valueAt(inside)}`;
  });
  return `(match (${subject.join(", ")}) { ${lines.join(", ")}, _ => ${at.expression(type)} })`;
}

const someColumns = (at, least) => at.random.several(least, 3, () => at.random.pick(COLUMNS));

export function shortMatch(at, type) {
  return table(at, type, {
    columns: someColumns(at, 1),
    arms: at.random.integer(1, 4),
    guards: 0.25,
    wildcards: 0.3,
    valueAt: (inside) => inside.expression(type),
  });
}

/** Its values are mostly written out, as those of a real table are, and so become data. */
export function longMatch(at, type) {
  const shallow = (place) => new Place({ ...place, depth: 0 });
  const computed = at.random.pick([0, 0.2, 1]);
  return table(at, type, {
    columns: someColumns(at, 2),
    arms: at.random.pick([16, 17, 24, 52]),
    guards: at.random.pick([0, 0, 0.15]),
    wildcards: 0.1,
    valueAt: (inside) =>
      at.random.chance(computed)
        ? shallow(inside).expression(type)
        : literal(shallow(at.withoutScope()), type),
  });
}

export const MATCHES = [
  { weight: 1.5, fits: always, write: shortMatch },
  { weight: 0.15, fits: isData, write: longMatch },
  {
    weight: 0.5,
    fits: always,
    write(at, type) {
      const arms = at.random.several(
        1,
        3,
        () => `${at.expression(BOOL)} => ${at.expression(type)}`,
      );
      return `(match { ${arms.join(", ")}, _ => ${at.expression(type)} })`;
    },
  },
];
