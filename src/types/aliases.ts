// `type Line = { price: Num };`
import type { Alias } from "../names/tree.js";
import type { Checker } from "./checker.js";
import { readAnnotation } from "./notation.js";
import { INVALID, PRIMITIVES, type Type } from "./type.js";

/** The names that mean something in any type. */
export const TAKEN: ReadonlySet<string> = new Set([
  ...PRIMITIVES.map(({ name }) => name),
  "any",
  "dyn",
  "Lin",
  "Ops",
  "_",
]);

export function declareAliases(checker: Checker, aliases: readonly Alias[]): void {
  const { vocabulary } = checker;
  const firsts = new Map<string, Alias>();
  for (const alias of aliases) {
    const { name, nameSpan: span } = alias;
    const first = firsts.get(name);
    const isHosts = vocabulary?.types.has(name) === true || vocabulary?.constraints.has(name);
    if (!first && !TAKEN.has(name) && !isHosts) firsts.set(name, alias);
    else
      checker.report({
        code: "InvalidAnnotation",
        message: `\`${name}\` already has a meaning in types`,
        span,
        labels: first ? [{ span: first.nameSpan, message: "it is defined here" }] : [],
        help: "give this type another name",
      });
  }
  for (const name of firsts.keys()) checker.aliases.set(name, undefined);
  for (const [name, alias] of firsts) checker.aliases.set(name, readAlias(checker, alias));
}

function readAlias(checker: Checker, { name, type: syntax }: Alias): Type {
  checker.site = syntax.span;
  const type = readAnnotation(syntax, checker);
  checker.variables.budget.measure(type);
  if (!checker.variables.isGround(type)) {
    checker.report({
      code: "InvalidAnnotation",
      message: `the type \`${name}\` leaves a part open with \`_\``,
      span: syntax.span,
      help: "an alias means the same wherever it is used; write the part out, or write `any`",
    });
    return INVALID;
  }
  // Primitives are told apart by identity, and are as short as any name.
  return type.kind === "primitive" || type.kind === "any" ? type : { ...type, alias: name };
}
