// Files that are large enough for worker threads, and what happens when a run cannot finish.
import { spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import { BIN, failed, project, SILENT } from "../support/project.js";

const ROWS = 30_000;
const NOTE = `"${"é".repeat(150)}\n,""x"""`;
const linesOf = (cell) =>
  Array.from({ length: ROWS }, (_, row) => `${NOTE},${cell(row)}\n`).join("");
const GOOD = `note,x\n${linesOf((row) => row)}`;
const DOUBLED = `note,x,result\n${linesOf((row) => `${row},${2 * row}`)}`;
const BAD = `note,x\n${linesOf((row) => (row % 10_000 === 9999 && row > 10_000 ? "oops" : row))}`;
const FILES = { "in.csv": GOOD, "out.csv": "before" };
const DOUBLE = ["eval", "x * 2", "--rows", "in.csv"];
const SLOW = 100_000;

/** A failure would otherwise print megabytes. */
const same = (one, other) => expect([one.length, one === other]).toEqual([other.length, true]);

function expectUntouched({ list, read }) {
  expect(list()).toEqual(["in.csv", "out.csv"]);
  expect(read("out.csv")).toBe("before");
}

test(
  "any number of threads gives the same bytes",
  () => {
    const { arithc, shell } = project(FILES);
    same(arithc(...DOUBLE, "--jobs", "1").stdout, DOUBLED);
    same(
      arithc("eval", "x * k", "--rows", "in.csv", "--jobs", "3", "-a", "decimal", "--set", "k=2")
        .stdout,
      DOUBLED,
    );
    same(
      shell("cat in.csv | arithc eval 'f(x) + 0' --rows - --jobs 2 --set 'f=|x| x * 2'").stdout,
      DOUBLED,
    );
  },
  SLOW,
);

test(
  "a bad row in the middle is the same first error, and leaves the output as it was",
  () => {
    const folder = project({ ...FILES, "in.csv": BAD });
    const message = 'in.csv:40000: column `x`: expected a number, got "oops"';
    const [one, many] = ["1", "3"].map((jobs) => folder.arithc(...DOUBLE, "--jobs", jobs));
    expect([one.status, one.stderr]).toEqual([2, `error: ${message}\n`]);
    expect([many.status, many.stderr]).toEqual([one.status, one.stderr]);
    same(many.stdout, one.stdout);
    expect(folder.arithc(...DOUBLE, "-o", "out.csv")).toEqual(failed(2, message));
    expectUntouched(folder);
  },
  SLOW,
);

test(
  "the output may be the input, through a link, and keeps its permissions",
  () => {
    const { arithc, path, read } = project(FILES);
    fs.chmodSync(path("in.csv"), 0o600);
    fs.symlinkSync("in.csv", path("link.csv"));
    expect(arithc(...DOUBLE, "-o", "link.csv")).toEqual(SILENT);
    same(read("in.csv"), DOUBLED);
    expect(fs.statSync(path("in.csv")).mode & 0o777).toBe(0o600);
  },
  SLOW,
);

test(
  "a write that fails leaves the output as it was",
  () => {
    const folder = project(FILES);
    const result = folder.shell("ulimit -f 1000; arithc eval 'x * 2' --rows in.csv -o out.csv");
    expect(result).toEqual(failed(1, "cannot write out.csv: file too large"));
    expectUntouched(folder);
  },
  SLOW,
);

test(
  "a worker that dies is reported, and leaves the output as it was",
  () => {
    const folder = project(FILES);
    const saboteur = folder.write(
      "../die.cjs",
      `const { parentPort } = require("node:worker_threads");
     if (parentPort) {
       const post = parentPort.postMessage.bind(parentPort);
       let count = 0;
       parentPort.postMessage = (...args) => (++count > 2 ? process.exit(7) : post(...args));
     }`,
    );
    const result = folder.shell(
      `NODE_OPTIONS='--require "${saboteur}"' arithc eval 'x * 2' --rows in.csv -o out.csv --jobs 2`,
    );
    expect(result).toEqual(failed(1, "a worker thread stopped"));
    expectUntouched(folder);
  },
  SLOW,
);

test.each(["SIGINT", "SIGTERM"])(
  "%s stops a rule that never ends, and leaves the output as it was",
  async (signal) => {
    const folder = project(FILES);
    const endless = `while(x, |n| n == ${ROWS - 1}, |n| n * 1)`;
    const args = [BIN, "eval", endless, "--rows", "in.csv", "-o", "out.csv", "--jobs", "1"];
    const child = spawn(process.execPath, args, {
      cwd: folder.path("."),
      timeout: SLOW,
      killSignal: "SIGKILL",
    });
    const exit = once(child, "exit");
    while (folder.list().length === 2 && child.exitCode === null) await pause(20);
    child.kill(signal);
    expect(await exit).toEqual([null, signal]);
    expectUntouched(folder);
  },
  SLOW,
);

test(
  "a closed pipe ends the run quietly, though the input has no end",
  () => {
    const result = project().shell("(echo x; yes 1) | arithc eval 'x * 2' --rows - | head -n 2");
    expect(result).toEqual({ status: 0, stdout: "x,result\n1,2\n", stderr: "" });
  },
  SLOW,
);

test(
  "the input is not read far ahead of a slow reader",
  async () => {
    const child = spawn(process.execPath, [BIN, "eval", "x * 2", "--rows", "-", "--jobs", "2"]);
    child.stdin.on("error", () => {});
    const send = (text) => new Promise((sent) => child.stdin.write(text, () => sent(true)));
    child.stdin.write(GOOD.slice(0, GOOD.indexOf(NOTE, 300_000)));
    await once(child.stdout, "readable");
    let copies = 0;
    while (copies < 10 && (await Promise.race([send(linesOf(() => 1)), pause(1000, false)])))
      copies++;
    child.kill();
    expect(copies).toBeLessThan(2);
  },
  SLOW,
);

test(
  "Ctrl-C stops a rule that runs in the main thread after rows were written",
  async () => {
    const folder = project(FILES);
    const rule = folder.write(
      "../endless.arith",
      "x: Num; f: (Num) -> Num; while(x, |n| n < 0, f)",
    );
    const flags = ["--rows", "-", "--set", "f=|n| n * 1", "-o", "out.csv"];
    const child = spawn(process.execPath, [BIN, "run", rule, ...flags], {
      cwd: folder.path("."),
      timeout: SLOW / 2,
      killSignal: "SIGKILL",
    });
    const exit = once(child, "exit");
    child.stdin.on("error", () => {});
    await new Promise((sent) => child.stdin.write(GOOD, sent));
    child.stdin.end("last,-1\n");
    // The signal must work at any time. This only makes it likely that the loop has begun.
    await pause(1000);
    child.kill("SIGINT");
    expect(await exit).toEqual([null, "SIGINT"]);
    expectUntouched(folder);

    expect(
      folder.arithc(
        "eval",
        "f(x) + 0",
        "--rows",
        "in.csv",
        "--set",
        "f=|x| x * 2",
        "-o",
        "out.csv",
      ),
    ).toEqual(SILENT);
    same(folder.read("out.csv"), DOUBLED);
  },
  SLOW,
);
