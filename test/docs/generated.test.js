import { spawnSync } from "node:child_process";
import { ROOT } from "../support/project.js";

test("the generated parts of the manual are current (`npm run docs` updates them)", () => {
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    ["docs/tools/update.js", "--check"],
    {
      cwd: ROOT,
      encoding: "utf8",
    },
  );
  expect({ stdout, stderr, status }).toEqual({ stdout: "", stderr: "", status: 0 });
});
