// Productions for optional chains, lookups, spreads, and texts with values put in.
import { always, only } from "./expressions.js";
import { TEXTS } from "./inputs.js";
import {
  BOOL,
  canBeOptional,
  DATE,
  dictionaryOf,
  FIELD_NAMES,
  listOf,
  NUM,
  optionalOf,
  recordOf,
  TEXT,
  ZONE,
} from "./types.js";

const isKind = (kind) => (type) => type.kind === kind;

/** What comes before `?.` or `[key]` is read by its type, so the type is spelled out. */
const known = (at, type) => `(${at.expression(type)} as ${type.text})`;

export const someKey = (at) =>
  at.random.chance(0.5) ? JSON.stringify(at.random.pick(TEXTS)) : known(at, TEXT);

function chain(at, { present }) {
  const [outer, inner] = at.random.sample(FIELD_NAMES, 2);
  const holder = recordOf([[inner, present]]);
  const maybe = (type) => known(at, optionalOf(type));
  return at.random.pick([
    () => `${maybe(holder)}?.${inner}`,
    () => `${maybe(holder)}?."${inner}"`,
    () => `${maybe(recordOf([[outer, holder]]))}?.${outer}.${inner}`,
    () => `${maybe(recordOf([[outer, optionalOf(holder)]]))}?.${outer}?.${inner}`,
    () => `${maybe(dictionaryOf(present))}?.[${someKey(at)}]`,
    () => `${maybe(present)}?.same()`,
  ])();
}

function copy(at, { fields }) {
  const [name, part] = at.random.pick(fields);
  const others = fields.filter(([other]) => other !== name);
  const field = `${name}: ${at.expression(part)}`;
  return at.random.pick([
    () => `#{ ...${known(at, recordOf(fields))}, ${field} }`,
    () => `#{ ${field}, ...${known(at, recordOf(fields))} }`,
    () => `#{ ...${known(at, recordOf([...others, [name, BOOL]]))}, ${field} }`,
    () => `#{ ...${known(at, recordOf(others.length > 0 ? others : fields))}, ${field} }`,
  ])();
}

export const RECORDS = [
  { weight: 6, fits: isKind("optional"), write: (at, type) => `(${chain(at, type)})` },
  {
    weight: 4,
    fits: isKind("optional"),
    write: (at, { present }) => `${known(at, dictionaryOf(present))}[${someKey(at)}]`,
  },
  {
    weight: 2,
    fits: canBeOptional,
    write(at, type) {
      const choices = at.random.several(1, 2, () => known(at, optionalOf(type)));
      return `(${choices.join(" ?? ")} ?? ${at.expression(type)})`;
    },
  },
  { weight: 4, fits: isKind("record"), write: copy },
  {
    weight: 4,
    fits: isKind("list"),
    write(at, type) {
      const item = () =>
        at.random.chance(0.4) ? `...${known(at, type)}` : at.expression(type.element);
      return `([${at.random.several(0, 3, item).join(", ")}] as ${type.text})`;
    },
  },
  {
    weight: 4,
    fits: only(TEXT),
    write(at) {
      const hole = () => `{${known(at, at.random.pick([NUM, NUM, TEXT, BOOL, DATE, ZONE]))}}`;
      return `f"${at.random.several(1, 3, hole).join(at.random.pick(["", " ", "{{é}}"]))}"`;
    },
  },
];

/** A message is evaluated only on failure, which its own failures and host calls would show. */
export const FAILURES_WITH_MESSAGES = [
  {
    weight: 0.4,
    fits: always,
    write(at, type) {
      const holds = `${at.expression(BOOL)} || ${at.expression(BOOL)}`;
      const [message, value] = [TEXT, type].map((part) => at.expression(part));
      return at.random.pick([
        `if(${holds}, ${value}, error(${message}))`,
        `{ assert(${holds}, ${message}); ${value} }`,
      ]);
    },
  },
  {
    weight: 1,
    fits: isKind("optional"),
    write: (at, { present }) =>
      `(${known(at, optionalOf(listOf(present)))}?.[${at.random.integer(0, 2)}])`,
  },
];
