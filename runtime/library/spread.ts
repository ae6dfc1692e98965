// The variance of a sample, taken in one pass so that its elements need not be kept. The sums are of
// distances from a centre among the elements, which keeps large, close values from cancelling.
import type { Num, Numbers } from "../arithmetics/arithmetic.js";
import { expectNumber } from "../expect.js";
import { fail, type Site } from "../failure.js";
import type { Tuple } from "../values.js";

/** Floats of either size are worked on as doubles. */
class SpreadOfDoubles {
  count = 1;
  private sum = 0;
  private squares: number;

  constructor(private centre: number) {
    // An infinity has no distance from anything.
    this.squares = centre - centre;
  }

  add(item: number): this {
    const distance = item - this.centre;
    this.sum += distance;
    this.squares += distance * distance + (item - item);
    const count = ++this.count;
    if ((count & (count - 1)) === 0) this.recentre();
    return this;
  }

  variance(): number {
    const { count, sum, squares } = this;
    if (squares === Infinity) return squares;
    // Squares that underflow can leave less than nothing.
    return Math.max(0, squares - sum * (sum / count)) / (count - 1);
  }

  /** The mean of at least half the elements is within one deviation of the mean of all. */
  private recentre(): void {
    const { count, centre, sum, squares } = this;
    if (squares === Infinity) return;
    this.centre += sum / count;
    const shift = this.centre - centre;
    this.sum -= count * shift;
    this.squares -= shift * (sum + this.sum);
  }
}

/** Distances from the first element are exact where those from a mean are not, so only the end rounds. */
class SpreadOfDecimals {
  count = 0;
  private sum: Num;
  private squares: Num;

  constructor(
    private readonly numbers: Numbers,
    private readonly centre: Num,
    private readonly site: Site,
  ) {
    this.sum = this.squares = numbers.fromPosition(0);
  }

  add(item: Num): this {
    const { numbers, site } = this;
    const distance = numbers.subtract(item, this.centre, site);
    this.sum = numbers.add(this.sum, distance, site);
    this.squares = numbers.add(this.squares, numbers.multiply(distance, distance, site), site);
    this.count++;
    return this;
  }

  variance(): Num {
    const { numbers, count, sum, squares, site } = this;
    const times = (left: Num, right: Num): Num => numbers.multiply(left, right, site);
    const size = numbers.fromPosition(count);
    return numbers.divide(
      numbers.subtract(times(size, squares), times(sum, sum), site),
      times(size, numbers.fromPosition(count - 1)),
      site,
    );
  }
}

/** It is `null` until there is an element. */
type Spread = SpreadOfDoubles | SpreadOfDecimals | null;

/** Takes one more element in. It changes the spread that it is given. */
export function spreadWith(numbers: Numbers, spread: Spread, item: Num, site?: Site): Spread {
  if (spread !== null) return spread.add(item as Num & number);
  return typeof item === "number"
    ? new SpreadOfDoubles(item)
    : new SpreadOfDecimals(numbers, item, site).add(item);
}

/** Among floats it gives a double. */
export function varianceOf(spread: Spread, site?: Site): Num | number {
  if (spread && spread.count > 1) return spread.variance();
  fail("InvalidArgument", `a sample needs at least two elements, not ${spread?.count ?? 0}`, site);
}

export function variance(numbers: Numbers, tuple: Tuple, site?: Site): Num | number {
  let spread: Spread = null;
  for (const item of tuple)
    spread = spreadWith(numbers, spread, expectNumber(numbers, item, site), site);
  return varianceOf(spread, site);
}
