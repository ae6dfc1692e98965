// Places, guards and the other constants of the preamble come as late as they can, so that a reader
// meets the formula first. Only those that are needed at import go before it.
import type * as ES from "estree";
import { nodesIn } from "./state.js";

export function arrange(
  statements: readonly ES.Statement[],
  constants: readonly ES.Statement[],
): readonly ES.Statement[] {
  const atImport = statements.filter(({ type }) => type !== "FunctionDeclaration");
  if (atImport.length === 0) return [...statements, ...constants];

  const declarations = new Map(
    [...statements, ...constants].flatMap((statement) =>
      declaredBy(statement).map((name) => [name, statement] as const),
    ),
  );
  const needed = new Set(atImport);
  for (const statement of needed) {
    for (const name of namesIn(statement)) needed.add(declarations.get(name) ?? statement);
  }
  return [
    ...constants.filter((one) => needed.has(one)),
    ...statements,
    ...constants.filter((one) => !needed.has(one)),
  ];
}

function declaredBy(statement: ES.Statement): readonly string[] {
  if (statement.type === "FunctionDeclaration") return [statement.id.name];
  return statement.type === "VariableDeclaration"
    ? statement.declarations.flatMap(({ id }) => namesIn(id))
    : [];
}

function namesIn(root: ES.Node): readonly string[] {
  return (Array.from(nodesIn(root)) as Partial<ES.Node>[]).flatMap(
    (node) => (node.type === "Identifier" && node.name) || [],
  );
}
