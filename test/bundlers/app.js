// Projects that have the packed package installed beside one version of Vite.
import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { project, ROOT } from "../support/project.js";

function link(target, path) {
  fs.mkdirSync(dirname(path), { recursive: true });
  fs.symlinkSync(target, path);
}

/** A linked package would not do: Vite treats one as the project's own source. */
function unpack() {
  const { path } = project();
  const folder = path("node_modules/arithc");
  const manifest = JSON.parse(fs.readFileSync(join(ROOT, "package.json"), "utf8"));
  // `npm pack` would build again.
  for (const name of ["package.json", ...manifest.files.filter((one) => !/[!*]/.test(one))])
    fs.cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  for (const name of Object.keys(manifest.dependencies))
    link(join(ROOT, "node_modules", name), path(`node_modules/${name}`));
  return folder;
}

const ARITHC = unpack();
export const { default: plugin } = await import(pathToFileURL(`${ARITHC}/dist/src/hosts/vite.js`));

export async function toolsOf(version) {
  const modules = join(ROOT, `test/bundlers/vite-${version}/node_modules`);
  const load = (name) => import(pathToFileURL(createRequire(`${modules}/`).resolve(name)));
  const vite = await import(pathToFileURL(`${modules}/vite/dist/node/index.js`));
  const { default: vue } = await load("@vitejs/plugin-vue");
  const { svelte } = await load("@sveltejs/vite-plugin-svelte");

  /** Its root is `app`, so that there is an outside. */
  function app(files) {
    const folder = project({ "package.json": '{ "type": "module" }', ...files });
    link(ARITHC, folder.path("node_modules/arithc"));
    for (const name of ["vite", "vitest", "vue", "svelte"])
      link(join(modules, name), folder.path(`node_modules/${name}`));
    const warnings = [];
    const customLogger = { ...vite.createLogger("silent"), warn: (text) => warnings.push(text) };
    const base = { root: folder.path("app"), configFile: false, logLevel: "silent", customLogger };
    const start = (plugins, settings) => vite.build({ ...base, plugins, build: settings });
    const library = { lib: { entry: "main.js", formats: ["es"], fileName: "main" } };
    let imports = 0;
    const run = (name) => import(`${pathToFileURL(folder.path(name))}?${imports++}`);

    return {
      ...folder,
      warnings,
      run,
      async serve(plugins, use) {
        const server = await vite.createServer({
          ...base,
          plugins,
          server: { middlewareMode: true, ws: false },
        });
        try {
          return await use(server);
        } finally {
          await server.close();
        }
      },
      watch: (plugins) => start(plugins, { ...library, watch: {}, emptyOutDir: false }),
      /** Gives the exports of `app/main.js`, once it is built for a browser or a server. */
      async build(plugins, { ssr = false, ...settings } = {}) {
        await start(plugins, { ...(ssr ? { ssr: "main.js" } : library), ...settings });
        return run("app/dist/main.js");
      },
      vitest(...flags) {
        const args = [`${modules}/vitest/vitest.mjs`, "run", "--pool=threads", ...flags];
        return execFileSync(process.execPath, args, {
          cwd: folder.path("app"),
          env: { ...folder.env, NO_COLOR: "1" },
          encoding: "utf8",
          stdio: "pipe",
        });
      },
    };
  }
  return { app, vue, svelte };
}

/** `change` is repeated, because a watcher may not be ready for the first write. */
export async function until(holds, change = () => {}) {
  for (let tries = 0; !(await holds()); tries++) {
    if (tries === 100) throw new Error(`it never held that ${holds}`);
    change();
    await new Promise((wake) => setTimeout(wake, 200));
  }
}
