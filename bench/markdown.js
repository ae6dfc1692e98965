// Figures and tables as the manual writes them.
import { format } from "prettier";

export const table = (head, rows) =>
  [head, head.map((_, column) => (column > 0 ? "-:" : "-")), ...rows]
    .map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");

export const rounded = (value) =>
  Number(value.toPrecision(3)).toLocaleString("en", { maximumFractionDigits: 4 });
export const ratio = (value) =>
  !Number.isFinite(value) ? "" : value < 10 ? value.toFixed(2) : rounded(value);

export const tidy = (text) => format(text, { parser: "markdown" });
