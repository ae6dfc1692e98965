import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const CHECKOUT = fileURLToPath(new URL("../..", import.meta.url));

/** Runs an ES module in a process of its own, and gives what it printed. Throws if it fails. */
export function runModule(code, cwd) {
  const options = { cwd, input: code, encoding: "utf8", stdio: "pipe", timeout: 60_000 };
  return execFileSync(process.execPath, ["--input-type=module"], options);
}

/** A user's project in a temporary folder, with arithc installed. */
export function createProject() {
  const root = mkdtempSync(join(tmpdir(), "arithc-"));
  const write = (file, text) => {
    writeFileSync(join(root, file), text);
    return join(root, file);
  };
  mkdirSync(join(root, "node_modules"));
  symlinkSync(CHECKOUT, join(root, "node_modules", "arithc"), "junction");
  write("package.json", JSON.stringify({ type: "module" }));
  return {
    write,
    run: (code) => runModule(code, root),
    remove: () => rmSync(root, { recursive: true }),
  };
}
