export const SUCCESS = 0;
/** A bad command line, or a file that cannot be read or written. */
export const BAD_REQUEST = 1;
/** A bad program or a failed run. */
export const BAD_PROGRAM = 2;

export type ExitCode = typeof SUCCESS | typeof BAD_REQUEST | typeof BAD_PROGRAM;
