// Takes a host's value in. Each part is read once, checked and put into a value of our own, in
// ordinary IR: so the optimiser drops the copies, and moves a check into the loop that needs it.
import type * as ES from "estree";
import { ADMIT_EACH, MERGE } from "../../builtins/collections.js";
import { IS_PRESENT } from "../../builtins/values.js";
import type { Span } from "../../diagnostics/diagnostic.js";
import * as b from "../../estree/builders.js";
import type { Code, CodeContext } from "../../estree/code.js";
import { adoptName, type Atom, at, variable } from "../../ir/ir.js";
import { FAILS, intrinsic, PURE, RECURSES, REJECTS } from "../../ir/operation.js";
import { ABSENT, listShape, NATIVE, type Shape } from "../../ir/shape.js";
import { resolve, resolveLength, type TupleType, type Type } from "../../types/type.js";
import type { Lowering } from "../lowering.js";
import { wrapHostFunction } from "./crossing.js";
import { type Expected, expectedOf, fieldsRead } from "./expected.js";
import { SharedLengths } from "./lengths.js";

/** Where a host's value comes from. */
export interface Origin {
  /** The whole value, and the runtime's check of it. */
  readonly root: Atom;
  readonly check: Code;
  readonly span: Span | undefined;
  /** It is a host function's result, so a mismatch is an error like any other, in its turn. */
  readonly midRun: boolean;
  readonly lengths?: SharedLengths;
  /** Where each input is declared, if the value is the record of all inputs. */
  readonly places?: ReadonlyMap<string, Span>;
}

type Test = (js: CodeContext, value: ES.Expression) => ES.Expression;

const NATIVE_LIST = listShape(NATIVE);

const ABSENCE = intrinsic({
  result: ABSENT,
  effects: PURE,
  code: (_, value) => b.logical(value, "??", b.literal(null)),
});

export class Inbound {
  readonly #lengths: SharedLengths;
  readonly #reject: Code = (js, _, root) => {
    const place = this.origin.midRun ? [js.site()] : [];
    return b.call(js.helper("reject"), root, this.origin.check(js), ...place);
  };

  constructor(
    private readonly lowering: Lowering,
    private readonly origin: Origin,
  ) {
    this.#lengths = origin.lengths ?? new SharedLengths(lowering);
  }

  admit(type: Type, path: string): Atom {
    return this.#value(this.#withOwnFields(type), type, path);
  }

  /** The values of the fields that `fields` names, each under its own path. */
  admitFields(fields: ReadonlyMap<string, Type>): readonly Atom[] {
    const noneNeeded = [...fields.values()].every((type) => resolve(type).kind === "optional");
    return this.#fields(this.#withOwnFields({ kind: "object", fields }, noneNeeded), fields, "")
      .values;
  }

  /**
   * `record.name` must not find what `Object.prototype` holds. Engines reduce this test to nothing
   * while that is unchanged; otherwise the runtime's check makes a copy with no inherited fields.
   */
  #withOwnFields(type: Type, mayBeLeftOut = false): Atom {
    const { root, check, span, midRun } = this.origin;
    const names = [...fieldsRead([type], this.lowering.arithmetic)];
    if (names.length === 0) return root;
    const code: Code = (js, value) => {
      const prototype = b.member(b.id("Object"), "prototype");
      const tests = names.map((name) => b.binary(b.literal(name), "in", prototype));
      const inherited = b.anyOf(
        mayBeLeftOut ? [b.binary(value, "==", b.literal(null)), ...tests] : tests,
      );
      const cleaned = b.call(check(js), value, ...(midRun ? [js.site()] : []));
      return b.conditional(inherited, cleaned, value);
    };
    const effects = midRun ? FAILS : REJECTS;
    const clean = intrinsic({
      result: NATIVE,
      effects,
      code,
      repeatsOperands: true,
      hint: "given",
    });
    return this.lowering.compute(clean, [root], span);
  }

  #value(raw: Atom, type: Type, path: string): Atom {
    const expected = expectedOf(type, this.lowering.arithmetic);
    switch (expected.kind) {
      case "native":
        return this.#check(raw, expected.shape, (_, value) => b.hasType(value, expected.type));
      case "converted": {
        const convert = intrinsic({ result: NATIVE, effects: RECURSES, code: expected.convert });
        return this.#check(this.#compute(convert, raw), expected.shape, (_, value) =>
          b.binary(value, "!==", b.id("undefined")),
        );
      }
      case "function": {
        const host = this.#check(raw, NATIVE, (_, value) => b.hasType(value, "function"));
        return wrapHostFunction(this.lowering, host, expected, path);
      }
      case "optional":
        return this.lowering.branch(
          this.#compute(IS_PRESENT, raw),
          () => this.#lengths.within(() => this.#value(raw, expected.value, path)),
          () => this.#compute(ABSENCE, raw),
        );
      case "record":
        return this.#record(raw, expected, path);
      case "tuple":
        return this.#tuple(raw, expected, path);
    }
  }

  #record(raw: Atom, { fields, open }: Extract<Expected, { kind: "record" }>, path: string): Atom {
    const { record, values } = this.#fields(raw, fields, `${path}.`);
    const checked = this.#compute({ kind: "object", names: [...fields.keys()] }, ...values);
    return open ? this.#compute({ kind: "overlay" }, record, checked) : checked;
  }

  #fields(
    raw: Atom,
    fields: ReadonlyMap<string, Type>,
    prefix: string,
  ): { record: Atom; values: readonly Atom[] } {
    // A field that no primitive, array or function has is proof enough of a record.
    const telling = [...fields].some(
      ([name, type]) =>
        !["length", "name"].includes(name) &&
        expectedOf(type, this.lowering.arithmetic).kind === "native",
    );
    const record = this.#check(raw, NATIVE, (js, value) =>
      telling ? b.binary(value, "!=", b.literal(null)) : b.call(js.helper("isRecord"), value),
    );
    const parts = Array.from(fields, ([name, type]) => {
      const mayBeMethod = this.#mayBeFunction(type);
      const code: Code = (js, object) =>
        mayBeMethod
          ? b.call(js.helper("fieldOf"), object, b.literal(name))
          : b.member(object, name);
      const part = this.#compute(intrinsic({ result: NATIVE, effects: PURE, code }), record);
      adoptName(part, name);
      return { name, type, part };
    });
    const values = parts.map(({ name, type, part }) => this.#value(part, type, prefix + name));
    return { record, values };
  }

  #mayBeFunction(type: Type): boolean {
    const expected = expectedOf(type, this.lowering.arithmetic);
    if (expected.kind === "optional") return this.#mayBeFunction(expected.value);
    return (
      expected.kind === "function" ||
      (expected.kind === "converted" && expected.shape.kind === "unknown")
    );
  }

  #tuple(raw: Atom, { start, middle, end }: TupleType, path: string): Atom {
    const length = middle && resolveLength(middle.length);
    const count = start.length + (length?.offset ?? 0) + end.length;
    const list = this.#check(raw, NATIVE_LIST, (js, value) => {
      const isList = b.call(js.helper("isList"), value);
      if (length?.base && count === 0) return isList;
      const comparison = length?.base ? ">=" : "===";
      return b.logical(
        isList,
        "&&",
        b.binary(b.member(value, "length"), comparison, b.literal(count)),
      );
    });
    const fixed = (types: readonly Type[], first: number): Atom => {
      const items = types.map((type, i) => {
        const item = this.#compute({ kind: "element", position: first + i, certain: true }, list);
        return this.#value(item, type, `${path}[${first + i}]`);
      });
      return this.#compute({ kind: "tuple" }, ...items);
    };
    if (!middle) return fixed(start, 0);

    const span = this.origin.places?.get(path.replace(/[.[].*/su, "")) ?? this.origin.span;
    this.#lengths.relate(list, { kind: "tuple", start, middle, end }, path, span);
    if (start.length + end.length === 0) return this.#elements(list, middle.element, path);
    const inner = this.#compute({ kind: "rest", before: start.length, after: end.length }, list);
    const front = this.#compute(
      MERGE,
      fixed(start, 0),
      this.#elements(inner, middle.element, path),
    );
    return end.length ? this.#compute(MERGE, front, fixed(end, -end.length)) : front;
  }

  #elements(list: Atom, type: Type, path: string): Atom {
    const parameters = [variable(NATIVE)];
    const admit = this.lowering.define({ parameters, span: this.origin.span }, () =>
      this.#lengths.within(() => this.#value(at(parameters, 0), type, `${path}[…]`)),
    );
    return this.#compute(ADMIT_EACH, list, admit);
  }

  #check(raw: Atom, result: Shape, holds: Test): Atom {
    const check = intrinsic({
      result,
      effects: this.origin.midRun ? FAILS : REJECTS,
      failsWhen: (js, value) => b.not(holds(js, value)),
      code: this.#reject,
      joinable: true,
      repeatsOperands: true,
    });
    return this.#compute(check, raw, this.origin.root);
  }

  #compute(operation: Parameters<Lowering["compute"]>[0], ...operands: Atom[]): Atom {
    return this.lowering.compute(operation, operands, this.origin.span);
  }
}
