/** Longer names are not compared, because the work grows with the square of the length. */
const LONGEST_NAME = 64;

/** The candidate that `name` is most likely a slip for, if any is close. Earlier ones win ties. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  if (name.length > LONGEST_NAME) return undefined;
  const wanted = name.toLowerCase();
  let nearest: string | undefined;
  let tooFar = Math.floor(name.length / 3) + 1;
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) >= tooFar) continue;
    const distance = editDistance(wanted, candidate.toLowerCase());
    if (distance < tooFar) [nearest, tooFar] = [candidate, distance];
  }
  return nearest;
}

/** Counts insertions, deletions, replacements and swaps of neighbours. */
function editDistance(from: string, to: string): number {
  let older: number[] = [];
  let above = Array.from({ length: to.length + 1 }, (_, column) => column);
  const cost = (row: readonly number[], column: number): number => row[column] ?? Infinity;
  for (let i = 1; i <= from.length; i++) {
    const row = [i];
    for (let j = 1; j <= to.length; j++) {
      const replace = cost(above, j - 1) + (from[i - 1] === to[j - 1] ? 0 : 1);
      const swapped = from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1];
      const swap = swapped ? cost(older, j - 2) + 1 : Infinity;
      row.push(Math.min(replace, swap, cost(above, j) + 1, cost(row, j - 1) + 1));
    }
    [older, above] = [above, row];
  }
  return cost(above, to.length);
}
