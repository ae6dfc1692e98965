import { cpSync, rmSync } from "node:fs";
import { build, createServer, preview } from "vite";
import { project, ROOT } from "../support/project.js";
import { launch } from "./chromium.js";

const browser = await launch();
afterAll(() => browser.close());

const LOOPBACK = { host: "127.0.0.1", port: 0 };

function app() {
  const folder = project();
  cpSync(`${ROOT}examples/loan-app`, folder.path("."), {
    recursive: true,
    filter: (path) => !/node_modules|dist/.test(path.slice(ROOT.length)),
  });
  return folder;
}

async function visit(server, use) {
  const page = await browser.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  try {
    await page.goto(server.resolvedUrls.local[0]);
    await use(page);
    expect(errors).toEqual([]);
  } finally {
    await page.close();
    await server.close();
  }
}

const shows = (page, selector, text) => page.locator(selector).filter({ hasText: text }).waitFor();

test("the production build runs where eval is forbidden", async () => {
  const config = { root: app().path("."), logLevel: "silent" };
  await build(config);
  const headers = { "Content-Security-Policy": "default-src 'self' data:" };
  await visit(await preview({ ...config, preview: { ...LOOPBACK, headers } }), async (page) => {
    await shows(page, "#payment", "1,432.25");
    await shows(page, "#share", "42 is interest");
    await page.fill("[name=amount]", "");
    await shows(page, "#formula", "amount * 0.00477415");
    // A string handed to a timer is the page's own eval, which the test's scripts are exempt from.
    const blocked = () =>
      new Promise((resolve) => {
        document.addEventListener("securitypolicyviolation", ({ blockedURI }) =>
          resolve(blockedURI),
        );
        setTimeout("0");
      });
    expect(await page.evaluate(blocked)).toBe("eval");
  });
});

test("in development, edits update the page, and errors come and go", async () => {
  const { path, read, write } = app();
  const server = await createServer({ root: path("."), logLevel: "silent", server: LOOPBACK });
  const finance = read("finance.arith");
  await visit(await server.listen(), async (page) => {
    await shows(page, "#payment", "1,432.25");
    write("finance.arith", "annuity = |r, n| 1 / n + 0 * r;");
    await shows(page, "#payment", "833.33");

    write("finance.arith", "\nannuity = |r, n| 1 / n + true;");
    await shows(page, "vite-error-overlay .file", "finance.arith:2:25");
    await shows(page, "vite-error-overlay .frame", "^^^^");
    write("finance.arith", finance);
    await shows(page, "#payment", "1,432.25");

    rmSync(path("finance.arith"));
    await shows(page, "vite-error-overlay .file", "payment.arith:1:14");
    await page.reload();
    await shows(page, "vite-error-overlay .file", "payment.arith:1:14");
    write("finance.arith", "annuity = |r, n| 2 / n + 0 * r;");
    await shows(page, "#payment", "1,666.67");

    write("main.js", read("main.js").replace("round(100 *", "round(1000 *"));
    await shows(page, "#share", /^\d{3} is interest/);
    expect(await page.locator("vite-error-overlay").count()).toBe(0);
  });
});

test("the compiler itself runs in a browser", async () => {
  const { path } = project({
    "index.html": '<script type="module" src="./main.js"></script>',
    "main.js": `import { check, compile, formatDiagnostic, transpile } from "arithc";
      document.body.textContent = [
        compile("xs.sum() * 2").run({ xs: [1, 2] }),
        transpile("x + 1").map.version,
        formatDiagnostic(check("1 + true").diagnostics[0], "1 + true").slice(0, 5),
      ].join();`,
  });
  const config = { root: path("."), logLevel: "silent" };
  await build(config);
  await visit(await preview({ ...config, preview: LOOPBACK }), (page) =>
    shows(page, "body", "6,3,error"),
  );
});
