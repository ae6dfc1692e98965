import { symlinkSync } from "node:fs";
import { build, preview } from "vite";
import { project, ROOT } from "../support/project.js";
import { launch } from "./chromium.js";

const PAGE = {
  "index.html": '<script type="module" src="./main.js"></script>',
  "main.js": `import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
    import { Compartment } from "@codemirror/state";
    import { tags } from "@lezer/highlight";
    import { arith } from "arithc/codemirror";
    import { basicSetup, EditorView } from "codemirror";

    const settings = new Compartment();
    const view = new EditorView({ parent: document.body, extensions: [basicSetup, settings.of([])] });
    const red = syntaxHighlighting(HighlightStyle.define([{ tag: tags.number, color: "red" }]));
    window.text = () => view.state.doc.toString();
    window.configure = (options, themed) =>
      view.dispatch({ effects: settings.reconfigure([arith(options), themed ? red : []]) });
    window.write = (insert) => {
      view.dispatch({ changes: { from: 0, insert }, selection: { anchor: insert.length } });
      view.focus();
    };`,
};
const inputs = { order: '{ total: Num, tier: "gold" | "silver" }', rates: "[Num]" };

const browser = await launch();
let server, page, errors;

beforeAll(async () => {
  const { path } = project(PAGE);
  symlinkSync(`${ROOT}node_modules`, path("node_modules"));
  const config = { root: path("."), cacheDir: path("cache"), logLevel: "silent" };
  await build(config);
  // No eval, and no request once the page is there.
  const headers = { "Content-Security-Policy": "script-src 'self'; connect-src 'none'" };
  server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0, headers } });
}, 120_000);
afterAll(() => Promise.all([browser.close(), server.close()]));

async function edit(source, options = { inputs }) {
  page = await browser.newPage();
  errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  // CodeMirror catches what an extension throws, and logs it.
  page.on(
    "console",
    (line) => line.type() === "error" && !/404/.test(line.text()) && errors.push(line.text()),
  );
  await page.goto(server.resolvedUrls.local[0]);
  await page.evaluate((options) => window.configure(options), options);
  await page.evaluate((source) => window.write(source), source);
}
afterEach(async () => {
  await page.close();
  expect(errors).toEqual([]);
});

const texts = (selector) => page.locator(selector).allTextContents();
const shows = (selector, text) =>
  page.locator(selector).filter({ hasText: text }).first().waitFor();
const source = () => page.evaluate(() => window.text());

/** CodeMirror ignores Enter just after its list has opened, but not a click. */
const choose = (label) => page.getByRole("option").filter({ hasText: label }).first().click();

test("names are marked by what they mean, in the colours of the editor's theme", async () => {
  await edit("half = |x| x / 2; // why\nround(half(order.total))");
  expect(await texts(".cm-arith-input")).toEqual(["order"]);
  expect(await texts(".cm-arith-builtin")).toEqual(["round"]);
  expect(await texts(".cm-arith-parameter")).toEqual(["x", "x"]);
  expect(await texts(".cm-arith-comment")).toEqual(["// why"]);

  const colour = () =>
    page.locator(".cm-arith-number").evaluate((one) => getComputedStyle(one).color);
  expect(await colour()).not.toBe("rgb(0, 0, 0)");
  await page.evaluate(() => window.configure({}, true));
  expect(await colour()).toBe("rgb(255, 0, 0)");
});

test("a long text gets its colours after a pause", async () => {
  await edit("// a line\n".repeat(600));
  await page.keyboard.type("sqrt(2)");
  await shows(".cm-arith-builtin", "sqrt");
});

test("an error is underlined and explained, and goes when it is mended", async () => {
  await edit("spare = 1;\n2 * ratse");
  await page.locator(".cm-lintRange-error").hover();
  expect(await texts(".cm-lintRange-error")).toEqual(["ratse"]);
  await shows(".cm-arith-note code", "rates");
  expect(await texts(".cm-arith-unused")).toEqual(["spare"]);
  await page.keyboard.press("Control+Backspace");
  await page.keyboard.type("3");
  await page.locator(".cm-lintRange-error").waitFor({ state: "detached" });
});

test("a quick fix mends its own mistake", async () => {
  await edit("ordre.total + ratse.sum()");
  await page.locator(".cm-lintRange-error").last().hover();
  await shows(".cm-diagnosticAction", "rates");
  expect(await texts(".cm-diagnosticAction")).toEqual(["Write “rates”"]);
  await page.locator(".cm-diagnosticAction").click();
  expect(await source()).toBe("ordre.total + rates.sum()");
});

test("a quick fix does nothing to a text that has changed since", async () => {
  await edit("ratse");
  await page.locator(".cm-lintRange-error").hover();
  await page.locator(".cm-diagnosticAction").evaluate((button) => {
    window.write("1 + ");
    button.click();
  });
  expect(await source()).toBe("1 + ratse");
});

test("new options apply to the same text", async () => {
  await edit("(1, 2)", { disable: ["tuples"] });
  await page.locator(".cm-lintRange-error").first().hover();
  await shows(".cm-diagnosticSource", "DisabledSyntax");
  await page.evaluate(() => window.configure({}));
  await page.locator(".cm-lintRange-error").first().waitFor({ state: "detached" });
});

test("inputs, their fields and the members of a choice are completed", async () => {
  await edit("");
  await page.keyboard.type("ord");
  await choose("order");
  await page.keyboard.type(".");
  await choose("tier");
  // The closing quote comes by itself, and must not be doubled.
  await page.keyboard.type(' == "s');
  await choose("silver");
  expect(await source()).toBe('order.tier == "silver"');
});

test("a hover has the type and the comment, as text", async () => {
  await edit("/// A <b>bold</b> `claim`.\nfee = rates.sum();\nfee");
  await page.locator(".cm-arith-variable").last().hover();
  await shows(".cm-arith-hover", "fee: Num");
  expect(await texts(".cm-arith-about")).toEqual(["A <b>bold</b> claim."]);
  expect(await page.locator(".cm-arith-hover b").count()).toBe(0);
});

test("the editor's own command comments a line out", async () => {
  await edit("1 + 2");
  await page.keyboard.press("Control+/");
  expect(await source()).toBe("// 1 + 2");
});
