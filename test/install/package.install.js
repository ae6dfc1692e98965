// Installs the committed package as users do, outside the checkout. It needs the npm registry.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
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
  "rollup.config.js": `import arith from "arithc/rollup";
    export default { input: "main.js", output: { file: "out.js" }, external: /^arithc/, plugins: [arith()] };`,
};

test.each([
  [
    "a tarball",
    () =>
      join(
        home,
        run(ROOT, "npm", "pack", "--silent", "--pack-destination", home).split("\n").at(-1),
      ),
  ],
  ["a git URL", () => `git+${pathToFileURL(ROOT.slice(0, -1))}`],
])(
  "from %s, the command, the API, the loader and the plugin work",
  (name, locate) => {
    const cwd = join(home, name.replaceAll(" ", "-"));
    mkdirSync(cwd);
    for (const [file, text] of Object.entries(FILES)) writeFileSync(join(cwd, file), text);
    run(cwd, "npm", "install", "--no-audit", "--prefer-offline", locate(), "rollup@4");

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
