// A `%` in a cell divides it by 100, and one in a header does not.
import { numberIn } from "./cells/numbers.js";
import { present, type Shape } from "./cells/shape.js";
import { excerpt, type Remark } from "./fault.js";
import { fullNames, hasPercentSign, looseName } from "./names.js";

export interface Match {
  readonly name: string;
  readonly header: string;
  readonly shape: Shape;
  /** Texts, or JSON values. */
  readonly cells: readonly unknown[];
}

/** If the name of an input suggests another scale than the cells below a header with a `%` have. */
export function remarkOnPercents(file: string, { name, header, shape, cells }: Match): Remark[] {
  if (!hasPercentSign(header) || hasPercentSign(name) || present(shape).kind !== "number")
    return [];
  const isHundredths = fullNames(header).includes(looseName(name));
  const cell = cells
    .map((one) => (typeof one === "string" || typeof one === "number" ? String(one).trim() : ""))
    .find((text) => isNonzero(text) && hasPercentSign(text) === isHundredths);
  if (cell === undefined) return [];
  const column = `the column \`${excerpt(header)}\` of ${file} gives \`${name}\``;
  const [message, help] = isHundredths
    ? [
        `${column} a fraction: ${excerpt(cell)} is divided by 100 as it is read`,
        `call the input \`${excerpt(looseName(header))}\`, and do not divide it again`,
      ]
    : [
        `${column} the number ${excerpt(cell)}, and not ${excerpt(cell)}%`,
        `put \`%\` in the cells, or call the input \`${excerpt(fullNames(header)[0] ?? "")}\` and divide it by 100`,
      ];
  return [{ message, help }];
}

function isNonzero(cell: string): boolean {
  return Number(numberIn(cell, ".") ?? numberIn(cell, ",") ?? 0) !== 0;
}
