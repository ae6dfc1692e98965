/** What the manual says about one error code. Tests check that the example draws that code. */
export interface CodeEntry {
  /** The cause and the cure, in a sentence or two of Markdown. */
  readonly explanation: string;
  readonly example: string;
  /** A JavaScript expression for the options that the example needs. */
  readonly options?: string;
  /** A JavaScript expression for the inputs that the example is run with. */
  readonly inputs?: string;
  /** The JavaScript call that draws the code, if compiling and running do not. It may use `result`. */
  readonly call?: string;
}
