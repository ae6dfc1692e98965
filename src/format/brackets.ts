// What stands between a pair of brackets: on one line, or else one item on each.
import { type Break, type Group, lineBreak } from "../emit/layout.js";
import type { Tape } from "./tape.js";

export const INDENTED_SPACE = lineBreak({ flat: " ", indent: 1 });
export const INDENTED_NOTHING = lineBreak({ indent: 1 });
export const INDENTED_LINE = lineBreak({ taken: "always", indent: 1 });
export const NEW_LINE = lineBreak({ taken: "always" });

interface ListStyle {
  /** A comma after the last item means nothing, and so is there just if the list is broken. */
  readonly freeComma: boolean;
  /** Groups that stay on their line if it has room up to the opening bracket. */
  readonly huggers?: readonly Group[];
  /** Each item has a line of its own, whatever the room. */
  readonly isTable?: boolean;
  /** As many items go on a line as it has room for. */
  readonly fills?: boolean;
}

export const FILLING_SPACE = lineBreak({ flat: " ", indent: 1, taken: "if full" });
export const FILLING_NOTHING = lineBreak({ indent: 1, taken: "if full" });

/** Writes the list that opens at the next token. */
export function writeList(
  tape: Tape,
  style: ListStyle,
  writeItem: (position: number, list: Group) => void,
): void {
  const { freeComma, huggers = [], isTable = false, fills = false } = style;
  const closer = tape.position + tape.token.reach;
  const padding = tape.at("{") ? " " : "";
  const first: Break = isTable ? INDENTED_LINE : padding ? INDENTED_SPACE : INDENTED_NOTHING;
  const between = isTable ? INDENTED_LINE : fills ? FILLING_SPACE : INDENTED_SPACE;
  tape.take();
  for (const group of huggers) tape.output.hug(group);
  tape.group((list) => {
    let count = 0;
    while (tape.position < closer) {
      tape.gap(count === 0 ? first : between, { spacious: true });
      writeItem(count++, list);
      if (tape.at(",") && freeComma && tape.position + 1 === closer) tape.drop();
      else if (tape.position < closer) tape.take();
    }
    const comma = freeComma && count > 0 ? "," : "";
    const isBroken = (isTable && count > 0) || tape.commentEndsLine;
    if (isBroken) tape.output.write(comma);
    const last =
      count === 0
        ? lineBreak({})
        : lineBreak({ flat: padding, before: tape.hasComment ? "" : comma });
    tape.gap(isBroken ? NEW_LINE : last, { closes: true, spacious: true });
    tape.take();
  });
}
