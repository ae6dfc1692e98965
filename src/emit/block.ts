import type * as ES from "estree";
import * as b from "../estree/builders.js";
import type { Block, Statement } from "../ir/ir.js";
import { emitBranch, emitTailBranch } from "./branch.js";
import { emitCompute } from "./compute.js";
import type { Emitter } from "./emitter.js";
import { emitFunctions } from "./functions.js";
import { emitLoop } from "./loops.js";
import { chargeLiterals } from "./metering.js";
import { joinFieldReads } from "./tidy.js";
import { Writer } from "./writer.js";

/** The statements that put values where they belong: a `return`, say, or a loop's next state. */
export type Destination = (values: readonly ES.Expression[]) => readonly ES.Statement[];

export interface Continuation {
  readonly results: Destination;
  /** Where the arguments of a self call in tail position go. */
  readonly repeat?: Destination | undefined;
}

export function emitBlock(
  emitter: Emitter,
  block: Block,
  next: Continuation,
): readonly ES.Statement[] {
  return emitter.names.scoped(() => {
    const writer = new Writer(emitter, block);
    const { statements, results } = block;
    const last = statements.at(-1);
    writer.statements.push(...chargeLiterals(emitter, block));
    const endsInBranch =
      last?.kind === "branch" &&
      last.targets.length === results.length &&
      last.targets.every((target, i) => target === results[i] && target.name === undefined);

    emitStatements(writer, endsInBranch ? statements.slice(0, -1) : statements, next.repeat);
    if (endsInBranch) emitTailBranch(writer, last, next);
    else if (last?.kind !== "repeat") deliver(writer, results, next.results);
    return joinFieldReads(writer.statements);
  });
}

export function emitStatements(
  writer: Writer,
  statements: readonly Statement[],
  repeat?: Destination,
): void {
  for (const statement of statements) {
    switch (statement.kind) {
      case "compute":
        emitCompute(writer, statement);
        break;
      case "functions":
        emitFunctions(writer, statement);
        break;
      case "branch":
        emitBranch(writer, statement, repeat);
        break;
      case "loop":
      case "each":
        emitLoop(writer, statement);
        break;
      case "skip":
        deliver(writer, [statement.unless], (tests) =>
          tests.map((test) => b.when(b.not(test), b.jump("Continue"))),
        );
        break;
      case "repeat":
        if (!repeat) throw new Error("malformed IR: `repeat` outside a function");
        deliver(writer, statement.operands, repeat);
    }
    const epilogue = writer.emitter.epilogues.get(statement);
    if (epilogue) writer.act(epilogue);
  }
}

function deliver(writer: Writer, atoms: Block["results"], destination: Destination): void {
  const { expressions } = writer.take(atoms);
  writer.settle();
  for (const statement of destination(expressions)) writer.statements.push(statement);
}
