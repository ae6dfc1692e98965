import { render } from "arithc/transcript";
import { launch } from "./chromium.js";

test("a browser shows a transcript's output as text that can be selected, within the picture", async () => {
  const output = `<script>document.documentElement.remove()</script>  & 日本\n${"x".repeat(60)}\n`;
  const svg = render({ interactions: [{ input: "cat page.html", output }] }, { width: 60 });
  const browser = await launch();
  try {
    const page = await browser.newPage();
    await page.goto(`data:image/svg+xml;base64,${Buffer.from(svg).toString("base64")}`);
    const { selected, room } = await page.evaluate(() => {
      const body = document.querySelector("[data-transcript]");
      getSelection().selectAllChildren(body);
      const { x, width } = body.getBBox();
      return {
        selected: String(getSelection()),
        room: body.ownerSVGElement.width.baseVal.value - x - width,
      };
    });
    expect(selected.trim()).toBe(`cat page.html\n${output}`.trim());
    expect(room).toBeGreaterThan(8);
  } finally {
    await browser.close();
  }
});
