// Productions for collections, loops and recursion. All of them end: a loop counts its turns, and
// a list that a loop carries grows by a fixed number of elements in each.
import { lambda } from "./bindings.js";
import { always, only } from "./expressions.js";
import { BOOL, contains, functionOf, isBounded, listOf, NUM } from "./types.js";

const isList = (type) => type.kind === "list";
const isFlatList = (type) => isList(type) && !contains(type.element, "list");

const someList = (at) => (at.random.chance(0.4) ? listOf(NUM) : at.type(isList));

function callback(at, parameters, result) {
  if (at.random.chance(0.8)) return lambda(at, parameters, result);
  return at.expression(functionOf(parameters, result));
}

/** A small count, which the compiler may or may not be able to see. */
function turns(at) {
  const count = () => at.random.pick([0, 1, 2, 3, 3, 4, 2.5]);
  return at.random.chance(0.7) ? count() : `if(${at.expression(BOOL)}, ${count()}, ${count()})`;
}

/** Names a loop's counter and state. `inside` is the place where both are in scope. */
function loopVariables(at, stateType, counterType = NUM) {
  const [counter, state] = at.names(2);
  const inside = at.with([
    [counter, counterType],
    [state, stateType],
  ]);
  return { counter, state, typedState: `${state}: ${stateType.text}`, inside };
}

/** The next value of a loop's state. */
function step(inside, state, type) {
  if (!isList(type)) return inside.expression(type);
  const element = () => inside.expression(type.element);
  return inside.random.pick([
    () => `${state}.push(${element()})`,
    () => `${state}.push(${element()}).push(${element()})`,
    () => `if(${inside.expression(BOOL)}, ${state}, ${state}.push(${element()}))`,
    () => `${state}.merge((${element()},))`,
    () => `merge((${element()},), ${state})`,
    // The old list is read after the push, so the push must not have changed it.
    () =>
      `{ longer = ${state}.push(${element()}); if(${inside.expression(BOOL)}, ${state}, longer) }`,
    () => `{ longer = ${state}.push(${element()}); longer.push(${element()}) }`,
  ])();
}

const canBeState = (type) => isBounded(type) || isFlatList(type);

function fold(at, type) {
  const list = someList(at);
  if (isBounded(type)) {
    return at.call("fold", list, at.expression(type), callback(at, [type, list.element], type));
  }
  const { counter, state, typedState, inside } = loopVariables(at, type, list.element);
  const body = `|${typedState}, ${counter}: ${list.element.text}| ${step(inside, state, type)}`;
  return at.call("fold", list, at.expression(type), body);
}

function whileLoop(at, type) {
  const { counter, state, typedState, inside } = loopVariables(at, type);
  const [start, next] = [at.expression(type), step(inside, state, type)];
  const also = at.random.chance(0.2) ? ` && ${inside.expression(BOOL)}` : "";
  const condition = `${counter} < ${turns(inside)}${also}`;
  if (at.random.chance(0.6)) {
    const parameter = `|(${counter}, ${typedState})|`;
    return `while((0, ${start}), ${parameter} ${condition}, ${parameter} (${counter} + 1, ${next})).1`;
  }
  const parameter = `|{ turn: ${counter}, value -> ${typedState} }|`;
  const advance = `${parameter} #{ value: ${next}, turn: ${counter} + 1 }`;
  return `#{ turn: 0, value: ${start} }.while(${parameter} ${condition}, ${advance}).value`;
}

function tailRecursion(at, type) {
  const { counter, state, typedState, inside } = loopVariables(at, type);
  const body = `if(${counter} <= 0, ${state}, self(${counter} - 1, ${step(inside, state, type)}))`;
  return `defer(|self| |${counter}, ${typedState}| ${body})(${turns(at)}, ${at.expression(type)})`;
}

function recursion(at, type) {
  const { counter, state, typedState, inside } = loopVariables(at, type);
  const base = at.with([[counter, NUM]]).expression(type);
  const again = at.random.chance(0.2) ? ` self(${counter} - 2);` : "";
  const deeper = `{ ${typedState} = self(${counter} - 1);${again} ${step(inside, state, type)} }`;
  return `defer(|self| |${counter}| if(${counter} <= 0, ${base}, ${deeper}))(${turns(at)})`;
}

/** Each closure must keep the state of the turn that made it. */
function closuresFromLoop(at, type) {
  const makers = listOf(functionOf([], type.element));
  const loop = at.random.pick([fold, whileLoop, tailRecursion]);
  return `${loop(at, makers)}.map(|make| make())`;
}

/** Two pushes onto one list, which is itself read last. */
function sharedPush(at, type) {
  const [list] = at.names(1);
  const inside = at.with([[list, type]]);
  const push = () => `${list}.push(${inside.expression(type.element)})`;
  const result = at.random.pick([`one.merge(two)`, `one.merge(${list})`, `merge(two, one)`]);
  return `{ ${list} = ${at.expression(type)}; one = ${push()}; two = ${push()}; ${result} }`;
}

export const LOOPS = [
  {
    weight: 10,
    fits: isList,
    write(at, { element }) {
      const list = someList(at);
      const map = at.random.chance(0.9) ? "map" : "{Array.map}";
      return `${at.subject(list)}.${map}(${callback(at, [list.element], element)})`;
    },
  },
  {
    weight: 7,
    fits: isList,
    write: (at, type) => at.call("filter", type, callback(at, [type.element], BOOL)),
  },
  {
    weight: 4,
    fits: isList,
    write: (at, { element }) => `array(${turns(at)}, ${callback(at, [NUM], element)})`,
  },
  {
    weight: 3,
    fits: isList,
    write: (at, type) => `(${at.call("push", type, at.expression(type.element))} as ${type.text})`,
  },
  { weight: 3, fits: isList, write: (at, type) => at.call("merge", type, at.expression(type)) },
  { weight: 2, fits: isList, write: sharedPush },
  { weight: 2, fits: isFlatList, write: closuresFromLoop },
  {
    weight: 6,
    fits: only(BOOL),
    write(at) {
      const list = someList(at);
      return at.call(at.random.pick(["all", "any"]), list, callback(at, [list.element], BOOL));
    },
  },
  { weight: 5, fits: canBeState, write: fold },
  { weight: 2, fits: canBeState, write: whileLoop },
  { weight: 1, fits: canBeState, write: tailRecursion },
  { weight: 1, fits: canBeState, write: recursion },
  {
    weight: 0.5,
    fits: always,
    write(at, type) {
      const [rest] = at.names(1);
      const body = at.with([[rest, listOf(NUM)]]).expression(type);
      const args = at.random.several(0, 3, () => at.expression(NUM)).join(", ");
      return `(|...others| { ${rest} = others as [Num]; ${body} })(${args})`;
    },
  },
];
