import { fail, type Site } from "../failure.js";

export function divisionByZero(site: Site): never {
  fail("DivisionByZero", "division by zero", site);
}

export function overflow(type: string, site?: Site): never {
  fail("IntegerOverflow", `the result does not fit in ${type}`, site);
}

export function negativeExponent(site: Site): never {
  fail("InvalidExponent", "an integer cannot be raised to a negative power", site);
}

export function undefinedOperator(operator: string, arithmetic: string, site: Site): never {
  fail("UnexpectedOperand", `\`${operator}\` has no meaning in ${arithmetic}`, site);
}

export function crossedBounds(site: Site): never {
  fail("InvalidArgument", "the lower bound is above the upper one", site);
}
