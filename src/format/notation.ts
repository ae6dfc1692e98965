// Types and the patterns of bindings. They hold no expressions, so their tokens say all that matters.
import type { TokenKind } from "../syntax/tokens.js";
import { FILLING_SPACE, writeList } from "./brackets.js";
import type { Gap, Tape } from "./tape.js";

const TIGHT_BEFORE: ReadonlySet<TokenKind> = new Set([",", ":", ";", "?", "<", ">", "!"]);
const TIGHT_AFTER: ReadonlySet<TokenKind> = new Set(["...", "<"]);

/** Writes the tokens that end by `end`. In an `item` of a list, a comma is the end too. */
export function writeNotation(tape: Tape, end: number, item = false): void {
  const first = tape.position;
  let angles = 0;
  const goesOn = (): boolean =>
    tape.token.span.end <= end && !tape.at("end") && !(item && angles === 0 && tape.at(","));
  tape.group(() => {
    while (goesOn()) {
      if (tape.position > first) tape.gap(gapBefore(tape));
      angles += Number(tape.at("<")) - Number(tape.at(">"));
      if (tape.token.reach === 0) tape.take();
      else writeBrackets(tape);
    }
  });
}

function writeBrackets(tape: Tape): void {
  const { start } = tape.peek(tape.token.reach).span;
  writeList(tape, { freeComma: hasSeveralItems(tape) }, () => writeNotation(tape, start, true));
}

/** Of the brackets that open at the next token. The commas of a `for<…>` part no items. */
function hasSeveralItems(tape: Tape): boolean {
  let angles = 0;
  for (let ahead = 1; ahead < tape.token.reach - 1; ahead += tape.peek(ahead).reach + 1) {
    const { kind } = tape.peek(ahead);
    if (kind === "," && angles === 0) return true;
    angles += Number(kind === "<") - Number(kind === ">");
  }
  return false;
}

function gapBefore(tape: Tape): Gap {
  const [previous, next] = [tape.peek(-1), tape.token];
  // Two that touch may be the operator `??`.
  if (previous.kind === "?" && next.kind === "?")
    return previous.span.end === next.span.start ? "" : " ";
  // `<>` is one token.
  if (previous.kind === "<" && next.kind === ">") return " ";
  if (TIGHT_BEFORE.has(next.kind) || TIGHT_AFTER.has(previous.kind)) return "";
  return next.kind === "|" || previous.kind === "," ? FILLING_SPACE : " ";
}
