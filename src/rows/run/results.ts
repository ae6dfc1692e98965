// Spreads a rule's result over columns.
import { isObject } from "../../../runtime/values.js";
import { present, type Shape } from "../cells/shape.js";
import { printable, RowError } from "../fault.js";

/** The names that lead from a result to one of its parts. With none, it is the whole result. */
export type Path = readonly string[];

export interface ResultColumns {
  readonly paths: readonly Path[];
  /** They come from the first results, so a later one may have more. */
  readonly areGuessed: boolean;
}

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
  return { paths, areGuessed: results !== undefined };
}

/** What stands in place of a record, such as a caught error, stands for each of its fields. */
function pick(result: unknown, path: Path): unknown {
  let value = result;
  for (const name of path)
    if (isObject(value)) value = Object.hasOwn(value, name) ? value[name] : null;
  return value ?? null;
}

/** The spreader puts a result's parts at the start of `values`. */
export function spreader({
  paths,
  areGuessed,
}: ResultColumns): (result: unknown, values: unknown[]) => void {
  const names = paths.flatMap((path) => (path.length === 1 ? path : []));
  const spread = (result: unknown, values: unknown[]): void => {
    for (let at = 0; at < paths.length; at++) values[at] = pick(result, paths[at] as Path);
  };
  if (areGuessed) {
    const known = new Set(paths.map(nameOf));
    return (result, values) => {
      checkFields(result, [], known);
      spread(result, values);
    };
  }
  if (names.length < paths.length) return spread;
  return (result, values) => {
    if (!isObject(result)) return spread(result, values);
    for (let at = 0; at < names.length; at++) values[at] = result[names[at] as string] ?? null;
  };
}

function checkFields(value: unknown, path: Path, known: ReadonlySet<string>): void {
  const name = nameOf(path);
  if (known.has(name)) return;
  const hasParts = path.length === 0 || [...known].some((one) => one.startsWith(`${name}.`));
  if (!hasParts) {
    const message = `the first results have no \`${printable(name)}\`, so the output has no column for it`;
    throw new RowError("BadRow", message, "give every result the same fields");
  }
  if (isObject(value))
    for (const [key, part] of Object.entries(value)) checkFields(part, [...path, key], known);
}
