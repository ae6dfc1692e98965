import { hasTag } from "../values.js";

const MARKS = { pending: "[ ]", done: "[x]", failed: "[-]" };

/** A text with a status. */
export class Task {
  constructor(
    readonly text: string,
    readonly status: "pending" | "done" | "failed" = "pending",
  ) {
    Object.freeze(this);
  }

  get [Symbol.toStringTag](): string {
    return "arithc.Task";
  }

  toString(): string {
    return `${MARKS[this.status]} ${this.text}`;
  }
}

export function isTask(value: unknown): value is Task {
  return hasTag(value, "arithc.Task");
}

/** Also takes a task that has been through JSON. */
export function admitTask(value: unknown): Task | undefined {
  const { text, status } = Object(value) as Partial<Task>;
  return typeof text === "string" && typeof status === "string" && Object.hasOwn(MARKS, status)
    ? new Task(text, status)
    : undefined;
}
