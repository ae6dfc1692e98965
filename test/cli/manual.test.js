import { readFileSync } from "node:fs";
import { FLAGS } from "../../dist/src/cli/arguments/flags.js";
import { project, ROOT } from "../support/project.js";

const manual = readFileSync(`${ROOT}/docs/cli.md`, "utf8");

const examples = [...manual.matchAll(/^```console\n(.*?)^```/gms)]
  .flatMap(([, block]) => block.split(/^\$ /m).slice(1))
  .map((example) => /^(.*?)\n(.*)$/s.exec(example).slice(1));

test("the examples print what the manual shows", () => {
  const { shell, write } = project();
  expect(examples.length).toBeGreaterThan(0);
  for (const [line, output] of examples) {
    // The manual introduces a file by printing it.
    if (line.startsWith("cat ")) write(line.slice("cat ".length), output);
    else expect([line, shell(`(${line}) 2>&1`).stdout]).toEqual([line, output]);
  }
});

test.each(Object.keys(FLAGS))("the manual names --%s", (name) => {
  expect(manual).toContain(`\`--${name}`);
});
