// The `Task` library.
import * as b from "../estree/builders.js";
import type { Code } from "../estree/code.js";
import { intrinsic, PURE } from "../ir/operation.js";
import { BOOLEAN, TASK } from "../ir/shape.js";
import type { Builtin } from "./builtin.js";

function member(name: string, type: string, doc: string, code: Code): Builtin {
  const parameters = [type.startsWith("(Text)") ? "text" : "task"];
  const result = type.endsWith("Bool") ? BOOLEAN : TASK;
  return {
    name,
    namespace: "Task",
    type,
    parameters,
    doc,
    lower: () => intrinsic({ result, effects: PURE, code }),
  };
}

function marking(name: string, status: string): Builtin {
  return member(name, "(Task) -> Task", `The same task, ${status}.`, (js, task) =>
    b.construct(js.helper("Task"), b.member(task, "text"), b.literal(status)),
  );
}

function asking(status: string): Builtin {
  return member(`is_${status}`, "(Task) -> Bool", `Whether it is ${status}.`, (_, task) =>
    b.binary(b.member(task, "status"), "===", b.literal(status)),
  );
}

export const TASKS: readonly Builtin[] = [
  member("task", "(Text) -> Task", "A pending task.", (js, text) =>
    b.construct(js.helper("Task"), text),
  ),
  marking("complete", "done"),
  marking("fail", "failed"),
  asking("done"),
  asking("failed"),
  asking("pending"),
];
