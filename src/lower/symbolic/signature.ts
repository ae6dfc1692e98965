// What the runtime is told about a program, so that it knows which steps can fail and whether what
// remains will type-check without the program's annotations.
import type * as ES from "estree";
import { preludeOf } from "../../builtins/prelude.js";
import * as b from "../../estree/builders.js";
import type { Code } from "../../estree/code.js";
import type { Arithmetic } from "../../ir/arithmetic.js";
import { ABSENT_VALUES } from "../../syntax/habits.js";
import { typesWithin } from "../../types/parts.js";
import { printAsDeclaration } from "../../types/print.js";
import { DATE, NUM, resolve, TASK, TEXT, type Type } from "../../types/type.js";
import type { Typing } from "../../types/typing.js";
import { inputGuards, keyOf } from "../boundary/guards.js";
import type { Lowering } from "../lowering.js";

interface Described {
  readonly lowering: Lowering;
  readonly typing: Typing | undefined;
  readonly inputs: Typing["inputs"];
  readonly pragmas: string | undefined;
}

export function signatureCode(
  { lowering, typing, inputs, pragmas }: Described,
  arithmetic: Arithmetic,
): Code {
  const { core, namespaces } = preludeOf(arithmetic);
  const vague = typesWithin(typing?.annotations ?? []).some(isVague);
  // A key that became known is no longer a choice, so its lookup would be optional.
  const reliesOnAnnotations = vague || lowering.certainLookups.size > 0;
  const ofInputs = typesWithin([...inputs.values()]);
  const loose = vague || ofInputs.some(({ kind }) => kind === "any");
  // Inference may tie together the lengths of lists that were declared apart.
  const lists = ofInputs.filter((type) => type.kind === "tuple" && type.middle).length;
  const tied = lists > 1 && (typing?.declaresLengths ?? false);

  const symbols = Array.from(inputs, ([{ name, annotation }, unresolved]) => {
    const type = resolve(unresolved);
    const parts = typesWithin([type]);
    const compound = parts.some(({ kind }) => !["primitive", "choice", "function"].includes(kind));
    const ordered = parts.some((part) => part === TEXT || part === DATE || part.kind === "choice");
    // A host's function has its arguments and its result converted.
    const converted = parts.some((part) => isConverted(part, arithmetic));
    const stated =
      parts.some(({ kind }) => kind === "choice" || kind === "dictionary") ||
      (converted && compound && (annotation !== undefined || typing?.declaresLengths));
    const always =
      parts.some(isVague) ||
      (compound && tied) ||
      (stated && parts.some(({ kind }) => kind === "variable"));
    return fields({
      type: printAsDeclaration(type).replace(/^(any|_)$/, ""),
      convertedBy: converted && (stated ? "declared type" : "inferred type"),
      // Undeclared, a name such as `null` would draw a warning that it is not the absent value.
      shadowsBuiltin: core.has(name) || namespaces.has(name) || ABSENT_VALUES.has(name),
      needsAnnotation:
        typing &&
        (always ? "always" : (ordered || (compound && typing.broadcasts)) && "in arithmetic"),
    });
  });
  const types = typing ? (loose ? "loose" : "strict") : "unchecked";
  return (js) =>
    js.hoist(`signature of ${keyOf(inputs)}`, "signature", () =>
      b.object([
        ["numbers", js.numbers()],
        ["types", b.literal(types)],
        ...(pragmas ? [["pragmas", b.literal(pragmas)] as const] : []),
        ...(reliesOnAnnotations ? [["reliesOnAnnotations", b.literal(true)] as const] : []),
        ...(typing?.scalar ? [["scalar", b.literal(true)] as const] : []),
        ["inputs", inputGuards(js, inputs, arithmetic)],
        ["symbols", b.array(symbols)],
      ]),
    );
}

function fields(values: Readonly<Record<string, string | boolean | undefined>>): ES.Expression {
  return b.object(
    Object.entries(values).flatMap(([key, value]) =>
      value ? [[key, b.literal(value)] as const] : [],
    ),
  );
}

/** What the host gives for it may not be what the program sees: text for a date, a `Map`, or extra fields. */
function isConverted(type: Type, { family }: Arithmetic): boolean {
  if (type === NUM) return family === "decimal" || family === "complex";
  return (
    type === DATE ||
    type === TASK ||
    ["optional", "object", "choice", "dictionary"].includes(type.kind)
  );
}

/** Inference from uses never arrives at such a type. */
function isVague(type: Type): boolean {
  if (type.kind !== "function") return type.kind === "any" || type.kind === "dyn";
  return type.generics.length > 0 || type.parameters.middle !== undefined;
}
