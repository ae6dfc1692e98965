// What the package ships, read as an installer and a bundler read it.
import { execFileSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join, posix } from "node:path";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import ts from "typescript";
import { project, ROOT } from "../support/project.js";

const read = (file) => readFileSync(join(ROOT, file), "utf8");
const manifest = JSON.parse(read("package.json"));

describe("the packed files", () => {
  let files;
  beforeAll(() => {
    // In the checkout itself, some versions of npm would build again under the other tests.
    const { path, write } = project();
    write("package.json", JSON.stringify({ ...manifest, scripts: {} }));
    for (const folder of ["bin", "dist"])
      cpSync(join(ROOT, folder), path(folder), { recursive: true });
    const listing = execFileSync("npm", ["pack", "--dry-run", "--json"], { cwd: path(".") });
    files = Object.values(JSON.parse(listing))[0].files.map((file) => file.path);
  });

  function importsOf(file) {
    // TypeScript finds a `require` only by that name.
    const text = read(file).replaceAll("createRequire(import.meta.url)", "require");
    return ts.preProcessFile(text, true, true).importedFiles.map(({ fileName }) => fileName);
  }
  const packageOf = (specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0];
  const besides = (file, specifier) => posix.join(posix.dirname(file), specifier);
  const declared = [
    manifest.name,
    ...Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }),
  ];
  const isDeclared = (specifier) => isBuiltin(specifier) || declared.includes(packageOf(specifier));
  const code = () => files.filter((file) => /\.c?js$/.test(file));
  const targetsIn = (entry) =>
    typeof entry === "string" ? [posix.normalize(entry)] : Object.values(entry).flatMap(targetsIn);

  test("hold all that package.json points to", () => {
    const targets = targetsIn([manifest.exports, manifest.typesVersions, manifest.bin]);
    expect(targets.filter((file) => !files.includes(file))).toEqual([]);
  });

  test("import only each other, Node's modules and declared packages", () => {
    const strays = code().flatMap((file) =>
      importsOf(file)
        .filter((to) => (to.startsWith(".") ? !files.includes(besides(file, to)) : !isDeclared(to)))
        .map((to) => `${file} imports ${to}`),
    );
    expect(strays).toEqual([]);
  });

  test("use every dependency", () => {
    const used = new Set(code().flatMap(importsOf).map(packageOf));
    expect(Object.keys(manifest.dependencies).filter((name) => !used.has(name))).toEqual(
      Object.keys(manifest.dependencies).filter((name) => name.startsWith("@types/")),
    );
  });

  test("have public declarations that import only declared packages", () => {
    const reached = new Set(targetsIn(manifest.exports).filter((file) => /\.d\.c?ts$/.test(file)));
    const strays = [];
    for (const file of reached) {
      for (const to of importsOf(file)) {
        if (to.startsWith(".")) reached.add(besides(file, to).replace(/\.js$/, ".d.ts"));
        else if (!isDeclared(to) && !isDeclared(`@types/${to}`))
          strays.push(`${file} imports ${to}`);
      }
    }
    expect(strays).toEqual([]);
  });
});

describe("esbuild, for a browser,", () => {
  function bundle(contents) {
    const stdin = { contents, resolveDir: project().path(".") };
    const options = { stdin, bundle: true, platform: "browser", write: false, metafile: true };
    const { outputFiles, warnings, metafile } = buildSync({ ...options, globalName: "bundle" });
    expect(warnings).toEqual([]);
    const exported = runInNewContext(`${outputFiles[0].text}; bundle`, { URL, performance });
    const [{ inputs }] = Object.values(metafile.outputs);
    return { exported, inputs: Object.keys(inputs).join("\n") };
  }

  test("bundles the compiler, which runs and makes source maps without Node", () => {
    const { compile, transpile } = bundle('export * from "arithc";').exported;
    expect(compile("x * 2").run({ x: 21 })).toBe(42);
    expect(transpile("x * 2").map.mappings).toMatch(/^AAAA/);
  });

  test("takes nothing of the editors for `compile`", () => {
    const { inputs } = bundle('export { compile } from "arithc";');
    expect(inputs).toContain("src/api/compile.js");
    expect(inputs).not.toMatch(/codemirror|lezer|vscode|src\/(service|format|lsp)\//);
    expect(bundle('export { format } from "arithc";').inputs).toContain("src/format/");
  });

  test("takes one runtime for `import` and `require`", () => {
    const { exported, inputs } = bundle(`import { ArithError } from "arithc/runtime";
      export const same = ArithError === require("arithc/runtime").ArithError;`);
    expect(exported.same).toBe(true);
    expect(inputs).not.toContain("dist/commonjs");
  });
});
