// Its compiled form, with every type declared. It does not compile reading the fields of a record.

export async function compile({ source, types, functions = {} }) {
  const { compile: toJavaScript, ComputeEngine } = await import("@cortex-js/compute-engine");
  const { parseEpsil } = await import("@cortex-js/compute-engine/epsil");
  const engine = new ComputeEngine();
  const box = (text) => engine.box(parseEpsil(text)[0]);
  for (const [name, type] of Object.entries(types)) engine.declare(name, type);
  // Functions that belong to the engine compile to faster code than local ones.
  for (const [name, text] of Object.entries(functions)) engine.assign(name, box(text));
  const { success, run } = toJavaScript(box(source));
  if (!success) throw new Error(`compute-engine did not compile ${source}`);
  return run;
}

const xs = "list<real>";

export const forms = {
  "small formula": {
    types: { price: "real", qty: "real", discount: "real", tax: "real" },
    source: `let net = price * qty * (1 - If(qty > 10, discount, 0))
      net + net * tax + If(net < 50, 4.9, 0)`,
  },
  "map, filter, fold": {
    types: { xs },
    source: `let total = 0
      for x in xs { let y = x * x - 0.25; if y > 0 { total = total + Sqrt(Abs(y)) } }
      total`,
  },
  mandelbrot: {
    types: { size: "real" },
    source: `let total = 0; let row = 0
      while row < size {
        let col = 0
        while col < size {
          let cx = 3 * col / size - 2; let cy = 2 * row / size - 1; let x = 0; let y = 0; let k = 0
          while k < 100 && x * x + y * y <= 4 {
            let next = x * x - y * y + cx; y = 2 * x * y + cy; x = next; k = k + 1
          }
          total = total + k; col = col + 1
        }
        row = row + 1
      }
      total`,
  },
  "vectors through generic functions": {
    types: { steps: "real" },
    source: `let x = 1; let y = 0; let z = 0; let u = 0; let v = 1; let w = 0.1; let turn = 0
      while turn < steps {
        let r2 = x * x + y * y + z * z; let k = -0.001 / (r2 * Sqrt(Abs(r2)))
        u = u + x * k; v = v + y * k; w = w + z * k
        x = x + u * 0.001; y = y + v * 0.001; z = z + w * 0.001; turn = turn + 1
      }
      [x, y, z]`,
  },
  recursion: {
    types: { n: "real", fib: "(real) -> real" },
    functions: { fib: "k => If(k < 2, k, fib(k - 1) + fib(k - 2))" },
    source: "fib(n)",
  },
  "push in a fold": { types: { xs }, source: "Scan(xs, (total, x) => total + x)" },
  "matrix product": {
    types: { a: "matrix<real>", b: "matrix<real>" },
    source: "MatrixMultiply(a, b)",
  },
  "object accumulator": {
    types: { xs },
    source: `let n = 0; let mean = 0; let spread = 0; let low = xs[1]; let high = xs[1]
      for x in xs {
        let step = x - mean; n = n + 1; mean = mean + step / n; spread = spread + step * (x - mean)
        low = Min(low, x); high = Max(high, x)
      }
      [n, mean, spread, low, high]`,
    read: ([count, mean, spread, low, high]) => ({ count, mean, spread, low, high }),
  },
  "closures as arguments": {
    types: { width: "real", n: "real" },
    // It does not compile a call of a parameter, so the functions are written out.
    source: `let first = 0; let second = 0; let k = 0
      while k < n {
        let x = (k + 0.5) / n
        first = first + 1 / (1 + (width * x) ^ 2); second = second + Sqrt(Abs(2 * x)); k = k + 1
      }
      first / n + second / n`,
  },
  "search that stops early": {
    types: { xs, limit: "real" },
    source: "Any(xs, x => x > 2) || Find(xs, x => x * x > limit) > 0.5",
  },
  "tail calls": {
    types: { n: "real" },
    source: `let total = 0; let k = 0
      while k < n {
        let a = k + 1; let b = 832040
        while b > 0 { let rest = a % b; a = b; b = rest }
        total = total + a; k = k + 1
      }
      total`,
  },
  "complex numbers": {
    types: { c: "complex", turns: "real" },
    source: `let z = c; let k = 1
      while k < turns { z = z * z + c; k = k + 1 }
      z`,
  },
  "checked integers": {
    types: { n: "real" },
    source: `let total = 0; let k = 2
      while k < n {
        let d = 2
        while d * d <= k && k % d > 0 { d = d + 1 }
        if d * d > k { total = total + 1 }
        k = k + 1
      }
      total`,
  },
};
