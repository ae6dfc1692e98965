// The workloads that the speed targets were set on.
import { numbers } from "../numbers.js";

export default {
  "small formula": {
    source:
      "net = price * qty * (1 - if(qty > 10, discount, 0)); net + net * tax + if(net < 50, 4.9, 0)",
    inputs: () =>
      numbers(20_000).map((r) => ({
        price: r * 30 + 0.5,
        qty: Math.ceil(r * 997) % 20,
        discount: 0.15,
        tax: 0.21,
      })),
    tuned({ price, qty, discount, tax }) {
      const net = price * qty * (1 - (qty > 10 ? discount : 0));
      return net + net * tax + (net < 50 ? 4.9 : 0);
    },
  },
  "map, filter, fold": {
    source: "xs.map(|x| x * x - 0.25).filter(|y| y > 0).fold(0, |total, y| total + sqrt(y))",
    inputs: () => [{ xs: numbers(100_000) }],
    tuned({ xs }) {
      let total = 0;
      for (let i = 0; i < xs.length; i++) {
        const y = xs[i] * xs[i] - 0.25;
        if (y > 0) total += Math.sqrt(y);
      }
      return total;
    },
    usual: ({ xs }) =>
      xs
        .map((x) => x * x - 0.25)
        .filter((y) => y > 0)
        .reduce((total, y) => total + Math.sqrt(y), 0),
  },
  mandelbrot: {
    source: `
      escape = |cx, cy| while(
        (0, 0, 0),
        |(x, y, n)| n < 100 && x * x + y * y <= 4,
        |(x, y, n)| (x * x - y * y + cx, 2 * x * y + cy, n + 1),
      ).2;
      array(size, |row| array(size, |col| escape(3 * col / size - 2, 2 * row / size - 1)).fold(0, |a, n| a + n))
        .fold(0, |a, n| a + n)`,
    inputs: () => [{ size: 100 }],
    tuned({ size }) {
      let total = 0;
      for (let row = 0; row < size; row++) {
        for (let col = 0; col < size; col++) {
          const cx = (3 * col) / size - 2,
            cy = (2 * row) / size - 1;
          let x = 0,
            y = 0,
            n = 0;
          for (; n < 100 && x * x + y * y <= 4; n++) {
            const next = x * x - y * y + cx;
            y = 2 * x * y + cy;
            x = next;
          }
          total += n;
        }
      }
      return total;
    },
  },
  "vectors through generic functions": {
    source: `
      dot = |a, b| { (x, y, z) = a * b; x + y + z };
      add = |a, b| a + b;
      step = |{ p -> p: (Num, Num, Num), v -> v: (Num, Num, Num) }| {
        r2 = dot(p, p);
        v = add(v, p * (-0.001 / (r2 * sqrt(r2))));
        #{ p: add(p, v * 0.001), v }
      };
      start = #{ p: (1, 0, 0), v: (0, 1, 0.1) };
      while((0, start), |(i, _)| i < steps, |(i, body)| (i + 1, step(body))).1.p`,
    inputs: () => [{ steps: 50_000 }],
    tuned({ steps }) {
      let px = 1,
        py = 0,
        pz = 0,
        vx = 0,
        vy = 1,
        vz = 0.1;
      for (let i = 0; i < steps; i++) {
        const r2 = px * px + py * py + pz * pz,
          k = -0.001 / (r2 * Math.sqrt(r2));
        vx += px * k;
        vy += py * k;
        vz += pz * k;
        px += vx * 0.001;
        py += vy * 0.001;
        pz += vz * 0.001;
      }
      return [px, py, pz];
    },
    usual({ steps }) {
      const add = (a, b) => a.map((x, i) => x + b[i]),
        scale = (a, k) => a.map((x) => x * k);
      let p = [1, 0, 0],
        v = [0, 1, 0.1];
      for (let i = 0; i < steps; i++) {
        const r2 = p.reduce((sum, x) => sum + x * x, 0);
        v = add(v, scale(p, -0.001 / (r2 * Math.sqrt(r2))));
        p = add(p, scale(v, 0.001));
      }
      return p;
    },
  },
  "order lines": {
    source: `
      lines
        .filter(|line| !line.cancelled)
        .map(|{ price, qty, rate }| { net = 1 * price * qty; #{ net, tax: net * rate } })
        .fold(#{ net: 0, tax: 0 }, |total, line| total + line)`,
    inputs: () => [
      {
        lines: numbers(20_000).map((r) => ({
          price: r * 90 + 0.5,
          qty: Math.ceil(r * 991) % 7,
          rate: 0.21,
          cancelled: r < 0.1,
        })),
      },
    ],
    tuned({ lines }) {
      let net = 0,
        tax = 0;
      for (let i = 0; i < lines.length; i++) {
        const line = lines[i];
        if (line.cancelled) continue;
        const amount = line.price * line.qty;
        net += amount;
        tax += amount * line.rate;
      }
      return { net, tax };
    },
    usual: ({ lines }) =>
      lines
        .filter((line) => !line.cancelled)
        .map(({ price, qty, rate }) => ({ net: price * qty, tax: price * qty * rate }))
        .reduce((total, line) => ({ net: total.net + line.net, tax: total.tax + line.tax }), {
          net: 0,
          tax: 0,
        }),
  },
  recursion: {
    source: "fib = defer(|fib| |k| if(k < 2, || k, || fib(k - 1) + fib(k - 2))()); fib(n)",
    inputs: () => [{ n: 24 }],
    tuned: (() => {
      function fib(k) {
        return k < 2 ? k : fib(k - 1) + fib(k - 2);
      }
      return ({ n }) => fib(n);
    })(),
  },
  "push in a fold": {
    source: "xs.fold((0, () as [Num]), |(total, out), x| (total + x, out.push(total + x))).1",
    inputs: () => [{ xs: numbers(20_000) }],
    tuned({ xs }) {
      const out = [];
      for (let i = 0, total = 0; i < xs.length; i++) out.push((total += xs[i]));
      return out;
    },
  },
  quicksort: {
    source: `
      quick = defer(|quick: ([Num]) -> [Num]| |ys: [Num]| if(ys == (), || () as [Num], || {
        (pivot, ...rest) = ys as any;
        quick(rest.filter(|y| y < pivot)).push(pivot).merge(quick(rest.filter(|y| y >= pivot)))
      })());
      quick(xs)`,
    inputs: () => [{ xs: numbers(2_000) }],
    tuned: (() => {
      function quick(ys) {
        if (ys.length === 0) return [];
        const pivot = ys[0],
          low = [],
          high = [];
        for (let i = 1; i < ys.length; i++) if (ys[i] < pivot) low.push(ys[i]);
        const sorted = quick(low);
        sorted.push(pivot);
        for (let i = 1; i < ys.length; i++) if (ys[i] >= pivot) high.push(ys[i]);
        return sorted.concat(quick(high));
      }
      return ({ xs }) => quick(xs);
    })(),
    usual: (() => {
      const quick = ([pivot, ...rest]) =>
        pivot === undefined
          ? []
          : [
              ...quick(rest.filter((y) => y < pivot)),
              pivot,
              ...quick(rest.filter((y) => y >= pivot)),
            ];
      return ({ xs }) => quick(xs);
    })(),
  },
};
