// Finds the rules that have files of cases beside them.
import { existsSync } from "node:fs";
import { basename, resolve } from "node:path";
import { EXTENSION, filesIn, isFolder } from "../../files/find.js";
import { RequestError } from "../../files/request-error.js";
import { FORMATS } from "../../rows/index.js";

const SUFFIXES = FORMATS.map((format) => `.test.${format}`);
const WHERE = "the cases for NAME.arith go beside it, in NAME.test.csv, .test.json or .test.jsonl";

export interface Suite {
  readonly rule: string;
  readonly files: readonly string[];
}

export interface Found {
  readonly suites: readonly Suite[];
  /** Files of cases in a folder, with no rule. It may have been renamed, or they may be another tool's. */
  readonly orphans: readonly string[];
}

/** Each path is a folder, a rule or a file of cases. */
export function findSuites(paths: readonly string[]): Found {
  const orphans: string[] = [];
  const files = paths.flatMap((path) => {
    if (!isFolder(path)) return ruleOf(path) === undefined ? filesFor(path) : [path];
    const found = filesIn(path).filter((file) => ruleOf(file) !== undefined);
    const hasRule = (file: string): boolean => existsSync(ruleOf(file) ?? "");
    if (!found.some(hasRule)) throw new RequestError(`there are no tests in ${path}`, WHERE);
    orphans.push(...found.filter((file) => !hasRule(file)));
    return found.filter(hasRule);
  });
  const suites = new Map<string, { rule: string; files: string[] }>();
  for (const file of new Map(files.map((one) => [resolve(one), one])).values()) {
    const rule = ruleOf(file) ?? "";
    const suite = suites.get(resolve(rule)) ?? { rule, files: [] };
    suite.files.push(file);
    suites.set(resolve(rule), suite);
  }
  return { suites: [...suites.values()], orphans };
}

function ruleOf(file: string): string | undefined {
  const suffix = SUFFIXES.find((one) => file.endsWith(one));
  return suffix && file.slice(0, -suffix.length) + EXTENSION;
}

function filesFor(rule: string): string[] {
  if (!rule.endsWith(EXTENSION))
    throw new RequestError(`${rule} is neither a rule nor a file of cases`, WHERE);
  const stem = rule.slice(0, -EXTENSION.length);
  const files = SUFFIXES.map((suffix) => stem + suffix).filter((file) => existsSync(file));
  if (files.length > 0) return files;
  throw new RequestError(
    `${rule} has no tests`,
    WHERE.replaceAll("NAME", () => basename(stem)),
  );
}
