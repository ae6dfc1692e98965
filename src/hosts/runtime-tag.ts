// A template whose tag is not imported straight from arithc compiles at run time. So that it has the
// plugin's options there too, a stand-in for the package gives a tag that passes them.
import { type Options, settingsOf } from "../api/options.js";
import { invalidOption } from "../api/validate.js";
import { requireModules } from "../api/vocabulary.js";

/** The code of the stand-in. Nothing if no option is set, as the package's own tag then does. */
export function standInFor(options: Options): (() => string) | undefined {
  const { inputs, limits, disable, arithmetic, wrapping, check, closed, trace } = options;
  const { types, constraints } = options;
  const settings = settingsOf({ inputs, limits, arithmetic, types, constraints });
  const { vocabulary } = settings;
  const { custom } = settings.arithmetic;
  // Each is left undefined, and so out of the JSON, if it has its default value.
  const data = JSON.stringify({
    arithmetic: custom || arithmetic === "f64" ? undefined : arithmetic,
    wrapping: wrapping ? true : undefined,
    check: check === false ? false : undefined,
    closed: closed ? true : undefined,
    trace: trace ? true : undefined,
    limits: settings.limits,
    disable: disable?.length ? disable : undefined,
    inputs: settings.inputs.size > 0 ? writtenTypes(inputs ?? {}) : undefined,
    constraints: vocabulary.constraints.size > 0 ? constraints : undefined,
  });
  if (!custom && vocabulary.types.size === 0)
    return data === "{}" ? undefined : () => standIn("", data);
  return () => {
    if (custom && custom.module === undefined)
      throw invalidOption(
        "arithmetic.module",
        "the specifier of a module that exports it",
        undefined,
      );
    requireModules(vocabulary);
    const imports = custom ? [importOf("arithmetic", custom.module)] : [];
    const entries = Array.from(vocabulary.types.values(), ({ name, host }, position) => {
      imports.push(importOf(`type${position}`, host.module));
      return `[${JSON.stringify(name)}]: type${position}`;
    });
    const objects = [`types: {${entries.join(", ")}}`, ...(custom ? ["arithmetic"] : [])];
    return standIn(imports.join(""), `{ ...${data}, ${objects.join(", ")} }`);
  };
}

function importOf(local: string, module: string | undefined): string {
  return `import ${local} from ${JSON.stringify(module)};\n`;
}

function writtenTypes(inputs: NonNullable<Options["inputs"]>): Record<string, string> {
  return Object.fromEntries(Object.entries(inputs).map(([name, type]) => [name, String(type)]));
}

/** A misuse goes to the package's own tag, which reports it. */
function standIn(imports: string, options: string): string {
  return `${imports}import { arith as tag, compile } from "arithc";
export * from "arithc";
export function arith(template, ...values) {
  if (values.length > 0 || template?.raw?.[0] === undefined) return tag(template, ...values);
  return compile(template.raw[0], ${options}).run;
}
`;
}
