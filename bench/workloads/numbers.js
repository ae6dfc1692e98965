/** The same numbers between 0 and 1 every time. */
export function numbers(length, seed = 1) {
  return Array.from({ length }, () => (seed = (seed * 16807) % 2147483647) / 2147483647);
}

/** The same things every time. `make` is given a source of whole numbers: `below(10)` is 0 to 9. */
export function many(length, make, seed = 7) {
  const below = (limit) => (seed = (seed * 16807) % 2147483647) % limit;
  return Array.from({ length }, (_, index) => make(below, index));
}
