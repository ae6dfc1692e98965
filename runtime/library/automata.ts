// Runs a regular expression without backtracking, by following all its states at once (Thompson's
// method). Each state is visited at most once for each position, and each visit is counted.
import type { Site } from "../failure.js";
import type { Meter } from "../limits/meter.js";

/**
 * Goes on to `next` if the test of that number holds, or else forks to both `next` and `other`.
 * Precompiled modules hold these, so the form is permanent.
 */
export type State =
  readonly [test: number, next: number] | readonly [test: typeof FORK, next: number, other: number];

export const FORK = -1;
/** In place of a state: the pattern is found. */
export const FOUND = -1;

export interface Automaton {
  /** Each takes one code point, as `[a-z]` does, or none, as `\b` does. */
  readonly tests: readonly RegExp[];
  readonly states: readonly State[];
  readonly start: number;
}

export function automaton(
  tests: readonly string[],
  states: readonly State[],
  start: number,
): Automaton {
  return { tests: tests.map((source) => new RegExp(source, "uy")), states, start };
}

export function runAutomaton(
  { tests, states, start }: Automaton,
  text: string,
  site?: Site,
  meter?: Meter,
): boolean {
  meter?.spend(states.length, 0, site);
  const visitedAt = new Array<number>(states.length).fill(-1);
  let here: number[] = [];
  let ahead: number[] = [];
  for (
    let index = 0;
    index <= text.length;
    index += (text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1
  ) {
    for (let id: number | undefined = start; id !== undefined; id = here.pop()) {
      const state = id === FOUND ? undefined : states[id];
      if (!state) return true;
      if (visitedAt[id] === index) continue;
      visitedAt[id] = index;
      meter?.step(site);
      if (state.length === 3) {
        here.push(state[1], state[2]);
        continue;
      }
      const test = tests[state[0]] as RegExp;
      test.lastIndex = index;
      if (test.test(text)) (test.lastIndex === index ? here : ahead).push(state[1]);
    }
    [here, ahead] = [ahead, here];
  }
  return false;
}
