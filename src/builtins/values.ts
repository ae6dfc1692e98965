// The `Value` library: values that may be absent, tests of a value's kind, and conversions.
import * as b from "../estree/builders.js";
import {
  type Code,
  failingHelper,
  genericHelper,
  helper,
  type HelperName,
} from "../estree/code.js";
import { TAKES_METER } from "../ir/cost.js";
import {
  ANYTHING,
  FAILS,
  type Instruction,
  type Intrinsic,
  intrinsic,
  PURE,
} from "../ir/operation.js";
import { EMPTY, IS_EMPTY, IS_PRESENT, VALUE } from "../ir/select-optional.js";
import * as shapes from "../ir/shape.js";
import {
  ABSENT,
  BOOLEAN,
  join,
  optionalShape,
  presentShape,
  type Shape,
  TEXT,
  UNKNOWN,
} from "../ir/shape.js";
import type { Builtin } from "./builtin.js";
import { NO_MATCH } from "./control.js";
import { dateOfText } from "./dates.js";

type Member = Omit<Builtin, "namespace">;

const or: Intrinsic = {
  kind: "intrinsic",
  select: (value, fallback) => ({
    result: join(presentShape(value.shape), fallback.shape),
    effects: PURE,
    code: helper("or"),
  }),
  expand(expander, value, fallback) {
    if (value.shape.kind !== "optional") return value.shape.kind === "unknown" ? undefined : value;
    return expander.branch(
      expander.compute(IS_PRESENT, value),
      () => expander.compute(VALUE, value),
      () => fallback,
    );
  },
};

function question(
  name: string,
  type: string,
  doc: string,
  instruction: Omit<Instruction, "effects">,
  expand?: Intrinsic["expand"],
): Member {
  return {
    name,
    type,
    parameters: ["x"],
    doc,
    inspects: true,
    lower: () => intrinsic({ ...instruction, effects: PURE }, expand),
  };
}

const TYPE_NAME: Code = (js, value) => b.call(js.helper("typeName"), js.numbers(), value);

function kindTest(name: string, kind: string, noun: string): Member {
  const code: Code = (js, value) => b.binary(TYPE_NAME(js, value), "===", b.literal(kind));
  return question(`is_${name}`, "('T) -> Bool", `Whether it is ${noun}.`, {
    result: BOOLEAN,
    code,
  });
}

function conversion(
  name: string,
  type: string,
  convert: HelperName,
  shape: Shape,
  shortcut?: Intrinsic["expand"],
): Member {
  const select: Intrinsic["select"] = (value) => {
    const certain =
      shape === BOOLEAN || shapes.isScalar(value.shape) || value.shape.kind === "date";
    return {
      result: certain ? shape : optionalShape(shape),
      effects: FAILS,
      code: genericHelper(convert),
    };
  };
  return {
    name: `as_${name}`,
    type: `('T) -> ${type}`,
    parameters: ["x"],
    doc: `Converts to \`${type}\`.`,
    inspects: true,
    ...(shape !== BOOLEAN && { resultRule: "empty if it may be" }),
    lower: () => ({
      kind: "intrinsic",
      select,
      expand: (expander, value) =>
        value.shape.kind === shape.kind ? value : shortcut?.(expander, value),
    }),
  };
}

const MEMBERS: readonly Member[] = [
  {
    name: "empty",
    type: "() -> 'T?",
    parameters: [],
    doc: "No value.",
    lower: () =>
      intrinsic({ result: ABSENT, effects: PURE, code: () => b.literal(null) }, () => EMPTY),
  },
  question(
    "is_empty",
    "('T?) -> Bool",
    "Whether it is empty. A caught error is not.",
    {
      result: BOOLEAN,
      code: (_, value) => b.binary(value, "===", b.literal(null)),
    },
    ({ compute }, value) => compute(IS_EMPTY, value),
  ),
  {
    name: "or",
    type: "('T?, 'T) -> 'T",
    parameters: ["x", "default"],
    doc: "`x`, or `default` if `x` is empty or a caught error.",
    lower: () => or,
  },
  {
    name: "attempt",
    type: "(() -> 'T) -> 'T?",
    parameters: ["action"],
    doc: "What `action` gives, or the error that it fails with. Running out of a resource cannot be caught.",
    catches: true,
    inspects: true,
    lower: () =>
      intrinsic({
        result: UNKNOWN,
        effects: ANYTHING,
        code: failingHelper("attempt"),
        cost: TAKES_METER,
      }),
  },
  {
    name: "error",
    since: 2,
    type: "(Text) -> 'T",
    parameters: ["message"],
    doc: "Fails with `Raised` and exactly this message.",
    lower: () => intrinsic({ result: shapes.NEVER, effects: FAILS, code: failingHelper("raise") }),
  },
  {
    name: "caught",
    type: "(Text, Text) -> 'T?",
    parameters: ["code", "message"],
    doc: "A caught error. This is how `show` writes one.",
    catches: true,
    lower: () =>
      intrinsic({
        result: ABSENT,
        effects: PURE,
        code: (js, ...parts) => b.construct(js.helper("CaughtError"), ...parts),
      }),
  },
  NO_MATCH,
  question("has_error", "('T?) -> Bool", "Whether it is a caught error.", {
    result: BOOLEAN,
    code: helper("isCaughtError"),
  }),
  question("error_message", "('T?) -> Text", 'The message of a caught error, or else `""`.', {
    result: TEXT,
    code: helper("errorMessage"),
  }),
  question(
    "type_name",
    "('T) -> Text",
    "`Num`, `Bool`, `Text`, `Date`, `Task`, `Ordering`, `Tuple`, `Object`, `Function`, `Empty` or `Error`; `Unknown` for a host's own object.",
    { result: TEXT, code: TYPE_NAME },
  ),
  kindTest("number", "Num", "a number"),
  kindTest("text", "Text", "a text"),
  kindTest("bool", "Bool", "true or false"),
  kindTest("date", "Date", "a date"),
  kindTest("task", "Task", "a task"),
  kindTest("array", "Tuple", "a tuple"),
  kindTest("closure", "Function", "a function"),
  conversion("bool", "Bool", "asBool", BOOLEAN),
  conversion("number", "Num", "asNumber", shapes.NUMBER),
  conversion("text", "Text", "asText", TEXT),
  conversion("date", "Date", "asDate", shapes.DATE, dateOfText),
  conversion("task", "Task", "asTask", shapes.TASK),
  {
    ...question(
      "as_array",
      "('T) -> ['T]",
      "A tuple as it is, `()` for an absent value, and any other value as the only element.",
      {
        result: shapes.LIST,
        code: helper("asArray"),
      },
    ),
    resultRule: "a tuple as it is",
  },
  {
    name: "as_type",
    type: "('T, 'U) -> 'U",
    parameters: ["x", "like"],
    doc: "Converts `x` to the kind of value that `like` is.",
    inspects: true,
    resultRule: "like the second",
    lower: () => intrinsic({ result: UNKNOWN, effects: FAILS, code: genericHelper("asType") }),
  },
];

export const VALUES: readonly Builtin[] = MEMBERS.map((member) => ({
  ...member,
  namespace: "Value",
}));
