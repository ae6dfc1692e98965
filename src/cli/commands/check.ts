import { check } from "../../api/check.js";
import type { Invocation } from "../arguments/commands.js";
import { BAD_PROGRAM, type ExitCode, SUCCESS } from "../exit.js";
import { findSources } from "../../files/find.js";
import { readSource } from "../../files/read.js";
import { indentedJson } from "../json.js";

import { print } from "../reporter.js";

type Report = ReturnType<typeof check> & { readonly file: string };

export async function perform({
  operands,
  flags,
  reporter,
  options,
}: Invocation): Promise<ExitCode> {
  const sources = findSources(operands).map((path) => readSource(path));
  const reports = sources.map((source): Report => {
    reporter.remember(source);
    const result = check(source.text, { ...options, filename: source.name });
    const ok = flags["deny-warnings"] ? result.diagnostics.length === 0 : result.ok;
    return { file: source.name, ...result, ok };
  });
  if (flags.json) {
    await print(indentedJson(reports));
  } else {
    const tell = reporter.withoutRepeats();
    for (const report of reports) {
      await tell(report.diagnostics);
      if (flags["show-types"] && report.ok) await print(listTypes(report));
    }
  }
  return reports.every(({ ok }) => ok) ? SUCCESS : BAD_PROGRAM;
}

function listTypes({ file, inputs, bindings, type }: Report): string {
  return [
    file,
    ...Object.entries(inputs).map(([name, notation]) => `  input ${name}: ${notation}`),
    ...Object.entries(bindings).map(([name, notation]) => `  ${name}: ${notation}`),
    `  -> ${type}`,
  ].join("\n");
}
