// The `Text` library.
import * as b from "../estree/builders.js";
import { type Code, failingHelper, genericHelper, helper } from "../estree/code.js";
import { COPIES, type Cost, READS, TAKES_METER } from "../ir/cost.js";
import { FAILS, intrinsic, PURE, RECURSES } from "../ir/operation.js";
import { BOOLEAN, listShape, NUMBER, optionalShape, TEXT } from "../ir/shape.js";
import type { Builtin } from "./builtin.js";
import { sliceBounds } from "./slices.js";

type Member = Omit<Builtin, "namespace">;

const method =
  (name: string): Code =>
  (_, text, ...args) =>
    b.method(text, name, ...args);

function change(name: string, native: string, doc: string): Member {
  const instruction = { result: TEXT, effects: RECURSES, code: method(native), cost: COPIES };
  return {
    name,
    type: "(Text) -> Text",
    parameters: ["text"],
    doc,
    lower: () => intrinsic(instruction),
  };
}

function search(name: string, native: string, cost: Cost, where: string): Member {
  return {
    name,
    type: "(Text, Text) -> Bool",
    parameters: ["text", "part"],
    doc: `Whether \`part\` stands ${where}.`,
    lower: () => intrinsic({ result: BOOLEAN, effects: PURE, code: method(native), cost }),
  };
}

function slice(parameters: readonly string[]): Member {
  return {
    name: "slice",
    type: `(Text${", Num".repeat(parameters.length - 1)}) -> Text`,
    parameters,
    doc: "The code points from `start` up to, but not including, `end`, or all the rest. A negative position counts from the end.",
    lower: (arithmetic) => {
      const code: Code = (js, text, ...bounds) =>
        helper("sliceText")(js, text, ...sliceBounds(js, arithmetic, bounds));
      return intrinsic({ result: TEXT, effects: FAILS, code, cost: COPIES });
    },
  };
}

const MEMBERS: readonly Member[] = [
  {
    name: "len",
    type: "(Text) -> Num",
    parameters: ["text"],
    doc: "How many code points it has.",
    lower: ({ fromPosition }) =>
      intrinsic({
        result: NUMBER,
        effects: PURE,
        code: (js, text) => fromPosition(js, helper("textLength")(js, text)),
        cost: READS,
      }),
  },
  change("upper", "toUpperCase", "In capital letters, whatever the host's language."),
  change("lower", "toLowerCase", "In small letters, whatever the host's language."),
  change("trim", "trim", "Without white space at either end."),
  search(
    "contains",
    "includes",
    { instead: failingHelper("containsText"), takesMeter: true },
    "anywhere in it",
  ),
  search("starts_with", "startsWith", { reads: [0, 1] }, "at its start"),
  search("ends_with", "endsWith", { reads: [0, 1] }, "at its end"),
  {
    name: "index_of",
    since: 2,
    type: "(Text, Text) -> Num?",
    parameters: ["text", "part"],
    doc: "How many code points come before the first `part`, or empty if there is none.",
    lower: () =>
      intrinsic({
        result: optionalShape(NUMBER),
        effects: PURE,
        code: genericHelper("indexOfText"),
      }),
  },
  {
    name: "pad_start",
    since: 2,
    type: "(Text, Num, Text) -> Text",
    parameters: ["text", "length", "filler"],
    doc: "With `filler` repeated in front, and cut to fit, until it has `length` code points. A longer text, or an empty filler, leaves it as it is.",
    lower: ({ toPosition }) =>
      intrinsic({
        result: TEXT,
        effects: FAILS | RECURSES,
        code: (js, text, length, filler) =>
          failingHelper("padStart")(js, text, toPosition(js, length), filler),
        cost: TAKES_METER,
      }),
  },
  {
    name: "replace",
    type: "(Text, Text, Text) -> Text",
    parameters: ["text", "old", "new"],
    doc: "With `new` in place of each `old`. Both are plain text, not patterns.",
    lower: () =>
      intrinsic({
        result: TEXT,
        effects: RECURSES,
        code: failingHelper("replace"),
        cost: TAKES_METER,
      }),
  },
  {
    name: "split",
    type: "(Text, Text) -> [Text]",
    parameters: ["text", "separator"],
    doc: 'The parts between the separators, or the code points if the separator is `""`.',
    lower: () =>
      intrinsic({
        result: listShape(TEXT),
        effects: PURE,
        code: failingHelper("split"),
        cost: TAKES_METER,
        fresh: true,
      }),
  },
  {
    name: "join",
    type: "([Text], Text) -> Text",
    parameters: ["texts", "separator"],
    doc: "The texts as one, with the separator between them.",
    lower: () =>
      intrinsic({
        result: TEXT,
        effects: FAILS | RECURSES,
        code: failingHelper("join"),
        cost: TAKES_METER,
        borrows: 1,
      }),
  },
  {
    ...slice(["text", "start", "end"]),
    variants: [{ ...slice(["text", "start"]), namespace: "Text" }],
  },
  {
    name: "to_fixed",
    type: "(Num, Num) -> Text",
    parameters: ["x", "places"],
    doc: "The number with exactly so many places after the point, from 0 to 100.",
    lower: ({ family }) =>
      family === "complex" || family === "custom"
        ? undefined
        : intrinsic({ result: TEXT, effects: FAILS, code: genericHelper("toFixed") }),
  },
];

export const TEXTS: readonly Builtin[] = MEMBERS.map((member) => ({
  ...member,
  namespace: "Text",
}));
