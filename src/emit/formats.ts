// The ways in which the same statements get their helpers and give their exports.
import type * as ES from "estree";
import * as b from "../estree/builders.js";

/** `function` is the body of a function of `require` that returns the exports. */
export type Format = "esm" | "cjs" | "function";

export interface ModuleParts {
  readonly imports: ReadonlyMap<string, ReadonlyMap<string, ES.Identifier>>;
  readonly statements: readonly ES.Statement[];
  readonly exports: ReadonlyMap<string, ES.Identifier>;
}

export function assembleProgram(format: Format, parts: ModuleParts): ES.Program {
  if (format === "esm") return { type: "Program", sourceType: "module", body: esModule(parts) };
  const { imports, statements, exports } = parts;
  const requires = Array.from(imports, ([module, names]) =>
    destructure(names, b.call(b.id("require"), b.literal(module))),
  );
  const ending = format === "cjs" ? commonExports(exports) : [b.returns(b.object(exports))];
  const body = [b.statement(b.literal("use strict")), ...requires, ...statements, ...ending];
  return { type: "Program", sourceType: "script", body };
}

export function destructure(
  names: ReadonlyMap<string, ES.Identifier>,
  value: ES.Expression,
): ES.Statement {
  const properties = Array.from(names, ([name, local]) => b.patternProperty(name, local));
  return b.declare("const", { type: "ObjectPattern", properties }, value);
}

/** In the form that Node and bundlers recognise as an ES module's. */
function commonExports(exports: ModuleParts["exports"]): ES.Statement[] {
  const target = b.id("exports");
  const mark = [target, b.literal("__esModule"), b.object([["value", b.literal(true)]])];
  return [
    b.statement(b.method(b.id("Object"), "defineProperty", ...mark)),
    ...Array.from(exports, ([name, local]) => b.assign(b.member(target, name), local)),
  ];
}

function esModule({ imports, statements, exports }: ModuleParts): ES.Program["body"] {
  const unexported = new Map(Array.from(exports, ([name, local]) => [local, name]));
  const body: ES.Program["body"] = statements.map((statement) => {
    const local = declaredBy(statement);
    const name = local && unexported.get(local);
    if (!local || name === undefined) return statement;
    if (name === "default" && statement.type === "FunctionDeclaration") {
      unexported.delete(local);
      return { type: "ExportDefaultDeclaration", declaration: statement };
    }
    if (name !== local.name) return statement;
    unexported.delete(local);
    return exportNamed(statement as ES.Declaration, []);
  });
  const renamed = Array.from(unexported, ([local, name]): ES.ExportSpecifier => {
    return { type: "ExportSpecifier", local, exported: b.id(name) };
  });
  if (renamed.length) body.push(exportNamed(null, renamed));
  return [...Array.from(imports, ([module, names]) => importFrom(module, names)), ...body];
}

function declaredBy(statement: ES.Statement): ES.Identifier | undefined {
  if (statement.type === "FunctionDeclaration") return statement.id;
  if (statement.type !== "VariableDeclaration" || statement.kind !== "const") return undefined;
  const target = statement.declarations[0]?.id;
  return target?.type === "Identifier" ? target : undefined;
}

function exportNamed(
  declaration: ES.Declaration | null,
  specifiers: ES.ExportSpecifier[],
): ES.ExportNamedDeclaration {
  return { type: "ExportNamedDeclaration", declaration, specifiers, attributes: [] };
}

function importFrom(path: string, names: ReadonlyMap<string, ES.Identifier>): ES.ImportDeclaration {
  const specifiers = Array.from(names, ([name, local]): ES.ImportSpecifier => {
    return { type: "ImportSpecifier", imported: b.id(name), local };
  });
  const source: ES.Literal = { type: "Literal", value: path, raw: b.quote(path) };
  return { type: "ImportDeclaration", specifiers, source, attributes: [] };
}
