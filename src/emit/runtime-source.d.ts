// The build makes this module from the compiled runtime; see rollup.config.js.

/**
 * The runtime's top-level statements, in order: what each declares, what it reads, and its code, which
 * is safe to indent. A name that is read and that none declares is a global.
 */
export const STATEMENTS: readonly (readonly [
  declares: readonly string[],
  reads: readonly string[],
  code: string,
])[];

/** What each export is called among them. */
export const EXPORTS: Readonly<Record<string, string>>;
