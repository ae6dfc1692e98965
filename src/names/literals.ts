// A built-in may need one argument at compile time: see `Builtin.literal`. Names are resolved in
// checked and unchecked programs alike, so this is where both are held to that.
import type { Builtin } from "../builtins/builtin.js";
import type { NameCode } from "../diagnostics/codes/name-codes.js";
import type { Reporter } from "../syntax/reporter.js";
import type { Expression } from "./tree.js";

type Mention = Extract<Expression, { kind: "builtin" }>;

export class LiteralArguments {
  private readonly uncalled = new Set<Mention>();

  constructor(
    private readonly reporter: Reporter<NameCode>,
    private readonly metered: boolean,
  ) {}

  note(mention: Mention): Mention {
    if (mention.builtin.literal) this.uncalled.add(mention);
    return mention;
  }

  /** The callee for these arguments, which is lowered for its literal if it takes one. */
  bind(callee: Expression, args: readonly Expression[]): Expression {
    if (callee.kind !== "builtin" || !callee.builtin.literal) return callee;
    this.uncalled.delete(callee);
    const { builtin } = callee;
    const { position, lower } = callee.builtin.literal;
    const argument = args[position];
    // Too few arguments are reported as in any other call.
    if (!argument || argument.kind === "invalid") return callee;
    const { span } = argument;
    if (argument.kind !== "text") {
      const message = `${describeParameter(builtin)} must be written out here, in quotes`;
      this.reporter.error({ code: "LiteralRequired", message, span });
      return callee;
    }
    const lowered = lower(argument.value, this.metered);
    if ("message" in lowered) {
      this.reporter.error({ code: "InvalidLiteralArgument", ...lowered, span });
      return callee;
    }
    return { ...callee, builtin: { ...builtin, boundTo: argument.value, lower: () => lowered } };
  }

  reportUncalled(): void {
    for (const { builtin, span } of this.uncalled) {
      this.reporter.error({
        code: "LiteralRequired",
        message: `${describeParameter(builtin)} must be a literal, so the function cannot be a value`,
        span,
        help: `Wrap a call of it in a function: \`|x| x.${builtin.name}("…")\`.`,
      });
    }
  }
}

function describeParameter({ name, parameters, literal }: Builtin): string {
  return `The \`${parameters?.[literal?.position ?? 0] ?? "argument"}\` of \`${name}\``;
}
