import type { Limits } from "../../runtime/limits/meter.js";
import type { Arithmetic } from "../ir/arithmetic.js";
import type { TraceLevel } from "../lower/tracing.js";
import type { Feature } from "../syntax/disabled.js";
import type { TypeSyntax } from "../syntax/type-tree.js";
import type { Vocabulary } from "../types/type.js";

/** The options of a compilation, validated and with their defaults filled in. */
export interface Settings {
  readonly filename: string | undefined;
  readonly arithmetic: Arithmetic;
  readonly wrapping: boolean;
  readonly check: boolean;
  /** Unchecked code still holds its inputs to their declarations. */
  readonly checkInputs?: boolean;
  /** The source's own pragmas that differ from the options. */
  readonly pragmas?: string;
  readonly optimize: boolean;
  readonly inputs: ReadonlyMap<string, TypeSyntax>;
  readonly vocabulary: Vocabulary;
  readonly closed: boolean;
  /** Absent if nothing is counted. */
  readonly limits: Limits | undefined;
  readonly disable: readonly Feature[];
  readonly trace: TraceLevel;
  readonly load: Load | undefined;
}

/** Gives the text of an imported file, or nothing if there is no such file. */
export type Load = (path: string, importer: string | undefined) => string | undefined;
