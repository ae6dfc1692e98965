// Two more ways to join a loop that makes a tuple with the one loop that reads it.
import { computation } from "../ir/builder.js";
import { type Atom, at, type Compute, type Each } from "../ir/ir.js";
import { ELEMENT_IN_STEP } from "../ir/select-access.js";
import { mapUses, skips } from "../ir/walk.js";
import { standIn } from "./forward.js";

export function readsInStep({ item, body }: Each): Compute[] {
  return body.statements.filter(
    (one): one is Compute =>
      one.kind === "compute" && one.operation === ELEMENT_IN_STEP && one.operands[1] === item,
  );
}

/** It gives one element for each turn, from that turn's item alone. */
export function isOneForOne({ collects, state, body }: Each): boolean {
  return !!collects && state.length === 0 && !skips(body);
}

/**
 * Makes the element where it is read, as `enumerate` and `zip` read it.
 *
 *     ys = each x in xs collect f(x)        each i below n: g(i, f(xs[i]))
 *     each i below n: g(i, ys[i])      →
 */
export function makeInStep(
  producer: Each,
  consumer: Each,
  read: Compute,
  aliases: Map<Atom, Atom>,
): Each {
  const { over, source, item, body } = producer;
  const position = at(read.operands, 1);
  const making = [...body.statements];
  if (over === "positions") aliases.set(item, position);
  else making.unshift({ ...computation(ELEMENT_IN_STEP, [source, position]), target: item });
  aliases.set(read.target, at(body.results, 0));
  const reading = consumer.body.statements;
  const place = reading.indexOf(read);
  const statements = reading.slice(0, place).concat(making, reading.slice(place + 1));
  return { ...consumer, body: { ...consumer.body, statements } };
}

/** The last step of a loop that does nothing but merge tuples, as those of `flatten` and `flat_map` do. */
export function mergeIn({ state, initial, body, collects, stopsEarly }: Each): Compute | undefined {
  const last = body.statements.at(-1);
  if (state.length !== 1 || collects || stopsEarly || last?.kind !== "compute") return undefined;
  const { shape } = at(initial, 0);
  const startsEmpty = shape.kind === "tuple" && shape.elements.length === 0;
  const isStep = last.operands[0] === state[0] && last.target === body.results[0];
  return startsEmpty && isStep && last.instruction.merges ? last : undefined;
}

/**
 * Folds each part where it is made.
 *
 *     ys = each x in xs: merge(ys, f(x))        each x in xs:
 *     each y in ys: g(y)                   →      each y in f(x): g(y)
 */
export function nest(
  producer: Each,
  merge: Compute,
  consumer: Each,
  aliases: ReadonlyMap<Atom, Atom>,
): Each {
  const { state, initial } = consumer;
  const renamed = new Map<Atom, Atom>();
  const innerState = state.map((outer) => {
    const inner = { ...outer };
    renamed.set(outer, inner);
    return inner;
  });
  // Fusion inside the body may have left a variable that stands for the state.
  const innerFor = (atom: Atom): Atom => renamed.get(standIn(aliases, atom)) ?? atom;
  const inner: Each = {
    ...consumer,
    source: at(merge.operands, 1),
    state: innerState,
    initial: state,
    body: mapUses(consumer.body, innerFor),
  };
  const statements = [...producer.body.statements.slice(0, -1), inner];
  return { ...producer, state, initial, body: { statements, results: innerState } };
}
