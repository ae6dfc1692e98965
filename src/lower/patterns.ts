import type { Atom } from "../ir/ir.js";
import type { Pattern, TuplePattern } from "../names/tree.js";
import type { Lowering } from "./lowering.js";

export function bind(lowering: Lowering, pattern: Pattern, value: Atom): void {
  switch (pattern.kind) {
    case "wildcard":
      return;
    case "name":
      lowering.bindLocal(pattern.local, value);
      return;
    case "object":
      for (const { name, nameSpan, value: inner } of pattern.fields) {
        bind(lowering, inner, lowering.compute({ kind: "field", name }, [value], nameSpan));
      }
      return;
    case "tuple": {
      const count = pattern.start.length + pattern.end.length;
      const unpack = { kind: "unpack", count, open: pattern.rest !== undefined } as const;
      bindElements(lowering, pattern, lowering.compute(unpack, [value], pattern.span));
    }
  }
}

/** Binds the parts of a tuple that is known to be long enough. */
export function bindElements(lowering: Lowering, pattern: TuplePattern, tuple: Atom): void {
  const { start, rest, end, span } = pattern;
  const bindAt = (inner: Pattern, position: number): void => {
    if (inner.kind === "wildcard") return;
    const operation = { kind: "element", position, certain: true } as const;
    bind(lowering, inner, lowering.compute(operation, [tuple], span));
  };
  start.forEach(bindAt);
  if (rest?.local) {
    const operation = { kind: "rest", before: start.length, after: end.length } as const;
    lowering.bindLocal(rest.local, lowering.compute(operation, [tuple], span));
  }
  end.forEach((inner, position) => bindAt(inner, position - end.length));
}
