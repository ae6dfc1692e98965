// With --check, names the pages that are out of date instead of writing them.
import { readFileSync, writeFileSync } from "node:fs";
import { PAGES, refreshed } from "./pages.js";

for (const page of PAGES) {
  const text = await refreshed(page);
  if (!process.argv.includes("--check")) writeFileSync(page, text);
  else if (text !== readFileSync(page, "utf8")) {
    console.log(`out of date: ${page.pathname}`);
    process.exitCode = 1;
  }
}
