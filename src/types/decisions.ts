// What `len`, `+`, `<`, `x[key]` and `or` mean depends on a type that a later use may be the first
// to show. Their default is tried first, so a program that checks with it keeps its meaning. If
// that fails, a probe leaves them open and learns from the rest of the program; see attempts.ts.
import type { Span } from "../diagnostics/diagnostic.js";
import type { Expression } from "../names/tree.js";
import { isText } from "./texts.js";
import { DATE, follow, INPUT_LEVEL, isUnconstrained, type Type } from "./type.js";
import { typeVariable, type Variables } from "./variables.js";

type Verdict = "Text" | "Date" | "dictionary" | "present";
type Verdicts = ReadonlyMap<Expression, Verdict>;

/** What earlier attempts at a program have shown. */
export interface Lessons {
  readonly verdicts: Map<Expression, Verdict>;
  /** Where an unknown type is to become a choice although it meets `Text`, or the reverse. */
  readonly texts: Map<Span, Type>;
}

/** Which of several operations is meant, or whether a value may be absent. */
export type Question = "overload" | "presence";

/** `open`: require nothing of the type, for this is a probe. */
export type Answer = Verdict | "default" | "open";

export class Decisions {
  /** The questions for which there was no verdict. */
  readonly asked = new Set<Question>();
  private readonly open: [Expression, () => Verdict | undefined][] = [];

  constructor(
    private readonly variables: Variables,
    private readonly verdicts: Verdicts,
    private readonly probed: Question | undefined,
  ) {}

  /** Whether an operation on a value of a type that is not yet known is that for texts or dates. */
  overload(site: Expression, operand: Type): Answer {
    return this.ask("overload", site, [operand], () => {
      if (isText(operand)) return "Text";
      return follow(operand) === DATE ? "Date" : undefined;
    });
  }

  lookup(site: Expression, subject: Type, key: Type): Answer {
    return this.ask("overload", site, [subject, key], () => {
      const { kind } = follow(subject);
      return isText(key) || kind === "dictionary" || kind === "object" ? "dictionary" : undefined;
    });
  }

  /** Whether a value that is allowed to be absent here is needed elsewhere. */
  presence(site: Expression, value: Type): Answer {
    return this.ask("presence", site, [], () => {
      const type = follow(value);
      const mayBeAbsent = isUnconstrained(type) || type.kind === "optional" || type.kind === "any";
      return mayBeAbsent ? undefined : "present";
    });
  }

  /** What a probe has learnt. */
  findings(): Verdicts {
    const found = new Map<Expression, Verdict>();
    for (const [site, decide] of this.open) {
      const verdict = decide();
      if (verdict) found.set(site, verdict);
    }
    return found;
  }

  private ask(
    question: Question,
    site: Expression,
    watched: readonly Type[],
    decide: () => Verdict | undefined,
  ): Answer {
    const verdict = this.verdicts.get(site);
    if (verdict) return verdict;
    this.asked.add(question);
    // An optional type would hide the text or the date that a probe for overloads is after.
    if (this.probed !== question && this.probed !== "overload") return "default";
    // A function is not generic in these, so that its calls have their say.
    for (const type of watched) this.variables.adopt(typeVariable(INPUT_LEVEL), type);
    if (this.probed === question) this.open.push([site, decide]);
    return "open";
  }
}
