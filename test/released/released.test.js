import * as arithc from "arithc";
import { readdirSync, readFileSync } from "node:fs";
import { project } from "../support/project.js";
import { CALLS } from "./calls.js";
import { outcome } from "./outcome.js";

const read = (name) => readFileSync(new URL(name, import.meta.url), "utf8");
const { exports, members, commands } = JSON.parse(read("surface.json"));

/** Those of the released names, which are parted by spaces, that are not among `present`. */
const missing = (released, present) =>
  released.split(" ").filter((name) => !present.includes(name));

describe("modules that the release built", () => {
  const files = readdirSync(new URL("modules", import.meta.url));

  test.each(files)("%s gives the same results", async (file) => {
    const module = await import(`./modules/${file}`);
    const calls = CALLS[file.replace(".js", "")];
    expect(calls.map(([call]) => [String(call), outcome(() => call(module))])).toEqual(
      calls.map(([call, result]) => [String(call), result]),
    );
  });

  test("import every helper between them", () => {
    const imports = /^import \{ (.*) \} from "arithc\/runtime(?:\/decimal)?";$/gm;
    const imported = files
      .flatMap((file) => [...read(`modules/${file}`).matchAll(imports)])
      .flatMap(([, names]) => names.split(", ").map((name) => name.split(" as ")[0]));
    const helpers = `${exports["arithc/runtime"]} ${exports["arithc/runtime/decimal"]}`;
    // Two are for hosts, and `calledFrom` is only in code that is compiled in memory.
    expect(missing(helpers, imported)).toEqual(["ArithError", "calledFrom", "capture"]);
  });
});

describe("the release's names", () => {
  test.each(Object.keys(exports))("%s keeps its exports", async (entry) => {
    expect(missing(exports[entry], Object.keys(await import(entry)))).toEqual([]);
  });

  test("arithc/register still loads a formula", () => {
    const { json } = project({ "double.arith": "x * 2" });
    const code = 'import run from "./double.arith"; console.log(run({ x: 4 }));';
    expect(json(code, ["--import", "arithc/register"])).toBe(8);
  });

  test.each(Object.keys(members))("%s keeps its members", (name) => {
    const others = { Formula: arithc.compile("x"), "Type statics": arithc.Type };
    const holder = others[name] ?? arithc[name].prototype;
    expect(members[name].split(" ").filter((member) => !(member in holder))).toEqual([]);
  });

  test.each(Object.keys(commands))("arithc %s keeps its flags", (command) => {
    const { stdout } = project().arithc(command, "--help");
    expect(stdout).toMatch(new RegExp(`^arithc ${command}\\b`));
    const flags = [...stdout.matchAll(/^ +(?:(-\w), )?(--[\w-]+)/gm)].flat();
    expect(missing(commands[command], flags)).toEqual([]);
  });
});

describe("sources that the release ran", () => {
  const cases = read("sources.jsonl").trim().split("\n");

  test.each(cases.map((line) => JSON.parse(line)))("$source", (recorded) => {
    const { source, inputs, options, result } = recorded;
    for (const optimize of [true, false]) {
      const run = () => arithc.compile(source, { ...options, optimize }).run(inputs);
      expect({ optimize, result: outcome(run) }).toEqual({ optimize, result });
    }
  });

  test("a file gives the same result on the command line", () => {
    const { arithc: command } = project({
      "invoice.arith": read("invoice.arith"),
      "invoice.json": read("invoice.json"),
    });
    const result = command("run", "invoice.arith", "--inputs", "invoice.json", "--json");
    expect(result).toMatchObject({ status: 0, stderr: "" });
    expect(JSON.parse(result.stdout)).toEqual({
      net: 3157.71,
      tax: 599.96,
      total: 3757.67,
      due: "2024-02-29T00:00:00.000Z",
      note: "Pay 3757.67 by 2024-02-29 to Müller & Söhne",
    });
  });
});
