// The reports that traced code makes to the runtime's tracer.
import type { Tracer } from "../../runtime/trace/tracer.js";
import { ASSERTIONS } from "../builtins/assertions.js";
import type { Builtin } from "../builtins/builtin.js";
import { DEFER } from "../builtins/control.js";
import type { Span } from "../diagnostics/diagnostic.js";
import * as b from "../estree/builders.js";
import type { Code } from "../estree/code.js";
import type { Builder } from "../ir/builder.js";
import { type Atom, constant } from "../ir/ir.js";
import { CALLS_HOST, type Effects, intrinsic, PURE } from "../ir/operation.js";
import { NATIVE } from "../ir/shape.js";
import { boundBy, localsOf } from "../names/locals.js";
import type { Arm, Expression, Lambda, Local, Statement } from "../names/tree.js";

/** With `"branches"`, an `if` reports its way as a `match` does. Only `arithc test` asks for that. */
export type TraceLevel = boolean | "branches";

interface Name {
  readonly text: string;
  /** It only says which function gives this one, until a binding does better. */
  readonly provisional: boolean;
}

export class Tracing {
  readonly #names = new Map<Lambda, Name>();
  /** The functions whose calls are spans. */
  readonly #traced = new Set<Atom>();

  constructor(
    private readonly builder: Builder,
    private readonly valueOf: (local: Local) => Atom,
    private readonly level: TraceLevel,
  ) {}

  /** Names the functions that an expression may give, and those that they give in turn. */
  name(value: Expression, text: string): void {
    const pending: [Expression, Name][] = [[value, { text, provisional: false }]];
    for (const [expression, name] of pending) {
      if (expression.kind !== "lambda") {
        for (const outcome of outcomesOf(expression)) pending.push([outcome, name]);
      } else if (!this.#names.has(expression)) {
        this.#names.set(expression, name);
        pending.push([expression.body, { text: `${name.text}(…)`, provisional: true }]);
      }
    }
  }

  /** Comes before a function's definition. One with no name has no origin, and is not traced. */
  origin(lambda: Lambda): Atom | undefined {
    const name = this.#names.get(lambda);
    return name && this.originOf(name.text, lambda.span, boundBy(lambda.parameters));
  }

  originOf(name: string, span: Span, parameters: readonly { name: string }[]): Atom {
    const names = parameters.map((parameter) => parameter.name);
    return this.#send("origin", [], subject(name, span, names), PURE);
  }

  /** Comes after the definition. */
  made(lambda: Lambda, closure: Atom, origin: Atom): void {
    if (!this.#names.get(lambda)?.provisional) return;
    const code: Code = (_, target, value) =>
      b.method(b.id("Object"), "assign", target, b.object([["origin", value]]));
    const mark = intrinsic({ result: NATIVE, effects: CALLS_HOST, code });
    this.builder.compute(mark, [closure, origin], undefined);
  }

  enter(self: Atom, origin: Atom): void {
    this.#traced.add(self);
    this.#send("enter", [origin]);
  }

  given({ parameters }: Lambda): void {
    this.givenValues(boundBy(parameters).map(this.valueOf));
  }

  givenValues(values: readonly Atom[]): void {
    this.#send("given", values);
  }

  again(self: Atom): void {
    if (this.#traced.has(self)) this.#send("again", []);
  }

  exit(self: Atom, result: Atom): void {
    if (this.#traced.has(self)) this.#send("exit", [result]);
  }

  bound(statement: Statement): void {
    // A name that no source can spell is the compiler's own.
    for (const local of localsOf(statement).filter(({ name }) => b.isIdentifierName(name))) {
      this.#send("bind", [this.valueOf(local)], subject(local.name, statement.span, [local.name]));
    }
  }

  taken({ span }: Arm, position: number): void {
    this.#send("arm", [constant(position + 1, NATIVE)], subject("match", span, ["arm"]));
  }

  branched({ span }: Expression, number: 1 | 2): void {
    if (this.level === "branches")
      this.#send("arm", [constant(number, NATIVE)], subject("if", span, ["arm"]));
  }

  builtin(builtin: Builtin, args: readonly Atom[], span: Span | undefined, call: () => Atom): Atom {
    if (!ASSERTIONS.includes(builtin)) return call();
    const event = this.#send("assert", args, subject(builtin.name, span, builtin.parameters ?? []));
    const result = call();
    this.#send("pass", [event]);
    return result;
  }

  #send(
    method: keyof Tracer,
    operands: readonly Atom[],
    about?: Code,
    effects: Effects = CALLS_HOST,
  ): Atom {
    const code: Code = (js, ...values) =>
      b.method(b.call(js.helper("tracer")), method, ...(about ? [about(js)] : []), ...values);
    // The tracer notes how long a tuple is, so appending to it later does no harm.
    const instruction = { result: NATIVE, effects, code, hint: method, borrows: operands.length };
    return this.builder.compute(intrinsic(instruction), operands, undefined);
  }
}

/** The parts of an expression whose value may be its own. */
function outcomesOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case "block":
      return [expression.result];
    case "cast":
      return [expression.subject];
    case "branch":
      return [expression.consequent, expression.alternate];
    case "fallback":
      return [expression.left, expression.right];
    case "match":
      return expression.arms.map(({ value }) => value);
    case "call": {
      const { callee, args } = expression;
      const defers = callee.kind === "builtin" && callee.builtin === DEFER;
      return defers && args[0]?.kind === "lambda" ? [args[0].body] : [];
    }
    default:
      return [];
  }
}

function subject(name: string, span: Span | undefined, names: readonly string[]): Code {
  const key = `subject ${name} ${span?.file ?? ""}:${span?.start ?? ""}:${span?.end ?? ""}`;
  return (js) =>
    js.hoist(key, `about_${name.replace(/\P{ID_Continue}/gu, "")}`, () =>
      b.object([
        ["name", b.literal(name)],
        ["span", js.site(span)],
        ["names", b.array(names.map(b.literal))],
        ["numbers", js.numbers()],
      ]),
    );
}
