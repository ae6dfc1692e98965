import { isSymbolic, type Scope, type Symbolic } from "../symbolic.js";

/** Where the text mentions a node. `user` and `scope` are those of the last mention. */
export interface Use {
  readonly count: number;
  readonly user: Symbolic | undefined;
  readonly scope: Scope | undefined;
  /** It is mentioned inside a function that it was made outside of. */
  readonly inFunction: boolean;
}

export function usesOf(root: unknown, nodes: readonly Symbolic[]): ReadonlyMap<unknown, Use> {
  // For each scope, the depth of the innermost function's body that it lies in. Outer nodes come last.
  const functionDepths = new Map<Scope | undefined, number>();
  const uses = new Map<unknown, Use>([
    [root, { count: 1, user: undefined, scope: undefined, inFunction: false }],
  ]);
  for (const user of nodes.toReversed()) {
    const { form, operands } = user;
    const { scope } = user.facts;
    // It is written as a name that the test for presence binds.
    if (form.kind === "present") continue;
    const around = functionDepths.get(scope) ?? 0;
    // The steps of a block are only put in order by it, not mentioned.
    for (const operand of form.kind === "block" ? operands.slice(-1) : operands) {
      if (!isSymbolic(operand)) continue;
      const own = operand.facts.scope;
      if (operand.form.kind === "block" && own)
        functionDepths.set(own, form.kind === "lambda" ? own.depth : around);
      const count = (uses.get(operand)?.count ?? 0) + 1;
      uses.set(operand, { count, user, scope, inFunction: around > (own?.depth ?? 0) });
    }
  }
  return uses;
}
