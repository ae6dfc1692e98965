/** Past this depth, indentation would grow with the square of a long chain's length. */
const DEEPEST_INDENT = 40;

type Step = string | { readonly value: unknown; readonly depth: number };

/**
 * JSON for people to read: what holds only plain values, as a span does, takes one line. Unlike
 * `JSON.stringify` it keeps its own stack, since the tree of a long sum is as deep as it is long.
 */
export function indentedJson(root: unknown): string {
  let text = "";
  const steps: Step[] = [{ value: root, depth: 0 }];
  for (let step = steps.pop(); step !== undefined; step = steps.pop()) {
    if (typeof step === "string") {
      text += step;
    } else if (isContainer(step.value) && Object.values(step.value).some(isContainer)) {
      for (const next of stepsOf(step.value, step.depth).reverse()) steps.push(next);
    } else {
      text += JSON.stringify(step.value ?? null);
    }
  }
  return text;
}

function stepsOf(container: object, depth: number): Step[] {
  const newline = (level: number): string =>
    depth < DEEPEST_INDENT ? `\n${"  ".repeat(level)}` : "";
  const isArray = Array.isArray(container);
  const parts = Object.entries(container)
    .filter(([, value]) => isArray || value !== undefined)
    .flatMap(([key, value]: [string, unknown], position): Step[] => [
      (position > 0 ? "," : "") + newline(depth + 1) + (isArray ? "" : `${JSON.stringify(key)}: `),
      { value, depth: depth + 1 },
    ]);
  return [isArray ? "[" : "{", ...parts, newline(depth) + (isArray ? "]" : "}")];
}

function isContainer(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}
