import { readdirSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { build, createServer, preview } from "vite";
import { project, ROOT } from "../support/project.js";
import { launch } from "./chromium.js";

const LOOPBACK = { host: "127.0.0.1", port: 0 };
const EXAMPLES = readdirSync(`${ROOT}examples`)
  .filter((file) => file.endsWith(".arith"))
  .map((file) => file.replace(".arith", ""));

const { path } = project();
const config = {
  root: `${ROOT}examples/playground`,
  cacheDir: path("cache"),
  build: { outDir: path("site") },
  logLevel: "silent",
};
const browser = await launch();
let server, page, errors;

beforeAll(async () => {
  await build(config);
  // Plain files, in a folder that the build knew nothing of.
  server = await preview({ ...config, base: "/some/folder/", appType: "mpa", preview: LOOPBACK });
}, 120_000);
afterAll(() => Promise.all([browser.close(), server.close()]));

beforeEach(async () => {
  page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"] });
  errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (line) => line.type() === "error" && errors.push(line.text()));
});
afterEach(async () => {
  await page.close();
  expect(errors).toEqual([]);
});

const fragmentOf = (state) => `#${deflateSync(JSON.stringify(state)).toString("base64url")}`;
const visit = (fragment = "") => page.goto(server.resolvedUrls.local[0] + fragment);
const open = (source, drafts = {}) => visit(fragmentOf({ source, drafts }));
const shows = (selector, text) =>
  page.locator(selector).filter({ hasText: text }).first().waitFor();
const answered = () => page.locator("#output[aria-busy=false]").waitFor();
const field = (name) => page.getByLabel(name, { exact: true });
const focused = () =>
  page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.id);

test("the result follows the form, with a table and plots", async () => {
  await visit();
  await shows("dd", "1032.25");
  expect(new URL(page.url()).pathname).toBe("/some/folder/");
  await field("months").fill("24");
  await shows("dd", "531.31");
  expect(await page.locator("#output tbody tr").count()).toBe(24);
  expect(await page.locator("figcaption").allTextContents()).toEqual([
    "interest",
    "repaid",
    "balance",
  ]);
});

test("every example answers in every tab", async () => {
  await visit();
  await answered();
  for (const example of EXAMPLES) {
    await field("Example").selectOption(example);
    for (const [tab, selector] of [
      ["JavaScript", ".tok-keyword"],
      ["Types", "dt"],
      ["Trace", ".trace"],
      ["Result", ".result"],
    ]) {
      await page.getByRole("tab", { name: tab }).click();
      await answered();
      expect([example, tab, await page.locator(".problem").allTextContents()]).toEqual([
        example,
        tab,
        [],
      ]);
      await shows(`#output ${selector}`, /\S/);
    }
  }
  await field("Example").selectOption("signature");
  expect(await field("secret").inputValue()).toBe("86844066927987146567678238756515930889");
}, 180_000);

test("the form follows the formula, and a blank field leaves an expression", async () => {
  await open("", { price: "4" });
  await answered();
  await page.getByRole("textbox", { name: "Formula" }).pressSequentially("(price+1) * qty");
  await shows(".remaining", "5 * qty");
  await field("qty").fill("3 +");
  await shows(".problem", "qty: ");
  expect(await field("qty").getAttribute("aria-invalid")).toBe("true");
  await field("qty").fill("3");
  await shows(".result", /^15$/);
  await page.getByRole("button", { name: "Format" }).click();
  await shows(".cm-line", "(price + 1) * qty");
});

test("rows and tabs work by keyboard", async () => {
  await open("lines: [{ qty: Num }];\nlines.map(|line| line.qty).sum()", { lines: [{ qty: "2" }] });
  await shows(".result", /^2$/);
  await page.getByRole("textbox", { name: "Formula" }).focus();
  for (const key of ["Tab", "Tab", "Tab", "Enter", "5"]) await page.keyboard.press(key);
  await shows(".result", /^7$/);
  expect(await focused()).toBe("lines[1].qty");
  for (const key of ["Shift+Tab", "Enter"]) await page.keyboard.press(key);
  await shows(".result", /^5$/);
  for (const key of ["Tab", "ArrowRight"]) await page.keyboard.press(key);
  await shows("#output", "export default function");
  expect(await focused()).toBe("javascript");
});

test("a copied link restores the formula, the form and the tab", async () => {
  await open('greeting = "Grüß " + name; greeting');
  await field("name").fill("日本");
  await page.getByRole("tab", { name: "Trace" }).click();
  await page.getByRole("button", { name: "Copy link" }).click();
  await shows("#notice", "Link copied");
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await page.goto("about:blank");
  await page.goto(link);
  await shows(".trace", 'greeting = "Grüß 日本"');
});

test("Back returns from an example to what was typed", async () => {
  await open("price * 3");
  await field("price").fill("7");
  await page.getByRole("button", { name: "Copy link" }).click();
  await shows("#notice", "Link copied");
  await field("Example").selectOption("loan");
  await shows("dd", "1032.25");
  await page.goBack();
  await shows(".result", /^21$/);
});

test.each([
  ["cut short", fragmentOf({ source: "1 + 2", drafts: {} }).slice(0, 20)],
  ["of another shape", fragmentOf({ source: 1, drafts: {} })],
  ["too large", fragmentOf({ source: " ".repeat(1e6), drafts: {} })],
])("a link that is %s gives a notice and an example", async (_, fragment) => {
  await visit(fragment);
  await shows("#notice", "damaged");
  await shows("dd", "1032.25");
});

test("markup in a link's formula, comments and inputs stays text", async () => {
  const markup = "</pre><marquee>x</marquee>";
  const source = `/// ${markup}
    note: Text;
    kind: "${markup}" | "b";
    copy = note;
    #{ copy, rows: (#{ kind }, #{ kind }), plain: "${markup}" }`;
  await open(source, { note: markup, kind: markup });
  for (const tab of ["Result", "JavaScript", "Types", "Trace"]) {
    await page.getByRole("tab", { name: tab }).click();
    await answered();
    // Emitted code spells `<` as an escape.
    await shows("#output", "marquee>x");
    expect(await page.locator("marquee, .problem").count()).toBe(0);
  }
  await shows("#inputs small", markup);
  expect(await field("note").inputValue()).toBe(markup);

  await open(`1 + "${markup}"`);
  await shows(".problem", markup);
  expect(await page.locator("marquee").count()).toBe(0);
});

test("a formula that would never end is stopped, and the next one runs", async () => {
  await open("while(start, |n| n > 0, |n| n + 1)", { start: "1" });
  await shows(".problem", "LimitExceeded");
  await field("start").fill("0");
  await shows(".result", /^0$/);
});

test("a worker that passes the deadline is replaced", async () => {
  await page.clock.install();
  // The first worker takes a request and never answers it.
  const body = "onmessage = () => postMessage({ begun: true });";
  await page.route(
    /assets\/main-/,
    (route) => route.fulfill({ contentType: "text/javascript", body }),
    { times: 1 },
  );
  await open("1 + 2");
  while ((await page.locator(".problem").count()) === 0) await page.clock.fastForward(11_000);
  await shows(".problem", "stopped after 10 seconds");
  await page.getByRole("tab", { name: "Result" }).click();
  await shows(".result", /^3$/);
});

test("it fits a narrow screen, and follows a dark one", async () => {
  await page.setViewportSize({ width: 340, height: 700 });
  await visit();
  await answered();
  for (const example of EXAMPLES) {
    await field("Example").selectOption(example);
    await answered();
    const width = await page.evaluate(() => document.documentElement.scrollWidth);
    expect([example, width]).toEqual([example, 340]);
  }
  const paper = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const light = await paper();
  await page.emulateMedia({ colorScheme: "dark" });
  expect(await paper()).not.toBe(light);
}, 120_000);

test("the development server serves it too", async () => {
  const development = await (await createServer({ ...config, server: LOOPBACK })).listen();
  try {
    await page.goto(development.resolvedUrls.local[0]);
    await shows("dd", "1032.25");
    await page.goto("about:blank");
  } finally {
    await development.close();
  }
}, 120_000);
