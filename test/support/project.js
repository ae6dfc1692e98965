import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const BIN = join(ROOT, "bin/arithc.js");

const folders = [];
afterAll(() => folders.forEach((folder) => fs.rmSync(folder, { recursive: true })));

/** A temporary folder that holds `files` and has arithc installed, as a user's project would. */
export function project(files = {}) {
  const home = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "arithc-")));
  folders.push(home);
  const cwd = join(home, "project");
  const bin = join(home, "node_modules/.bin");
  fs.mkdirSync(cwd);
  fs.mkdirSync(bin, { recursive: true });
  fs.symlinkSync(ROOT, join(home, "node_modules/arithc"));
  fs.symlinkSync(BIN, join(bin, "arithc"));
  fs.writeFileSync(join(home, "package.json"), '{ "type": "module" }');

  const path = (name) => join(cwd, name);
  const write = (name, content) => {
    fs.mkdirSync(dirname(path(name)), { recursive: true });
    fs.writeFileSync(path(name), content);
    return path(name);
  };
  const read = (name) => fs.readFileSync(path(name), "utf8");
  const base = { PATH: `${bin}:${process.env.PATH}` };
  const spawn = (program, args, { input, env: more } = {}) => {
    const env = { ...base, ...more };
    const options = { cwd, env, input, encoding: "utf8", maxBuffer: Infinity, timeout: 100_000 };
    const { status, stdout, stderr } = spawnSync(program, args, options);
    return { status, stdout, stderr };
  };
  for (const [name, content] of Object.entries(files)) write(name, content);

  return {
    /** What puts the command on the `PATH`. */
    env: base,
    path,
    write,
    read,
    /** Every file below a folder, sorted. */
    list: (folder = ".") =>
      fs
        .readdirSync(path(folder), { recursive: true })
        .filter((name) => fs.statSync(path(join(folder, name))).isFile())
        .sort(),
    arithc: (...args) => spawn(process.execPath, [BIN, ...args]),
    node: (code, flags = [], env = {}) =>
      spawn(process.execPath, [...flags, "--input-type=module"], { input: code, env }),
    /** Runs a module that must succeed, and gives the JSON that it prints. */
    json(code, flags = [], env = {}) {
      const options = { input: code, env };
      const { stdout, stderr } = spawn(
        process.execPath,
        [...flags, "--input-type=module"],
        options,
      );
      expect(stderr).toBe("");
      return JSON.parse(stdout);
    },
    repl: (lines, ...args) =>
      spawn(process.execPath, [BIN, "repl", ...args], { input: lines.join("\n") }),
    shell: (line) => spawn("sh", ["-c", line]),
  };
}

export function printed(text) {
  return { status: 0, stdout: `${text}\n`, stderr: "" };
}

export const SILENT = { status: 0, stdout: "", stderr: "" };

export function failed(status, message) {
  return { status, stdout: "", stderr: expect.stringContaining(message) };
}
