// A record whose type names only some fields carries the others along, which is slow. They can be
// left behind unless the record reaches something that sees all of it, such as `==` or the host.
import type { Arithmetic } from "../ir/arithmetic.js";
import type { Block, Compute, Statement } from "../ir/ir.js";
import type { Operation } from "../ir/operation.js";
import { select } from "../ir/select.js";
import { mapStatements, someStatement } from "../ir/walk.js";
import { Flows } from "./flows.js";

export type Overlay = Compute & { readonly operation: Extract<Operation, { kind: "overlay" }> };

export function isOverlay(statement: Statement): statement is Overlay {
  return statement.kind === "compute" && statement.operation.kind === "overlay";
}

export function narrowRecords(module: Block, arithmetic: Arithmetic): Block {
  if (!someStatement(module, isOverlay)) return module;
  const { seenWhole } = new Flows(module);
  return mapStatements(module, (statement) => {
    if (!isOverlay(statement) || seenWhole.has(statement.target)) return statement;
    const operation = { kind: "object", names: statement.operation.names } as const;
    const operands = statement.operands.slice(1);
    return {
      ...statement,
      operation,
      operands,
      instruction: select(operation, operands, arithmetic),
    };
  });
}
