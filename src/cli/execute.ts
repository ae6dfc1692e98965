// What `run` and `eval` share.
import { symbolsOf } from "../../runtime/symbolic/graph.js";
import { substitute } from "../../runtime/symbolic/substitute.js";
import type { Fields } from "../../runtime/values.js";
import type { Formula } from "../api/formula.js";
import { inputName, settingsOf } from "../api/options.js";
import type { Accepted } from "../driver/analyse.js";
import { applyPragmas } from "../driver/pragmas.js";
import { RequestError } from "../files/request-error.js";
import { follow } from "../types/type.js";
import type { Invocation } from "./arguments/commands.js";
import { writesRows } from "./arguments/flags.js";
import { type ExitCode, SUCCESS } from "./exit.js";
import { readGiven } from "./given.js";
import { setting } from "./assignments.js";
import { warnAboutInputs, warnOfRefusal } from "./input-warnings.js";
import { blamingInputs, prepare } from "./prepare.js";
import { print, type Source } from "./reporter.js";
import { resultText } from "./result.js";
import { running } from "./running.js";

/** Runs a program with the inputs that the flags give, and prints its result. */
export async function execute(
  source: Source,
  invocation: Invocation,
  origin: "file" | "typed",
): Promise<ExitCode> {
  const { flags, reporter, options } = invocation;
  // The inputs must mean what they would mean inside the program.
  const chosen = settingsOf(options);
  const { settings } = applyPragmas(source.text, chosen);
  const given = await readGiven(invocation, settings, source);
  if (flags.rows !== undefined)
    return (await import("./rows.js")).executeOverRows(
      flags.rows,
      source,
      chosen,
      given,
      invocation,
    );
  const prepared = await prepare(source, chosen, given.values, reporter);
  await warnAboutInputs(prepared, given, invocation);

  const { formula, accepted } = prepared;
  // A cell has no place for a symbol.
  const isClosed = flags.closed ?? writesRows(flags);
  const values = { ...(flags.inputs !== undefined && emptyOptionals(accepted)), ...given.values };
  const used = Object.entries(values).filter(([name]) => Object.hasOwn(formula.inputs, name));
  const run = isClosed ? formula.run : formula.partial;
  const variables = (flags.derivative ?? []).map((name) => inputName("--derivative", name));
  const compute =
    variables.length > 0 ? await differentiating(formula, values, variables) : () => run(values);
  const { value: result } = await running(invocation, {
    source,
    inputs: Object.fromEntries(used),
    compute: blamingInputs(prepared, compute),
  });
  // A sum that is typed at the prompt, inputs and all, has no module to agree with.
  if (origin === "file" || flags.inputs) await warnOfRefusal(prepared, invocation);
  if (writesRows(flags)) {
    await (await import("./list-result.js")).writeAsRows(result, accepted, given.style, flags);
    return SUCCESS;
  }
  const missing = symbolsOf(result).filter((name) => !variables.includes(name));
  if (flags.closed && missing.length > 0) formula.run(values);
  await print(await resultText(result, flags, settings.arithmetic));

  if (missing.length > 0) {
    const names = missing.map((name) => `\`${name}\``).join(", ");
    await reporter.message(
      "note",
      `the result is symbolic, because no value was given for ${names}`,
      adviceOnOptionals(missing, accepted),
    );
  }
  return SUCCESS;
}

function adviceOnOptionals(missing: readonly string[], accepted: Accepted): string | undefined {
  const optionals = emptyOptionals(accepted);
  const [first, ...others] = missing.filter((name) => Object.hasOwn(optionals, name));
  if (first === undefined) return undefined;
  return others.length + 1 === missing.length
    ? "with `--closed`, an optional input that is left out is empty, as in a build"
    : `to make an optional input empty, write ${setting(first, "empty()")}`;
}

/** A file of inputs leaves out what is empty, as a host's object may. */
function emptyOptionals({ typing, declared }: Accepted): Fields {
  const inputs = [...(typing?.inputs ?? declared ?? [])];
  const optional = inputs.filter(([, type]) => follow(type).kind === "optional");
  return Object.fromEntries(optional.map(([{ name }]) => [name, null]));
}

/** By each name in turn. A value for one of them says where to take the derivative. */
async function differentiating(
  formula: Formula,
  values: Fields,
  names: readonly string[],
): Promise<() => unknown> {
  const stranger = names.find((name) => !Object.hasOwn(formula.inputs, name));
  if (stranger !== undefined) {
    throw new RequestError(
      `\`--derivative\` names \`${stranger}\`, which is not an input of the program`,
    );
  }
  const { derivative } = await import("../api/symbols.js");
  const { simplify } = await import("../algebra/simplify.js");
  const entries = Object.entries(values);
  const point = entries.filter(([name]) => names.includes(name));
  const others = entries.filter(([name]) => !names.includes(name));
  return () => {
    const slope = names.reduce<unknown>(
      (value, name) => derivative(value, name),
      formula.partial(Object.fromEntries(others)),
    );
    return point.length > 0 ? simplify(substitute(slope, Object.fromEntries(point))) : slope;
  };
}
