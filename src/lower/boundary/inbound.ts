// Takes a host's value in. Each part is read once, checked and put into a value of our own, in
// ordinary IR: so the optimiser drops the copies, and moves a check into the loop that needs it.
import type * as ES from "estree";
import { MERGE } from "../../builtins/collections.js";
import type { Span } from "../../diagnostics/diagnostic.js";
import * as b from "../../estree/builders.js";
import { type Code, helper } from "../../estree/code.js";
import { box, BOXED_DATE } from "../../ir/boxing.js";
import { elementsOf } from "../../ir/expander.js";
import { adoptName, asGiven, type Atom } from "../../ir/ir.js";
import {
  type Effects,
  FAILS,
  type Intrinsic,
  intrinsic,
  type Operation,
  PURE,
  RECURSES,
  REJECTS,
} from "../../ir/operation.js";
import { IS_PRESENT } from "../../ir/select-optional.js";
import {
  ABSENT,
  dictionaryShape,
  elementShape,
  HOST,
  NATIVE,
  optionalShape,
  type Shape,
} from "../../ir/shape.js";
import { type DictionaryType, resolveLength, type TupleType, type Type } from "../../types/type.js";
import type { Lowering } from "../lowering.js";
import { wrapHostFunction } from "./crossing.js";
import { type Expected, expectedOf, isLookedUp, nameList } from "./expected.js";
import type { Check } from "./guards.js";
import { SharedLengths } from "./lengths.js";
import { lacksType } from "./natives.js";
import { fieldsProveRecord, ownFields, recordTest } from "./own-fields.js";

/** Where a host's value comes from. */
export interface Origin {
  /** The whole value, and the runtime's check of it. */
  readonly root: Atom;
  readonly check: Check;
  readonly span: Span | undefined;
  /** It is a host function's result or an entry that was looked up, so a mismatch comes in its turn. */
  readonly midRun: boolean;
  /** What it was looked up by. */
  readonly key?: Atom;
  readonly lengths?: SharedLengths;
  /** Where each input is declared, if the value is the record of all inputs. */
  readonly places?: ReadonlyMap<string, Span>;
}

/** A part of the host's value that has been read, but not yet checked. */
interface Part {
  readonly raw: Atom;
  readonly type: Type;
  readonly path: string;
}

const NULL_IF_UNDEFINED: Code = (_, value) => b.logical(value, "??", b.literal(null));
const IS_DEFINED: Code = (_, value) => b.binary(value, "!==", b.id("undefined"));

const GIVEN_KEYS = intrinsic({
  result: NATIVE,
  effects: PURE,
  code: helper("givenKeys"),
  hint: "keys",
});
const GIVEN_VALUES = intrinsic({
  result: HOST,
  effects: PURE,
  code: helper("givenValues"),
  hint: "values",
});

const DICTIONARY: Intrinsic = {
  kind: "intrinsic",
  select: (_, values) => ({
    result: dictionaryShape(elementShape(values.shape)),
    effects: PURE,
    code: helper("dictionary"),
    onlyMoves: true,
  }),
};

/**
 * An engine knows `constructor` for free once it has read `length`, where `Array.isArray` takes as
 * long as a small sum. It learns that for each copy of the test, so each module has its own.
 */
const isTupleOf: Code = (js, ...operands) => {
  const [value, count] = [b.id("$value"), b.id("$count")];
  const isArray = b.binary(b.member(value, "constructor"), "===", b.id("Array"));
  const test = (): ES.Expression =>
    b.logical(
      b.logical(
        b.binary(value, "!=", b.literal(null)),
        "&&",
        b.binary(b.member(value, "length"), "===", count),
      ),
      "&&",
      b.logical(isArray, "||", helper("isList")(js, value)),
    );
  return b.call(
    js.hoist("tuple test", "isTupleOf", () => b.arrow([value, count], test())),
    ...operands,
  );
};

export class Inbound {
  readonly #lengths: SharedLengths;
  readonly #reject: Code = (js, _, root, ...key) => {
    const place = this.origin.midRun ? [js.site()] : [];
    return b.call(js.helper("reject"), root, this.origin.check(js), ...place, ...key);
  };

  constructor(
    private readonly lowering: Lowering,
    private readonly origin: Origin,
  ) {
    this.#lengths = origin.lengths ?? new SharedLengths(lowering);
  }

  admit(type: Type, path: string): Atom {
    const raw = this.#withOwnFields(type);
    const expected = this.#expected(type);
    return expected.kind === "record"
      ? this.#record(raw, expected, path)
      : this.#value({ raw, type, path });
  }

  /** The values of the fields that `fields` names, each under its own path. */
  admitFields(fields: ReadonlyMap<string, Type>): readonly Atom[] {
    return this.#fields(this.#withOwnFields({ kind: "object", fields }), fields, "");
  }

  #withOwnFields(type: Type): Atom {
    const code = ownFields({ type, ...this.origin }, this.lowering.arithmetic);
    if (!code) return this.origin.root;
    const own = intrinsic({ result: HOST, effects: this.#mismatch, code, hint: "given" });
    return this.#compute(own, ...this.#whole);
  }

  #value(part: Part): Atom {
    return this.#checked({ ...part, raw: this.#conversion(part.type)?.(part.raw) ?? part.raw });
  }

  /** What must be done to a value of the type before it can be checked, if anything. */
  #conversion(type: Type): ((raw: Atom) => Atom) | undefined {
    const expected = this.#expected(type);
    if (expected.kind === "date") return (raw) => this.#read(NATIVE, helper("admitTime"), raw);
    if (expected.kind === "converted")
      return (raw) => this.#read(NATIVE, expected.convert, raw, RECURSES);
    const isNullable =
      expected.kind === "optional" && this.#expected(expected.value).kind === "native";
    return isNullable ? (raw) => this.#read(HOST, NULL_IF_UNDEFINED, raw) : undefined;
  }

  #checked(part: Part): Atom {
    const { raw, type, path } = part;
    const expected = this.#expected(type);
    switch (expected.kind) {
      case "native":
        return this.#check(raw, expected.shape, (js, value) =>
          b.not(lacksType(js, value, expected)),
        );
      case "converted":
        return this.#check(raw, expected.shape, IS_DEFINED);
      case "date": {
        const time = this.#check(raw, NATIVE, (_, value) =>
          b.not(b.method(b.id("Number"), "isNaN", value)),
        );
        return this.#compute(box(BOXED_DATE), time);
      }
      case "function": {
        // It is only ever called, so the host can change nothing about it that matters.
        const host = this.#check(raw, NATIVE, (_, value) => b.hasType(value, "function"));
        return wrapHostFunction(this.lowering, host, expected, path);
      }
      case "optional":
        return this.#optional({ raw, type: expected.value, path });
      case "record": {
        const record = this.#check(
          raw,
          HOST,
          recordTest(expected.fields, this.lowering.arithmetic),
        );
        return this.#record(record, expected, path);
      }
      case "tuple":
        return this.#tuple(raw, expected, path);
      case "dictionary":
        return this.#dictionary(raw, expected, path);
    }
  }

  #dictionary(raw: Atom, type: DictionaryType, path: string): Atom {
    // Such a one is left with the host only if the host gets no chance to change it.
    if (isLookedUp(type)) return this.#check(raw, NATIVE, helper("isRecord"));
    const given = this.#check(raw, HOST, helper("isDictionary"));
    const keys = this.#check(this.#compute(GIVEN_KEYS, given), NATIVE, IS_DEFINED);
    const values = this.#elements(this.#compute(GIVEN_VALUES, given, keys), type.value, path);
    return this.#compute(DICTIONARY, keys, values);
  }

  #optional(present: Part): Atom {
    const { raw, type } = present;
    const expected = this.#expected(type);
    if (expected.kind === "native") {
      return this.#check(raw, optionalShape(expected.shape), (js, value) =>
        b.not(b.logical(lacksType(js, value, expected), "&&", helper("isPresent")(js, value))),
      );
    }
    const needsNoTest =
      expected.kind === "record" && fieldsProveRecord(expected.fields, this.lowering.arithmetic);
    const value = (): Atom =>
      needsNoTest ? this.#record(raw, expected, present.path) : this.#value(present);
    return this.lowering.branch(
      this.#compute(IS_PRESENT, raw),
      () => this.#lengths.within(value),
      () => this.#read(ABSENT, NULL_IF_UNDEFINED, raw),
    );
  }

  #record(
    record: Atom,
    { fields, open, others }: Extract<Expected, { kind: "record" }>,
    path: string,
  ): Atom {
    const values = this.#fields(record, fields, `${path}.`);
    const names = [...fields.keys()];
    if (others) {
      record = this.#check(record, HOST, (js, value) => {
        const lists = [names, others.members].map((list) => nameList(js, list));
        const stray = b.call(js.helper("strayField"), js.numbers(), value, ...lists);
        return b.binary(stray, "===", b.id("undefined"));
      });
    }
    return open
      ? this.#compute({ kind: "overlay", names }, record, ...values)
      : this.#compute({ kind: "object", names }, ...values);
  }

  #fields(record: Atom, fields: ReadonlyMap<string, Type>, prefix: string): readonly Atom[] {
    const all = Array.from(fields, ([name, type]) => ({
      name,
      type,
      convert: this.#conversion(type),
    }));
    // The plain fields can be read in one statement, and then all can be checked in another.
    const parts = new Map<string, Part>();
    for (const { name, type, convert } of all.toSorted(
      (one, other) => Number(!!one.convert) - Number(!!other.convert),
    )) {
      const code: Code = this.#mayBeFunction(type)
        ? (js, object) => b.call(js.helper("fieldOf"), object, b.literal(name))
        : (_, object) => b.member(object, name);
      const field = this.#read(HOST, code, record);
      const raw = convert?.(field) ?? field;
      adoptName(raw, !convert && this.#expected(type).kind === "optional" ? asGiven(name) : name);
      parts.set(name, { raw, type, path: prefix + name });
    }
    return all.flatMap(({ name }) => parts.get(name) ?? []).map((part) => this.#checked(part));
  }

  #mayBeFunction(type: Type): boolean {
    const expected = this.#expected(type);
    if (expected.kind === "optional") return this.#mayBeFunction(expected.value);
    return (
      expected.kind === "function" ||
      (expected.kind === "converted" && expected.shape.kind === "unknown")
    );
  }

  #tuple(raw: Atom, { start, middle, end }: TupleType, path: string): Atom {
    const length = middle && resolveLength(middle.length);
    const count = start.length + (length?.offset ?? 0) + end.length;
    const list = this.#check(raw, HOST, (js, value) => {
      if (!length?.base) return isTupleOf(js, value, b.literal(count));
      const isList = b.call(js.helper("isList"), value);
      const isLongEnough = b.binary(b.member(value, "length"), ">=", b.literal(count));
      return count === 0 ? isList : b.logical(isList, "&&", isLongEnough);
    });
    const fixed = (types: readonly Type[], first: number): Atom => {
      const parts = types.map((type, i) => {
        const item = this.#compute({ kind: "element", position: first + i, certain: true }, list);
        return { raw: this.#conversion(type)?.(item) ?? item, type, path: `${path}[${first + i}]` };
      });
      return this.#compute({ kind: "tuple" }, ...parts.map((part) => this.#checked(part)));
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
    const { span } = this.origin;
    return this.lowering.builder.collect(
      { ...elementsOf(list), admits: true, site: span && { span } },
      (raw) => this.#lengths.within(() => this.#value({ raw, type, path: `${path}[…]` })),
    ).collects;
  }

  #check(raw: Atom, result: Shape, holds: Code): Atom {
    const check = intrinsic({
      result,
      effects: this.#mismatch,
      failsWhen: (js, value) => b.not(holds(js, value)),
      code: this.#reject,
      joinable: true,
      repeatsOperands: true,
    });
    return this.#compute(check, raw, ...this.#whole);
  }

  #read(result: Shape, code: Code, from: Atom, effects = PURE): Atom {
    return this.#compute(intrinsic({ result, effects, code }), from);
  }

  /** What the runtime's check is given. */
  get #whole(): readonly Atom[] {
    const { root, key } = this.origin;
    return key ? [root, key] : [root];
  }

  get #mismatch(): Effects {
    return this.origin.midRun ? FAILS : REJECTS;
  }

  #expected(type: Type): Expected {
    return expectedOf(type, this.lowering.arithmetic);
  }

  #compute(operation: Operation, ...operands: Atom[]): Atom {
    return this.lowering.compute(operation, operands, this.origin.span);
  }
}
