// Numbers keys from 0 in order of first appearance, so that two get the same slot just if they are
// `==`. A compound key is spelled out as primitives, which lead through a trie to its slot.
import type { Num, Numbers } from "../arithmetics/arithmetic.js";
import type { Opaque } from "../boundary/opaque.js";
import type { Site } from "../failure.js";
import { equal, isEqualByFields } from "../operators.js";
import { type Fields, isDate, isObject, isOpaque, isTuple } from "../values.js";

/** V8 hashes a longer text by its length alone. */
const LONGEST_HASHED = 16_000;

/** Each stands before the primitives that spell a value of its kind. */
const TUPLE = /* @__PURE__ */ Symbol();
const OBJECT = /* @__PURE__ */ Symbol();
const TAGGED = /* @__PURE__ */ Symbol();
const NUMBER = /* @__PURE__ */ Symbol();
const OPAQUE = /* @__PURE__ */ Symbol();
const DATE = /* @__PURE__ */ Symbol();
const LONG_TEXT = /* @__PURE__ */ Symbol();

/** A text or a number of a host's type equals the same one with no box. */
function unboxed(key: unknown): unknown {
  if (!isOpaque(key) || key.type.equal) return key;
  return ["string", "number", "boolean"].includes(typeof key.value) ? key.value : key;
}

class Trie {
  /** Of the last key that ended here. */
  slot = -1;
  // Most nodes have one child, and a `Map` for each would take far more time and memory.
  #token: unknown;
  #child: Trie | undefined;
  #children: Map<unknown, Trie> | undefined;

  after(token: unknown): Trie {
    const known = this.#children
      ? this.#children.get(token)
      : this.#token === token
        ? this.#child
        : undefined;
    return known ?? this.#add(token);
  }

  #add(token: unknown): Trie {
    const child = new Trie();
    // NaN equals nothing, so no later key may find what follows it.
    if (token !== token) return child;
    if (this.#child) (this.#children ??= new Map([[this.#token, this.#child]])).set(token, child);
    else [this.#token, this.#child] = [token, child];
    return child;
  }
}

/** Precompiled modules rely on its public members for good. */
export class KeyTable {
  /** By slot, the first key that was given it. */
  readonly keys: unknown[] = [];
  readonly root = new Trie();
  readonly #numbers: Numbers;
  readonly #site: Site;
  readonly #primitives = new Map<unknown, number>();
  /** The key at hand holds a value that has no spelling, so others may end where it does. */
  #ambiguous = false;
  /** For the slot of such a key, that of the one that ended there before it. */
  readonly #rivals = new Map<number, number>();
  #lastNames: readonly string[] = [];
  #sortedNames: readonly string[] = [];

  constructor(numbers: Numbers, site?: Site) {
    this.#site = site;
    this.#numbers = numbers;
  }

  slotOf(key: unknown): number {
    if (this.#isPlain(key)) return this.#slotOfPlain(key, key);
    const bare = unboxed(key);
    return this.#isPlain(bare) ? this.#slotOfPlain(bare, key) : this.#slotBySpelling(key);
  }

  /** Takes the key in, and tells whether it is the first of its slot. */
  isNew(key: unknown): boolean {
    const next = this.keys.length;
    return this.slotOf(key) === next;
  }

  /** The node that the spelling of a key, or of one of its parts, leads to. */
  follow(node: Trie, value: unknown): Trie {
    return this.#isPlain(value) ? node.after(value) : this.#followCounting(node, value);
  }

  /** Gives the next slot to a key whose spelling has ended at this node. */
  add(end: Trie, key: unknown): number {
    this.#numbers.meter?.copied(key, this.#site);
    this.#numbers.meter?.spend(0, 1, this.#site);
    return (end.slot = this.keys.push(key) - 1);
  }

  /** `isNew`, for a table whose keys nobody will ask for. */
  isFirstAt(end: Trie): boolean {
    return end.slot < 0 && this.add(end, null) >= 0;
  }

  /** It is its own spelling, and there is no work to count. */
  #isPlain(value: unknown): boolean {
    if (this.#numbers.meter) return false;
    if (typeof value === "string") return value.length <= LONGEST_HASHED;
    return typeof value === "number" || typeof value === "boolean";
  }

  #slotOfPlain(spelling: unknown, key: unknown): number {
    const known = this.#primitives.get(spelling);
    if (known !== undefined) return known;
    if (spelling === spelling) this.#primitives.set(spelling, this.keys.length);
    return this.keys.push(key) - 1;
  }

  #slotBySpelling(key: unknown): number {
    const end = this.#spell(key);
    let { slot } = end;
    while (this.#ambiguous && slot >= 0 && !equal(this.#numbers, this.keys[slot], key, this.#site))
      slot = this.#rivals.get(slot) ?? -1;
    if (slot >= 0) return slot;
    if (this.#ambiguous) this.#rivals.set(this.keys.length, end.slot);
    return this.add(end, key);
  }

  #spell(key: unknown): Trie {
    this.#ambiguous = false;
    return this.follow(this.root, key);
  }

  #followCounting(node: Trie, value: unknown): Trie {
    const { meter } = this.#numbers;
    meter?.step(this.#site);
    if (typeof value === "number" || typeof value === "boolean") return node.after(value);
    if (typeof value === "string") return followText(node, meter?.read(value, this.#site) ?? value);
    if (!isTuple(value)) return this.#followOther(node, value);
    node = node.after(TUPLE).after(value.length);
    for (const part of value) node = this.follow(node, part);
    return node;
  }

  #followOther(node: Trie, value: unknown): Trie {
    if (this.#numbers.isNumber(value)) return this.#followNumber(node.after(NUMBER), value);
    if (isObject(value)) return this.#followFields(node.after(OBJECT), value);
    if (isOpaque(value)) return this.#followOpaque(node, value);
    if (isDate(value)) return node.after(DATE).after(value.getTime());
    if (!isEqualByFields(value)) return node.after(value);
    node = node.after(TAGGED).after(value[Symbol.toStringTag]);
    for (const part of Object.values(value))
      node = typeof part === "string" ? this.follow(node, part) : node.after(part);
    return node;
  }

  #followOpaque(node: Trie, opaque: Opaque): Trie {
    const bare = unboxed(opaque);
    if (!isOpaque(bare)) return this.follow(node, bare);
    const { type, value } = opaque;
    this.#ambiguous ||= type.equal !== undefined;
    return type.equal ? node.after(OPAQUE) : node.after(OPAQUE).after(value);
  }

  #followNumber(node: Trie, number: Num): Trie {
    const key: unknown = this.#numbers.key?.(number) ?? number;
    if (typeof key === "object") {
      this.#ambiguous = true;
      return node;
    }
    if (typeof key !== "bigint") return this.follow(node, key);
    // V8 hashes a big integer by its lowest word alone.
    const double = Number(key);
    return this.follow(node, Number.isSafeInteger(double) ? double : key.toString(32));
  }

  #followFields(node: Trie, object: Fields): Trie {
    const names = Object.keys(object);
    const last = this.#lastNames;
    if (names.length !== last.length || names.some((name, position) => name !== last[position]))
      [this.#lastNames, this.#sortedNames] = [names, names.toSorted()];
    node = node.after(names.length);
    for (const name of this.#sortedNames) node = this.follow(this.follow(node, name), object[name]);
    return node;
  }
}

function followText(node: Trie, text: string): Trie {
  if (text.length <= LONGEST_HASHED) return node.after(text);
  node = node.after(LONG_TEXT).after(text.length);
  for (let start = 0; start < text.length; start += LONGEST_HASHED)
    node = node.after(text.slice(start, start + LONGEST_HASHED));
  return node;
}
