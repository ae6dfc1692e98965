import type * as ES from "estree";
import * as b from "../estree/builders.js";

interface FieldRead {
  readonly object: ES.Identifier;
  readonly property: ES.AssignmentProperty;
}

/** `const a = o.a; const b = o.b;` becomes `const { a, b } = o;`. */
export function joinFieldReads(statements: readonly ES.Statement[]): readonly ES.Statement[] {
  const joined: ES.Statement[] = [];
  let open: { object: ES.Identifier; properties: ES.AssignmentProperty[] } | undefined;
  for (const statement of statements) {
    const read = fieldReadIn(statement);
    if (!read) {
      open = undefined;
      joined.push(statement);
    } else if (open?.object === read.object) {
      open.properties.push(read.property);
    } else {
      open = { object: read.object, properties: [read.property] };
      joined.push(
        b.declare("const", { type: "ObjectPattern", properties: open.properties }, read.object),
      );
    }
  }
  return joined;
}

function fieldReadIn(statement: ES.Statement): FieldRead | undefined {
  if (statement.type !== "VariableDeclaration" || statement.kind !== "const") return undefined;
  const { id, init } = statement.declarations[0] ?? {};
  if (id?.type !== "Identifier" || init?.type !== "MemberExpression" || init.computed)
    return undefined;
  const { object, property } = init;
  if (object.type !== "Identifier" || property.type !== "Identifier") return undefined;
  return { object, property: b.patternProperty(property.name, id) };
}

/** `if (!wanted) continue; count += 1;` at the end of a turn becomes `if (wanted) count += 1;`. */
export function foldLastSkip(turn: readonly ES.Statement[]): readonly ES.Statement[] {
  const [skip, last] = [turn.at(-2), turn.at(-1)];
  const folds =
    skip?.type === "IfStatement" &&
    skip.consequent.type === "ContinueStatement" &&
    last?.type === "ExpressionStatement";
  return folds ? [...turn.slice(0, -2), b.when(b.not(skip.test), last)] : turn;
}
