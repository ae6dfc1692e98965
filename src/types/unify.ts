import type { Span } from "../diagnostics/diagnostic.js";
import { type Conflict, type Fault, originOf, type Step } from "./conflict.js";
import { requireConstraint } from "./constraints.js";
import { instantiate, instantiateAll, mostGeneralSource } from "./generics.js";
import { unifyLengths } from "./lengths.js";
import { elementAt, fieldsOf, lengthOf } from "./parts.js";
import { confine, isMember, isText, literalOf, textsOf } from "./texts.js";
import {
  type Bounds,
  type ChoiceType,
  follow,
  type FunctionType,
  INPUT_LEVEL,
  INVALID,
  isUnconstrained,
  presentType,
  resolveLength,
  TEXT,
  type TupleType,
  type Type,
  type TypeVariable,
} from "./type.js";
import type { Variables } from "./variables.js";

type Fields = ReadonlyMap<string, Type>;

type Keyed = Extract<Type, { kind: "object" | "dictionary" }>;

function isKeyed(type: Type): type is Keyed {
  return type.kind === "object" || type.kind === "dictionary";
}

export interface UnifyOptions {
  /** The sides are only compared, so either may be the wider one. */
  readonly symmetric?: boolean;
  /** Variables that only name a value, and so can leave a generic function generic. */
  readonly names?: ReadonlySet<TypeVariable>;
}

/** Solves variables on behalf of one place in the source, and collects what does not fit. */
export class Unifier {
  readonly conflicts: Conflict[] = [];
  private readonly path: Step[] = [];

  constructor(
    readonly variables: Variables,
    private readonly site: Span,
    private readonly options: UnifyOptions = {},
  ) {}

  /** Makes a value of the type `found` fit where `expected` is wanted. */
  unify(expected: Type, found: Type): void {
    this.spend();
    const target = follow(expected);
    const source = follow(found);
    if (isText(target) && isText(source)) {
      this.texts(expected, found);
    } else if (target === source) {
      // It fits.
    } else if (target.kind === "variable" && isText(source)) {
      this.solveAsText(target, source, true);
      if (isText(target)) this.texts(target, found);
    } else if (source.kind === "variable" && isText(target)) {
      this.solveAsText(source, target, textsOf(expected) !== undefined);
      if (isText(source)) this.texts(expected, source);
    } else if (target.kind === "variable") {
      this.solve(target, source);
    } else if (target.kind === "any" || source.kind === "any") {
      // It fits, and says nothing about the other side.
    } else if (target.kind === "dyn") {
      this.require(boundsFor(source, target), source);
    } else if (target.kind === "optional" && !isUnconstrained(source)) {
      this.unify(presentType(target), presentType(found));
    } else if (source.kind === "optional" && this.options.symmetric) {
      this.unify(expected, presentType(source));
    } else if (source.kind === "variable") {
      this.solve(source, mostGeneralSource(this.variables, target));
    } else if (source.kind === "dyn" && this.options.symmetric) {
      this.require(source.bounds, target);
    } else if (target.kind === "tuple" && source.kind === "tuple") {
      this.tuples(target, source, "element");
    } else if (target.kind === "object" && source.kind === "object") {
      this.fields(target.fields, source.fields, "exactly");
    } else if (target.kind === "dictionary" && isKeyed(source)) {
      this.entries(target.value, source);
    } else if (source.kind === "dictionary" && isKeyed(target) && this.options.symmetric) {
      this.entries(source.value, target);
    } else if (target.kind === "function" && source.kind === "function") {
      this.functions(target, source);
    } else {
      this.fail({ kind: "TypeMismatch", expected, found });
    }
  }

  require({ arithmetic, fields, constraints }: Bounds, type: Type): void {
    if (fields) this.requireFields(fields, type);
    if (arithmetic) this.requireArithmetic(arithmetic, type);
    if (constraints) for (const one of constraints) requireConstraint(this, one, type);
  }

  requireArithmetic(bound: "Lin" | "Ops", found: Type): void {
    this.spend();
    const type = follow(found);
    switch (type.kind) {
      case "any":
        return;
      case "primitive":
        if (type.name === "Num") return;
        break;
      case "dyn":
        if (bound === "Lin" && type.bounds.arithmetic) return;
        break;
      case "variable":
        if (type.bounds.arithmetic === "Ops" || type.bounds.arithmetic === bound) return;
        type.bounds.arithmetic = bound;
        this.requireOfFields(bound, type.bounds.fields);
        return;
      case "object":
        this.requireOfFields(bound, type.fields);
        return;
      case "tuple":
        this.requireOfElements(bound, type);
        return;
      case "choice":
      case "dictionary":
      case "optional":
      case "function":
        break;
    }
    this.fail({ kind: "FailedConstraint", found });
  }

  private requireOfFields(bound: "Lin" | "Ops", fields: Fields | undefined): void {
    for (const [name, field] of fields ?? []) {
      this.inside({ kind: "field", name }, () => this.requireArithmetic(bound, field));
    }
  }

  private requireOfElements(bound: "Lin" | "Ops", { start, middle, end }: TupleType): void {
    const require = (element: Type, position?: number): void =>
      this.inside({ kind: "element", position }, () => this.requireArithmetic(bound, element));
    start.forEach(require);
    if (!middle) return;
    const { base, offset } = resolveLength(middle.length);
    if (bound === "Ops" && base === "dynamic") this.fail({ kind: "DynamicLen" });
    if (bound === "Ops" && typeof base === "object") base.static = true;
    if (base || offset > 0) require(middle.element);
    for (const element of end) require(element);
  }

  private requireFields(wanted: Fields, found: Type): void {
    const type = follow(found);
    if (type.kind === "any" || (type.kind === "dictionary" && wanted.size === 0)) return;
    if (type.kind === "variable") {
      for (const [name, field] of wanted) {
        this.inside({ kind: "field", name }, () => this.addField(type, name, field));
      }
      return;
    }
    const present = fieldsOf(type);
    if (present) this.fields(wanted, present, "at least");
    else this.fail({ kind: "CannotAccessFields", found, wanted: [...wanted.keys()] });
  }

  private addField(owner: TypeVariable, name: string, field: Type): void {
    const known = owner.bounds.fields?.get(name);
    if (known) {
      this.unify(field, known);
      return;
    }
    if (this.variables.adopt(owner, field).recursive) {
      const type: Type = { kind: "object", fields: new Map([[name, field]]) };
      this.fail({ kind: "RecursiveType", variable: owner, type });
      return;
    }
    (owner.bounds.fields ??= new Map()).set(name, field);
    const { arithmetic, constraints } = owner.bounds;
    this.require({ arithmetic, constraints, fields: undefined }, field);
  }

  private solve(variable: TypeVariable, type: Type): void {
    let contents = this.variables.adopt(variable, type);
    if (contents.generic && !this.options.names?.has(variable)) {
      // The variable may yet be the target of a function that is less general.
      type = instantiateAll(this.variables, type);
      contents = this.variables.adopt(variable, type);
    }
    if (contents.recursive) {
      this.fail({ kind: "RecursiveType", variable, type });
      return;
    }
    const before = this.conflicts.length;
    variable.solution = type;
    variable.origin = this.site;
    this.require(variable.bounds, type);
    if (this.conflicts.length > before) variable.solution = INVALID;
  }

  /** An input may be any text, and so may what is only compared with one. */
  private solveAsText(variable: TypeVariable, type: Type, remembers: boolean): void {
    const { symmetric } = this.options;
    this.solve(variable, this.variables.foresight.get(this.site) ?? (symmetric ? TEXT : type));
    if (remembers && !symmetric && variable.level !== INPUT_LEVEL) variable.texts = { sources: [] };
  }

  private texts(expected: Type, found: Type): void {
    const [target, source] = [follow(expected), follow(found)];
    if (this.options.symmetric) {
      if (target.kind === "choice") this.compare(target, found);
      if (source.kind === "choice") this.compare(source, expected);
    } else if (target.kind === "choice") {
      this.confine(found, target, expected);
    } else {
      const texts = textsOf(expected);
      if (!texts || texts === textsOf(found)) return;
      texts.sources.push(found);
      for (const choice of texts.limits ?? []) this.confine(found, choice);
    }
  }

  private confine(found: Type, choice: ChoiceType, expected: Type = choice): void {
    const { budget, regrets } = this.variables;
    const reason = confine(found, choice, budget);
    if (reason === undefined) return;
    const stranger = typeof reason === "string" ? reason : undefined;
    this.fail({ kind: "TypeMismatch", expected, found, stranger });
    // Either side may have been settled too soon.
    const tooWide = typeof reason === "object" && originOf(reason);
    const tooNarrow = originOf(expected);
    if (tooWide) regrets.set(tooWide, choice);
    else if (tooNarrow) regrets.set(tooNarrow, TEXT);
  }

  /** Any two texts can be compared, but a literal that can never be equal is a slip. */
  private compare(expected: ChoiceType, found: Type): void {
    const stranger = literalOf(found);
    if (stranger !== undefined && !isMember(expected, stranger))
      this.fail({ kind: "TypeMismatch", expected, found, stranger });
  }

  private entries(value: Type, source: Keyed): void {
    if (source.kind === "dictionary") {
      this.inside({ kind: "element", position: undefined }, () => this.unify(value, source.value));
      return;
    }
    for (const [name, field] of source.fields)
      this.inside({ kind: "field", name }, () => this.unify(value, field));
  }

  private tuples(target: TupleType, source: TupleType, kind: "element" | "parameter"): void {
    const [expected, found] = [lengthOf(target), lengthOf(source)];
    let fit = unifyLengths(expected, found);
    if (fit !== "fits" && this.options.symmetric) fit = unifyLengths(found, expected);
    if (fit === "dynamic") this.fail({ kind: "DynamicLen" });
    if (fit === "differs") {
      const code = kind === "element" ? "TupleLenMismatch" : "ArgsLenMismatch";
      // For parameters the sides are swapped: the function at hand is the target.
      if (kind === "element") this.fail({ kind: code, expected, found });
      else this.fail({ kind: code, expected: found, found: expected });
    }

    const head = Math.max(target.start.length, source.start.length);
    const tail = Math.max(target.end.length, source.end.length);
    const known = [lengthOf(source), lengthOf(target)].filter(({ base }) => !base);
    const count = Math.min(...known.map(({ offset }) => offset));
    // Between `head` and `tail` all pairs are the same, so one of them stands for the rest.
    const pairs = Math.min(count, head + 1 + tail);
    for (let index = 0; index < pairs; index++) {
      const [to, from] = [elementAt(target, index, pairs), elementAt(source, index, pairs)];
      const position = index < head || pairs === count ? index : undefined;
      if (to && from) this.inside({ kind, position }, () => this.unify(to, from));
    }
  }

  private fields(wanted: Fields, present: Fields, extent: "exactly" | "at least"): void {
    const missing = [...wanted.keys()].filter((name) => !present.has(name));
    if (missing.length > 0 || (extent === "exactly" && present.size > wanted.size)) {
      this.variables.budget.spend(this.path.length, wanted.size + present.size);
      const names = [...present.keys()];
      const extra = names.filter((name) => !wanted.has(name));
      const kind = extent === "exactly" ? "FieldsMismatch" : "MissingFields";
      this.fail({ kind, missing, extra, present: names });
    }
    for (const [name, to] of wanted) {
      const from = present.get(name);
      if (from) this.inside({ kind: "field", name }, () => this.unify(to, from));
    }
  }

  private functions(expected: FunctionType, found: FunctionType): void {
    const target = instantiate(this.variables, expected);
    const source = instantiate(this.variables, found);
    // Arguments flow the other way: the source must take whatever the target would be given.
    this.tuples(source.parameters, target.parameters, "parameter");
    this.inside({ kind: "result" }, () => this.unify(target.result, source.result));
  }

  inside<Result>(step: Step, work: () => Result): Result {
    this.path.push(step);
    const result = work();
    this.path.pop();
    return result;
  }

  spend(): void {
    this.variables.budget.spend(this.path.length);
  }

  fail(fault: Fault): void {
    this.variables.budget.spend(0, this.path.length);
    this.conflicts.push({ fault, path: [...this.path] });
  }
}

/** The bounds of a `dyn`, less the fields that the source lacks and may lack. */
function boundsFor(source: Type, { bounds, mayLack }: Extract<Type, { kind: "dyn" }>): Bounds {
  const present = source.kind === "variable" ? undefined : fieldsOf(source);
  if (!mayLack || !present) return bounds;
  const fields = [...(bounds.fields ?? [])].filter(
    ([name]) => present.has(name) || !mayLack.has(name),
  );
  return { ...bounds, fields: new Map(fields) };
}
