import { readdirSync, readFileSync } from "node:fs";

const folder = new URL(".", import.meta.url);

export const CASES = readdirSync(folder)
  .filter((file) => file.endsWith(".jsonl"))
  .flatMap((file) => readFileSync(new URL(file, folder), "utf8").trim().split("\n"))
  .map((line) => JSON.parse(line));
