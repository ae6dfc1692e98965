// The variance of a sample, taken in one pass so that its elements need not be kept. The sums are of
// distances from a centre among the elements, which keeps large, close values from cancelling.
import type { Num, Numbers } from "../arithmetics/arithmetic.js";
import { expectNumber } from "../expect.js";
import { fail, type Site } from "../failure.js";
import type { Tuple } from "../values.js";

/** Sums of squares are kept between these, where no step overflows or loses digits. */
const LEAST = 1e-250;
const MOST = 1e250;

/** A power of two, so that scaling is exact. */
const RESCALING = 2 ** 300;

/** Floats of either size are worked on as doubles. */
class SpreadOfDoubles {
  count = 1;
  /** What the elements are multiplied by. It stays 1 unless they are very large or very close. */
  private scale = 1;
  private sum = 0;
  private squares: number;

  constructor(private centre: number) {
    // An infinity has no distance from anything.
    this.squares = centre - centre;
  }

  add(item: number): this {
    let distance = item * this.scale - this.centre;
    let squares = this.squares + distance * distance;
    if (!(squares > LEAST && squares < MOST)) {
      distance = this.rescaleFor(item);
      squares = this.squares + distance * distance;
    }
    this.sum += distance;
    this.squares = squares;
    const count = ++this.count;
    if ((count & (count - 1)) === 0) this.recentre();
    return this;
  }

  variance(): number {
    return this.scaledVariance() / this.scale / this.scale;
  }

  deviation(): number {
    return Math.sqrt(this.scaledVariance()) / this.scale;
  }

  private scaledVariance(): number {
    const { count, sum, squares } = this;
    return Math.max(0, squares - sum * (sum / count)) / (count - 1);
  }

  /** Gives the item's distance, at a scale at which its square can be added. */
  private rescaleFor(item: number): number {
    if (!Number.isFinite(item)) return NaN;
    for (;;) {
      const distance = item * this.scale - this.centre;
      const size = Math.abs(this.squares) + distance * distance;
      const isTiny = size < LEAST && (distance !== 0 || this.squares !== 0);
      if (!(isTiny || size > MOST)) return distance;
      const factor = isTiny ? RESCALING : 1 / RESCALING;
      this.scale *= factor;
      this.centre *= factor;
      this.sum *= factor;
      this.squares *= factor * factor;
    }
  }

  /** The mean of at least half the elements is within one deviation of the mean of all. */
  private recentre(): void {
    const { count, centre, sum } = this;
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

  deviation(): Num {
    const { sqrt } = this.numbers.builtins as { sqrt: (x: Num, site: Site) => Num };
    return sqrt(this.variance(), this.site);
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

function sample(spread: Spread, site: Site): NonNullable<Spread> {
  if (spread && spread.count > 1) return spread;
  fail("InvalidArgument", `a sample needs at least two elements, not ${spread?.count ?? 0}`, site);
}

/** Among floats it gives a double, as `deviationOf` does. */
export function varianceOf(spread: Spread, site?: Site): Num | number {
  return sample(spread, site).variance();
}

/** It is a float even where the variance is too large or too small to be one. */
export function deviationOf(spread: Spread, site?: Site): Num | number {
  return sample(spread, site).deviation();
}

export function spreadOf(numbers: Numbers, tuple: Tuple, site?: Site): Spread {
  let spread: Spread = null;
  for (const item of tuple)
    spread = spreadWith(numbers, spread, expectNumber(numbers, item, site), site);
  return spread;
}
