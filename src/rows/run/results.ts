// Spreads a rule's result over columns.
import { type Fields, isObject } from "../../../runtime/values.js";
import { present, type Shape } from "../cells/shape.js";
import { excerpt, RowError } from "../fault.js";

/** The names that lead from a result to one of its parts. With none, it is the whole result. */
export type Path = readonly string[];

export interface ResultColumns {
  readonly paths: readonly Path[];
  /** They come from the first results, so a later one may have more. */
  readonly areGuessed: boolean;
  /** By its type, every result is a record. */
  readonly isRecord: boolean;
}

/** A record that lies deeper in a result is JSON in one cell. */
export const DEEPEST_COLUMN = 16;

export function nameOf(path: Path): string {
  return path.length > 0 ? path.join(".") : "result";
}

/** `depth` is how many levels of records to open. `samples` is asked only if the type does not tell. */
export function resultColumns(
  shape: Shape,
  depth: number,
  samples: () => readonly unknown[],
): ResultColumns {
  let results: readonly unknown[] | undefined;
  const walk = (part: Shape, path: Path): Path[] => {
    if (path.length === depth) return [path];
    const known = part.kind === "record" ? part.fields : new Map<string, Shape>();
    const isOpen = part.kind === "unknown" || (part.kind === "record" && part.isOpen);
    const seen = isOpen
      ? (results ??= samples()).map((result) => pick(result, path)).filter(isObject)
      : [];
    const names = [...new Set([...seen.flatMap((object) => Object.keys(object)), ...known.keys()])];
    if (names.length === 0) return [path];
    return names.flatMap((name) =>
      walk(present(known.get(name) ?? { kind: "unknown" }), [...path, name]),
    );
  };
  const paths = walk(present(shape), []);
  return { paths, areGuessed: results !== undefined, isRecord: shape.kind === "record" };
}

/** What stands in place of a record, such as a caught error, stands for each of its fields. */
function pick(result: unknown, path: Path): unknown {
  let value = result;
  for (const name of path)
    if (isObject(value)) value = Object.hasOwn(value, name) ? value[name] : null;
  return value ?? null;
}

/** Puts a result's parts at the start of `values`. */
type Spread = (result: unknown, values: unknown[]) => void;

export function spreader({ paths, areGuessed, isRecord }: ResultColumns): Spread {
  const names = paths.flatMap((path) => (path.length === 1 ? path : []));
  if (isRecord && !areGuessed && names.length === paths.length) {
    return (result, values) => {
      for (let at = 0; at < names.length; at++)
        values[at] = (result as Fields)[names[at] as string] ?? null;
    };
  }
  return (result, values) => {
    if (areGuessed) checkFields(result, [], paths);
    for (let at = 0; at < paths.length; at++) values[at] = pick(result, paths[at] as Path);
  };
}

/** `below` are the columns' paths that start with `path`. */
function checkFields(value: unknown, path: Path, below: readonly Path[]): void {
  if (value == null || below[0]?.length === path.length) return;
  if (below.length === 0 || !isObject(value)) {
    const message = `the first results have no \`${excerpt(nameOf(path))}\` like this one's, so the output has no column for it`;
    throw new RowError("BadRow", message, "give every result the same fields");
  }
  for (const [key, part] of Object.entries(value))
    checkFields(
      part,
      [...path, key],
      below.filter((one) => one[path.length] === key),
    );
}
