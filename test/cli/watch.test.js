import { rmSync } from "node:fs";
import { spawn } from "node:child_process";
import { on } from "node:events";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { BIN, project } from "../support/project.js";

/** `next` waits for a build that ends as `wanted` says. */
function watching(cwd, operand) {
  const child = spawn(process.execPath, [BIN, "build", operand, "-o", "out", "--watch"], { cwd });
  const lines = on(createInterface({ input: child.stderr }), "line");
  const next = async (wanted) => {
    while (!(await lines.next()).value[0].startsWith(`note: ${wanted};`));
  };
  return { child, next };
}

test("--watch follows edits, imports and new files, and survives mistakes", async () => {
  const { path, write, read } = project({
    "rules/main.arith": '{ rate } = import("../common/rate.arith"); rate * x',
    "common/rate.arith": "rate = 111;",
  });
  const { child, next } = watching(path("."), "rules");
  try {
    await next("built");
    write("common/rate.arith", "rate = true;");
    await next("not built");
    expect(read("out/main.js")).toContain("111");
    write("common/rate.arith", "rate = 222;");
    await next("built");
    expect(read("out/main.js")).toContain("222");
    rmSync(path("common"), { recursive: true });
    await next("not built");
    write("common/rate.arith", "rate = 444;");
    await next("built");
    expect(read("out/main.js")).toContain("444");
    write("deep/base.arith", "rate = 555;");
    write("common/rate.arith", '{ rate } = import("../deep/base.arith");');
    await next("built");
    write("deep/base.arith", "rate = 666;");
    await next("built");
    expect(read("out/main.js")).toContain("666");
    write("rules/broken.arith", "1 +");
    await next("not built");
    write("rules/broken.arith", "333");
    await next("built");
    expect(read("out/broken.js")).toContain("333");
  } finally {
    child.kill();
  }
});

test.each([
  [".", "main.arith", ".shared/rate.arith"],
  [".", "main.arith", "node_modules/rates/rate.arith"],
  [".", "main.arith", ".rate.arith"],
  [".rules", ".rules/main.arith", "rate.arith"],
  [".rules/main.arith", ".rules/main.arith", "rate.arith"],
  ["node_modules/rules", "node_modules/rules/main.arith", ".deep/rate.arith"],
])("--watch of %s follows %s and its import %s", async (operand, main, imported) => {
  const source = (factor) => `{ rate } = import("./${imported}"); (rate * x, ${factor})`;
  const library = join(dirname(main), imported);
  const { path, write, read } = project({ [main]: source(1), [library]: "rate = 111;" });
  const { child, next } = watching(path("."), operand);
  try {
    await next("built");
    write(library, "rate = 2222;");
    await next("built");
    expect(read("out/main.js")).toContain("2222");
    write(main, source(3333));
    await next("built");
    expect(read("out/main.js")).toContain("3333");
  } finally {
    child.kill();
  }
});
