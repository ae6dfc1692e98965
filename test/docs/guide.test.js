// Follows the guide as a reader would. A comment after a command or a `console.log` is what it prints last.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { project, ROOT } from "../support/project.js";

const guide = readFileSync(join(ROOT, "docs/guide.md"), "utf8").replaceAll("\r\n", "\n");

test("each step of the guide does what it says", () => {
  const { write, shell, node } = project();
  const steps = {
    arith: (source) => write("rules/price.arith", source),
    csv: (cases) => write("rules/price.test.csv", cases),
    sh(lines) {
      for (const line of lines.trim().split("\n")) {
        const [command, said = ""] = line.split(/ +# /);
        const { status, stdout, stderr } = shell(command.replace(/^npx /, ""));
        expect([status, stdout.trimEnd().split("\n").at(-1)]).toEqual([0, said]);
        expect(stderr).not.toMatch(/^(note|warning)/m);
      }
    },
    js(code) {
      const said = Array.from(code.matchAll(/; \/\/ (.*\n)/g), ([, line]) => line);
      expect(node(code)).toEqual({ status: 0, stdout: said.join(""), stderr: "" });
    },
  };
  const fences = [...guide.matchAll(/^```(\w+).*\n([^]*?)^```$/gm)];
  expect(new Set(fences.map(([, language]) => language))).toEqual(new Set(Object.keys(steps)));
  for (const [, language, text] of fences) steps[language](text);
});
