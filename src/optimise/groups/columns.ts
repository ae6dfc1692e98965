// A *column* holds one variable of a fold for all the groups, by slot.
import * as b from "../../estree/builders.js";
import { computation } from "../../ir/builder.js";
import { type Atom, type Compute, variable, type Variable } from "../../ir/ir.js";
import { type Instruction, intrinsic, PURE } from "../../ir/operation.js";
import { listShape, type Shape } from "../../ir/shape.js";

export class Column {
  /** A variable of the loop that fills it. */
  readonly list: Variable;
  /** Gives a group's value so far, in a turn of that loop. */
  readonly read: Compute;

  constructor(
    private readonly shape: Shape,
    private readonly name: string,
    initial: Atom,
    private readonly slot: Atom,
  ) {
    this.list = variable(listShape(shape), undefined, `${name}ByGroup`);
    this.read = step([this.list, slot, initial], {
      result: shape,
      code: (_, list, index, first) =>
        b.conditional(b.binary(index, "<", b.member(list, "length")), b.member(list, index), first),
      repeatsOperands: true,
      hint: name,
    });
  }

  create(): Compute {
    return step([], { result: this.list.shape, code: () => b.array([]) });
  }

  /** Every turn writes, so that a new slot is always the next position. */
  write(value: Atom): Compute {
    return step([this.list, this.slot, value], {
      result: this.list.shape,
      code: (_, list, index, next) => b.assignment(b.member(list, index), next),
      mutates: true,
    });
  }

  /** A group's value after the loop. */
  final(slot: Atom): Compute {
    return step([this.list, slot], {
      result: this.shape,
      code: (_, list, index) => b.member(list, index),
      hint: this.name,
    });
  }
}

function step(operands: readonly Atom[], instruction: Omit<Instruction, "effects">): Compute {
  const operation = intrinsic({ ...instruction, effects: PURE, onlyMoves: true });
  const target = variable(instruction.result, undefined, instruction.hint);
  return { ...computation(operation, operands), target };
}
