import { readFileSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import { capture, replay } from "arithc/transcript";
import { project } from "../support/project.js";

const failureOf = (promise) =>
  promise.then(
    () => ({}),
    (error) => error,
  );
const answers = ({ interactions }) => interactions.map(({ text, status }) => [text, status]);

test("one shell runs the commands, with both streams in order", async () => {
  const inputs = [
    'name="it\'s"; cd /',
    "echo $name; pwd >&2; printf end",
    "cat; false",
    "echo $? $WHO",
    "exit 3",
  ];
  expect(answers(await capture(inputs, { env: { WHO: "me" } }))).toEqual([
    ["", 0],
    ["it's\n/\nend", 0],
    ["", 1],
    ["1 me\n", 0],
    ["", 3],
  ]);
});

test.each([["exit 3"], ["set -e; false"]])(
  "an input after `%s` is refused, not given to a new shell",
  async (last) => {
    expect((await failureOf(capture([last, "pwd"]))).code).toBe("CannotRun");
  },
);

test("answers stay apart when the shell traces itself or redirects its output", async () => {
  const inputs = ["set -x", "echo a", "set +x; exec >/dev/null", "echo lost; echo b >&2"];
  const [, traced, , redirected] = answers(await capture(inputs));
  expect([traced, redirected]).toEqual([
    [expect.stringMatching(/^(\+.*\n)+a\n$/), 0],
    ["b\n", 0],
  ]);
});

test("the reset that `tput sgr0` prints is understood", async () => {
  const { interactions } = await capture([String.raw`printf '\033[31ma\033(B\033[mb'`]);
  expect(interactions[0].output).toBe("\x1b[31ma\x1b[0mb");
});

test("an unfinished command fails alone", async () => {
  const { interactions } = await capture(["echo 'open", "echo next"]);
  expect(interactions).toMatchObject([{ status: 2 }, { text: "next\n", status: 0 }]);
});

test("a line that is drawn again keeps its last state", async () => {
  const { interactions } = await capture([String.raw`printf '1%%\r\033[32mdone\033[0m\r\n'`]);
  expect(interactions[0].output).toBe("\x1b[32mdone\x1b[0m\n");
});

test.each([{ echo: (word) => word }, { quiet: 1000 }])(
  "an interactive program is fed line by line (%p)",
  async (options) => {
    const program = ["sh", "-c", 'while read -r line; do echo "$0 $line"; done; exit 4', "$(got)"];
    expect(answers(await capture(["a", "b"], { program, ...options }))).toEqual([
      ["$(got) a\n", undefined],
      ["$(got) b\n", 4],
    ]);
  },
);

test.each([
  [["sleep 100 & echo $! > pid; echo started; wait"], {}],
  [["x"], { program: ["sh", "-c", "sleep 100 & echo $! > pid; echo started; wait"] }],
])("a hung program times out, and all that it started is ended (%#)", async (inputs, options) => {
  const { path, read, shell } = project();
  const error = await failureOf(capture(inputs, { cwd: path("."), timeout: 1500, ...options }));
  expect(error).toMatchObject({
    code: "Timeout",
    message: expect.stringMatching(/1500 ms.*\nstarted/),
  });
  await pause(200);
  const sleeper = shell(`ps -o stat= -p ${read("pid")} || cat /proc/${read("pid").trim()}/stat`);
  expect(sleeper.stdout).toMatch(/^$|Z/);
});

test.each([
  [["yes"], {}, "OutputTooLong"],
  [["x"], { program: ["no-such-program"] }, "CannotRun"],
  [["x"], { cwd: "/no/such/folder" }, "CannotRun"],
  [["x", "y"], { program: ["true"] }, "CannotRun"],
  ["ls", {}, "InvalidOption"],
])("capturing %j with %j fails with %s", async (inputs, options, code) => {
  expect((await failureOf(capture(inputs, options))).code).toBe(code);
});

describe("a replay", () => {
  async function recorded() {
    const { path, write, read } = project({ greeting: "first\n\x1b[31mhello\x1b[0m world\n" });
    const again = (options) =>
      replay(path("pictures/cat.svg"), { cwd: path("."), update: false, ...options });
    expect((await failureOf(again())).message).toMatch(/does not exist/);
    await again({ inputs: ["cat greeting"], update: true });
    await again({ colors: true });
    return { again, write, read };
  }

  test("fails on a changed word with a diff, until it is updated", async () => {
    const { again, write, read } = await recorded();
    write("greeting", "first\n\x1b[31mhello\x1b[0m there\n");
    const { code, message } = await failureOf(again({ colors: true }));
    expect(code).toBe("Mismatch");
    expect(message).toContain("  $ cat greeting\n    first\n-   hello world\n+   hello there\n");
    expect(read("pictures/cat.svg")).toContain("world");
    await again({ update: true });
    await again();
  });

  test("fails on a changed colour only if colours are compared", async () => {
    const { again, write } = await recorded();
    write("greeting", "first\n\x1b[1;32mhello\x1b[0m world\n");
    await again();
    const { message } = await failureOf(again({ colors: true }));
    expect(message).toContain("-   ‹red: hello› world\n+   ‹bold green: hello› world");
  });

  test("never replaces a picture that is no transcript", async () => {
    const path = project().write("logo.svg", "<svg/>");
    const error = await failureOf(replay(path, { inputs: ["true"], update: true }));
    expect([error.code, readFileSync(path, "utf8")]).toEqual(["NotATranscript", "<svg/>"]);
  });
});

test("the main entry does not load transcripts, nor they the compiler", () => {
  const hooks = `export const load = (url, context, next) => {
    if (new RegExp(process.env.FORBIDDEN).test(url)) throw new Error(url);
    return next(url, context);
  };`;
  const { node } = project({ "hooks.js": hooks });
  const loads = (entry, FORBIDDEN) =>
    node(
      `(await import("node:module")).register("./hooks.js", import.meta.url); await import("${entry}");`,
      [],
      { FORBIDDEN },
    ).status === 0;
  expect(loads("arithc", "transcript|saxes")).toBe(true);
  expect(loads("arithc/transcript", "dist/(runtime|src/(?!transcript))")).toBe(true);
  expect(loads("arithc/transcript", "saxes")).toBe(false);
});
