import type { BinaryMethod, Costs, Num, Numbers } from "../arithmetics/arithmetic.js";
import type { Site } from "../failure.js";
import { type Meter, sizeOf } from "./meter.js";

/** The same arithmetic, which pays its `costs`, and through which generic code finds the meter. */
export function metered(numbers: Numbers, meter: Meter): Numbers {
  const { costs = {} } = numbers;
  const charged = { ...numbers, ...chargingWork(numbers, costs, meter), meter };
  return costs.bySize ? { ...charged, ...chargingSizes(charged, meter) } : charged;
}

function chargingWork(numbers: Numbers, costs: Costs, meter: Meter): Partial<Numbers> {
  const operators = Object.entries(costs.operators ?? {}).map(([name, stepsOf]) => {
    const method = name as BinaryMethod;
    const operator = (left: Num, right: Num, site?: Site): Num => {
      // A result that will not fit is counted before the work on it begins.
      const size = costs.resultSizes?.[method]?.(left, right) ?? 0;
      meter.spend(stepsOf(left, right), size > meter.memory ? size : 0, site);
      return numbers[method](left, right, site);
    };
    return [method, operator] as const;
  });
  const builtins = Object.entries(numbers.builtins ?? {}).map(([name, apply]) => {
    const steps = costs.builtins?.[name];
    if (!steps) return [name, apply] as const;
    const builtin = (...args: never[]): unknown => {
      meter.spend(steps, 0);
      return apply(...args);
    };
    return [name, builtin] as const;
  });
  return { ...Object.fromEntries(operators), builtins: Object.fromEntries(builtins) };
}

function chargingSizes(numbers: Numbers, meter: Meter): Partial<Numbers> {
  const read = (left: Num, right: Num, site?: Site): void =>
    meter.spend(sizeOf(left) + sizeOf(right), 0, site);
  const operator = (method: BinaryMethod) => (left: Num, right: Num, site?: Site) => {
    read(left, right, site);
    return meter.made(numbers[method](left, right, site), site);
  };
  const methods = ["add", "subtract", "multiply", "divide", "remainder", "power"] as const;
  const compare = numbers.compare?.bind(numbers);
  return {
    ...Object.fromEntries(methods.map((method) => [method, operator(method)])),
    negate: (operand, site) => meter.made(numbers.negate(meter.read(operand, site), site), site),
    equal(left, right) {
      read(left, right);
      return numbers.equal(left, right);
    },
    ...(compare && { compare: (left, right) => compare(meter.read(left), meter.read(right)) }),
  };
}
