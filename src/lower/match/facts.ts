import type { Arithmetic } from "../../ir/arithmetic.js";
import type { Match } from "../../names/tree.js";
import { Constants } from "../../types/match/constants.js";
import { typesWithin } from "../../types/parts.js";
import type { Imports } from "../../types/typing.js";

/** What the front end knows that helps to lower a `match`. */
export class MatchFacts {
  #constants: Constants | undefined;
  readonly #mayHoldAbsent = new Map<Match, boolean>();

  /** `programs` are the one at hand and all that it imports. */
  constructor(
    private readonly arithmetic: Arithmetic,
    private readonly programs: Imports,
  ) {}

  get constants(): Constants {
    return (this.#constants ??= new Constants(this.arithmetic, this.programs.keys()));
  }

  /** Whether some part of its subject may be absent. */
  mayHoldAbsent(match: Match): boolean {
    const answer = this.#mayHoldAbsent.get(match) ?? this.#findAbsent(match);
    this.#mayHoldAbsent.set(match, answer);
    return answer;
  }

  #findAbsent({ subject }: Match): boolean {
    const types = [...this.programs.values()].flatMap(
      (typing) => (subject && typing?.expressions.get(subject)) ?? [],
    );
    return (
      types.length === 0 ||
      typesWithin(types).some(({ kind }) => kind === "optional" || kind === "any")
    );
  }
}
