// Thompson's construction: from a parsed regular expression to the states that the runtime follows.
// Single characters and assertions stay JavaScript's own, so a pattern means the same with and
// without `limits`. A port of RE2 would differ on `\s` and `.`, and could not count its steps.
import type { AST } from "@eslint-community/regexpp";
import { FORK, FOUND, type State } from "../../runtime/library/automata.js";

/** Parts of a pattern, with counted repeats written out. It bounds the work for each character. */
const MOST_PARTS = 5000;

/** Its message names what an automaton cannot do. */
export class NotLinear extends Error {}

export interface Plan {
  readonly tests: readonly string[];
  readonly states: readonly State[];
  readonly start: number;
}

export function planAutomaton(pattern: AST.Pattern): Plan {
  const tests = new Map<string, number>();
  const states: State[] = [];
  let parts = 0;

  const add = (state: State): number => states.push(state) - 1;

  function test(source: string, next: number): number {
    const number = tests.get(source) ?? tests.size;
    tests.set(source, number);
    return add([number, next]);
  }

  // Each of these builds backward: given the state after a part, it gives the part's first state.

  function either(alternatives: readonly AST.Alternative[], next: number): number {
    return alternatives
      .map((alternative) => part(alternative, next))
      .reduce((one, other) => add([FORK, one, other]));
  }

  function repeat({ element, min, max }: AST.Quantifier, next: number): number {
    let first = next;
    if (max === Infinity) {
      const loop = add([FORK, next, next]);
      states[loop] = [FORK, part(element, loop), next];
      first = loop;
    } else {
      for (let count = min; count < max; count++) first = add([FORK, part(element, first), next]);
    }
    for (let count = 0; count < min; count++) first = part(element, first);
    return first;
  }

  function part(node: AST.Element | AST.Alternative, next: number): number {
    if (++parts > MOST_PARTS) throw new NotLinear("so many repeats");
    switch (node.type) {
      case "Alternative":
        return node.elements.reduceRight((after, element) => part(element, after), next);
      case "Group":
      case "CapturingGroup":
        return either(node.alternatives, next);
      case "Quantifier":
        return repeat(node, next);
      case "Backreference":
        throw new NotLinear("a backreference");
      case "Assertion":
        if (node.kind === "lookahead" || node.kind === "lookbehind")
          throw new NotLinear(`a ${node.kind}`);
        return test(node.raw, next);
      case "Character":
      case "CharacterClass":
      case "CharacterSet":
      case "ExpressionCharacterClass":
        return test(node.raw, next);
    }
  }

  const start = either(pattern.alternatives, FOUND);
  return { tests: [...tests.keys()], states, start };
}
