/** What an arithmetic tells the parser about its literals. */
export interface NumberSyntax {
  /** Whether `2i` and `2j` are literals. */
  readonly imaginary: boolean;
  /** Why a literal is not a number here, if it is not. `negated` says that it follows a unary `-`. */
  problem(text: string, negated: boolean): string | undefined;
}

export const ANY_REAL: NumberSyntax = { imaginary: false, problem: () => undefined };

/** `37_700` as `37700`. */
export function withoutGroups(literal: string): string {
  return literal.replaceAll("_", "");
}
