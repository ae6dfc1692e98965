// The types that the generator aims at. Two are the same if their `text` is.

export const NUM = { kind: "number", text: "Num", parts: [] };
export const BOOL = { kind: "boolean", text: "Bool", parts: [] };
export const TEXT = { kind: "text", text: "Text", parts: [] };
export const DATE = { kind: "date", text: "Date", parts: [] };

/** A text choice. It goes by an alias, since `|` would end a list of parameters. */
export const ZONE = { kind: "choice", text: "Zone", members: ["a", "b", "EU"], parts: [] };

/** One of the host's own types. It is aimed at only where an input has it. */
export const TICKET = { kind: "opaque", text: "Ticket", parts: [] };

const join = (types) => types.map(({ text }) => text).join(", ");

export const tupleOf = (parts) => ({ kind: "tuple", text: `(${join(parts)})`, parts });

/** A slice whose length is known only at run time. */
export const listOf = (element) => ({
  kind: "list",
  text: `[${element.text}]`,
  element,
  parts: [element],
});

export function recordOf(entries) {
  const fields = entries.toSorted(([a], [b]) => (a < b ? -1 : 1));
  const text = `{ ${fields.map(([name, type]) => `${name}: ${type.text}`).join(", ")} }`;
  return { kind: "record", text, fields, parts: fields.map(([, type]) => type) };
}

/** A record that may have more fields, which it keeps when it is handed back. */
export function openRecordOf(entries) {
  const record = recordOf(entries);
  return { ...record, kind: "open", text: `dyn ${record.text}` };
}

export const dictionaryOf = (entry) => ({
  kind: "dictionary",
  text: `{ [Text]: ${entry.text} }`,
  entry,
  parts: [entry],
});

export const optionalOf = (present) => ({
  kind: "optional",
  text: `${present.text}?`,
  present,
  parts: [present],
});

export const functionOf = (parameters, result) => ({
  kind: "function",
  text: `(${join(parameters)}) -> ${result.text}`,
  parameters,
  result,
  parts: [...parameters, result],
});

export const isPrimitive = (type) => type === NUM || type === BOOL;

export const contains = (type, ...kinds) =>
  kinds.includes(type.kind) || type.parts.some((part) => contains(part, ...kinds));

export const isData = (type) => !contains(type, "function");

/** No loop can make a value of this type grow. */
export const isBounded = (type) => !contains(type, "function", "list", "dictionary");

export const isLinear = (type) =>
  !contains(
    type,
    "function",
    "boolean",
    "text",
    "date",
    "optional",
    "open",
    "choice",
    "opaque",
    "dictionary",
  );

export const canBeOptional = (type) => isData(type) && !["optional", "open"].includes(type.kind);

export const isUniform = (type) =>
  type.kind === "tuple" && type.parts.every(({ text }) => text === type.parts[0].text);

const ROW_FIELDS = [
  ["x", NUM],
  ["ok", BOOL],
  ["xs", listOf(NUM)],
  ["due", DATE],
  ["bonus", optionalOf(NUM)],
  ["code", TEXT],
];

/** A row of a host's table. It has a number `x` and a list `xs`, and perhaps more. */
export function randomRow(random) {
  const fields = ROW_FIELDS.filter(([name]) => name.startsWith("x") || random.chance(0.4));
  return random.chance(0.3) ? openRecordOf(fields) : recordOf(fields);
}

export const FIELD_NAMES = "x y z class __proto__ constructor length toString größe".split(" ");

export function randomType(random, depth = 2) {
  const part = () => (random.chance(0.55) ? NUM : randomType(random, depth - 1));
  const fields = () =>
    random.sample(FIELD_NAMES, random.integer(1, 3)).map((name) => [name, part()]);
  const record = () => recordOf(fields());
  const optional = (type) => optionalOf(canBeOptional(type) ? type : NUM);
  if (depth === 0) return random.chance(0.7) ? NUM : random.pick([BOOL, BOOL, DATE, TEXT]);
  return random
    .weighted([
      { weight: 6, make: () => NUM },
      { weight: 1, make: () => BOOL },
      { weight: 0.5, make: () => TEXT },
      { weight: 0.3, make: () => ZONE },
      { weight: 0.5, make: () => dictionaryOf(random.pick([NUM, NUM, TEXT, listOf(NUM)])) },
      { weight: 1.5, make: () => DATE },
      { weight: 2, make: () => optional(part()) },
      { weight: 3, make: () => tupleOf(random.several(1, 3, part)) },
      { weight: 2, make: record },
      { weight: 3, make: () => listOf(part()) },
      { weight: 1, make: () => listOf(record()) },
      { weight: 2, make: () => functionOf(random.several(0, 2, part), part()) },
    ])
    .make();
}

export function randomTypeWhere(random, accepts) {
  for (;;) {
    const type = randomType(random);
    if (accepts(type)) return type;
  }
}
