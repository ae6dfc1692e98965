// Installs the committed package as users do, outside the checkout. It needs the npm registry.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "../support/project.js";

const home = mkdtempSync(join(tmpdir(), "arithc-install-"));
afterAll(() => rmSync(home, { recursive: true }));

const run = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe" }).trim();

const FILES = {
  "package.json": '{ "type": "module" }',
  "price.arith": "net * (1 + tax)",
  "main.js": 'import price from "./price.arith"; console.log(price({ net: 10, tax: 0.5 }));',
  "api.js": 'import { evaluate } from "arithc"; console.log(String(evaluate("x + 2 * 3")));',
  "legacy.cjs": "console.log(typeof require.cache);",
  "mixed.js": 'import "./legacy.cjs"; import "./main.js";',
  "rollup.config.js": `import arith from "arithc/rollup";
    export default { input: "main.js", output: { file: "out.js" }, external: /^arithc/, plugins: [arith()] };`,
};

let tarball;
beforeAll(() => {
  const printed = run(ROOT, "npm", "pack", "--silent", "--pack-destination", home);
  tarball = join(home, printed.split("\n").at(-1));
}, 600_000);

/** A project of `FILES` that has run `npm install` with these arguments. */
function installed(name, ...args) {
  const cwd = join(home, name.replaceAll(" ", "-"));
  mkdirSync(cwd);
  for (const [file, text] of Object.entries(FILES)) writeFileSync(join(cwd, file), text);
  run(cwd, "npm", "install", "--no-audit", "--prefer-offline", ...args);
  return cwd;
}

test.each([
  ["a tarball", () => tarball],
  ["a git URL", () => `git+${pathToFileURL(ROOT.slice(0, -1))}`],
])(
  "from %s, the command, the API, the loader and the plugin work",
  (name, locate) => {
    const cwd = installed(name, locate(), "rollup@4");

    expect(run(cwd, "npx", "arithc", "eval", "1 + 2")).toBe("3");
    expect(run(cwd, "npx", "arithc", "--help")).toContain("arithc build");
    expect(run(cwd, "npx", "arithc", "build", "price.arith", "--standalone")).toBe("");
    expect(run(cwd, "node", "api.js")).toBe("x + 6");
    expect(run(cwd, "node", "--import", "arithc/register", "main.js")).toBe("15");
    run(cwd, "npx", "rollup", "--config");
    expect(run(cwd, "node", "out.js")).toBe("15");
  },
  600_000,
);

test("every entry loads when no peer is installed and nothing is hoisted", () => {
  const cwd = installed("strict", "--legacy-peer-deps", "--install-strategy=nested", tarball);
  const { exports } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  for (const entry of Object.keys(exports).filter((name) => !name.endsWith(".json")))
    run(cwd, "node", "--input-type=module", "--eval", `import "arithc${entry.slice(1)}";`);
  const common = 'typeof require("arithc/runtime/decimal").decimal';
  expect(run(cwd, "node", "--no-experimental-require-module", "--print", common)).toBe("object");
}, 600_000);

// The first has a `registerHooks` that is not to be used, and the second deprecates `register`.
test.each(["22.15.0", "26"])(
  "on Node %s the loader is silent, and leaves CommonJS as it is",
  (version) => {
    const cwd = installed(`node ${version}`, tarball, `node@${version}`);
    const args = ["--import", "arithc/register", "mixed.js"];
    const result = spawnSync(join(cwd, "node_modules/.bin/node"), args, { cwd, encoding: "utf8" });
    expect(result).toMatchObject({ status: 0, stdout: "object\n15\n", stderr: "" });
  },
  600_000,
);
