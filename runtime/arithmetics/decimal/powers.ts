/** The last power of ten that a double holds exactly. */
export const MOST_PLACES = 22;

/** Indexed by a scale, or by the gap between two. */
export const TEN_TO = /* @__PURE__ */ Float64Array.from({ length: MOST_PLACES + 1 }, (_, n) =>
  Number(`1e${n}`),
);

/** NaN beyond the exact ones, so that whatever is computed from it fails its check. */
export function powerOfTen(exponent: number): number {
  return TEN_TO[exponent] ?? NaN;
}
