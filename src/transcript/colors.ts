import type { Palette } from "./options.js";

export const DEFAULT_PALETTE: Palette = {
  background: "#1b1e26",
  foreground: "#e2e5ec",
  colors: [
    ...["#3a3f4d", "#f47983", "#8fd18a", "#e8c56f", "#79aef5", "#cf9cf0", "#6fd0d8", "#c8ccd6"],
    ...["#7d8596", "#ff9aa2", "#aee6a9", "#f7dc94", "#a0c7ff", "#e2bbfb", "#98e4ea", "#ffffff"],
  ],
};

/** The CSS colour for a code such as `31`, `104`, `38;5;208` or `48;2;10;20;30`. */
export function colorOf(codes: string, { colors }: Palette): string {
  const [code = 0, mode, ...parts] = codes.split(";").map(Number);
  if (mode === 2) return rgb(parts);
  const [index = (code % 10) + (code >= 90 ? 8 : 0)] = parts;
  if (index >= 232) return rgb(Array<number>(3).fill(8 + 10 * (index - 232)));
  const cube = [36, 6, 1].map((unit) => Math.floor((index - 16) / unit) % 6);
  return colors[index] ?? rgb(cube.map((level) => level && 55 + 40 * level));
}

function rgb(parts: readonly number[]): string {
  return `#${parts.map((part) => part.toString(16).padStart(2, "0")).join("")}`;
}
