// Seeded, well-typed programs that cover the language and always end.
import { statements } from "./bindings.js";
import { EXPRESSIONS, FAILURES, GENERIC_FUNCTIONS } from "./expressions.js";
import { randomHostFunctions } from "./host-functions.js";
import { randomData, randomValue } from "./inputs.js";
import { LIBRARY, LIBRARY_FAILURES } from "./library.js";
import { LOOPS } from "./loops.js";
import { MATCHES } from "./matches.js";
import { Place, tupleText } from "./place.js";
import { Random } from "./random.js";
import { FAILURES_WITH_MESSAGES, RECORDS } from "./records.js";
import { REPORT_FAILURES, REPORTS } from "./reports.js";
import { genericUse, randomRule } from "./rules.js";
import { ticketInputs, TYPES } from "./tickets.js";
import {
  DATE,
  functionOf,
  isData,
  listOf,
  NUM,
  openRecordOf,
  randomRow,
  TEXT,
  ZONE,
} from "./types.js";

const IMPORTED = "./imported.arith";

/** The program that the agreement test runs for a seed. It compiles only with its `options`. */
export function variedProgram(seed) {
  const random = new Random(-seed - 1);
  return randomProgram(seed, {
    rule: random.chance(0.75),
    imports: random.chance(0.2),
    inferred: random.chance(0.2),
    arithmetic: random.chance(0.1) ? "decimal" : "f64",
    hostType: random.chance(0.2),
  });
}

/**
 * Gives a program's `source`, the `options` to compile it with, and `inputs` to run it on. `typed`
 * lists those again, each with its `name`, `type` and `value`.
 *
 * @param {number} seed An integer. The same seed and options give the same program.
 * @param {object} [options]
 * @param {boolean} [options.rule] Whether to write a short business rule.
 * @param {number} [options.depth] How deeply expressions may nest.
 * @param {boolean} [options.failures] Whether a run may fail.
 * @param {boolean} [options.hostFunctions] Whether inputs may be functions.
 * @param {boolean} [options.returnsFunctions] Whether the result may hold a `(Num) -> Num`.
 * @param {boolean} [options.imports] Whether to import a second file.
 * @param {boolean} [options.inferred] Whether to leave inputs undeclared, and one of them generic.
 * @param {boolean} [options.hostType] Whether some inputs have a type of the host's own.
 * @param {string} [options.arithmetic] `"f64"` or `"decimal"`.
 */
export function randomProgram(seed, options = {}) {
  const {
    rule = false,
    depth = rule ? 2 : 4,
    failures = true,
    hostFunctions = true,
    returnsFunctions = true,
    imports = false,
    inferred = false,
    hostType = false,
    arithmetic = "f64",
  } = options;
  const random = new Random(seed);
  const typed = [
    ...randomData(random, rule ? 1 : 3),
    ...(hostType ? ticketInputs((type) => randomValue(random, type)) : []),
    ...(hostFunctions ? randomHostFunctions(random, { failures }) : []),
  ];
  const productions = [...EXPRESSIONS, ...LOOPS, ...LIBRARY, ...MATCHES, ...RECORDS, ...REPORTS];
  if (failures)
    productions.push(
      ...FAILURES,
      ...LIBRARY_FAILURES,
      ...FAILURES_WITH_MESSAGES,
      ...REPORT_FAILURES,
    );
  const empty = new Place({ random, productions, scope: new Map(), depth, failures });

  const imported = imports ? importedFile(empty) : undefined;
  const start = empty.with([
    ...typed.map(({ name, type }) => [name, type]),
    ...(imported?.exports ?? []),
  ]);
  const {
    lines,
    result,
    after = start,
  } = (rule ? randomRule : randomBody)(start, { returnsFunctions });
  const results = [result];
  if (imported) results.push(...imported.exports.map((binding) => use(after, binding)));

  const head = typed.map(({ name, type }, index) =>
    inferred ? `${name} = given${index} as ${type.text};` : `${name}: ${type.text};`,
  );
  if (imported) {
    head.push(`{ ${imported.exports.map(([name]) => name).join(", ")} } = import("${IMPORTED}");`);
  }
  if (inferred) {
    typed.forEach((input, index) => (input.name = `given${index}`));
    const generic = genericInput(random);
    typed.push(generic);
    results.push(genericUse(after, generic.name, generic.type));
  }
  const body = [...lines, results.length === 1 ? result : tupleText(results)];
  return {
    source: withAlias([...head, ...withDefinitions(body)]).join("\n"),
    options: {
      arithmetic,
      ...(hostType && { types: TYPES }),
      ...(imported && { load: () => imported.source }),
    },
    inputs: Object.fromEntries(typed.map(({ name, value }) => [name, value])),
    typed,
  };
}

/** `after` is the place that follows the lines, which may have given new types to old names. */
function randomBody(at, { returnsFunctions }) {
  const { random } = at;
  const { lines, after } = statements(at, random.integer(0, 4));
  const results = random.several(1, 2, () => after.expression(after.type(isData)));
  // Reading a binding last shows whether anything since has changed it.
  for (const [name] of after.bindings(isData)) if (random.chance(0.3)) results.push(name);
  if (returnsFunctions && random.chance(0.15))
    results.push(after.expression(functionOf([NUM], NUM)));
  return { lines, result: results.length === 1 ? results[0] : tupleText(results), after };
}

/** The lines, after the definitions of the generic functions that they call. */
function withDefinitions(lines) {
  const definitions = Object.entries(GENERIC_FUNCTIONS)
    .filter(([name]) => lines.some((line) => line.includes(`${name}(`)))
    .map(([name, definition]) => `${name} = ${definition};`);
  return [...definitions, ...lines];
}

function withAlias(lines) {
  if (!lines.some((line) => line.includes(ZONE.text))) return lines;
  return [`type ${ZONE.text} = "${ZONE.members.join('" | "')}";`, ...lines];
}

/** A file that exports a constant, and a function that may read it. */
function importedFile(at) {
  const data = at.type(isData);
  const helper = functionOf([at.type(isData)], at.type(isData));
  const lines = [
    `preset: ${data.text} = ${at.expression(data)};`,
    `helper: ${helper.text} = ${at.with([["preset", data]]).expression(helper)};`,
  ];
  const exports = Object.entries({ preset: data, helper });
  return { source: withAlias(withDefinitions(lines)).join("\n"), exports };
}

function use(at, [name, type]) {
  return type.parameters ? `${name}(${at.expression(type.parameters[0])})` : name;
}

/** Nothing in the program says what the elements of a `generic` list are. */
function genericInput(random) {
  const row = openRecordOf(randomRow(random).fields);
  const type = listOf(random.pick([row, row, row, NUM, NUM, TEXT, DATE]));
  return { name: "table", type, value: randomValue(random, type), generic: !type.element.fields };
}
