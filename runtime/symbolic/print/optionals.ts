// A test for presence is written as `??` or `?.` where it can be, and otherwise as a `match`.
import type { Written } from "./expressions.js";
import { atLeast, FALLBACK, LOOSEST, type Text, TIGHTEST, UNARY, word } from "./text.js";

/** What the first arm calls the value, and how often it does. */
export interface Present {
  readonly name: string;
  readonly uses: number;
}

export function ifPresent(operands: readonly Text[], present: Present | undefined): Written {
  const [optional = word("()"), arm = optional, otherwise] = operands;
  const { name, uses } = present ?? { name: "_", uses: 0 };
  const isChain = (text: Text): boolean => text.strength === TIGHTEST || text.quirk === "chain";
  if (!otherwise) {
    const steps =
      uses === 1 && isChain(arm) && arm.source.startsWith(name)
        ? arm.source.slice(name.length)
        : "";
    const rest = /^(\.\D|\[)/.test(steps)
      ? steps.replace(/^\./, "")
      : `{ |${name}| ${arm.source} }()`;
    // A step after it would join the chain, so there it needs parentheses.
    const subject = isChain(optional) ? optional.source : `(${optional.source})`;
    return { source: `${subject}?.${rest}`, strength: UNARY, quirk: "chain" };
  }
  if (arm.source === name) {
    const source = `${atLeast(FALLBACK, optional)} ?? ${atLeast(FALLBACK + 1, otherwise)}`;
    return { source, strength: FALLBACK };
  }
  const subject =
    isChain(optional) && /^\p{ID_Start}/u.test(optional.source)
      ? optional.source
      : `(${optional.source})`;
  const source = `match ${subject} { ${uses ? name : "_"}? => ${arm.source}, _ => ${otherwise.source} }`;
  return { source, strength: LOOSEST };
}
