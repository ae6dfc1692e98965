import type { Span } from "../diagnostics/diagnostic.js";
import type { Checker } from "./checker.js";
import { quoter } from "./explain.js";
import { helpForStranger } from "./hints.js";
import { printText } from "./print.js";
import { isMember } from "./texts.js";
import type { ChoiceType } from "./type.js";

/** Checks that a literal that a choice is matched with is a member, and says whether it is. */
export function checkMember(
  checker: Checker,
  choice: ChoiceType,
  literal: string,
  span: Span,
): boolean {
  if (isMember(choice, literal)) return true;
  checker.report({
    code: "TypeMismatch",
    message: `\`${printText(literal)}\` is not a member of ${quoter()(choice)}`,
    span,
    help: helpForStranger(choice, literal),
  });
  return false;
}
