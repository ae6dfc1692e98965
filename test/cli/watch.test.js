import { rmSync } from "node:fs";
import { spawn } from "node:child_process";
import { on } from "node:events";
import { createInterface } from "node:readline";
import { BIN, project } from "../support/project.js";

test("--watch follows edits, imports and new files, and survives mistakes", async () => {
  const { path, write, read } = project({
    "rules/main.arith": '{ rate } = import("../common/rate.arith"); rate * x',
    "common/rate.arith": "rate = 111;",
  });
  const child = spawn(process.execPath, [BIN, "build", "rules", "-o", "out", "--watch"], {
    cwd: path("."),
  });
  const lines = on(createInterface({ input: child.stderr }), "line");
  const next = async (wanted) => {
    while (!(await lines.next()).value[0].startsWith(`note: ${wanted};`));
  };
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
