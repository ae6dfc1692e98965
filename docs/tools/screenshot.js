// Takes the manual's picture of the playground. It needs Chromium, as the browser tests do.
import { fileURLToPath } from "node:url";
import { build, preview } from "vite";
import { launch } from "../../test/browser/chromium.js";

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const config = { root: pathOf("../../examples/playground"), logLevel: "warn" };

await build(config);
const server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
const browser = await launch();
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 600 } });
  await page.goto(server.resolvedUrls.local[0]);
  await page.locator("#output figure").first().waitFor();
  await page.screenshot({ path: pathOf("../pictures/playground.png") });
} finally {
  await Promise.all([browser.close(), server.close()]);
}
