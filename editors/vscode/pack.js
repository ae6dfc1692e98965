// Bundles the client and the built language server, and packs them as dist/arithc.vsix.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";

const folder = fileURLToPath(new URL(".", import.meta.url));
const dist = join(folder, "dist");

/** The bundles hold copies of packages, whose licences must go with them. */
function licencesOf(bundledFiles) {
  const homes = bundledFiles.flatMap(
    (file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? [],
  );
  const texts = ["../..", ...new Set(homes)].map((home) => {
    const read = (file) => readFileSync(join(folder, home, file), "utf8").trim();
    const { name, version } = JSON.parse(read("package.json"));
    const licence = readdirSync(join(folder, home)).find((file) => /^licen[cs]e/i.test(file));
    if (!licence) throw new Error(`${name} has no licence file`);
    return `== ${name} ${version} ==\n\n${read(licence)}\n`;
  });
  return texts.join("\n");
}

rmSync(dist, { recursive: true, force: true });
const { metafile } = await build({
  absWorkingDir: folder,
  entryPoints: ["client.js", "server.js"],
  external: ["vscode"],
  bundle: true,
  minify: true,
  platform: "node",
  target: "node20",
  outdir: dist,
  outExtension: { ".js": ".cjs" },
  metafile: true,
  logLevel: "warning",
});
const bundledFiles = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
writeFileSync(join(dist, "licences.txt"), licencesOf(bundledFiles));
await createVSIX({
  cwd: folder,
  packagePath: join(dist, "arithc.vsix"),
  dependencies: false,
  allowMissingRepository: true,
  skipLicense: true,
});
