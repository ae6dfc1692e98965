import type { Arithmetic as Custom } from "../../runtime/arithmetics/custom.js";
import type { HostType } from "../../runtime/boundary/opaque.js";
import { failure } from "../../runtime/failure.js";
import type { Limits } from "../../runtime/limits/meter.js";

import {
  ARITHMETIC_NAMES,
  arithmeticNamed,
  customArithmetic,
  wrapped,
} from "../arithmetics/named.js";
import { nearestName } from "../diagnostics/nearest.js";
import type { Load, Settings } from "../driver/settings.js";
import type { Arithmetic } from "../ir/arithmetic.js";
import { type Feature, FEATURES } from "../syntax/disabled.js";
import { parseTypeText } from "../syntax/parse.js";
import type { TypeSyntax } from "../syntax/type-tree.js";
import { Type } from "./type.js";
import { Implementation, invalidOption, isName, recordOption } from "./validate.js";
import { vocabularyOf } from "./vocabulary.js";

export interface Options {
  /** For messages and source maps. */
  readonly filename?: string | undefined;
  /** What `Num` means: `"f64"` (the default), `"decimal"`, `"i64"`, `"mod/97"`…, or your own. */
  readonly arithmetic?: string | Custom | undefined;
  /** Integers wrap around instead of overflowing. */
  readonly wrapping?: boolean | undefined;
  /** Set it to `false` to skip type checking, and find the same faults at run time. */
  readonly check?: boolean | undefined;
  /** Set it to `false` for code that follows the source step by step. Results are the same. */
  readonly optimize?: boolean | undefined;
  /** The types of inputs, such as `{ xs: "[Num]" }`. Once one is declared, all must be. */
  readonly inputs?: Readonly<Record<string, string | Type>> | undefined;
  /** Primitive types of your own, whose values pass through unopened. */
  readonly types?: Readonly<Record<string, HostType>> | undefined;
  /** Constraints of your own, each with the primitive types that meet it. */
  readonly constraints?: Readonly<Record<string, readonly string[]>> | undefined;
  /** An unknown name is an error instead of an input. */
  readonly closed?: boolean | undefined;
  /** Reads an imported file, whose `path` has been resolved against the importer's `filename`. */
  readonly load?: Load | undefined;
  /** Compile in counters, so that a run stops with `LimitExceeded` once it passes one of these. */
  readonly limits?: Limits | undefined;
  /** Syntax to refuse. */
  readonly disable?: readonly Feature[] | undefined;
  /** Report calls, bindings and assertions to `capture`. */
  readonly trace?: boolean | undefined;
}

const OPTION_NAMES: readonly (keyof Options)[] = [
  "filename",
  "arithmetic",
  "wrapping",
  "check",
  "optimize",
  "inputs",
  "types",
  "constraints",
  "closed",
  "load",
  "limits",
  "disable",
  "trace",
];

export function sourceText(source: unknown): string {
  if (typeof source !== "string") throw invalidOption("source", "a string", source);
  return source;
}

/** `alsoKnown` are the options that the caller reads itself. */
export function settingsOf(given: unknown = {}, alsoKnown: readonly string[] = []): Settings {
  const options = recordOption("options", given);
  const known: readonly string[] = [...OPTION_NAMES, ...alsoKnown];
  for (const name of options.keys()) {
    if (known.includes(name)) continue;
    const nearest = nearestName(name, known);
    const hint = nearest === undefined ? "" : `; did you mean \`${nearest}\`?`;
    throw failure("InvalidOption", `there is no option called \`${name}\`${hint}`);
  }
  const flag = (name: keyof Options, fallback: boolean): boolean =>
    booleanOption(name, options.get(name) ?? fallback);
  const filename = options.get("filename");
  if (filename !== undefined && typeof filename !== "string") {
    throw invalidOption("filename", "a string", filename);
  }
  const load = options.get("load");
  if (load !== undefined && typeof load !== "function")
    throw invalidOption("load", "a function", load);
  const wrapping = flag("wrapping", false);
  const arithmetic = arithmeticOption(options.get("arithmetic") ?? "f64");
  return {
    filename,
    arithmetic: wrapping ? wrapped(arithmetic) : arithmetic,
    wrapping,
    check: flag("check", true),
    // The source sets these. Node 20 is slow to add a field to a copy, and to read that copy after.
    checkInputs: false,
    pragmas: "",
    optimize: flag("optimize", true),
    inputs: inputsOption(options.get("inputs") ?? {}),
    vocabulary: vocabularyOf(options.get("types"), options.get("constraints")),
    closed: flag("closed", false),
    limits: limitsOption(options.get("limits") ?? {}),
    disable: disableOption(options.get("disable") ?? []),
    trace: flag("trace", false),
    load: load as Load | undefined,
  };
}

export function booleanOption(name: string, value: unknown): boolean {
  if (typeof value !== "boolean") throw invalidOption(name, "true or false", value);
  return value;
}

function limitsOption(value: unknown): Limits | undefined {
  const given = recordOption("limits", value);
  const names = ["steps", "memory", "depth"];
  for (const [name, most] of given) {
    if (!names.includes(name)) throw invalidOption("limits", `only ${names.join(", ")}`, name);
    const isCount = typeof most === "number" && most >= 0 && Math.floor(most) === most;
    if (!isCount && most !== undefined)
      throw invalidOption(`limits.${name}`, "a whole number", most);
  }
  // In a fixed order, so that the same limits give the same code.
  const set = names.filter((name) => Number.isFinite(given.get(name)));
  return set.length > 0
    ? Object.fromEntries(set.map((name) => [name, given.get(name)]))
    : undefined;
}

function disableOption(value: unknown): readonly Feature[] {
  const expected = `an array of ${Object.keys(FEATURES).join(", ")}`;
  if (!Array.isArray(value)) throw invalidOption("disable", expected, value);
  for (const name of value as unknown[]) {
    if (typeof name !== "string" || !Object.hasOwn(FEATURES, name))
      throw invalidOption("disable", expected, name);
  }
  return [...(value as Feature[])];
}

const REQUIRED_METHODS = [
  "isNumber",
  "literal",
  "add",
  "subtract",
  "multiply",
  "divide",
  "negate",
  "equal",
];
const OPTIONAL_METHODS = ["remainder", "power", "compare", "toNumber", "show"];

function customOption(value: object): Arithmetic {
  const { members } = new Implementation("arithmetic", value)
    .requires("string", ["name"])
    .allows("string", ["module", "typescript"])
    .requires("function", REQUIRED_METHODS)
    .allows("function", OPTIONAL_METHODS);
  return customArithmetic(members as unknown as Custom);
}

function arithmeticOption(value: unknown): Arithmetic {
  if (typeof value === "object" && value !== null) return customOption(value);
  const arithmetic = typeof value === "string" ? arithmeticNamed(value) : undefined;
  if (!arithmetic)
    throw invalidOption("arithmetic", `one of ${ARITHMETIC_NAMES.join(", ")}`, value);
  return arithmetic;
}

export function inputName(option: string, name: unknown): string {
  if (!isName(name)) throw invalidOption(option, "the name of an input", name);
  return name.normalize("NFC");
}

function inputsOption(value: unknown): ReadonlyMap<string, TypeSyntax> {
  const declarations = new Map<string, TypeSyntax>();
  for (const [name, written] of recordOption("inputs", value)) {
    const option = `inputs.${name}`;
    if (typeof written !== "string" && !(written instanceof Type)) {
      throw invalidOption(option, "a type", written);
    }
    const { type, diagnostics } = parseTypeText(String(written), option);
    const [problem] = diagnostics;
    if (problem) throw failure("InvalidOption", `${option}: ${problem.message}`, problem.span);
    if (!type) throw invalidOption(option, "a type", written);
    declarations.set(inputName("inputs", name), type);
  }
  return declarations;
}
