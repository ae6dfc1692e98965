/** A problem with what was asked for, such as a file that cannot be read, and not with a program. */
export class RequestError extends Error {
  constructor(
    message: string,
    readonly help?: string,
  ) {
    super(message);
  }
}
