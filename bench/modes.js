// The ways in which arithc compiles a workload.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { compile } from "../dist/src/index.js";

const PACKAGE = fileURLToPath(new URL("..", import.meta.url));
const limits = { steps: 1e9, memory: 1e9, depth: 1000 };

export const MODES = {
  arithc: { options: {}, flags: [] },
  unchecked: { options: { check: false }, flags: ["--no-check"] },
  metered: {
    options: { limits },
    flags: Object.entries(limits).map(([name, most]) => `--max-${name}=${most}`),
  },
};

/** The workload's `run`. One in several files is built ahead of time, as it would be shipped. */
export async function prepare({ source, files }, mode) {
  const { options, flags } = MODES[mode];
  return files ? build({ ...files, "main.arith": source }, flags) : compile(source, options).run;
}

async function build(files, flags) {
  const folder = mkdtempSync(join(tmpdir(), "arithc-bench-"));
  try {
    for (const [name, text] of Object.entries({ ...files, "package.json": '{"type":"module"}' }))
      writeFileSync(join(folder, name), text);
    mkdirSync(join(folder, "node_modules"));
    symlinkSync(PACKAGE, join(folder, "node_modules/arithc"), "junction");
    const command = [join(PACKAGE, "bin/arithc.js"), "build", "main.arith", ...flags];
    execFileSync(process.execPath, command, { cwd: folder });
    return (await import(pathToFileURL(join(folder, "main.js")).href)).default;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
