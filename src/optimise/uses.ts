// Where each tuple is used, in enough detail to tell when one use is the last that can see it.
import type { Atom, Block, Statement } from "../ir/ir.js";
import { isTupleLike } from "../ir/shape.js";
import { operandsOf, targetsOf } from "../ir/walk.js";

/** A block, as a node of the tree of blocks. */
interface Scope {
  readonly parent: Scope | undefined;
  /** The statement that holds it. */
  readonly owner: Statement | undefined;
  /** The nearest block around it, itself included, that may run many times or later. */
  readonly region: Scope | undefined;
}

interface Use {
  readonly scope: Scope;
  /** The statement that reads it, or the block whose result it is. */
  readonly user: Statement | Block;
  /** It only reads the tuple, there and then. */
  readonly borrows: boolean;
}

export class Uses {
  /** In the order of the code. */
  readonly #uses = new Map<Atom, Use[]>();
  readonly #homes = new Map<Atom, Scope>();
  /** For the state of a loop, the scope of the loop's body. */
  readonly #bodies = new Map<Atom, Scope>();
  readonly #captured = new Set<Atom>();

  constructor(module: Block) {
    this.#visit(module, { parent: undefined, owner: undefined, region: undefined });
  }

  /** Whether `user` gets the only reference that is left: earlier uses keep none, and none follows. */
  isMove(atom: Atom, user: Statement | Block): boolean {
    const uses = this.#uses.get(atom) ?? [];
    const position = uses.findLastIndex((use) => use.user === user);
    const use = uses[position];
    if (!use || this.#captured.has(atom)) return false;
    const body = this.#bodies.get(atom);
    const { region } = use.scope;
    if (region !== this.#homes.get(atom)?.region && (!body || region !== body)) return false;

    return uses.every((other, otherPosition) => {
      if (other === use || exclusive(use.scope, other.scope)) return true;
      // The body sees one value of the state, and the code after the loop another.
      if (body && within(use.scope, body) !== within(other.scope, body) && !isInTest(other, body))
        return true;
      return otherPosition < position && other.borrows && other.user !== user;
    });
  }

  #visit(block: Block, scope: Scope): void {
    for (const statement of block.statements) {
      for (const target of targetsOf(statement)) this.#homes.set(target, scope);
      // Before its blocks, so that a loop cannot take over a tuple that its body reads too.
      operandsOf(statement).forEach((atom, position) => {
        this.#record(atom, { scope, user: statement, borrows: position < borrowedBy(statement) });
      });
      this.#visitBlocks(statement, scope);
    }
    for (const atom of block.results) this.#record(atom, { scope, user: block, borrows: false });
  }

  #visitBlocks(owner: Statement, parent: Scope): void {
    const region = (): Scope => {
      const scope = { parent, owner, region: undefined as Scope | undefined };
      return (scope.region = scope);
    };
    if (owner.kind === "branch") {
      this.#visit(owner.consequent, { parent, owner, region: parent.region });
      this.#visit(owner.alternate, { parent, owner, region: parent.region });
    } else if (owner.kind === "functions") {
      for (const { parameters, body } of owner.definitions) {
        const scope = region();
        for (const parameter of parameters) this.#homes.set(parameter, scope);
        this.#visit(body, scope);
      }
    } else if (owner.kind === "loop" || owner.kind === "each") {
      if (owner.kind === "loop") this.#visit(owner.test, region());
      const scope = region();
      for (const variable of owner.state) this.#bodies.set(variable, scope);
      this.#visit(owner.body, scope);
    }
  }

  #record(atom: Atom, use: Use): void {
    if (!isTupleLike(atom.shape)) return;
    const home = this.#homes.get(atom);
    for (
      let scope = use.scope.region;
      scope && scope !== home?.region;
      scope = scope.parent?.region
    ) {
      if (scope.owner?.kind === "functions") this.#captured.add(atom);
    }
    const uses = this.#uses.get(atom);
    if (uses) uses.push(use);
    else this.#uses.set(atom, [use]);
  }
}

function borrowedBy(statement: Statement): number {
  if (statement.kind === "compute") return statement.instruction.borrows ?? 0;
  return statement.kind === "each" ? 1 : 0;
}

function ancestry(scope: Scope): Scope[] {
  const scopes = [scope];
  for (let next = scope.parent; next; next = next.parent) scopes.push(next);
  return scopes.reverse();
}

function within(scope: Scope, outer: Scope): boolean {
  return ancestry(scope).includes(outer);
}

function isInTest({ scope }: Use, body: Scope): boolean {
  return ancestry(scope).some((outer) => outer.owner === body.owner && outer !== body);
}

/** They lie in different arms of one branch. */
function exclusive(one: Scope, other: Scope): boolean {
  if (one === other) return false;
  const [first, second] = [ancestry(one), ancestry(other)];
  const fork = first.findIndex((scope, depth) => scope !== second[depth]);
  const owner = first[fork]?.owner;
  return owner?.kind === "branch" && owner === second[fork]?.owner;
}
