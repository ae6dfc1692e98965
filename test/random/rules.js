// Short programs in the forms that business rules take. Fusion and the sharing of memory apply
// only where a value has few uses, and in a long random program it seldom has.
import { longMatch, shortMatch } from "./matches.js";
import { tupleText } from "./place.js";
import { someKey } from "./records.js";
import { BOOL, DATE, isData, listOf, NUM, optionalOf, TEXT } from "./types.js";

const NUMBERS = listOf(NUM);

const isTable = ({ element }) => element?.fields?.some(([name]) => name === "xs") ?? false;
const isDictionary = ({ kind }) => kind === "dictionary";
const isHostCall = ({ parameters }) => parameters?.length === 1 && parameters[0] === NUM;
const takesClosure = (type) => type.parameters?.[0]?.kind === "function";

/** A list of numbers: an input, a constant, or one that the run makes. */
function numbers(at) {
  const input = () => at.random.pick(at.reads(NUMBERS));
  return at.random.pick([
    input,
    input,
    () => `${input()}.map(|k| k * 2)`,
    () => `range(${at.random.integer(2, 12)})`,
    () => `(3, 1, 2).${at.random.pick(["sort()", "reverse()", "filter(|k| k > 1)"])}`,
    () => at.subject(NUMBERS),
  ])();
}

/** A number that depends on all of a list, or on its length. */
function summary(at, list) {
  return at.random.pick([
    `${list}.sum()`,
    `${list}.len()`,
    `(${list}.sum() / ${list}.len())`,
    `${list}.fold(0, |sum, next| sum * 2 + next)`,
    `${list}.find(|next| next > 1).or(0)`,
    `attempt(|| ${list}[1]).or(0)`,
    ...(at.failures ? [`${list}.variance()`] : []),
  ]);
}

/** A number whose making can be seen: it may fail, call the host or take many steps. */
function effect(at, number) {
  const hosts = at.bindings((type) => isHostCall(type) && type.result === NUM);
  const asserted = `{ assert(${number} ${at.random.pick([">", "!="])} ${at.random.integer(0, 1)}); ${number} }`;
  return at.random.pick([
    `while(0, |turn| turn < ${number} && turn < 60, |turn| turn + 1)`,
    ...(at.failures ? [asserted, asserted, `(5, 6, 7)[${number}]`] : []),
    ...hosts.map(([name]) => `${name}(${number})`),
  ]);
}

function condition(at, number) {
  if (at.random.chance(0.3)) return at.expression(BOOL);
  return `${number} ${at.random.pick([">", ">", "<", "!="])} ${at.random.integer(0, 2)}`;
}

const ending = (at, list) => (at.random.chance(0.5) ? list : summary(at, list));

/** An inner loop has effects, and a filter then drops what it made. */
function effectsUnderFilter(at) {
  const inside = at.with([["key", NUM]]);
  const inner = `${numbers(at)}.map(|part| ${effect(inside, at.random.pick(["key", "key", "part"]))})`;
  const kept = `${numbers(at)}.map(|key| (key, ${inner})).filter(|(key, _)| ${condition(inside, "key")})`;
  return ending(at, `${kept}.map(|(_, parts)| ${summary(at, "parts")})`);
}

function effectsOverList(at) {
  return ending(at, `${numbers(at)}.map(|key| ${effect(at, "key")})`);
}

/** Links of the library's that fuse, each with steps that may have effects. */
function pipeline(at) {
  const step = (number) => (at.random.chance(0.3) ? effect(at, number) : `${number} - 1`);
  const links = [
    () => `map(|key| ${step("key")})`,
    () => `filter(|key| ${condition(at, "key")})`,
    () => `enumerate().map(|(place, key)| place * ${step("key")})`,
    () => `enumerate().filter(|(place, _)| place != 1).map(|(place, key)| place + key)`,
    () => `flat_map(|key| (key, ${step("key")}))`,
    () => `map(|key| ${numbers(at)}.map(|part| key + ${step("part")})).flatten()`,
    () => `scan(0, |sum, key| sum + ${step("key")})`,
    () => "unique()",
    () => `group_by(|key| key > 1).map(|(_, group)| ${summary(at, "group")})`,
  ];
  if (at.failures)
    links.push(() => `zip(${numbers(at)}.map(|key| ${step("key")})).map(|(key, _)| key)`);
  const chain = at.random.several(1, 3, () => at.random.pick(links)());
  const list = [numbers(at), ...chain].join(".");
  if (at.random.chance(0.8)) return ending(at, list);
  // A chain inside the fold fuses too, and hands on the fold's state.
  return `${list}.fold(1, |state, key| key + ${summary(at, `${numbers(at)}.slice(0, 1).map(|_| state)`)})`;
}

/** Filters a host's rows, then reads the list in each, carries a state, or hands them back. */
function overRows(at) {
  const [name, { element }] = at.random.pick(at.bindings(isTable));
  const inside = at.with([["row", element]]);
  const row = `row: ${element.text}`;
  const kept = `${name}.filter(|${row}| ${condition(inside, "row.x")})`;
  const state = at.random.pick([DATE, optionalOf(NUM), optionalOf(DATE)]);
  const next = () => inside.with([["state", state]]).expression(state);
  const figure = () => at.random.pick(["row.x", summary(at, "row.xs"), effect(inside, "row.x")]);
  const measure = () => summary(at, `kept.map(|${row}| ${figure()})`);
  return at.random.pick([
    () => kept,
    // The copy of an open row keeps the fields that its type does not name.
    () =>
      `${kept}.map(|${row}| #{ ...row, ${at.random.pick(["x", "net"])}: ${effect(inside, "row.x")} })`,
    () => `${name}.find(|${row}| ${condition(inside, "row.x")})`,
    () => ending(at, `${kept}.map(|${row}| ${summary(at, "row.xs")})`),
    () => ending(at, `${kept}.map(|${row}| ${summary(at, "row.xs")})`),
    // Several readers share one loop, unless one needs what another has found.
    () => `{ kept = ${kept}; (kept.len(), ${measure()}, ${measure()}) }`,
    () =>
      `{ kept = ${kept}; bar = ${measure()}; (kept.len(), kept.count(|${row}| ${summary(at, "row.xs")} > bar)) }`,
    () => `${kept}.map(|${row}| row.xs.map(|part| ${effect(inside, "part")}))`,
    () => `${kept}.map(|${row}| (row, ${inside.expression(inside.type(isData))}))`,
    () =>
      `${kept}.fold(${at.expression(state)}, |state: ${state.text}, ${row}| if(${inside.expression(BOOL)}, state, ${next()}))`,
  ])();
}

/** Two answers of one host function, of which the first is used after the second call. */
function twoAnswers(at) {
  const hosts = at.bindings(isHostCall);
  // Only an object can be reused.
  const withBuffers = hosts.filter(([, { result }]) => result !== NUM);
  const [name, { result }] = at.random.pick(withBuffers.length > 0 ? withBuffers : hosts);
  const calls = at.random.sample([1, 2, 3], 2).map((number) => `${name}(${number})`);
  const named = at.random.chance(0.4);
  const [first, second] = named ? ["first", "second"] : calls;
  const pair = tupleText([first, second]);
  const uses = [pair, pair, `(${first} == ${second})`];
  if (result.kind === "list") {
    uses.push(tupleText([summary(at, first), second]), `${first}.merge(${second})`);
    if (at.failures) uses.push(`${first}.zip(${second})`, `${first}.zip(${second})`);
  }
  const use = at.random.pick(uses);
  return named ? `{ first = ${calls[0]}; second = ${calls[1]}; ${use} }` : use;
}

/** A list that the host can reach, and that a closure or a later run reads again. */
function sharedList(at) {
  const inside = at.with([["shared", NUMBERS]]);
  const read = () => `${summary(at, "shared")} + ${at.random.pick(at.reads(NUM))}`;
  const readers = [read(), `|key: Num| key + ${read()}`];
  for (const [name, { parameters }] of at.bindings(takesClosure)) {
    const body = parameters[0].result === NUM ? `key + ${read()}` : "shared";
    readers.push(`${name}(|key| ${body})`, `${name}(|key| ${body})`);
  }
  const reader = at.random.pick(readers);
  const results = at.random.pick([
    [reader],
    ["shared", reader],
    ["shared", reader, inside.expression(NUM)],
  ]);
  return {
    lines: [`shared = ${numbers(at)};`],
    result: results.length > 1 ? tupleText(results) : reader,
  };
}

/** Lookups in a host's dictionary, between which the host may get control and change it. */
function lookups(at, { returnsFunctions }) {
  const [name] = at.random.pick(at.bindings(isDictionary));
  const lookUp = () => `${name}[${someKey(at)}]`;
  const between = () => effect(at, at.random.pick(at.reads(NUM)));
  return at.random.pick([
    () => tupleText([lookUp(), lookUp(), between()]),
    () => tupleText([lookUp(), between(), lookUp()]),
    () => tupleText([lookUp(), name]),
    () => `${numbers(at)}.map(|key| (${lookUp()}, ${effect(at, "key")}))`,
    () => (returnsFunctions ? `|key: Num| (key, ${lookUp()})` : lookUp()),
  ])();
}

/** A decision table, asked once for each of some numbers so that several of its arms are taken. */
function decisions(at) {
  const write = at.random.pick([shortMatch, longMatch]);
  const type = at.random.pick([NUM, NUM, TEXT, at.type(isData)]);
  return `${numbers(at)}.map(|key: Num| ${write(at.with([["key", NUM]]), type)})`;
}

/** Gives the `lines` of a rule, and its `result`. */
export function randomRule(at, { returnsFunctions }) {
  const alone = (write) => () => ({ lines: [], result: write(at) });
  const weightIf = (accepts, weight) => (at.bindings(accepts).length > 0 ? weight : 0);
  return at.random
    .weighted([
      { weight: weightIf(isTable, 6), write: alone(overRows) },
      { weight: weightIf(isHostCall, 7), write: alone(twoAnswers) },
      { weight: returnsFunctions ? 5 : 0, write: () => sharedList(at) },
      { weight: weightIf(isDictionary, 8), write: alone(() => lookups(at, { returnsFunctions })) },
      { weight: 5, write: alone(pipeline) },
      { weight: 3, write: alone(decisions) },
      { weight: 3, write: alone(effectsUnderFilter) },
      { weight: 1, write: alone(effectsOverList) },
    ])
    .write();
}

/** A use of a list that leaves the type of its elements generic. */
export function genericUse(at, name, { element }) {
  if (!element.fields) {
    return `${name}.${at.random.pick(["sort()", "sort()", "reverse()", "slice(1)", "sort().slice(0, 2)"])}`;
  }
  const reads = element.fields.map(([field, part]) => `${field} = row.${field} as ${part.text};`);
  const callback = (type) =>
    `|row| { ${reads.join(" ")} ${at.with(element.fields).expression(type)} }`;
  return at.random.pick([
    () => `${name}.filter(${callback(BOOL)})`,
    () => `${name}.find(${callback(BOOL)})`,
    () => `${name}.sort_by(${callback(NUM)})`,
    () => `${name}.zip(${name}.map(${callback(at.type(isData))}))`,
  ])();
}
