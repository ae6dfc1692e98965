// Prints a symbolic value as a program that gives the same results, and the same errors.
//
// A node that is used once is written where it is used, if that keeps the order of the steps that may
// fail. Any other gets a binding in its own scope, so shared parts stay shared.
import { nodesOf } from "../graph.js";
import { hasForm, isSymbolic, type Scope, type Symbolic } from "../symbolic.js";
import { Bindings } from "./bindings.js";
import { write } from "./expressions.js";
import { ifPresent, type Present } from "./optionals.js";
import { preface } from "./preface.js";
import {
  atLeast,
  CAST,
  inputBehind,
  joined,
  LOOSEST,
  type Text,
  TIGHTEST,
  tuple,
  word,
} from "./text.js";
import { usesOf } from "./uses.js";

const DEEPEST_TEXT = 40;
const LONGEST_REPEATED = 24;
const LONGEST_LINE = 80;

/** Without its preface the text is for reading, and may not compile to the same thing. */
export function printSymbolic(root: unknown, hasPreface = true): string {
  const nodes = nodesOf(root);
  const symbols = nodes.flatMap(({ form }) => (form.kind === "symbol" ? form : []));
  const hosts = nodes.flatMap(({ operands }) => operands.flatMap((one) => inputBehind(one) ?? []));
  const inputs = [...hosts, ...symbols];
  const printer = new Printer(root, nodes, new Set(inputs.map(({ name }) => name)));
  const parts = printer.program();
  const length = parts.reduce((sum, part) => sum + part.length + 1, 0);
  const text = joined(parts, length > LONGEST_LINE ? "\n" : " ");
  return hasPreface ? preface(nodes, inputs) + text : text;
}

class Printer {
  readonly #uses;
  readonly #bindings;
  /** The names in each pattern, by position. */
  readonly #patterns = new Map<unknown, Symbolic[]>();
  /** Parameters that are written as the pattern that takes them apart. */
  readonly #destructured = new Map<unknown, readonly string[]>();
  /** For the first arm of a test for presence, the value that is present. */
  readonly #presents = new Map<Scope | undefined, Symbolic>();

  constructor(
    private readonly root: unknown,
    private readonly nodes: readonly Symbolic[],
    private readonly symbols: ReadonlySet<string>,
  ) {
    this.#uses = usesOf(root, nodes);
    const builtins = nodes.flatMap(({ form }) =>
      form.kind === "builtin" ? form.builtin.name : [],
    );
    this.#bindings = new Bindings(symbols, builtins);
    for (const node of nodes) {
      if (!hasForm(node, "part", "rest")) continue;
      const [whole] = node.operands;
      if (!this.#patterns.get(whole)?.push(node)) this.#patterns.set(whole, [node]);
    }
  }

  /** The statements, and then the result. */
  program(): readonly string[] {
    for (const node of this.nodes) this.#print(node);
    const [result = word("()")] = this.#bindings.take([this.root], undefined);
    return [...this.#bindings.close(undefined), result.source];
  }

  #print(node: Symbolic): void {
    const { form, operands, facts } = node;
    const bindings = this.#bindings;
    switch (form.kind) {
      case "symbol":
        bindings.fix(node, word(form.name));
        return;
      case "parameter":
        if (!this.#isOnlyUnpacked(node)) bindings.name(node);
        return;
      case "part":
      case "rest":
        return;
      case "present":
        this.#presents.set(facts.scope, node);
        bindings.name(node, "found");
        return;
      case "unpack":
        this.#unpack(node, form.count, form.open);
        return;
      case "block":
        if (form.inner) bindings.fix(node, this.#block(node, form.inner, form.fails));
        else this.#place(node, bindings.take(operands.slice(-1), undefined)[0] ?? word("()"));
        return;
      case "lambda":
        this.#place(node, this.#lambda(node, form.parameters, form.fewestArguments !== undefined));
        return;
      default: {
        const texts = bindings.take(operands, facts.scope);
        const { chains, ...written } =
          form.kind === "if present"
            ? ifPresent(texts, this.#presentIn(operands[1]))
            : write(form, texts, this.symbols);
        const depth = texts.reduce(
          (most, text, i) => Math.max(most, text.depth + (chains && !i ? 0 : 1)),
          0,
        );
        const lazy = hasForm(node, "branch", "logical", "if present");
        const hasEffects =
          facts.hasEffects === true ||
          texts.slice(0, lazy ? 1 : undefined).some((text) => text.hasEffects);
        this.#place(node, { ...written, depth, hasEffects });
      }
    }
  }

  #presentIn(block: unknown): Present | undefined {
    const node = isSymbolic(block) ? this.#presents.get(block.facts.scope) : undefined;
    const name = node && this.#bindings.nameOf(node);
    return name === undefined ? undefined : { name, uses: this.#uses.get(node)?.count ?? 0 };
  }

  #place(node: Symbolic, text: Text): void {
    const bindings = this.#bindings;
    const use = this.#uses.get(node);
    const isLiteral = hasForm(node, "tuple", "object") && !node.operands.some(isSymbolic);
    if (isLiteral && text.source.length <= LONGEST_REPEATED) bindings.fix(node, text);
    else if (!use) bindings.state(node.facts.scope, `${text.source};`);
    else if (use.count > 1 || use.inFunction || text.depth > DEEPEST_TEXT)
      bindings.bind(node, text);
    else if (text.hasEffects && use.scope !== node.facts.scope) bindings.bind(node, text);
    else bindings.hold(node, text);
  }

  /** Its pattern can stand in for it, if matching that cannot fail out of turn. */
  #isOnlyUnpacked(parameter: unknown): boolean {
    const use = this.#uses.get(parameter);
    if (!hasForm(parameter, "parameter") || use?.count !== 1 || !hasForm(use.user, "unpack"))
      return false;
    return !use.user.facts.hasEffects && use.scope === parameter.facts.scope;
  }

  #unpack(node: Symbolic, count: number, open: boolean): void {
    const items = Array<string>(count).fill("_");
    let [rest, before] = ["...", 0];
    for (const part of this.#patterns.get(node) ?? []) {
      const { form } = part;
      const name = this.#bindings.name(part);
      if (form.kind === "rest") [rest, before] = [`...${name}`, form.before];
      if (form.kind !== "part") continue;
      items[form.position < 0 ? count + form.position : form.position] = name;
      before = Math.max(before, form.position + 1);
    }
    if (open) items.splice(before, 0, rest);

    const [whole] = node.operands;
    if (this.#isOnlyUnpacked(whole)) {
      this.#destructured.set(whole, items);
      return;
    }
    const [text = word("()")] = this.#bindings.take([whole], node.facts.scope);
    this.#bindings.state(node.facts.scope, `${tuple(items)} = ${text.source};`);
  }

  #block({ operands, facts }: Symbolic, inner: Scope, fails: boolean): Text {
    let [result = word("()")] = this.#bindings.take(operands.slice(-1), inner);
    // The failing operation is seldom of the type that the arm had.
    if (fails && facts.dialect?.types !== "unchecked" && !fitsAnywhere(operands.at(-1))) {
      result = {
        ...result,
        source: `${atLeast(CAST, result)} as any`,
        strength: CAST,
        quirk: undefined,
      };
    }
    const statements = this.#bindings.close(inner);
    if (statements.length === 0) return result;
    const source = `{ ${joined([...statements, result.source], " ")} }`;
    return {
      source,
      strength: TIGHTEST,
      depth: result.depth + 1,
      hasEffects: true,
      quirk: "block",
    };
  }

  #lambda({ operands }: Symbolic, parameters: readonly Symbolic[], variadic: boolean): Text {
    const [body = word("()")] = this.#bindings.take(operands, undefined);
    const patterns = parameters.map((parameter) => {
      const items = this.#destructured.get(parameter);
      if (items) return variadic ? joined(items) : tuple(items);
      const name = this.#bindings.nameOf(parameter);
      return variadic ? `...${name ?? ""}` : (name ?? "_");
    });
    return {
      source: `|${joined(patterns)}| ${body.source}`,
      strength: LOOSEST,
      depth: body.depth + 1,
      hasEffects: false,
    };
  }
}

/** `error(…)` has any type as it is. */
function fitsAnywhere(failed: unknown): boolean {
  return (
    isSymbolic(failed) && failed.form.kind === "builtin" && failed.form.builtin.name === "error"
  );
}
