import { ArithError, type Diagnostic, type Span } from "./errors.js";

/**
 * Where in the source an operation stands. A built-in or host function that is passed around as a
 * value has no place of its own: its errors take that of the call.
 */
export type Site = Span | undefined;

export type RunCode =
  | "ArgsLenMismatch"
  | "AssertionFailed"
  | "CannotAccessFields"
  | "CannotCall"
  | "CannotCompare"
  | "CannotDestructure"
  | "CannotIndex"
  | "ConversionFailed"
  | "DivisionByZero"
  | "FieldsMismatch"
  | "HostError"
  | "IndexOutOfBounds"
  | "InputTypeMismatch"
  | "IntegerOverflow"
  | "InvalidArgument"
  | "InvalidExponent"
  | "LimitExceeded"
  | "MissingInput"
  | "NoField"
  | "NoInverse"
  | "NoMatch"
  | "NoSolution"
  | "NotDifferentiable"
  | "Raised"
  | "RuntimeTypeMismatch"
  | "StackOverflow"
  | "SymbolicRecursion"
  | "TupleLenMismatch"
  | "UnexpectedOperand"
  | "Uninitialized";

/** The span of an error that has no place, or none yet. */
export const nowhere: Span = { file: undefined, start: 0, end: 0, line: 1, column: 1 };

export function failure(
  code: RunCode | "InvalidOption",
  message: string,
  span: Site = nowhere,
  options?: ErrorOptions,
): ArithError {
  return new ArithError(
    [{ code, phase: "run", severity: "error", message, span, labels: [], help: undefined }],
    options,
  );
}

export function fail(code: RunCode, message: string, site: Site): never {
  throw failure(code, message, site);
}

/** Goes by name, because the error may come from another copy of the runtime. */
export function isArithError(error: unknown): error is ArithError {
  return (error as Error | undefined)?.name === "ArithError";
}

const UNCATCHABLE = /* @__PURE__ */ new WeakSet();

/** Marks an error that is the host's fault, though its code is one that a program may catch. */
export function uncatchable(error: unknown): unknown {
  if (isArithError(error)) UNCATCHABLE.add(error);
  return error;
}

/** A program cannot catch running out of a resource: that would make results depend on the host. */
export function isCatchable(error: unknown): error is ArithError {
  return (
    isArithError(error) &&
    !UNCATCHABLE.has(error) &&
    !["LimitExceeded", "StackOverflow", "SymbolicRecursion"].includes(error.code)
  );
}

/** Gives an error that has no place yet the place of the call that it came out of. */
export function locate(error: unknown, site: Site): unknown {
  if (site && isArithError(error) && error.span === nowhere) {
    amend(error, () => ({ span: site }));
    error.span = site;
  }
  return error;
}

const LONGEST_CALL_CHAIN = 100;

/** Adds calls, innermost first, to the chain that led to an error. */
export function calledFrom(error: unknown, ...calls: Span[]): unknown {
  if (isArithError(error)) {
    // A recursion passes the same call many times.
    const seen = [error.span, ...(error.diagnostics[0]?.labels ?? []).map(({ span }) => span)];
    const added = calls
      .filter((span) => !seen.includes(span))
      .map((span) => ({ span, message: "called from here" }));
    amend(error, ({ labels }) => ({ labels: [...labels, ...added].slice(0, LONGEST_CALL_CHAIN) }));
  }
  return error;
}

function amend(error: ArithError, change: (diagnostic: Diagnostic) => Partial<Diagnostic>): void {
  error.diagnostics = error.diagnostics.map((old) => ({ ...old, ...change(old) }));
}

/** Turns the engine's own limits into errors of ours as they leave generated code. */
export function translate(error: unknown, site: Site): unknown {
  if (isOverflow(error))
    return failure("StackOverflow", "the recursion is too deep", site, { cause: error });
  return isEngineLimit(error)
    ? failure("LimitExceeded", `a value is too large for the engine: ${error.message}`, site)
    : locate(error, site);
}

function isEngineLimit(error: unknown): error is Error {
  const { name } = Object(error) as Error;
  // Firefox reports deep recursion as an InternalError.
  return name === "RangeError" || name === "InternalError";
}

function isOverflow(error: unknown): error is Error {
  return isEngineLimit(error) && /stack|recursion/i.test(error.message);
}

/** What to throw on from a call. A stack overflow belongs to the first call that it leaves twice. */
export function leavingCall(error: unknown, site: Site): unknown {
  if (!site || !isOverflow(error)) return locate(error, site);
  const left = ((error as Error & { callsLeft?: Set<Span> }).callsLeft ??= new Set());
  if (left.has(site)) return translate(error, site);
  left.add(site);
  return error;
}

/**
 * The place of the recursive function that ran out of stack, or else `site`. Among several, the
 * engine's trace tells which, unless a minifier has renamed them.
 */
export function overflowSite(
  error: unknown,
  site: Site,
  ...functions: (readonly [name: string, site: Site])[]
): Site {
  if (!isOverflow(error)) return site;
  // V8 writes a frame as `at name (…)`, and other engines as `name@…`.
  const frames = error.stack?.match(/(?<=^\s*at )\S+(?= \()|^[^@\s]+(?=@)/gm) ?? [];
  const counts = functions.map(([name]) => frames.filter((frame) => frame === name).length);
  const most = Math.max(...counts);
  const sites = new Set(functions.filter((_, i) => counts[i] === most).map(([, place]) => place));
  return sites.size === 1 ? [...sites][0] : site;
}
