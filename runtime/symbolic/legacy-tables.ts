// Modules that an earlier compiler built describe their built-ins and inputs in other words, and must
// keep working. Nothing else knows those words.
import type { Builtin, Need, Primitive, Signature, SymbolForm } from "./symbolic.js";

export interface LegacyBuiltin extends Pick<Builtin, "name" | "namespace" | "overloaded" | "run"> {
  readonly demands: string;
  readonly total?: boolean;
  readonly sort?: string;
  readonly qualified?: boolean;
}

export interface LegacySignature extends Omit<Signature, "symbols"> {
  readonly fragile?: boolean;
  readonly symbols: readonly {
    readonly type?: string;
    readonly hides?: boolean;
    readonly converted?: "as stated" | "as used";
    readonly fragile?: SymbolForm["needsAnnotation"];
  }[];
}

const NEEDS: Readonly<Record<string, Need>> = {
  s: "outermost value",
  d: "whole value",
  f: "function",
  g: "function and its results",
};
const TYPES: Readonly<Record<string, Primitive>> = {
  number: "Num",
  boolean: "Bool",
  text: "Text",
  date: "Date",
};

export function upgradeBuiltin(builtin: Builtin | LegacyBuiltin): Builtin {
  if (!("demands" in builtin)) return builtin;
  const { demands, total, sort, qualified, ...same } = builtin;
  return {
    ...same,
    needsKnown: Array.from(demands, (letter) => NEEDS[letter] ?? "nothing"),
    resultType: TYPES[sort ?? ""],
    ...(total && { neverFails: true }),
    ...(qualified && { needsNamespace: true }),
  };
}

/** A signature in today's words passes through with its meaning unchanged. */
export function upgradeSignature({ fragile, symbols, ...same }: LegacySignature): Signature {
  return {
    ...same,
    ...(fragile && { reliesOnAnnotations: true }),
    symbols: symbols.map(({ hides, converted, fragile: needsAnnotation, ...symbol }) => ({
      ...symbol,
      ...(hides && { shadowsBuiltin: true }),
      ...(converted && {
        convertedBy: converted === "as stated" ? "declared type" : "inferred type",
      }),
      ...(needsAnnotation && { needsAnnotation }),
    })),
  };
}
