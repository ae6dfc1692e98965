/** In UTF-16 units, which for ASCII source are bytes. */
export const MAX_SOURCE_LENGTH = 8 * 1024 * 1024;

/** Later stages recurse over the tree, and rely on this to stay within the stack. */
export const MAX_NESTING = 256;

/** For errors, and separately for warnings, in one stage. */
export const MAX_DIAGNOSTICS = 100;

/** Between one pair of brackets. Engines pass only so many arguments, in generated code and here. */
export const MAX_ITEMS = 30_000;

/** In one block. Each may become a variable of one function, and those must fit on the stack. */
export const MAX_STATEMENTS = 50_000;
