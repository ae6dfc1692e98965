// Data, and functions on data, are imported from the other file's module by name. A function that
// takes lists or functions is compiled into its importer, where it can be specialised for each use.
import * as b from "../estree/builders.js";
import type { Code } from "../estree/code.js";
import type { Atom } from "../ir/ir.js";
import { FAILS, DIVERGES, type Intrinsic, intrinsic, PURE, RECURSES } from "../ir/operation.js";
import { NATIVE } from "../ir/shape.js";
import { exportsOf } from "../names/exports.js";
import type { Import, Local, Pattern, Program } from "../names/tree.js";
import { typesWithin } from "../types/parts.js";
import { resolve, type Type } from "../types/type.js";
import { holdsFunction, wrapHostFunction } from "./boundary/crossing.js";
import { valueCheck } from "./boundary/guards.js";
import { Inbound } from "./boundary/inbound.js";
import { hidesTypes } from "./boundary/untrusted.js";
import { lowerStatement } from "./expressions.js";
import type { Lowering } from "./lowering.js";

/** An object of the exports that `pattern` may read. */
export function lowerImport(lowering: Lowering, node: Import, pattern?: Pattern): Atom {
  const wanted =
    pattern?.kind === "object" ? new Set(pattern.fields.map(({ name }) => name)) : undefined;
  const locals = exportsOf(node.program)
    .map(({ local }) => local)
    .filter(({ name }) => wanted?.has(name) ?? true);
  const values = locals.map((local) => {
    // Only once, so that a function equals itself.
    const byName = lowering.importedByName.get(local) ?? importByName(lowering, node, local);
    if (byName) lowering.importedByName.set(local, byName);
    else compileIn(lowering, node.program);
    return byName ?? lowering.valueOf(local);
  });
  return lowering.compute(
    { kind: "object", names: locals.map(({ name }) => name) },
    values,
    node.span,
  );
}

function compileIn(lowering: Lowering, program: Program): void {
  if (lowering.compiledIn.has(program)) return;
  lowering.compiledIn.add(program);
  const { untrusted, moduleFor } = lowering;
  const typing = lowering.imports.get(program);
  lowering.untrusted = untrusted && typing;
  // Its own imports are relative to another folder, so they are compiled in too.
  lowering.moduleFor = undefined;
  for (const { statement, constant } of program.statements) {
    if (constant && statement.kind === "binding") lowerStatement(lowering, statement);
  }
  Object.assign(lowering, { untrusted, moduleFor });
}

/** The other module's errors are this program's own, so they are not a host's. */
function callOf(callee: Code): Intrinsic {
  const code: Code = (js, ...args) => b.call(callee(js), ...args);
  return intrinsic({ result: NATIVE, effects: FAILS | RECURSES | DIVERGES, code, hint: "answer" });
}

/** It declines wherever crossing the boundary between modules could change a value or an error. */
function importByName(
  lowering: Lowering,
  { specifier, program, span }: Import,
  local: Local,
): Atom | undefined {
  const { moduleFor, untrusted, arithmetic } = lowering;
  const typing = lowering.imports.get(program);
  const declared = typing?.bindings.get(local);
  const module = moduleFor?.(specifier);
  if (module === undefined || untrusted || !typing || !declared || hidesTypes(typing))
    return undefined;
  const type = resolve(declared);
  if (arithmetic.numbers.release || !crossesFreely(type)) return undefined;

  const { name } = local;
  const code: Code = (js) => js.imported(module, name);
  if (type.kind === "function") return wrapHostFunction(lowering, callOf(code), type, name);
  const root = lowering.compute(
    intrinsic({ result: NATIVE, effects: PURE, code, hint: name }),
    [],
    span,
  );
  const check = valueCheck(name, type, span, arithmetic);
  return new Inbound(lowering, { root, check, span, midRun: true }).admit(type, name);
}

function crossesFreely(type: Type): boolean {
  if (type.kind !== "function") return !holdsFunction(type);
  // Each call would check the whole list, which in a loop over it takes quadratic time.
  const takesList = typesWithin([type.parameters]).some(
    (part) => part.kind === "tuple" && part.middle,
  );
  return !takesList && !holdsFunction(type.parameters) && !holdsFunction(type.result);
}
