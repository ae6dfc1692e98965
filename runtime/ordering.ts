// Registered symbols are the same in every copy of the runtime.
export const LESS = /* @__PURE__ */ Symbol.for("arithc.LESS");
export const EQUAL = /* @__PURE__ */ Symbol.for("arithc.EQUAL");
export const GREATER = /* @__PURE__ */ Symbol.for("arithc.GREATER");

export type Ordering = typeof LESS | typeof EQUAL | typeof GREATER;

export function orderingOf(sign: number): Ordering {
  if (sign === 0) return EQUAL;
  return sign < 0 ? LESS : GREATER;
}

export function isOrdering(value: unknown): value is Ordering {
  return value === LESS || value === EQUAL || value === GREATER;
}
