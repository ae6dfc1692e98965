// Copies tuples and objects at any depth, keeping shared parts shared, except small flat objects.
import { type Fields, hasTag, isObject, type Tuple } from "../values.js";
import { isList } from "./guards.js";

const MOST_FIELDS_RECOPIED = 32;

/** What becomes of the leaves: the values that are neither tuples nor objects. */
export interface Crossing<Context> {
  /** Gives nothing for a leaf that may not cross. */
  readonly convert: (context: Context, leaf: unknown) => unknown;
  /** The leaves that `convert` would give back as they are. Scalars are numbers, texts, booleans and null. */
  readonly keeps: "scalars" | "numbers" | "nothing";
  /** Picks out leaves that look like tuples or objects. */
  readonly isLeaf?: (context: Context, value: unknown) => boolean;
  /** Gives the object that another kind of value stands for, if it does. */
  readonly open?: (value: unknown) => Fields | undefined;
}

interface Copying<Context> {
  readonly crossing: Crossing<Context>;
  readonly context: Context;
  /** The container that is being copied, as long as `copies` does not have it. */
  unlisted: unknown;
  /** Made at the first nested container, so a flat one needs none. One still open has no copy. */
  copies: Map<unknown, unknown> | undefined;
}

/** Gives nothing for a cycle, or if a leaf may not cross. */
export function copyTree<Context>(
  crossing: Crossing<Context>,
  context: Context,
  root: unknown,
): unknown {
  if (isKept(root, crossing.keeps)) return root;
  const container = isContainer(crossing, context, root) ? root : crossing.open?.(root);
  return container
    ? copyParts({ crossing, context, unlisted: root, copies: undefined }, container)
    : crossing.convert(context, root);
}

function isKept(value: unknown, keeps: Crossing<unknown>["keeps"]): boolean {
  if (typeof value === "number") return keeps !== "nothing";
  return (
    keeps === "scalars" &&
    (typeof value === "string" || typeof value === "boolean" || value === null)
  );
}

function isContainer<Context>(
  { isLeaf }: Crossing<Context>,
  context: Context,
  value: unknown,
): value is Tuple | Fields {
  return (
    typeof value === "object" && (isList(value) || isObject(value)) && !isLeaf?.(context, value)
  );
}

// An engine copies a whole array or object far faster than it builds one, so these two start from
// such a copy and replace only the parts that change.

function copyParts<Context>(copying: Copying<Context>, container: Tuple | Fields): unknown {
  return isList(container) ? copyElements(copying, container) : copyFields(copying, container);
}

function copyElements<Context>(copying: Copying<Context>, list: Tuple): unknown {
  const { keeps } = copying.crossing;
  const result = [...list];
  for (let position = 0; position < result.length; position++) {
    const part = result[position];
    if (!isKept(part, keeps) && isRefused(part, (result[position] = copyPart(copying, part))))
      return undefined;
  }
  return result;
}

function copyFields<Context>(copying: Copying<Context>, object: Fields): unknown {
  const { keeps } = copying.crossing;
  const result: Record<string, unknown> = { ...object };
  for (const name in result) {
    const part = result[name];
    if (isKept(part, keeps) || !Object.hasOwn(result, name)) continue;
    if (isRefused(part, (result[name] = copyPart(copying, part)))) return undefined;
  }
  return result;
}

/** A sealed value may hold `undefined`. */
function isRefused(part: unknown, copy: unknown): boolean {
  return copy === undefined && !hasTag(part, "arithc.Sealed");
}

function copyPart<Context>(copying: Copying<Context>, part: unknown): unknown {
  const { crossing, context } = copying;
  const container = isContainer(crossing, context, part) ? part : crossing.open?.(part);
  if (!container && typeof part !== "function") return crossing.convert(context, part);
  const copies = (copying.copies ??= new Map<unknown, unknown>());
  if (copying.unlisted) copies.set(copying.unlisted, undefined);
  copying.unlisted = undefined;
  // The wrappers of a function differ, so a record that holds one must be copied just once.
  if (!container) return crossing.convert(context, part);
  if (copies.has(part)) return copies.get(part);
  copying.unlisted = part;
  const copy = copyParts(copying, container);
  if (copying.unlisted !== part || !isSmallRecord(copy)) copies.set(part, copy);
  copying.unlisted = undefined;
  return copy;
}

/** Listing a row of a table would take many times longer than copying it again. */
function isSmallRecord(copy: unknown): boolean {
  return isObject(copy) && Object.keys(copy).length <= MOST_FIELDS_RECOPIED;
}
