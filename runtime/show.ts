import { isList } from "./boundary/guards.js";
import { failure, translate } from "./failure.js";
import { formula, type Style, stylesByName } from "./show-styles.js";
import { holdsSymbol } from "./symbolic/graph.js";
import { printSymbolic } from "./symbolic/print/print.js";
import { quoteData } from "./symbolic/recorder.js";
import { describe, type Fields, isObject, type Tuple } from "./values.js";

export interface ShowOptions {
  /** `formula`, the default, parses back to an equal value. */
  readonly style?: "formula" | "plain" | "bullets" | "numbered" | "json" | undefined;
}

/** Text for a value. */
export function show(value: unknown, options: ShowOptions = {}): string {
  const style = styleOf(options);
  try {
    return style === formula && holdsSymbol(value)
      ? printSymbolic(quoteData(value))
      : render(value, style);
  } catch (error) {
    throw translate(error, undefined);
  }
}

function styleOf(options: unknown): Style {
  if (!isObject(options)) {
    throw failure("InvalidOption", `the options must be an object, not ${describe(options)}`);
  }
  const { style = "formula", ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) throw failure("InvalidOption", `\`${unknown}\` is not an option`);
  const styles = stylesByName();
  const found = styles.get(style);
  if (found) return found;
  const names = [...styles.keys()].join(", ");
  throw failure("InvalidOption", `\`style\` must be one of ${names}, not ${describe(style)}`);
}

/** A tuple or object whose parts are being rendered. */
interface Frame {
  readonly container: Tuple | Fields;
  /** Absent for a tuple. */
  readonly names: readonly string[] | undefined;
  readonly parts: Tuple;
  readonly texts: string[];
}

/** Shorter text is cheaper to make again than to remember. */
const WORTH_REMEMBERING = 256;

/** Shared parts can make the text of a small value fill the heap. */
const LONGEST_TEXT = 2 ** 27;

/**
 * Keeps its own stack, because a loop can nest a value without limit. Shared parts are rendered
 * once, so a value that doubles a hundred times meets the limit at once.
 */
function render(root: unknown, style: Style): string {
  const known = new Map<unknown, string>();
  const outer: Frame[] = [];
  let frame = frameOf([root]);
  let length = 0;
  for (;;) {
    const { container, names, parts, texts } = frame;
    if (texts.length < parts.length) {
      const part = parts[texts.length];
      const opens = isList(part) || isObject(part);
      if (opens && !known.has(part)) {
        known.set(part, style.cycle);
        outer.push(frame);
        frame = frameOf(part);
      } else {
        const text = known.get(part) ?? style.atom(part);
        if ((length += text.length) > LONGEST_TEXT)
          throw failure(
            "LimitExceeded",
            `the value is too large to show, at over ${LONGEST_TEXT} characters`,
          );
        texts.push(text);
      }
      continue;
    }
    const parent = outer.pop();
    if (!parent) return texts[0] ?? "";
    const outermost = outer.length === 0;
    const text = names
      ? style.object(
          names.map((name, position) => style.field(name, texts[position] ?? "")),
          outermost,
        )
      : style.tuple(texts, outermost);
    if (text.length < WORTH_REMEMBERING) known.delete(container);
    else known.set(container, text);
    parent.texts.push(text);
    frame = parent;
  }
}

function frameOf(container: Tuple | Fields): Frame {
  return isList(container)
    ? { container, names: undefined, parts: container, texts: [] }
    : { container, names: Object.keys(container), parts: Object.values(container), texts: [] };
}
