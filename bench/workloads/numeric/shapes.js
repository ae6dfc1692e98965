// Workloads of other shapes, so that no pass is tuned to one kind of program.
import { Complex } from "../../../dist/src/index.js";
import { numbers } from "../numbers.js";

const matrix = (size, seed) => Array.from({ length: size }, (_, row) => numbers(size, seed + row));

export default {
  "matrix product": {
    source: `
      a: [[Num]]; b: [[Num]];
      n = len(a);
      array(n, |i| array(n, |j| range(n).map(|k| a[i][k] * b[k][j]).sum()))`,
    inputs: () => [{ a: matrix(60, 1000), b: matrix(60, 2000) }],
    tuned({ a, b }) {
      const n = a.length;
      const product = [];
      for (let i = 0; i < n; i++) {
        const left = a[i];
        const row = (product[i] = new Array(n));
        for (let j = 0; j < n; j++) {
          let sum = 0;
          for (let k = 0; k < n; k++) sum += left[k] * b[k][j];
          row[j] = sum;
        }
      }
      return product;
    },
    usual: ({ a, b }) =>
      a.map((row) => b[0].map((_, j) => row.reduce((sum, x, k) => sum + x * b[k][j], 0))),
  },

  "object accumulator": {
    source: `
      xs.fold(#{ count: 0, mean: 0, spread: 0, low: INF, high: -INF }, |s, x| {
        count = s.count + 1;
        mean = s.mean + (x - s.mean) / count;
        spread = s.spread + (x - s.mean) * (x - mean);
        #{ count, mean, spread, low: min(s.low, x), high: max(s.high, x) }
      })`,
    inputs: () => [{ xs: numbers(50_000) }],
    tuned({ xs }) {
      let count = 0,
        mean = 0,
        spread = 0,
        low = Infinity,
        high = -Infinity;
      for (let i = 0; i < xs.length; i++) {
        const x = xs[i];
        const step = x - mean;
        mean += step / ++count;
        spread += step * (x - mean);
        if (x < low) low = x;
        if (x > high) high = x;
      }
      return { count, mean, spread, low, high };
    },
    usual: ({ xs }) =>
      xs.reduce(
        (s, x) => {
          const count = s.count + 1;
          const mean = s.mean + (x - s.mean) / count;
          const spread = s.spread + (x - s.mean) * (x - mean);
          return { count, mean, spread, low: Math.min(s.low, x), high: Math.max(s.high, x) };
        },
        { count: 0, mean: 0, spread: 0, low: Infinity, high: -Infinity },
      ),
  },

  "closures as arguments": {
    source: `
      integrate = |f, n| range(n).map(|i| f((i + 0.5) / n)).sum() / n;
      compose = |f, g| |x| f(g(x));
      scaled = |k| |x| k * x;
      integrate(compose(|x| 1 / (1 + x * x), scaled(width)), n) + integrate(compose(sqrt, scaled(2)), n)`,
    inputs: () => [{ width: 3.5, n: 25_000 }],
    tuned({ width, n }) {
      let first = 0,
        second = 0;
      for (let i = 0; i < n; i++) {
        const x = width * ((i + 0.5) / n);
        first += 1 / (1 + x * x);
      }
      for (let i = 0; i < n; i++) second += Math.sqrt(2 * ((i + 0.5) / n));
      return first / n + second / n;
    },
    usual({ width, n }) {
      const integrate = (f) =>
        Array.from({ length: n }, (_, i) => f((i + 0.5) / n)).reduce((a, y) => a + y, 0) / n;
      const compose = (f, g) => (x) => f(g(x));
      const scaled = (k) => (x) => k * x;
      return (
        integrate(compose((x) => 1 / (1 + x * x), scaled(width))) +
        integrate(compose(Math.sqrt, scaled(2)))
      );
    },
  },

  "records in, records out": {
    source: `
      staff: [{ id: Num, hours: Num, wage: Num, region: Text }];
      staff.filter(|p| p.region != "closed").map(|{ id, hours, wage }| {
        gross = wage * (hours + if(hours > 40, (hours - 40) * 0.5, 0));
        #{ id, gross, net: gross * 0.75 }
      })`,
    inputs() {
      const regions = ["north", "south", "east", "closed"];
      const staff = numbers(10_000).map((r, id) => ({
        id,
        hours: 20.5 + r * 30,
        wage: 12.5 + r * 9,
        region: regions[Math.floor(r * 997) % 4],
      }));
      return [{ staff }];
    },
    tuned({ staff }) {
      const slips = [];
      for (let i = 0; i < staff.length; i++) {
        const { id, hours, wage, region } = staff[i];
        if (region === "closed") continue;
        const gross = wage * (hours + (hours > 40 ? (hours - 40) * 0.5 : 0));
        slips.push({ id, gross, net: gross * 0.75 });
      }
      return slips;
    },
    usual: ({ staff }) =>
      staff
        .filter(({ region }) => region !== "closed")
        .map(({ id, hours, wage }) => {
          const gross = wage * (hours + (hours > 40 ? (hours - 40) * 0.5 : 0));
          return { id, gross, net: gross * 0.75 };
        }),
  },

  "two passes over records": {
    source: `
      middle = items.map(|item| item.weight * item.score).sum() / len(items);
      items.filter(|item| item.score > middle).map(|item| item.weight * (item.score - middle)).sum()`,
    inputs: () => [{ items: numbers(20_000).map((r) => ({ weight: 1.5 - r, score: r })) }],
    tuned({ items }) {
      let sum = 0,
        excess = 0;
      for (let i = 0; i < items.length; i++) sum += items[i].weight * items[i].score;
      const middle = sum / items.length;
      for (let i = 0; i < items.length; i++) {
        const { weight, score } = items[i];
        if (score > middle) excess += weight * (score - middle);
      }
      return excess;
    },
    usual({ items }) {
      const middle =
        items.reduce((sum, { weight, score }) => sum + weight * score, 0) / items.length;
      return items
        .filter(({ score }) => score > middle)
        .reduce((sum, { weight, score }) => sum + weight * (score - middle), 0);
    },
  },

  "search that stops early": {
    source: "xs.any(|x| x > 2) || xs.find(|x| x * x > limit).or(0) > 0.5",
    inputs: () => [{ xs: [...numbers(50_000), 1.5], limit: 2 }],
    tuned({ xs, limit }) {
      for (let i = 0; i < xs.length; i++) if (xs[i] > 2) return true;
      for (let i = 0; i < xs.length; i++) if (xs[i] * xs[i] > limit) return xs[i] > 0.5;
      return false;
    },
    usual: ({ xs, limit }) => xs.some((x) => x > 2) || (xs.find((x) => x * x > limit) ?? 0) > 0.5,
  },

  "tail calls": {
    source: `
      gcd = defer(|gcd| |a, b| if(b == 0, a, gcd(b, a % b)));
      range(n).map(|i| gcd(i + 1, 832040)).sum()`,
    inputs: () => [{ n: 10_000 }],
    tuned({ n }) {
      let sum = 0;
      for (let i = 0; i < n; i++) {
        let a = i + 1;
        for (let b = 832040; b !== 0;) {
          const rest = a % b;
          a = b;
          b = rest;
        }
        sum += a;
      }
      return sum;
    },
    usual({ n }) {
      const gcd = (a, b) => (b === 0 ? a : gcd(b, a % b));
      return Array.from({ length: n }, (_, i) => gcd(i + 1, 832040)).reduce((sum, x) => sum + x, 0);
    },
  },

  "complex numbers": {
    source: `// @arithmetic complex64
      while((0, 0), |(n, _)| n != turns, |(n, z)| (n + 1, z * z + c)).1`,
    inputs: () => [{ c: new Complex(-0.2, 0.7), turns: 50_000 }],
    tuned({ c: { re, im }, turns }) {
      let x = 0,
        y = 0;
      for (let n = 0; n < turns; n++) {
        const next = x * x - y * y + re;
        y = 2 * x * y + im;
        x = next;
      }
      return new Complex(x, y);
    },
  },

  "wrapping integers": {
    source: `// @arithmetic i32
      // @wrapping
      bytes.fold(17, |hash, byte| xor(hash, byte) * 16777619)`,
    inputs: () => [{ bytes: numbers(100_000).map((r) => Math.floor(r * 256)) }],
    tuned({ bytes }) {
      let hash = 17;
      for (let i = 0; i < bytes.length; i++) hash = Math.imul(hash ^ bytes[i], 16777619);
      return hash;
    },
    usual: ({ bytes }) => bytes.reduce((hash, byte) => Math.imul(hash ^ byte, 16777619), 17),
  },

  "checked integers": {
    source: `// @arithmetic i32
      is_prime = |k| { d = while(2, |d| d * d <= k && k % d != 0, |d| d + 1); d * d > k };
      range(2, n).filter(is_prime).len()`,
    inputs: () => [{ n: 10_000 }],
    tuned({ n }) {
      let count = 0;
      for (let k = 2; k < n; k++) {
        let d = 2;
        while (d * d <= k && k % d !== 0) d++;
        if (d * d > k) count++;
      }
      return count;
    },
  },
};
