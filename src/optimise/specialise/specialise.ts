// An online partial evaluator. It rebuilds the module while it remembers which variables hold a
// known tuple, object or function, and so removes those that never need to exist.
import type { Arithmetic } from "../../ir/arithmetic.js";
import { at, type Atom, type Block, type Compute, type Site, type Statement } from "../../ir/ir.js";
import { defineClosure, finishEscapedClosures } from "./closures.js";
import { branch, collect } from "./control.js";
import { measureFunctions } from "./measure.js";
import { simplify } from "./simplify.js";
import { Environment, type Frame, Specialiser } from "./specialiser.js";
import { repeat } from "./versions.js";

export function specialise(module: Block, arithmetic: Arithmetic): Block {
  const measures = measureFunctions(module);
  const specialiser = new Specialiser(arithmetic, measures, { simplify, evaluate });
  const frame = { environment: new Environment(), callSite: undefined, version: undefined };
  const body = specialiser.block(() => specialiser.evaluate(module, frame));
  finishEscapedClosures(specialiser);
  return body;
}

/** Adds the block's statements to the one under construction, and gives its results. */
function evaluate(specialiser: Specialiser, block: Block, frame: Frame): readonly Atom[] {
  for (const statement of block.statements) evaluateStatement(specialiser, statement, frame);
  return block.results.map(frame.environment.get);
}

function evaluateStatement(specialiser: Specialiser, statement: Statement, frame: Frame): void {
  const { environment } = frame;
  switch (statement.kind) {
    case "compute":
      specialiser.bind(
        environment,
        statement.target,
        evaluateCompute(specialiser, statement, frame),
      );
      return;
    case "functions":
      for (const definition of statement.definitions) defineClosure(specialiser, definition, frame);
      return;
    case "branch": {
      const arm = (block: Block) => (): Atom => at(specialiser.evaluate(block, frame), 0);
      const condition = environment.get(statement.condition);
      const value = branch(
        specialiser,
        condition,
        arm(statement.consequent),
        arm(statement.alternate),
      );
      specialiser.bind(environment, at(statement.targets, 0), value);
      return;
    }
    case "repeat":
      repeat(specialiser, statement.operands.map(environment.get), frame);
      return;
    case "each": {
      const { over, source, admits, site, item, body, collects } = statement;
      const loop = { over, source: environment.get(source), admits, site: inlinedAt(frame, site) };
      const list = collect(specialiser, loop, (element) => {
        specialiser.bind(environment, item, element);
        return at(specialiser.evaluate(body, frame), 0);
      });
      if (collects) specialiser.bind(environment, collects, list);
      return;
    }
    case "loop":
    case "skip":
      throw new Error("lowering makes no loops but those that take in a host's list");
  }
}

function evaluateCompute(specialiser: Specialiser, statement: Compute, frame: Frame): Atom {
  const { operation, operands, site } = statement;
  return specialiser.compute(
    operation,
    operands.map(frame.environment.get),
    inlinedAt(frame, site),
  );
}

function inlinedAt({ callSite }: Frame, site: Site | undefined): Site | undefined {
  return site ? { span: site.span, caller: callSite } : callSite;
}
