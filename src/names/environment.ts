import type { Builtin, Prelude } from "../builtins/builtin.js";
import type { NameCode } from "../diagnostics/codes/name-codes.js";
import type { Span } from "../diagnostics/diagnostic.js";
import { nearestName } from "../diagnostics/nearest.js";
import { ABSENT_VALUES } from "../syntax/habits.js";
import { Reporter } from "../syntax/reporter.js";
import type * as syntax from "../syntax/tree.js";
import { Dependence } from "./dependence.js";
import { ABSENCE, FOREIGN_NAMES } from "./foreign.js";
import { isCoreNamespace, libraryFunction, takesCallbackAt } from "./library.js";
import { LiteralArguments } from "./literals.js";
import { Scopes } from "./scopes.js";
import type { Expression, Input } from "./tree.js";

/** Where a name stands, which decides whether it can mean a library function. */
export type Role =
  "value" | "callee" | "method" | { readonly argumentOf: Builtin; readonly position: number };

/** Bounds the search for a suggestion in a huge program. */
const MOST_CANDIDATES = 500;

/** Says what each name means, and records what the program uses. */
export class Environment {
  readonly reporter = new Reporter<NameCode | "ForeignSyntax">("name");
  readonly scopes = new Scopes();
  readonly inputs = new Map<string, Input>();
  readonly builtins = new Set<Builtin>();
  readonly builtinsAsFields = new Set<Builtin>();
  readonly dependence = new Dependence();
  /** The names of the functions whose bodies are being resolved. */
  readonly defining: string[] = [];
  readonly literals: LiteralArguments;
  private readonly undeclared = new Set<string>();

  constructor(
    private readonly prelude: Prelude,
    private readonly closed: boolean,
    private readonly given: ReadonlySet<string>,
    metered: boolean,
  ) {
    this.literals = new LiteralArguments(this.reporter, metered);
  }

  declare({ name, annotation, doc }: syntax.InputDeclaration): void {
    const first = this.inputs.get(name.text);
    if (!first) {
      this.inputs.set(name.text, { name: name.text, span: name.span, annotation, doc });
      return;
    }
    this.reporter.error({
      code: "RepeatedInput",
      message: `The input \`${name.text}\` is declared twice`,
      span: name.span,
      labels: [{ span: first.span, message: "first declared here" }],
    });
  }

  /** The input of that name, which is added if it is new. */
  input(name: string, span: Span): Input {
    const input = this.inputs.get(name) ?? {
      name,
      span,
      annotation: undefined,
      doc: undefined,
      whyNeeded: this.prelude.ruledOut?.get(name),
    };
    this.inputs.set(name, input);
    return input;
  }

  lookUp(name: syntax.Name, role: Role): Expression {
    const { text, span } = name;
    const local = this.scopes.find(text);
    if (local) {
      local.reads++;
      this.dependence.readLocal(local);
      return { kind: "local", local, span };
    }
    if (!this.isSupplied(text)) {
      const builtin = this.prelude.core.get(text) ?? this.library(text, role);
      if (builtin) return this.builtin(builtin, span);
      const members = this.prelude.namespaces.get(text);
      if (members && isCoreNamespace(this.prelude, members)) return this.object(members, span);
      if (this.closed || text === "_") return this.undefinedName(name, role);
      this.warnOfSelfReference(name);
      this.warnOfNull(name);
      if (role === "callee" || role === "method") this.warnOfLack(name);
      this.undeclared.add(text);
    }
    this.dependence.readInput(text);
    return { kind: "input", input: this.input(text, span), span };
  }

  /** The members of the namespace that `subject` names, unless that name is shadowed. */
  namespace(subject: syntax.Expression): ReadonlyMap<string, Builtin> | undefined {
    if (subject.kind !== "name") return undefined;
    const members = this.prelude.namespaces.get(subject.text);
    return members && !this.isDefined(subject.text) ? members : undefined;
  }

  /** Whether the name has a meaning without becoming an undeclared input. */
  isKnown(name: string): boolean {
    return this.isDefined(name) || this.prelude.core.has(name);
  }

  /** The built-in function that has the name of this binding or input. */
  hiddenBy(read: Expression): Builtin | undefined {
    if (read.kind !== "local" && read.kind !== "input") return undefined;
    const { name } = read.kind === "local" ? read.local : read.input;
    const builtin = libraryFunction(this.prelude, name) ?? this.prelude.core.get(name);
    return builtin?.parameters && builtin;
  }

  /** Whether the name has a value that is the same in every run. */
  isConstant(name: string): boolean {
    const local = this.scopes.find(name);
    return local
      ? !this.dependence.varies(local)
      : !this.isSupplied(name) && this.prelude.core.has(name);
  }

  builtin(builtin: Builtin, span: Span): Expression {
    this.builtins.add(builtin);
    return this.literals.note({ kind: "builtin", builtin, span });
  }

  /** `true` or `false` in a pattern, where it is a literal whatever else has that name. */
  truthValue({ text, span }: syntax.Name): Expression {
    const builtin = this.prelude.core.get(text);
    if (!builtin) throw new Error(`every arithmetic has \`${text}\``);
    return this.builtin(builtin, span);
  }

  missingMember({ text, span }: syntax.Name, members: ReadonlyMap<string, Builtin>): Expression {
    const nearest = this.reporter.full ? undefined : nearestName(text, members.keys());
    const message = `This namespace has no function \`${text}\``;
    const help = nearest && `Did you mean \`${nearest}\`?`;
    this.reporter.error({ code: "UndefinedVar", message, span, help });
    return { kind: "invalid", span };
  }

  private isDefined(name: string): boolean {
    return this.scopes.find(name) !== undefined || this.isSupplied(name);
  }

  private isSupplied(name: string): boolean {
    return this.given.has(name) || (this.inputs.has(name) && !this.undeclared.has(name));
  }

  private library(name: string, role: Role): Builtin | undefined {
    if (role === "value") return undefined;
    const builtin = libraryFunction(this.prelude, name);
    if (!builtin || typeof role === "string") return builtin;
    return takesCallbackAt(role.argumentOf, role.position) ? builtin : undefined;
  }

  private object(members: ReadonlyMap<string, Builtin>, span: Span): Expression {
    const fields = [...members].map(([name, member]) => ({
      name,
      nameSpan: span,
      value: this.builtin(member, span),
    }));
    return { kind: "object", fields, span };
  }

  private warnOfSelfReference({ text, span }: syntax.Name): void {
    if (!this.isBeingDefined(text)) return;
    const message = `Here \`${text}\` is an input, not the function that is being defined`;
    this.reporter.warn({ code: "SelfReference", message, span, help: recursionHint(text) });
  }

  private warnOfNull({ text, span }: syntax.Name): void {
    if (!ABSENT_VALUES.has(text) || this.undeclared.has(text)) return;
    const message = `Here \`${text}\` is an input, not the absent value`;
    this.reporter.warn({
      code: "ForeignSyntax",
      message,
      span,
      help: `That is written ${ABSENCE}.`,
    });
  }

  private warnOfLack({ text, span }: syntax.Name): void {
    if (!this.prelude.lacks.has(text) || this.undeclared.has(text)) return;
    const message = `There is no \`${text}\` in ${this.prelude.arithmetic}, so this calls an input`;
    const help = "Choose another arithmetic, or declare the input if the host gives it.";
    this.reporter.warn({ code: "NotInArithmetic", message, span, help });
  }

  private isBeingDefined(name: string): boolean {
    return this.defining.includes(name);
  }

  private undefinedName({ text, span }: syntax.Name, role: Role): Expression {
    if (!this.reporter.full) {
      const message = `\`${text}\` is not defined`;
      this.reporter.error({ code: "UndefinedVar", message, span, help: this.advice(text, role) });
    }
    return { kind: "invalid", span };
  }

  private advice(name: string, role: Role): string | undefined {
    if (name === "_") return "`_` discards a value, so it cannot be read. Give the value a name.";
    if (this.isBeingDefined(name)) return recursionHint(name);
    if (this.prelude.lacks.has(name)) return `It does not exist in ${this.prelude.arithmetic}.`;
    const own = [
      ...this.scopes.recentNames(MOST_CANDIDATES),
      ...[...this.inputs.keys(), ...this.given].slice(0, MOST_CANDIDATES),
    ];
    const spelling = this.spellingOf(name, role);
    if (spelling) {
      // Beside an input `days`, a bare `day` is more likely a slip than the library's function.
      const slip = nearestName(name, own);
      return slip ? `Did you mean \`${slip}\`? ${spelling}` : spelling;
    }
    const nearest = nearestName(name, [
      ...own,
      ...this.prelude.core.keys(),
      ...[...this.prelude.namespaces].flatMap(([namespace, members]) =>
        role === "value" ? [namespace] : [...members.keys()],
      ),
    ]);
    return nearest && `Did you mean \`${nearest}\`?`;
  }

  private spellingOf(name: string, role: Role): string | undefined {
    const library = role === "value" ? libraryFunction(this.prelude, name) : undefined;
    if (!library) {
      const foreign = FOREIGN_NAMES.get(name);
      return foreign && `Here it is written ${foreign}.`;
    }
    const forText = library.forText ? ` or \`Text.${name}\`` : "";
    return `For the library's function, write \`${library.namespace ?? ""}.${name}\`${forText}.`;
  }
}

function recursionHint(name: string): string {
  return `A function calls itself through \`defer\`: \`${name} = defer(|${name}| |…| …);\`.`;
}
