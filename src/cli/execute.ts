// What `run` and `eval` share.
import { show } from "../../runtime/show.js";
import type { Fields } from "../../runtime/values.js";
import { formulaFor } from "../api/formula.js";
import { settingsOf } from "../api/options.js";
import { arithmeticNamed } from "../arithmetics/named.js";
import { readPragmas } from "../syntax/pragmas.js";
import type { Invocation } from "./arguments/commands.js";
import type { Flags } from "./arguments/flags.js";
import { type ExitCode, RequestError, SUCCESS } from "./exit.js";
import { optionsFor } from "./options.js";
import { print, type Source } from "./reporter.js";

/** Runs a program with the inputs that the flags give, and prints its result. */
export async function execute(source: Source, invocation: Invocation): Promise<ExitCode> {
  const { reporter } = invocation;
  const flags = withPragmas(invocation.flags, source);
  const settings = (flags.set ?? []).map(parseSetting);
  let given: Fields = {};
  if (flags.inputs !== undefined) {
    given = (await import("./files/inputs.js")).readInputs(flags.inputs);
  }

  const unread = new Set<string>();
  const prepare = async (program: Source): Promise<() => unknown> => {
    reporter.remember(program);
    const options = optionsFor(program.name, flags);
    const { run, inputs, warnings } = formulaFor(program.text, settingsOf(options), given, {
      callChains: true,
      blameInputs: true,
    });
    for (const input of Object.keys(inputs)) unread.delete(input);
    await reporter.diagnostics(warnings);
    return () => run(given);
  };

  for (const { input, formula } of settings) {
    given = { ...given, [input]: (await prepare(formula))() };
    unread.add(input);
  }
  const run = await prepare(source);
  for (const input of unread) {
    await reporter.message("warning", `\`${input}\` is set, but is not an input of the program`);
  }
  await print(show(run(), { style: flags.json ? "json" : "formula" }));
  return SUCCESS;
}

/** The formulas in `--set` must mean what they would mean inside the program. */
function withPragmas(flags: Flags, { text }: Source): Flags {
  const { arithmetic, wrapping, noCheck } = readPragmas(text);
  return {
    ...flags,
    // An unknown arithmetic is left for the compiler, which reports it with its place.
    ...(arithmetic && arithmeticNamed(arithmetic.name) && { arithmetic: arithmetic.name }),
    ...(wrapping && { wrapping }),
    ...(noCheck && { "no-check": noCheck }),
  };
}

function parseSetting(setting: string): { input: string; formula: Source } {
  const [, name, text] = /^\s*([\p{ID_Start}_]\p{ID_Continue}*)\s*=(.*\S.*)$/su.exec(setting) ?? [];
  if (name === undefined || text === undefined) {
    throw new RequestError(`\`--set\` takes NAME=FORMULA, not \`${setting}\``);
  }
  return { input: name.normalize("NFC"), formula: { name: `<--set ${name}>`, text } };
}
