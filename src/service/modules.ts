// Follows the objects that `import` gives, through the names that they are bound to.
import type { Span } from "../diagnostics/diagnostic.js";
import type { Analysis } from "../driver/analyse.js";
import type { Expression, Local, Pattern, Program, Statement } from "../names/tree.js";
import { expressionsOf } from "./walk.js";

export class Modules {
  /** Where the program names an export, as in `tax.rate` and `{ rate } = tax;`. */
  readonly fields: { readonly span: Span; readonly exported: Local }[] = [];
  readonly #bound = new Map<Local, Program>();
  readonly #origins = new Map<Local, Local>();
  readonly #expressions: readonly Expression[] = [];
  /** Those that are only named or taken apart, if they are modules. */
  readonly #followed = new Set<Expression>();

  /** Only `part` of the analysed program is searched for more than its top-level bindings. */
  constructor({ program, imported }: Analysis, part: Program) {
    if (!program || imported.size === 0) return;
    // A program comes after those that it imports.
    for (const other of imported.keys()) this.#follow(topLevelOf(other));
    this.fields.length = 0;
    this.#expressions = expressionsOf(part);
    const inBlocks = this.#expressions.flatMap((one) =>
      one.kind === "block" ? one.statements : [],
    );
    this.#follow([...topLevelOf(program), ...inBlocks.sort((a, b) => a.span.end - b.span.end)]);
    for (const one of this.#expressions) {
      if (one.kind !== "field") continue;
      this.#followed.add(one.subject);
      this.#field(this.#moduleOf(one.subject), one);
    }
  }

  /** `{ rate } = import(…)` defines nothing new, so this is then the other file's binding. */
  originOf(local: Local): Local {
    return this.#origins.get(local) ?? local;
  }

  /** The bindings of each module that is used as a value, as in `#{ ...tax }` or `tax[key]`. */
  takenWhole(): Local[] {
    const values = this.#expressions.filter((one) => !this.#followed.has(one));
    const modules = new Set(values.flatMap((one) => this.#moduleOf(one) ?? []));
    const locals: Local[] = [];
    for (const { scope } of modules) {
      for (const { local, constant } of scope.values()) {
        const inner = this.#bound.get(local);
        if (inner) modules.add(inner);
        if (constant) locals.push(this.originOf(local));
      }
    }
    return locals;
  }

  #follow(statements: readonly Statement[]): void {
    for (const statement of statements) {
      this.#followed.add(statement.value);
      if (statement.kind === "binding")
        this.#bind(statement.pattern, this.#moduleOf(statement.value));
    }
  }

  #bind(pattern: Pattern, module: Program | undefined): void {
    if (!module) return;
    if (pattern.kind === "name") this.#bound.set(pattern.local, module);
    for (const field of pattern.kind === "object" ? pattern.fields : []) {
      const { name, nameSpan, value } = field;
      const exported = this.#field(module, field);
      if (exported && value.kind === "name" && value.local.span === nameSpan)
        this.#origins.set(value.local, this.originOf(exported));
      this.#bind(value, this.#moduleIn(module, name));
    }
  }

  #field(
    module: Program | undefined,
    { name, nameSpan: span }: { name: string; nameSpan: Span },
  ): Local | undefined {
    const exported = name === "default" ? undefined : module?.scope.get(name)?.local;
    if (exported) this.fields.push({ span, exported });
    return exported;
  }

  #moduleOf(expression: Expression): Program | undefined {
    const names: string[] = [];
    let root = expression;
    // No chain of modules is longer than the count of their names.
    for (; root.kind === "field" && names.length <= this.#bound.size; root = root.subject)
      names.push(root.name);
    const first = root.kind === "local" ? this.#bound.get(root.local) : undefined;
    return names.reduceRight(
      (module, name) => this.#moduleIn(module, name),
      root.kind === "import" ? root.program : first,
    );
  }

  #moduleIn(module: Program | undefined, name: string): Program | undefined {
    const exported = module?.scope.get(name);
    return exported && this.#bound.get(exported.local);
  }
}

function topLevelOf({ statements }: Program): readonly Statement[] {
  return statements.map(({ statement }) => statement);
}
