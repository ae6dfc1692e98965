import { differInForm } from "../../runtime/boundary/forms.js";
import type { Site } from "../../runtime/failure.js";
import { metered } from "../../runtime/limits/numbers.js";
import { formulaAtom } from "../../runtime/preview.js";
import { primitiveOf } from "../../runtime/symbolic/facts.js";
import { Session } from "../../runtime/symbolic/session.js";
import {
  type Dialect,
  type Form,
  hasForm,
  isSymbolic,
  type Symbolic,
} from "../../runtime/symbolic/symbolic.js";
import { isObject, isTuple } from "../../runtime/values.js";
import { arithmeticNamed } from "../arithmetics/named.js";
import type { Arithmetic } from "../ir/arithmetic.js";

/**
 * Evaluates as mathematics does: the same operation on the same operands is one value, and only an
 * assertion or an `error` stays when nothing needs its value.
 */
export class IdealSession extends Session {
  /** Absent for a host's own. */
  readonly arithmetic: Arithmetic | undefined;
  /** While it is set, what is recorded takes this place. */
  site: Site;
  readonly #identities = new Map<unknown, number>();
  readonly #compound = new Set<unknown>();
  readonly #known = new Map<string, Symbolic>();

  constructor(dialect: Dialect) {
    super(dialect);
    const { name, meter } = dialect.numbers;
    this.arithmetic = arithmeticNamed(name);
    // The rules of differentiation are compiled now, so their numbers set the form.
    const own = this.arithmetic?.numbers;
    if (own && differInForm(own, dialect.numbers))
      this.dialect = { ...dialect, numbers: meter ? metered(own, meter) : own };
  }

  protected override keeps = (form: Form, operands: readonly unknown[]): boolean =>
    (form.kind === "builtin" && /^(assert|error$)/.test(form.builtin.name)) ||
    operands.some((operand) => {
      const block = hasForm(operand, "lambda") ? operand.operands[0] : operand;
      return hasForm(block, "block") && block.facts.hasEffects === true;
    });

  /** Dividing undoes multiplying, as it does not among integers. */
  get isField(): boolean {
    const family = this.arithmetic?.family;
    return family !== "integer" && family !== "modular";
  }

  override record(
    form: Form,
    operands: readonly unknown[],
    site: Site,
    hasEffects?: boolean,
  ): Symbolic {
    const label = hasEffects ? undefined : labelOf(form);
    const fresh = (): Symbolic =>
      this.#note(super.record(form, operands, this.site ?? site, hasEffects));
    if (label === undefined) return fresh();
    const key = [label, ...operands.map((operand) => this.identify(operand))].join(" ");
    const known = this.#known.get(key);
    if (known && isInScope(known)) return known;
    const node = fresh();
    this.#known.set(key, node);
    return node;
  }

  /** A number that is the same for equal values, and lower for those that were met earlier. */
  identify(value: unknown): number {
    const isConstant = !isSymbolic(value) && primitiveOf(value, this.dialect) !== undefined;
    const key = isConstant ? formulaAtom(value) : value;
    const identity = this.#identities.get(key) ?? this.#identities.size;
    this.#identities.set(key, identity);
    return identity;
  }

  /** For an operand of an arithmetic operator. With no types to go by, a symbol is a number. */
  isNumber(operand: unknown): boolean {
    const { dialect } = this;
    const type = primitiveOf(operand, dialect);
    if (type !== undefined || !isSymbolic(operand)) return type === "Num";
    return dialect.types === "unchecked" ? !this.#compound.has(operand) : dialect.scalar === true;
  }

  whole(number: 0 | 1): unknown {
    return this.dialect.numbers.fromPosition(number);
  }

  /** Zero in place of each number, or of anything else that has no parts. */
  zeroLike(value: unknown): unknown {
    const part = (inner: unknown): unknown => this.zeroLike(inner);
    if (isTuple(value)) return value.map(part);
    if (!isObject(value)) return this.whole(0);
    return Object.fromEntries(Object.entries(value).map(([name, field]) => [name, part(field)]));
  }

  /** Notes whether a node is seen to come from a tuple or an object, and so may be one. */
  #note(node: Symbolic): Symbolic {
    const isCompound = (operand: unknown): boolean =>
      hasForm(operand, "tuple", "object", "lambda") ||
      this.#compound.has(operand) ||
      (hasForm(operand, "block") && isCompound(operand.operands.at(-1)));
    if (!node.facts.type && node.operands.some(isCompound)) this.#compound.add(node);
    return node;
  }
}

export function isInScope(value: unknown): boolean {
  return !isSymbolic(value) || value.facts.scope?.open !== false;
}

/** What tells an operation from others on the same operands, if two such may be one. */
function labelOf(form: Form): string | undefined {
  switch (form.kind) {
    case "binary":
    case "unary":
      return form.operator;
    case "field":
      return `.${form.name}`;
    case "element":
      return `.${form.position}`;
    case "builtin":
      return form.builtin.name;
    case "index":
    case "call":
      return `[${form.kind}]`;
    default:
      return undefined;
  }
}
