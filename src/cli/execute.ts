// What `run` and `eval` share.
import { symbolsOf } from "../../runtime/symbolic/graph.js";
import { substitute } from "../../runtime/symbolic/substitute.js";
import type { Fields } from "../../runtime/values.js";
import { check } from "../api/check.js";
import type { Formula } from "../api/formula.js";
import { inputName, settingsOf } from "../api/options.js";
import { CORE } from "../builtins/prelude.js";
import { applyPragmas } from "../driver/pragmas.js";
import type { Invocation } from "./arguments/commands.js";
import { RequestError } from "../files/request-error.js";
import { type ExitCode, SUCCESS } from "./exit.js";
import { prepare, readGiven } from "./given.js";
import { print, type Source } from "./reporter.js";
import { resultText } from "./result.js";
import { running } from "./running.js";

/** Runs a program with the inputs that the flags give, and prints its result. */
export async function execute(source: Source, invocation: Invocation): Promise<ExitCode> {
  const { flags, reporter, options } = invocation;
  // The inputs must mean what they would mean inside the program.
  const chosen = settingsOf(options);
  const { settings } = applyPragmas(source.text, chosen);
  const given = await readGiven(invocation, settings);
  const formula = await prepare(source, chosen, given.values, reporter);
  for (const warning of warningsAbout(formula, given.unread, source, invocation)) {
    await reporter.message("warning", warning);
  }

  const values = { ...(flags.inputs !== undefined && emptyOptionals(formula)), ...given.values };
  const used = Object.entries(values).filter(([name]) => Object.hasOwn(formula.inputs, name));
  const run = flags.closed ? formula.run : formula.partial;
  const compute =
    flags.derivative === undefined
      ? () => run(values)
      : await differentiating(formula, values, inputName("--derivative", flags.derivative));
  const { value: result } = await running(invocation, {
    source,
    inputs: Object.fromEntries(used),
    compute,
  });
  if (flags.closed && symbolsOf(result).some((name) => name !== flags.derivative))
    formula.run(values);
  await print(await resultText(result, flags, settings.arithmetic));

  const missing = symbolsOf(result)
    .filter((name) => name !== flags.derivative)
    .map((name) => `\`${name}\``);
  if (missing.length > 0) {
    const note = `the result is symbolic, because no value was given for ${missing.join(", ")}`;
    await reporter.message("note", note);
  }
  return SUCCESS;
}

/** A file of inputs leaves out what is empty, as a host's object may. */
function emptyOptionals({ inputs }: Formula): Fields {
  const optional = Object.entries(inputs).filter(([, type]) => /^(?!.*->).*\?$/s.test(type));
  return Object.fromEntries(optional.map(([name]) => [name, null]));
}

/** A value for the input itself says where to take the derivative. */
async function differentiating(
  formula: Formula,
  values: Fields,
  name: string,
): Promise<() => unknown> {
  if (!Object.hasOwn(formula.inputs, name)) {
    throw new RequestError(
      `\`--derivative\` names \`${name}\`, which is not an input of the program`,
    );
  }
  const { derivative } = await import("../api/symbols.js");
  const { simplify } = await import("../algebra/simplify.js");
  return () => {
    const slope = derivative(formula.partial({ ...values, [name]: undefined }), name);
    return Object.hasOwn(values, name)
      ? simplify(substitute(slope, { [name]: values[name] }))
      : slope;
  };
}

function warningsAbout(
  { inputs }: Formula,
  unread: ReadonlySet<string>,
  source: Source,
  { options }: Invocation,
): string[] {
  const isInput = (name: string): boolean => Object.hasOwn(inputs, name);
  const hiding = CORE.map(({ name }) => name).filter(isInput);
  const whenBuilt = hiding.length > 0 ? check(source.text, options).inputs : {};
  return [
    ...[...unread]
      .filter((name) => !isInput(name))
      .map((name) => `\`${name}\` is set, but is not an input of the program`),
    ...hiding
      .filter((name) => !Object.hasOwn(whenBuilt, name))
      .map(
        (name) =>
          `the input \`${name}\` hides a built-in here, but not in a build; declare it, as in \`${name}: Num;\``,
      ),
  ];
}
