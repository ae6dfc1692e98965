import type { Length, LengthVariable } from "./type.js";

/** `dynamic`: the lengths could agree, but one must be static and the other is not. */
export type LengthFit = "fits" | "differs" | "dynamic";

/** Makes two resolved lengths agree. A dynamic target takes any source that is long enough. */
export function unifyLengths(target: Length, source: Length): LengthFit {
  const surplus = source.offset - target.offset;
  if (target.base === "dynamic" && surplus >= 0) return "fits";
  if (target.base === source.base) return surplus === 0 ? "fits" : "differs";
  if (typeof target.base === "object" && surplus >= 0) {
    return solve(target.base, { base: source.base, offset: surplus });
  }
  if (typeof source.base === "object" && surplus <= 0) {
    return solve(source.base, { base: target.base, offset: target.offset - source.offset });
  }
  return "differs";
}

function solve(variable: LengthVariable, solution: Length): LengthFit {
  const { base } = solution;
  if (base === "dynamic" && variable.static) return "dynamic";
  if (typeof base === "object") {
    base.static ||= variable.static;
    base.level = Math.min(base.level, variable.level);
  }
  variable.solution = solution;
  return "fits";
}
