// Turns a module of IR into an ESTree program.
import type * as ES from "estree";
import * as b from "../estree/builders.js";
import { at, type Module } from "../ir/ir.js";
import { arrange } from "./arrange.js";
import { emitStatements } from "./block.js";
import { type EmitOptions, Emitter } from "./emitter.js";
import { assembleProgram, type Format } from "./formats.js";
import { Writer } from "./writer.js";

export function emit(module: Module, format: Format, options: EmitOptions): ES.Program {
  const { body, exportNames } = module;
  const emitter = new Emitter(body, options);
  // Exports get first pick of the names. The default one has none, so it comes after the others.
  const exports = new Map<string, ES.Identifier>();
  for (const name of exportNames)
    if (name !== "default") exports.set(name, emitter.names.claim(name));
  if (exportNames.includes("default")) exports.set("default", emitter.names.claim("run"));
  const values = new Map(exportNames.map((name, position) => [name, at(body.results, position)]));
  for (const [name, value] of values) emitter.reserve(value, exports.get(name) ?? b.id(name));

  const writer = new Writer(emitter, body);
  emitStatements(writer, body.statements);
  writer.settle();
  for (const [name, identifier] of exports) {
    const atom = values.get(name);
    const value = atom && emitter.read(atom);
    if (value !== identifier) writer.statements.push(b.declare("const", identifier, value));
  }

  const preamble = emitter.preamble.finish(emitter.names);
  const { imports, constants } = options.copyIn?.(preamble) ?? preamble;
  return assembleProgram(format, {
    imports,
    statements: arrange(writer.statements, constants),
    exports,
  });
}
