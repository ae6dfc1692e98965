// Productions for values, operators and calls. A production can `write` any type that it `fits`.
// A `leaf` may be used when the depth has run out.
import { lambda, statements } from "./bindings.js";
import { DATES, TEXTS } from "./inputs.js";
import { tupleText } from "./place.js";
import {
  BOOL,
  contains,
  FIELD_NAMES,
  functionOf,
  isBounded,
  isData,
  isLinear,
  isUniform,
  listOf,
  NUM,
  recordOf,
  tupleOf,
} from "./types.js";

export const always = () => true;
export const only = (wanted) => (type) => type.text === wanted.text;

const EVERYDAY_NUMBERS = "0 1 1 2 2 3 4 7 10 0.5 0.1 2.5 (-1) (-3)".split(" ");
const EDGE_NUMBERS = "(-0) 1e308 5e-324 9007199254740993 4294967296 INF NaN PI".split(" ");
const OPERATORS = "+ + + - - * * * / % ^".split(" ");
const FUNCTIONS = "floor ceil round frac sqrt cbrt exp ln sin cos atan tanh".split(" ");

/** Generic and higher-order functions, which one program uses at several types. */
export const GENERIC_FUNCTIONS = {
  same: "|value| value",
  apply: "|f, value| f(value)",
  twice: "|f, value| f(f(value))",
  compose: "|f, g| |value| g(f(value))",
  constant: "|value| || value",
  swap: "|(first, second)| (second, first)",
  plus: "|left, right| left + right",
  get_x: "|record| record.x",
  last_of: "|...others, last| last",
  total: "|first, ...others| others.fold(first, |sum, next| sum + next)",
};

export function literal(at, type) {
  const { random } = at;
  switch (type.kind) {
    case "number":
      return random.pick(random.chance(0.06) ? EDGE_NUMBERS : EVERYDAY_NUMBERS);
    case "boolean":
      return random.pick(["true", "false"]);
    case "text":
      return JSON.stringify(random.pick(TEXTS));
    case "choice":
      return `("${random.pick(type.members)}" as ${type.text})`;
    case "opaque":
      return random.chance(0.5) ? "ticket" : `(tickets.reverse().find(|_| true) ?? ticket)`;
    case "dictionary": {
      const keys = random.sample(TEXTS, random.integer(1, 3));
      const entries = keys.map((key) => `"${key}": ${at.expression(type.entry)}`);
      return `(#{ ${entries.join(", ")} } as ${type.text})`;
    }
    case "date":
      return random.chance(0.5)
        ? `as_date("${random.pick(DATES)}")`
        : `date(${random.pick([1999, 2024, 2100])}, ${random.integer(1, 12)}, ${random.integer(1, 28)})`;
    case "optional":
      if (random.chance(0.3)) return `(empty() as ${type.text})`;
      // Without the inner cast, a parameter with no annotation would be inferred to be optional.
      return `((${at.expression(type.present)} as ${type.present.text}) as ${type.text})`;
    case "open":
      return `(${literal(at, recordOf([...type.fields, ["more", NUM]]))} as ${type.text})`;
    case "tuple":
      return tupleText(type.parts.map((part) => at.expression(part)));
    case "list":
      return `(${tupleText(random.several(0, 3, () => at.expression(type.element)))} as ${type.text})`;
    case "record": {
      const fields = random.sample(type.fields, type.fields.length).map(([name, part]) => {
        const value = at.expression(part);
        return value === name ? name : `${name}: ${value}`;
      });
      return `#{ ${fields.join(", ")} }`;
    }
    case "function":
      return `(${lambda(at, type.parameters, type.result)})`;
  }
}

function read(at, type) {
  const reads = at.reads(type);
  return at.random.pick(at.random.chance(0.5) ? reads.slice(-3) : reads);
}

function callOf(at, callee, parameters) {
  return `${callee}(${parameters.map((parameter) => at.expression(parameter)).join(", ")})`;
}

const functionsGiving = (type, at) =>
  [...at.scope].filter(([, known]) => known.result?.text === type.text);

const binary = (at, operators, type) =>
  `(${at.expression(type)} ${at.random.pick(operators)} ${at.expression(type)})`;

const isOps = (type) => isLinear(type) && isBounded(type);

const values = [
  { weight: 3, leaf: true, fits: always, write: literal },
  { weight: 10, leaf: true, fits: (type, at) => at.reads(type).length > 0, write: read },
  {
    weight: 3,
    fits: always,
    write(at, type) {
      const { lines, after } = statements(at, at.random.integer(1, 3));
      return `{ ${lines.join(" ")} ${after.expression(type)} }`;
    },
  },
  {
    weight: 1,
    fits: always,
    write(at, type) {
      const [wanted, other] = at.random.sample(FIELD_NAMES, 2);
      if (at.random.chance(0.5)) return `${at.subject(tupleOf([at.type(), type]))}.1`;
      const record = recordOf([
        [wanted, type],
        [other, at.type()],
      ]);
      return `${at.subject(record)}.${wanted}`;
    },
  },
  {
    weight: 4,
    fits: always,
    write(at, type) {
      const [condition, yes, no] = [BOOL, type, type].map((part) => at.expression(part));
      return at.random.pick([
        `if(${condition}, ${yes}, ${no})`,
        `if(${condition}, ${yes}, ${no})`,
        `if(${condition}, || ${yes}, || ${no})()`,
        `apply(|choose| choose(${condition}, ${yes}, ${no}), if)`,
      ]);
    },
  },
];

const operators = [
  { weight: 12, fits: only(NUM), write: (at) => binary(at, OPERATORS, NUM) },
  { weight: 3, fits: isOps, write: (at, type) => binary(at, OPERATORS, type) },
  { weight: 1, fits: isLinear, write: (at, type) => `(-${at.expression(type)})` },
  {
    weight: 4,
    fits: (type) => type !== NUM && isLinear(type),
    write(at, type) {
      const sides = at.random.sample([at.expression(type), `(${at.expression(NUM)} as Num)`], 2);
      return `(${sides.join(` ${at.random.pick(OPERATORS)} `)})`;
    },
  },
  { weight: 2, fits: only(NUM), write: (at) => at.call(at.random.pick(FUNCTIONS), NUM) },
  { weight: 14, fits: only(BOOL), write: (at) => binary(at, ["<", "<=", ">", ">="], NUM) },
  { weight: 6, fits: only(BOOL), write: (at) => binary(at, ["==", "!="], at.type(isData)) },
  { weight: 5, fits: only(BOOL), write: (at) => binary(at, ["&&", "||"], BOOL) },
  { weight: 2, fits: only(BOOL), write: (at) => `(!${at.expression(BOOL)})` },
  {
    // Inlining must neither split one function into two nor merge two into one.
    weight: 0.5,
    fits: only(BOOL),
    write(at) {
      const type = functionOf([NUM], NUM);
      const [f, g, condition] = [type, type, BOOL].map((part) => at.expression(part));
      return `{ f: ${type.text} = ${f}; g: ${type.text} = ${g}; f == if(${condition}, f, g) }`;
    },
  },
];

const calls = [
  {
    weight: 8,
    fits: (type, at) => functionsGiving(type, at).length > 0,
    write(at, type) {
      const [name, { parameters }] = at.random.pick(functionsGiving(type, at));
      if (parameters.length === 0) return `${name}()`;
      return at.call(name, parameters[0], ...parameters.slice(1).map((p) => at.expression(p)));
    },
  },
  {
    weight: 2,
    fits: always,
    write(at, type) {
      const parameters = at.random.several(0, 2, () => at.type());
      return callOf(at, at.subject(functionOf(parameters, type)), parameters);
    },
  },
  {
    weight: 0.5,
    fits: always,
    write(at, type) {
      const receiver = at.type();
      return `${at.subject(receiver)}.{${at.expression(functionOf([receiver], type))}}()`;
    },
  },
  {
    weight: 3,
    fits: always,
    write(at, type) {
      const other = at.type();
      return at.random.pick([
        () => at.call("same", type),
        () => callOf(at, "apply", [functionOf([other], type), other]),
        () => callOf(at, "twice", [functionOf([type], type), type]),
        () => `${at.call("constant", type)}()`,
        () => `${at.call("swap", tupleOf([other, type]))}.0`,
        () => at.call("get_x", recordOf([["x", type]])),
        () => callOf(at, "last_of", Array(at.random.integer(1, 3)).fill(type)),
        () => {
          const steps = [functionOf([NUM], other), functionOf([other], type)];
          return callOf(at, callOf(at, "compose", steps), [NUM]);
        },
      ])();
    },
  },
  { weight: 1, fits: isOps, write: (at, type) => callOf(at, "plus", [type, type]) },
  {
    weight: 1,
    fits: isOps,
    write: (at, type) => callOf(at, "total", Array(at.random.integer(1, 4)).fill(type)),
  },
  {
    weight: 3,
    fits: isUniform,
    write(at, { parts }) {
      const from = at.type((type) => !contains(type, "function"));
      const source = tupleOf(parts.map(() => from));
      if (parts.length === 1 || at.random.chance(0.6)) {
        return at.call("map", source, lambda(at, [from], parts[0]));
      }
      return at.call("push", tupleOf(parts.slice(1)), at.expression(parts[0]));
    },
  },
];

export const EXPRESSIONS = [...values, ...operators, ...calls];

/** Each of these may fail, so the order in which they run can be seen. */
export const FAILURES = [
  {
    weight: 0.5,
    fits: always,
    write(at, type) {
      const index = at.random.chance(0.8) ? at.random.pick([0, 0, 1, 2]) : at.expression(NUM);
      return `${at.subject(listOf(type))}[${index}]`;
    },
  },
  {
    weight: 2,
    fits: only(NUM),
    write: (at) => at.call(at.random.pick(["min", "max"]), NUM, at.expression(NUM)),
  },
  {
    weight: 1,
    fits: only(BOOL),
    write(at) {
      const ordering = at.random.pick(["LESS", "EQUAL", "GREATER"]);
      return `(${at.call("cmp", NUM, at.expression(NUM))} == ${ordering})`;
    },
  },
  {
    weight: 0.8,
    fits: always,
    write(at, type) {
      const number = () => at.expression(NUM);
      const statement = at.random.pick([
        () => `assert(${at.expression(BOOL)} || ${at.expression(BOOL)})`,
        () => `assert(${number()} != ${at.random.integer(0, 3)})`,
        () => `unused = ${at.expression(at.type(isData))}; assert_eq(unused, unused)`,
        () => `unused = ${number()}; assert_close(unused, unused + 1e-9)`,
        () => `assert_fails(|| (${number()}, 1)[${at.random.integer(1, 5)}])`,
        () => `unused = min(${number()}, sqrt(${number()}))`,
        () => `_ = (1, 2, 3)[${at.random.integer(0, 3)}]`,
      ])();
      return `{ ${statement}; ${at.expression(type)} }`;
    },
  },
];
