import { readFileSync } from "node:fs";
import { FLAGS } from "../../dist/src/cli/arguments/flags.js";
import { project, ROOT } from "../support/project.js";

const read = (page) => readFileSync(`${ROOT}/docs/${page}`, "utf8");
const manual = read("cli.md");

const examplesIn = (page) =>
  [...read(page).matchAll(/^```console\n(.*?)^```/gms)]
    .flatMap(([, block]) => block.split(/^\$ /m).slice(1))
    .map((example) => /^(.*?)\n(.*)$/s.exec(example).slice(1));

test.each(["cli.md", "testing.md"])("the examples print what %s shows", (page) => {
  const examples = examplesIn(page);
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
