// The type of a decimal result, for a declaration that cannot import it from decimal.js.

const ROUNDING = "rounding?: 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8";

/** Each signature, with the methods that have it. Most methods have a long name and a short one. */
const METHODS: Readonly<Record<string, string>> = {
  "(other: Operand): Decimal": `plus add minus sub times mul dividedBy div dividedToIntegerBy
    divToInt modulo mod toPower pow`,
  "(other: Operand): boolean": `equals eq lessThan lt lessThanOrEqualTo lte greaterThan gt
    greaterThanOrEqualTo gte`,
  "(other: Operand): number": "comparedTo cmp",
  "(least: Operand, most: Operand): Decimal": "clampedTo clamp",
  "(base?: Operand): Decimal": "logarithm log",
  "(): Decimal": `negated neg absoluteValue abs round floor ceil truncated trunc squareRoot sqrt
    cubeRoot cbrt naturalExponential exp naturalLogarithm ln sine sin cosine cos tangent tan
    inverseSine asin inverseCosine acos inverseTangent atan hyperbolicSine sinh hyperbolicCosine cosh
    hyperbolicTangent tanh inverseHyperbolicSine asinh inverseHyperbolicCosine acosh
    inverseHyperbolicTangent atanh`,
  "(): boolean": "isZero isPositive isPos isNegative isNeg isInteger isInt isFinite isNaN",
  "(): number": "toNumber decimalPlaces dp",
  "(countTrailingZeros?: boolean): number": "precision sd",
  [`(places?: number, ${ROUNDING}): Decimal`]: "toDecimalPlaces toDP",
  [`(digits?: number, ${ROUNDING}): Decimal`]: "toSignificantDigits toSD",
  [`(step: Operand, ${ROUNDING}): Decimal`]: "toNearest",
  "(largestDenominator?: Operand): Decimal[]": "toFraction",
  [`(places?: number, ${ROUNDING}): string`]: "toFixed toExponential",
  [`(digits?: number, ${ROUNDING}): string`]: "toPrecision toBinary toOctal toHexadecimal toHex",
  "(): string": "toString toJSON valueOf",
};

export function defineDecimal(): string {
  const methods = Object.entries(METHODS).flatMap(([signature, names]) =>
    names.split(/\s+/).map((name) => `  ${name}${signature};\n`),
  );
  return `type Operand = Decimal | number | bigint | string;

/** A number of decimal.js. Its fields are the digits, the exponent and the sign. */
type Decimal = {
  readonly d: number[];
  readonly e: number;
  readonly s: number;
${methods.join("")}};`;
}
