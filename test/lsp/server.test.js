import { symlinkSync } from "node:fs";
import { failed, project } from "../support/project.js";
import { startServer } from "./client.js";

const position = (line, character) => ({ line, character });
const range = (line, start, end) => ({ start: position(line, start), end: position(line, end) });

const FILES = {
  "lib/tax.arith": "/// VAT.\nrate = 0.2;\n",
  "main.arith": '{ rate } = import("./lib/tax.arith");\r\n("😀", rate * 2)\r\n',
  "closed file.arith": 'tax = import("./lib/tax.arith");\ntax.rate\n',
};

test("each request is answered in lines and UTF-16 columns", async () => {
  const { open, ask, uri, diagnostics } = await startServer(FILES, "--stdio");
  const answer = async (method, params) => (await ask(method, "main.arith", params)).result;
  const onRate = { position: position(1, 8) };
  open("main.arith");
  expect(await diagnostics("main.arith")).toEqual([]);
  expect(await answer("hover", onRate)).toEqual({
    range: range(1, 7, 11),
    contents: { kind: "markdown", value: "```arith\nrate: Num\n```\n\nVAT." },
  });
  expect((await answer("completion", onRate))[0]).toMatchObject({
    textEdit: { range: range(1, 7, 11), newText: "rate" },
  });
  expect(await answer("completion", { position: position(0, 25) })).toMatchObject([
    { label: "tax.arith" },
  ]);
  expect(await answer("definition", onRate)).toEqual({
    uri: uri("lib/tax.arith"),
    range: range(1, 0, 4),
  });
  expect(
    await answer("references", { ...onRate, context: { includeDeclaration: false } }),
  ).toHaveLength(3);
  expect(await answer("prepareRename", onRate)).toEqual(range(1, 7, 11));
  const edit = (...place) => ({ range: range(...place), newText: "vat" });
  expect((await answer("rename", { ...onRate, newName: "vat" })).changes).toEqual({
    [uri("main.arith")]: [edit(0, 2, 6), edit(1, 7, 11)],
    [uri("lib/tax.arith")]: [edit(1, 0, 4)],
    [uri("closed file.arith")]: [edit(1, 4, 8)],
  });
  expect((await ask("rename", "main.arith", { ...onRate, newName: "1" })).error.message).toBe(
    "`1` is not a name",
  );
  expect(await answer("documentSymbol")).toMatchObject([
    { name: "rate", selectionRange: range(0, 2, 6) },
  ]);
  expect(await answer("formatting")).toEqual([]);
});

test("a text that was never saved gets hints, fixes and tokens", async () => {
  const { open, ask, diagnostics } = await startServer({});
  const answer = async (method, params) => (await ask(method, "untitled:1", params)).result;
  open("untitled:1", "/* a\nb */ total=1; idle = 2;\nsqrt(2 ** total)");
  const [error] = await diagnostics("untitled:1");
  expect(error).toMatchObject({
    code: "ForeignSyntax",
    severity: 1,
    message: expect.stringContaining("help: Write `^`"),
  });
  expect(
    await answer("codeAction", { range: range(2, 8, 8), context: { diagnostics: [] } }),
  ).toMatchObject([
    {
      diagnostics: [error],
      edit: { changes: { "untitled:1": [{ range: range(2, 7, 9), newText: "^" }] } },
    },
  ]);
  expect(await answer("inlayHint", { range: range(1, 0, 12) })).toMatchObject([
    { position: position(1, 10), label: ": Num" },
  ]);
  expect((await answer("signatureHelp", { position: position(2, 5) })).signatures[0].label).toBe(
    "sqrt(x: Num) -> Num",
  );
  expect((await answer("semanticTokens/full")).data.slice(0, 10)).toEqual([
    0, 0, 4, 0, 0, 1, 0, 4, 0, 0,
  ]);
  open("untitled:2", "idle=2;3");
  expect(await diagnostics("untitled:2")).toMatchObject([{ severity: 4, tags: [1] }]);
  expect((await ask("formatting", "untitled:2")).result).toEqual([
    { range: range(0, 0, 8), newText: "idle = 2;\n3\n" },
  ]);
});

test("unsaved text wins over the disk, and refreshes the files that import it", async () => {
  const { open, notify, uri, diagnostics, folder } = await startServer({
    ...FILES,
    "top.arith": '{ rate } = import("./main.arith"); rate',
  });
  const textDocument = { uri: uri("lib/tax.arith"), version: 2 };
  const codes = async () => (await diagnostics("top.arith")).map(({ code }) => code);
  open("top.arith");
  open("lib/tax.arith");
  await diagnostics("lib/tax.arith");
  expect(await codes()).toEqual([]);
  notify("textDocument/didChange", {
    textDocument,
    contentChanges: [{ range: range(1, 7, 10), text: "true" }],
  });
  expect(await diagnostics("top.arith")).toMatchObject([
    { code: "ImportFailed", relatedInformation: [{ location: { uri: uri("main.arith") } }] },
  ]);
  notify("textDocument/didClose", { textDocument });
  expect(await codes()).toEqual([]);
  folder.write("lib/tax.arith", "rate = ;");
  notify("workspace/didChangeWatchedFiles", { changes: [{ uri: textDocument.uri, type: 2 }] });
  expect(await codes()).toEqual(["ImportFailed"]);
});

test("a file is one file, by whatever link it is imported", async () => {
  const { open, ask, uri, folder } = await startServer({
    ...FILES,
    "linked.arith": 'tax = import("./link/tax.arith");\ntax.rate\n',
  });
  symlinkSync(folder.path("lib"), folder.path("link"), "junction");
  open("linked.arith");
  const { result } = await ask("rename", "linked.arith", {
    position: position(1, 4),
    newName: "vat",
  });
  const counts = Object.entries(result.changes).map(([file, edits]) => [file, edits.length]);
  expect(Object.fromEntries(counts)).toEqual({
    [uri("linked.arith")]: 1,
    [uri("lib/tax.arith")]: 1,
    [uri("main.arith")]: 2,
    [uri("closed file.arith")]: 1,
  });
});

test("it runs no formula, and loads no module that a file names", async () => {
  const { open, diagnostics, folder } = await startServer({
    "own.js":
      'import { writeFileSync } from "node:fs"; writeFileSync(new URL("loaded", import.meta.url), "");',
    "a.arith": "// @arithmetic ./own.js\n1",
    "b.arith": "while(0, |_| true, |n| n)",
  });
  open("a.arith");
  open("b.arith");
  expect(await diagnostics("a.arith")).toMatchObject([{ severity: 1 }]);
  expect(await diagnostics("b.arith")).toEqual([]);
  expect(folder.list()).not.toContain("loaded");
});

test("a malformed message gets an error, and the server lives on", async () => {
  const { open, ask, request, notify, write, receive, uri, exited } = await startServer(FILES);
  const codeOf = async (response) => (await response).error.code;
  open("main.arith");
  for (const params of [undefined, null, [], {}, { textDocument: 1 }])
    expect(await codeOf(request("textDocument/hover", params))).toBe(-32602);
  for (const bad of [undefined, "start", position(-1, 0), position(0.5, 0)])
    expect(await codeOf(ask("completion", "main.arith", { position: bad }))).toBe(-32602);
  expect(await codeOf(ask("codeAction", "main.arith"))).toBe(-32602);
  expect(await codeOf(ask("rename", "main.arith", { position: position(0, 3) }))).toBe(-32602);
  expect(await codeOf(request("no/such"))).toBe(-32601);
  for (const [body, id, code] of [
    ["{", null, -32700],
    ["null", null, -32600],
    ['{ "id": "x" }', "x", -32600],
  ]) {
    write(body);
    expect(await codeOf(receive((message) => message.id === id))).toBe(code);
  }
  notify("textDocument/didOpen", { textDocument: { uri: uri("new.arith") } });
  notify("textDocument/didChange", {
    textDocument: { uri: uri("main.arith"), version: 2 },
    contentChanges: [{}],
  });
  notify("workspace/didChangeWatchedFiles", {});

  expect((await ask("hover", "new.arith", { position: position(0, 0) })).result).toBeNull();
  expect((await ask("hover", "main.arith", { position: position(99, 99) })).result).toBeNull();
  expect((await ask("hover", "main.arith", { position: position(0, 3) })).result.range).toEqual(
    range(0, 2, 6),
  );
  await request("shutdown");
  notify("exit");
  expect(await exited).toBe(0);
});

test("it takes the flags of `check`, and ends with its input", async () => {
  const { open, diagnostics, hangUp, exited } = await startServer(
    { "a.arith": "x + 0.5" },
    "-a",
    "i32",
    "--closed",
  );
  open("a.arith");
  expect(await diagnostics("a.arith")).toMatchObject([
    { code: "InvalidLiteral" },
    { code: "UndefinedVar" },
  ]);
  hangUp();
  expect(await exited).toBe(0);
  expect(project().arithc("lsp", "-a", "none")).toEqual(failed(1, "arithmetic"));
});
