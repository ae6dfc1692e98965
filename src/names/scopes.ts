import type { Span } from "../diagnostics/diagnostic.js";

/** A `Local` whose reads are still being counted. */
export interface CountedLocal {
  readonly name: string;
  readonly span: Span;
  reads: number;
}

/** The bindings in scope. A look-up takes one step however many scopes are open. */
export class Scopes {
  private readonly visible = new Map<string, CountedLocal>();
  /** Every binding of the open scopes in order, with the one that it hides. */
  private readonly trail: { local: CountedLocal; shadowed: CountedLocal | undefined }[] = [];

  /** How many scopes are open inside the top level. */
  depth = 0;

  find(name: string): CountedLocal | undefined {
    return this.visible.get(name);
  }

  bind(name: string, span: Span): CountedLocal {
    const local = { name, span, reads: 0 };
    this.trail.push({ local, shadowed: this.visible.get(name) });
    this.visible.set(name, local);
    return local;
  }

  /** Runs `resolve` in a scope of its own. */
  within<Result>(resolve: () => Result): Result {
    const mark = this.trail.length;
    this.depth++;
    const result = resolve();
    this.depth--;
    for (const { local, shadowed } of this.trail.splice(mark).reverse()) {
      if (shadowed) this.visible.set(local.name, shadowed);
      else this.visible.delete(local.name);
    }
    return result;
  }

  /** The names of the last `count` bindings, latest first. */
  recentNames(count: number): string[] {
    return this.trail
      .slice(-count)
      .map(({ local }) => local.name)
      .reverse();
  }
}
