import arith from "arithc/vite";

export default { plugins: [arith()] };
