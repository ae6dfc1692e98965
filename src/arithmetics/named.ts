import { type Arithmetic as Custom, custom } from "../../runtime/arithmetics/custom.js";
import * as b from "../estree/builders.js";
import type { Arithmetic } from "../ir/arithmetic.js";
import { byMethods } from "./by-methods.js";
import { complexArithmetic } from "./complex.js";
import { decimalArithmetic } from "./decimal.js";
import { floats } from "./floats.js";
import {
  bigIntegerArithmetic,
  modularArithmetic,
  smallIntegerArithmetic,
  wideIntegerArithmetic,
} from "./integers.js";

export const ARITHMETIC_NAMES: readonly string[] =
  "f64 f32 i32 u32 i64 u64 i128 u128 bigint u64/M mod/M complex64 complex32 decimal".split(" ");

/** What stands for a host's arithmetic in memory. */
export const CUSTOM_MODULE = "custom arithmetic";

/** Compilations share these, and with them their preludes. There is no end to the names `mod/M`. */
const recent = new Map<string, Arithmetic>();
const MOST_RECENT = 32;

/** It also takes the `name` of any arithmetic but a host's, which may start with `wrapping`. */
export function arithmeticNamed(name: string): Arithmetic | undefined {
  const known = recent.get(name);
  if (known) return known;
  const arithmetic = newArithmetic(name);
  if (!arithmetic) return undefined;
  if (recent.size === MOST_RECENT) recent.clear();
  recent.set(name, Object.freeze(arithmetic));
  return arithmetic;
}

function newArithmetic(name: string): Arithmetic | undefined {
  const [, wrapping, sign, bits] = /^(wrapping )?([iu])(32|64|128)$/.exec(name) ?? [];
  if (bits === "32") return smallIntegerArithmetic(sign === "i", Boolean(wrapping));
  if (bits) return wideIntegerArithmetic(Number(bits), sign === "i", Boolean(wrapping));

  const [, kind, digits] = /^(u64|mod)\/(\d{1,10000})$/.exec(name) ?? [];
  if (digits) {
    const modulus = BigInt(digits);
    const fits = modulus >= 2n && (kind === "mod" || modulus < 1n << 64n);
    return fits ? modularArithmetic(modulus, kind === "mod" ? undefined : 64) : undefined;
  }

  const [, family, size] = /^(f|c|complex)(32|64)$/.exec(name) ?? [];
  if (size) return (family === "f" ? floats : complexArithmetic)(size === "32" ? 32 : 64);
  if (name === "bigint") return bigIntegerArithmetic();
  return name === "decimal" ? decimalArithmetic() : undefined;
}

/** Only integers of a fixed width can wrap. */
export function wrapped(arithmetic: Arithmetic): Arithmetic {
  return (
    (arithmetic.custom ? undefined : arithmeticNamed(`wrapping ${arithmetic.name}`)) ?? arithmetic
  );
}

/** Never shared between compilations, because the host may change its object in between. */
export function customArithmetic(arithmetic: Custom): Arithmetic {
  const { module = CUSTOM_MODULE, typescript = "unknown" } = arithmetic;
  const base = byMethods({
    family: "custom",
    numbers: custom(arithmetic),
    make: (js) => b.call(js.helper("custom"), js.imported(module, "default", "arithmetic")),
    typescript: { input: typescript, output: typescript },
    literals: "one that the arithmetic knows",
  });
  return { ...base, custom: arithmetic, equalityFails: true };
}
