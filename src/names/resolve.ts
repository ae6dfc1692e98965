import type { Prelude } from "../builtins/builtin.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type * as syntax from "../syntax/tree.js";
import { Environment } from "./environment.js";
import { localsOf } from "./locals.js";
import { readsInput } from "./reads.js";
import { type ImportFile, Resolver } from "./resolver.js";
import type { Input, Program, TopLevelBinding, TopLevelStatement } from "./tree.js";

export interface ResolveOptions {
  readonly prelude: Prelude;
  /** Unknown names are errors, not inputs. */
  readonly closed: boolean;
  /** Inputs declared by options. Like declarations in the source, they close the program. */
  readonly declared: readonly string[];
  /** Inputs whose values are at hand. They shadow built-ins, and count only if they are used. */
  readonly given?: readonly string[] | undefined;
  /** It is compiled with `limits`. */
  readonly metered?: boolean;
  readonly importFile?: ImportFile;
}

export interface ResolvedProgram {
  readonly program: Program;
  readonly diagnostics: readonly Diagnostic[];
}

/** Holds the value of a last assignment. No source can spell it. */
const ASSIGNED = "assigned value";

export function resolveNames(written: syntax.Program, options: ResolveOptions): ResolvedProgram {
  const source = withoutLastAssignment(written);
  const environment = environmentFor(source, options);
  const resolver = new Resolver(environment, options.importFile);
  const declared = new Map(environment.inputs);
  const statements: TopLevelStatement[] = [];
  const scope = new Map<string, TopLevelBinding>();
  for (const node of source.statements) {
    const doc = node.kind === "binding" ? node.doc : undefined;
    for (const { statement, locals, constant } of resolver.statement(node)) {
      statements.push({ statement, constant });
      for (const local of locals) scope.set(local.name, { local, constant, doc });
    }
  }
  const result = resolver.result(source);
  const assigning = statements.slice(
    statements.length - (source.statements.length - written.statements.length),
  );
  scope.delete(ASSIGNED);
  environment.literals.reportUncalled();
  warnOfIgnoredInputs(environment, declared, assigning);
  const inputs = [...environment.inputs.values()];
  const builtins = [...environment.builtins];
  return {
    program: {
      inputs,
      aliases: resolver.aliases,
      statements,
      result,
      scope,
      builtins,
      builtinsAsFields: [...environment.builtinsAsFields],
      undefinedMethods: resolver.undefinedMethods,
      doc: source.doc,
      span: source.span,
    },
    diagnostics: environment.reporter.inSourceOrder(),
  };
}

/** A declared input is visible in the whole program, wherever its declaration stands. */
function environmentFor(source: syntax.Program, options: ResolveOptions): Environment {
  const { prelude, declared, given } = options;
  const declarations = source.statements.filter((statement) => statement.kind === "input");
  const closed = options.closed || declared.length > 0 || declarations.length > 0;
  const environment = new Environment(prelude, closed, new Set(given), options.metered ?? false);
  for (const declaration of declarations) environment.declare(declaration);
  for (const name of declared) environment.input(name, { ...source.span, end: source.span.start });
  return environment;
}

/** As the result, `status = "approved"` looks like a test of the input. `n = n + 1` does not. */
function warnOfIgnoredInputs(
  { reporter }: Environment,
  declared: ReadonlyMap<string, Input>,
  assigning: readonly TopLevelStatement[],
): void {
  for (const { name, span } of assigning.flatMap(({ statement }) => localsOf(statement))) {
    const input = declared.get(name);
    if (!input || assigning.some(({ statement }) => readsInput(statement.value, input))) continue;
    reporter.warn({
      code: "IgnoredInput",
      message: `This gives \`${name}\` a new value, and ignores the input of that name`,
      span,
      help: "To compare them, write `==` in place of `=`.",
    });
  }
}

/** `(a, b) = value` becomes `t = value; (a, b) = t; t`. */
function withoutLastAssignment(source: syntax.Program): syntax.Program {
  if (source.result?.kind !== "assignment") return source;
  const { pattern, value, span } = source.result;
  const bind = (target: syntax.Pattern, to: syntax.Expression): syntax.Statement => {
    return { kind: "binding", pattern: target, value: to, doc: source.doc, span };
  };
  if (pattern.kind === "name") {
    return {
      ...source,
      statements: [...source.statements, bind(pattern, value)],
      result: pattern.name,
    };
  }
  const name = { kind: "name", text: ASSIGNED, span: value.span } as const;
  const whole = bind({ kind: "name", name, annotation: undefined, span: value.span }, value);
  return {
    ...source,
    statements: [...source.statements, whole, bind(pattern, name)],
    result: name,
  };
}
