// Makes the order of uses irrelevant. A program is inferred with every default, and while that
// fails, again with what the failure and the probes of decisions.ts have shown.
import type { Checker } from "./checker.js";
import type { Lessons, Question } from "./decisions.js";
import type { Type } from "./type.js";

/** One lesson can bring another question to light. This bounds the work on a wrong program. */
const MOST_ROUNDS = 8;

/** Overloads go first: a verdict on one may be all that is needed, and leaves inputs optional. */
const QUESTIONS: readonly Question[] = ["overload", "presence"];

interface Attempt {
  readonly checker: Checker;
  /** Absent if the budget ran out. */
  readonly result: Type | undefined;
}

type Attempter = (lessons: Lessons, probed?: Question) => Attempt;

/** The first of the attempts with the fewest errors. */
export function bestAttempt(attempt: Attempter): Attempt {
  const lessons: Lessons = { verdicts: new Map(), texts: new Map() };
  let latest = attempt(lessons);
  let best = latest;
  for (let round = 0; round < MOST_ROUNDS && latest.result && errorsIn(latest) > 0; round++) {
    if (!learn(lessons, latest, attempt)) break;
    latest = attempt(lessons);
    if (latest.result && errorsIn(latest) < errorsIn(best)) best = latest;
  }
  return best;
}

/** Adds to the lessons, and says whether there was anything to add. */
function learn(lessons: Lessons, { checker }: Attempt, attempt: Attempter): boolean {
  const { verdicts, texts } = lessons;
  const before = verdicts.size + texts.size;
  const hasLearnt = (): boolean => verdicts.size + texts.size > before;
  for (const [site, type] of checker.variables.regrets) if (!texts.has(site)) texts.set(site, type);
  for (const question of QUESTIONS) {
    if (hasLearnt() || !checker.decisions.asked.has(question)) continue;
    const probe = attempt(lessons, question).checker;
    for (const [site, verdict] of probe.decisions.findings()) verdicts.set(site, verdict);
  }
  return hasLearnt();
}

function errorsIn({ checker }: Attempt): number {
  return checker.diagnostics.filter(({ severity }) => severity === "error").length;
}
