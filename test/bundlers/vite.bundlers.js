import { existsSync } from "node:fs";
import { SourceMapConsumer } from "source-map";
import { plugin, toolsOf, until } from "./app.js";
import { VERSIONS } from "./versions.js";

const TOOLS = await Promise.all(VERSIONS.map(async (version) => [version, await toolsOf(version)]));
const DECIMAL = { arithmetic: "decimal" };
const TAG = 'import { arith } from "arithc";';

const config = (options) => `import arith from "arithc/vite";
  export default { plugins: [arith(${JSON.stringify(options)})] };`;

const manifest = (name, more) => JSON.stringify({ name, type: "module", main: "main.js", ...more });

/** `shop` reaches its formulas through a package that only it can see. */
const DEPENDENCIES = {
  "package.json": manifest("app", { dependencies: { rules: "1", shop: "1" } }),
  "node_modules/rules/package.json": manifest("rules"),
  "node_modules/rules/main.js": 'import run from "./sum.arith"; export default String(run());',
  "node_modules/rules/sum.arith": '{ k } = import("./k.arith"); k + 0.2',
  "node_modules/rules/k.arith": "k = 0.1;",
  "node_modules/shop/package.json": manifest("shop", { dependencies: { tax: "1" } }),
  "node_modules/shop/main.js": 'export { default } from "tax";',
  "node_modules/shop/node_modules/tax/package.json": manifest("tax", {
    peerDependencies: { arithc: "*" },
  }),
  "node_modules/shop/node_modules/tax/main.js": `${TAG} import rate from "./rate.arith";
    export default rate() + " " + arith\`0.1 + 0.2\`();`,
  "node_modules/shop/node_modules/tax/rate.arith": "0.1 * 3",
  "app/index.html": '<script type="module" src="/main.js"></script>',
  "app/main.js": 'import a from "rules"; import b from "shop"; export default `${a} ${b}`;',
};

describe.each(TOOLS)("Vite %i", (_, { app, vue, svelte }) => {
  describe("edits", () => {
    const FILES = {
      "app/main.js": 'export { default } from "../rules/a.arith";',
      "rules/a.arith": '{ k } = import("../lib/k.arith"); k + 100',
      "lib/k.arith": "k = 11;",
    };

    test("the server follows formulas outside its root", async () => {
      const { serve, write } = app(FILES);
      await serve([plugin()], async (server) => {
        const gives = (value) => async () =>
          (await server.ssrLoadModule("/main.js")).default() === value;
        await until(gives(111));
        await until(gives(122), () => write("lib/k.arith", "k = 22;"));
        await until(gives(333), () => write("rules/a.arith", "333"));
      });
    });

    test("a formula's edit stops at the module that accepts it", async () => {
      const { serve, write } = app({
        "app/main.js": 'import "./a.arith"; import.meta.hot.accept("./a.arith", () => {});',
        "app/a.arith": "1",
      });
      await serve([plugin()], async ({ environments: { client } }) => {
        for (const url of ["/main.js", "/a.arith"]) await client.transformRequest(url);
        let message;
        client.hot.send = (sent) => (message ??= sent);
        await until(
          () => message,
          () => write("app/a.arith", "2"),
        );
        expect(message.updates).toMatchObject([{ acceptedPath: "/a.arith" }]);
        expect(message.updates[0].isWithinCircularImport).toBeFalsy();
      });
    });

    test("build --watch follows formulas and their imports", async () => {
      const { watch, write, read, path } = app(FILES);
      const watcher = await watch([plugin()]);
      const holds = (text) => () =>
        existsSync(path("app/dist/main.js")) && read("app/dist/main.js").includes(text);
      try {
        await until(holds("111"));
        await until(holds("122"), () => write("lib/k.arith", "k = 22;"));
        await until(holds("333"), () => write("rules/a.arith", "333"));
      } finally {
        await watcher.close();
      }
    });

    test("the server outlives a declaration that cannot be written", async () => {
      const { serve, write, read, warnings } = app({ "app/a.arith": "1", "app/b.arith": "1" });
      write("app/b.d.arith.ts", "// mine");
      await serve([plugin({ declarations: true })], async () => {
        const warns = (text) => () => warnings.some((one) => one.includes(text));
        const latin1 = Buffer.from('"é"', "latin1");
        await until(warns("not valid UTF-8"), () => write("app/a.arith", latin1));
        await until(warns("is in the way"), () => write("app/b.arith", "2"));
        await until(() =>
          existsSync(write("app/a.arith", "true").replace(".arith", ".d.arith.ts")),
        );
      });
      expect(read("app/a.d.arith.ts")).toContain("boolean");
      expect(read("app/b.d.arith.ts")).toBe("// mine");
    });
  });

  test("a build's map leads into an imported file", async () => {
    const { build, read } = app({
      "app/main.js": 'export { default } from "./a.arith";',
      "app/a.arith": '{ root } = import("./lib.arith"); root(x)',
      "app/lib.arith": "\n\nroot = |x: Num| sqrt(x);",
    });
    await build([plugin()], { sourcemap: true });
    const lines = read("app/dist/main.js").split("Math.sqrt")[0].split("\n");
    const place = { line: lines.length, column: lines.at(-1).length };
    const origin = await SourceMapConsumer.with(read("app/dist/main.js.map"), null, (map) =>
      map.originalPositionFor(place),
    );
    expect(origin).toMatchObject({ source: "../lib.arith", line: 3 });
  });

  describe("templates keep the plugin's options", () => {
    /** The page is the same from the server and from a build, whose code is returned. */
    async function expectPage(files, plugins, text) {
      const { serve, build, read } = app(files);
      const served = await serve(plugins(), (server) => server.ssrLoadModule("/main.js"));
      const built = await build(plugins(), { ssr: true });
      for (const page of [served, built]) expect(await page.default).toContain(text);
      return read("app/dist/main.js");
    }

    test("in Vue components", async () => {
      const code = await expectPage(
        {
          "app/main.js": `import { createSSRApp } from "vue";
            import { renderToString } from "vue/server-renderer";
            import Page from "./Page.vue";
            export default renderToString(createSSRApp(Page));`,
          "app/Page.vue": `<script lang="ts">${TAG} const a = arith\`0.1 + 0.2\`;</script>
            <script setup lang="ts" generic="T extends Array<string>">
            import Plain from "./Plain.vue";
            const b = arith<object, number>\`0.1 * 3\`;
            </script>
            <template><p>{{ String(a()) }} {{ String(b()) }} <Plain /></p></template>`,
          "app/Plain.vue": `<template><b>{{ String(arith\`0.7 + 0.1\`()) }}</b></template>
            <script setup>${TAG}</script>`,
        },
        () => [vue(), plugin(DECIMAL)],
        "0.3 0.3 <b>0.8</b>",
      );
      expect(code).not.toMatch(/`0\.1 [+*]/);
    });

    test("in Svelte components", async () => {
      const code = await expectPage(
        {
          "app/main.js": `import { render } from "svelte/server";
            import Page from "./Page.svelte";
            export default render(Page).body;`,
          "app/Page.svelte": `<script module>${TAG} const a = arith\`0.1 + 0.2\`;</script>
            <script lang="ts">const b: () => unknown = arith\`0.1 * 3\`;</script>
            <p>{a()} {b()} {arith\`0.7 + 0.1\`()}</p>`,
        },
        () => [svelte({ configFile: false }), plugin(DECIMAL)],
        "0.3 0.3 0.8<",
      );
      expect(code).not.toMatch(/`0\.1 [+*]/);
    });

    test("through a re-export", () =>
      expectPage(
        {
          "app/main.js": 'import { f } from "./tag.js"; export default `${f`0.1 + 0.2`()}!`;',
          "app/tag.js": 'export { arith as f } from "arithc";',
        },
        () => [plugin(DECIMAL)],
        "0.3!",
      ));
  });

  describe("dependencies with formulas of their own", () => {
    const prebundled = async ({ environments: { client } }, name) => {
      await client.transformRequest("/main.js");
      await client.depsOptimizer.scanProcessing;
      await until(() => client.depsOptimizer.metadata.optimized[name]);
      return client.depsOptimizer.metadata.optimized[name];
    };

    test("are pre-bundled, and again when the options change", async () => {
      const { serve, run } = app(DEPENDENCIES);
      const valuesWith = (options) =>
        serve([plugin(options)], async (server) => {
          await prebundled(server, "shop");
          const load = async (name) => (await run(`node_modules/.vite/deps/${name}.js`)).default;
          return `${await load("rules")} ${await load("shop")}`;
        });
      expect(await valuesWith({})).toBe(Array(3).fill("0.30000000000000004").join(" "));
      expect(await valuesWith(DECIMAL)).toBe("0.3 0.3 0.3");
    });

    test("run on a server, and in both kinds of build", async () => {
      const { serve, build } = app(DEPENDENCIES);
      const results = [
        await serve([plugin(DECIMAL)], (server) => server.ssrLoadModule("/main.js")),
        await build([plugin(DECIMAL)], { ssr: true }),
        await build([plugin(DECIMAL)]),
      ];
      for (const result of results) expect(result.default).toBe("0.3 0.3 0.3");
    });
  });

  test("a decimal formula needs nothing that the scan has not found", async () => {
    const { serve } = app({
      "app/index.html": '<script type="module" src="/main.js"></script>',
      "app/main.js": 'import "./a.arith";',
      "app/a.arith": "// @arithmetic decimal\nx + 0.1",
    });
    await serve([plugin()], async ({ environments: { client } }) => {
      const known = () => client.depsOptimizer.metadata.depInfoList.map(({ id }) => id).sort();
      await until(() => client.depsOptimizer.metadata.optimized["arithc/runtime"]);
      const before = known();
      expect((await client.transformRequest("/a.arith")).code).toContain("arithc_runtime_decimal");
      expect(known()).toEqual(before);
    });
  });

  test("Vitest runs dependencies, and its cache serves nothing stale", () => {
    const { vitest, write } = app({
      ...DEPENDENCIES,
      "app/vite.config.js": config(DECIMAL),
      "app/k.arith": "k = 1;",
      "app/a.arith": '{ k } = import("./k.arith"); k',
      "app/template.js": `${TAG} export default arith\`{ k } = import("./k.arith"); k * 2\`;`,
      "app/a.test.js": `import { test } from "vitest";
        import all from "./main.js"; import a from "./a.arith"; import b from "./template.js";
        test("prints", () => console.log(\`got \${all} \${a()} \${b()}\`));`,
    });
    expect(vitest("--experimental.fsModuleCache")).toContain("got 0.3 0.3 0.3 1 2");
    write("app/k.arith", "k = 5;");
    expect(vitest("--experimental.fsModuleCache")).toContain("got 0.3 0.3 0.3 5 10");
  });
});
