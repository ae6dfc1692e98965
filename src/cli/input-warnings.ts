// What is worth saying about the inputs of a run that goes ahead all the same.
import { check } from "../api/check.js";
import { CORE } from "../builtins/prelude.js";
import { nearestName } from "../diagnostics/nearest.js";
import type { Invocation } from "./arguments/commands.js";
import { type Given, reportLoss } from "./given.js";
import type { Prepared } from "./prepare.js";

type Warning = readonly [message: string, help?: string];

export async function warnAboutInputs(
  prepared: Prepared,
  given: Given,
  invocation: Invocation,
): Promise<void> {
  const { reporter } = invocation;
  for (const name of Object.keys(prepared.formula.inputs))
    await reportLoss(given.losses, name, reporter);
  const warnings = [...misnamed(prepared, given), ...undeclared(prepared, invocation)];
  for (const [message, help] of warnings) await reporter.message("warning", message, help);
}

function misnamed({ formula: { inputs } }: Prepared, { values, unread }: Given): Warning[] {
  const spare = Object.keys(values).filter((name) => !Object.hasOwn(inputs, name));
  const slips = Object.keys(inputs).flatMap((input) => {
    const slip = Object.hasOwn(values, input) ? undefined : nearestName(input, spare);
    return slip === undefined ? [] : [{ input, slip }];
  });
  const unused = spare.filter(
    (name) => unread.has(name) && !slips.some(({ slip }) => slip === name),
  );
  return [
    ...slips.map(({ input, slip }): Warning => [
      `\`${slip}\` is ${unread.has(slip) ? "set" : "given"}, but is not an input of the program`,
      `did you mean \`${input}\`, which has no value?`,
    ]),
    ...unused.map((name): Warning => [`\`${name}\` is set, but is not an input of the program`]),
  ];
}

/** The names that are inputs only because they were given. */
function undeclared(
  { accepted: { program, source }, formula }: Prepared,
  { options }: Invocation,
): Warning[] {
  const names = program.inputs.filter(({ annotation }) => !annotation).map(({ name }) => name);
  const declaresOthers = names.length < program.inputs.length;
  const hiding = names.filter((name) => CORE.some((builtin) => builtin.name === name));
  const whenBuilt = hiding.length > 0 ? check(source, options).inputs : {};
  return names.flatMap((name): Warning[] => {
    const type = formula.inputs[name] ?? "any";
    const cure = `declare it, as in \`${name}: ${type.startsWith("'") ? "Num" : type};\``;
    if (hiding.includes(name) && !Object.hasOwn(whenBuilt, name))
      return [[`the input \`${name}\` hides a built-in here, but not in a build; ${cure}`]];
    return declaresOthers
      ? [
          [
            `a build would refuse \`${name}\`, because other inputs are declared and it is not; ${cure}`,
          ],
        ]
      : [];
  });
}

export async function warnOfRefusal(
  { refusal }: Prepared,
  { reporter }: Invocation,
): Promise<void> {
  if (!refusal) return;
  await reporter.message(
    "warning",
    `a build would refuse this run: ${refusal.message}`,
    "here the inputs took their types from their values; correct the value, or declare its type",
  );
}
