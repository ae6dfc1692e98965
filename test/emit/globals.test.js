// No binding hides a global from generated code, or from a copy of the runtime.
import globals from "globals";
import { transpile } from "arithc";
import { project } from "../support/project.js";

const { write, node } = project();

const NAMES = Object.keys({ ...globals.es2025, ...globals["shared-node-browser"] });
const BINDINGS = NAMES.map((name) => `${name} = 3;`).join("\n");
const SOURCE = `xs: [Num]; day: Date;
${BINDINGS}
(
  attempt(|| xs[9]).or(Error),
  (${Array.from({ length: 40 }, (_, i) => i).join(", ")}).contains(sqrt(xs[0])),
  day,
)`;

test.each([
  { standalone: false },
  { standalone: true },
  { standalone: true, arithmetic: "decimal" },
])("a binding may have the name of any global: %j", (options) => {
  write("rule.js", transpile(SOURCE, options).code);
  const { stdout, stderr } = node(`import run, { Set } from "./rule.js";
    const [caught, ...rest] = run({ xs: [4], day: new Date(0) });
    console.log(JSON.stringify([Number(Set), Number(caught), ...rest]));`);
  expect(stderr).toBe("");
  expect(JSON.parse(stdout)).toEqual([3, 3, true, "1970-01-01T00:00:00.000Z"]);
});
