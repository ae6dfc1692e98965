/** Inputs, and what a program answered to each. */
export interface Transcript {
  readonly interactions: readonly Interaction[];
}

export interface Interaction {
  readonly input: string;
  /** Standard output and standard error as one. Its only escape sequences are those for styles. */
  readonly output: string;
  /** The output without its styles. */
  readonly text: string;
  /** Absent while an interactive program goes on running. */
  readonly status?: number;
}
