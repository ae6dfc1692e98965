/** The same numbers between 0 and 1 every time. */
export function numbers(length, seed = 1) {
  return Array.from({ length }, () => (seed = (seed * 16807) % 2147483647) / 2147483647);
}
