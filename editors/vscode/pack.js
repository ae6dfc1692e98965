// Bundles the client and the built command, and packs them as dist/arithc.vsix.
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";

process.chdir(import.meta.dirname);
const common = {
  bundle: true,
  minify: true,
  platform: "node",
  target: "node20",
  logLevel: "warning",
};

await build({
  ...common,
  entryPoints: ["client.js"],
  external: ["vscode"],
  outfile: "dist/client.cjs",
});
await build({
  ...common,
  stdin: {
    contents:
      'import { main } from "../../dist/src/cli/main.js"; await main(process.argv.slice(2));',
    resolveDir: ".",
  },
  format: "esm",
  // The protocol's packages are CommonJS, and ask for Node's modules by `require`.
  banner: {
    js: 'import { createRequire as $create } from "node:module"; const require = $create(import.meta.url);',
  },
  outfile: "dist/server.js",
});
await createVSIX({
  packagePath: "dist/arithc.vsix",
  dependencies: false,
  allowMissingRepository: true,
  skipLicense: true,
});
