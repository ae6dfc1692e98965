export type TranscriptCode =
  | "CannotRun"
  | "InvalidOption"
  | "Mismatch"
  | "NotATranscript"
  | "OutputTooLong"
  | "Timeout"
  | "UnknownSequence"
  | "UnsupportedVersion";

/** A transcript that cannot be made, read or matched. */
export class TranscriptError extends Error {
  override name = "TranscriptError";

  constructor(
    readonly code: TranscriptCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}
