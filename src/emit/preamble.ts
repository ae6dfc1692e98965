// What a module imports from the runtime, and the constants that go at its top.
import type * as ES from "estree";
import type { Limits } from "../../runtime/limits/meter.js";
import type { Span } from "../diagnostics/diagnostic.js";
import * as b from "../estree/builders.js";
import { type CodeContext, type HelperName, RUNTIME_MODULE } from "../estree/code.js";
import type { Arithmetic } from "../ir/arithmetic.js";
import type { Names } from "./names.js";

/** Something whose name is picked at the end, and the identifiers that wait for it. */
interface Global {
  readonly wanted: string;
  readonly mentions: ES.Identifier[];
}

export interface FinishedPreamble {
  /** For each module, the names that are imported from it, and what they are called here. */
  readonly imports: ReadonlyMap<string, ReadonlyMap<string, ES.Identifier>>;
  readonly constants: readonly ES.Statement[];
}

export class Preamble {
  readonly #imports = new Map<string, Map<string, Global>>();
  readonly #constants = new Map<string, Global & { readonly value: ES.Expression }>();

  constructor(
    private readonly arithmetic: Arithmetic,
    private readonly limits: Limits | undefined,
  ) {}

  /** The context for the code of an operation at `span`. */
  at(span: Span | undefined): CodeContext {
    const { arithmetic, limits } = this;
    const made = (name: string, helper: HelperName, args: () => ES.Expression[]): ES.Expression =>
      this.#hoist(helper, name, () => b.pure(b.call(js.helper(helper), ...args())));
    const meter = limits && (() => made("meter", "meterOf", () => [objectOf(limits)]));
    const js: CodeContext = {
      // A stack trace points at the callee, so the helper's name carries the place.
      helper: (name) => b.located(this.#import(RUNTIME_MODULE, name), span),
      imported: (module, name, local) => this.#import(module, name, local),
      numbers: () =>
        meter
          ? made("countedNumbers", "metered", () => [arithmetic.runtime(js), meter()])
          : arithmetic.runtime(js),
      meter,
      site: (place = span) => (place ? this.#site(place) : b.id("undefined")),
      hoist: (key, name, build) => this.#hoist(key, name, build),
    };
    return js;
  }

  finish(names: Names): FinishedPreamble {
    const name = ({ wanted, mentions }: Global): ES.Identifier => {
      const chosen = names.claimUnhidden(wanted);
      for (const mention of mentions) mention.name = chosen;
      return b.id(chosen);
    };
    const named = (globals: ReadonlyMap<string, Global>): ReadonlyMap<string, ES.Identifier> =>
      new Map(
        [...globals]
          .sort(([one], [other]) => (one < other ? -1 : 1))
          .map(([key, global]) => [key, name(global)]),
      );
    return {
      imports: new Map(Array.from(this.#imports, ([module, globals]) => [module, named(globals)])),
      constants: Array.from(this.#constants.values(), (one) =>
        b.declare("const", name(one), one.value),
      ),
    };
  }

  #import(module: string, name: string, wanted = name): ES.Identifier {
    const globals = this.#imports.get(module) ?? new Map<string, Global>();
    const global = globals.get(name) ?? { wanted, mentions: [] };
    this.#imports.set(module, globals.set(name, global));
    return mention(global);
  }

  #site({ file, start, end, line, column }: Span): ES.Expression {
    return this.#hoist(`${file ?? ""}:${start}:${end}`, `at${line}_${column}`, () => {
      const path =
        file === undefined
          ? b.id("undefined")
          : this.#hoist(`file ${file}`, "file", () => b.literal(file));
      const numbers = Object.entries({ start, end, line, column });
      return b.object([
        ["file", path],
        ...numbers.map(([name, value]) => [name, b.literal(value)] as const),
      ]);
    });
  }

  #hoist(key: string, wanted: string, build: () => ES.Expression): ES.Identifier {
    const global = this.#constants.get(key) ?? { wanted, mentions: [], value: build() };
    this.#constants.set(key, global);
    return mention(global);
  }
}

function objectOf(limits: Limits): ES.Expression {
  const given = Object.entries(limits) as [string, number][];
  return b.object(given.map(([name, most]) => [name, b.literal(most)]));
}

function mention({ mentions }: Global): ES.Identifier {
  const identifier = b.id("");
  mentions.push(identifier);
  return identifier;
}
