// The packed extension, unpacked far from any node_modules. `npm run test:vscode` packs it first.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, rmSync } from "node:fs";
import { posix } from "node:path";
import { pathToFileURL } from "node:url";
import { createMessageConnection } from "vscode-languageserver/node";
import { BIN, project, ROOT } from "../support/project.js";

const unpacked = project();
rmSync(unpacked.path("../node_modules"), { recursive: true });
execFileSync("unzip", ["-q", `${ROOT}editors/vscode/dist/arithc.vsix`, "-d", unpacked.path(".")]);
const manifest = JSON.parse(unpacked.read("extension/package.json"));

test("it holds what its manifest names, the server and the licences, and no more", () => {
  const { languages, grammars } = manifest.contributes;
  const named = [manifest.main, languages[0].configuration, ...grammars.map(({ path }) => path)];
  const others = ["dist/licences.txt", "dist/server.cjs", "package.json", "readme.md"];
  expect(unpacked.list("extension")).toEqual([...named.map(posix.normalize), ...others].sort());
  expect(unpacked.read("extension/dist/licences.txt")).toMatch(
    /^== arithc [^]*== vscode-languageclient [^]*== decimal\.js /,
  );
});

test("its lock file names no registry", () => {
  const { packages } = JSON.parse(readFileSync(`${ROOT}editors/vscode/package-lock.json`, "utf8"));
  expect(Object.keys(packages)).toContain("node_modules/@vscode/vsce");
  expect(Object.values(packages).flatMap(({ resolved }) => resolved ?? [])).toEqual([]);
});

const workspace = project({
  "tax.arith": "// @arithmetic decimal\n/// VAT.\nrate = 0.2;\n",
  "main.arith":
    '// @arithmetic decimal\r\n{ rate } = import("./tax.arith");\r\n' +
    'net: Num; gross=net*(1 + rate);\r\n("😀", round(rate), gros, "a".matches("a+"))\r\n',
});
const uri = (name) => pathToFileURL(workspace.path(name)).href;

/** All that a server says in one sitting, from its capabilities to its exit code. */
async function answersOf(...args) {
  const server = spawn(process.execPath, args, { stdio: ["pipe", "pipe", "inherit"] });
  const exited = once(server, "exit");
  const connection = createMessageConnection(server.stdout, server.stdin);
  const published = new Promise((resolve) =>
    connection.onNotification("textDocument/publishDiagnostics", resolve),
  );
  connection.listen();
  try {
    const start = { processId: process.pid, rootUri: uri("."), capabilities: {} };
    const answers = { initialize: await connection.sendRequest("initialize", start) };
    const text = workspace.read("main.arith");
    const textDocument = { uri: uri("main.arith"), languageId: "arith", version: 1, text };
    await connection.sendNotification("initialized", {});
    await connection.sendNotification("textDocument/didOpen", { textDocument });
    answers.diagnostics = (await published).diagnostics;

    const params = {
      textDocument,
      position: { line: 3, character: 14 },
      range: { start: { line: 0, character: 0 }, end: { line: 4, character: 0 } },
      context: { diagnostics: [], includeDeclaration: true },
      newName: "vat",
    };
    for (const method of METHODS)
      answers[method] = await connection.sendRequest(`textDocument/${method}`, params);
    await connection.sendRequest("shutdown");
    await connection.sendNotification("exit");
    return { ...answers, exit: await exited };
  } finally {
    connection.dispose();
    server.kill();
  }
}

const METHODS = [
  "codeAction",
  "completion",
  "definition",
  "documentSymbol",
  "formatting",
  "hover",
  "inlayHint",
  "references",
  "rename",
  "semanticTokens/full",
  "signatureHelp",
];

test("its server answers as `arithc lsp` does", async () => {
  const answers = await answersOf(unpacked.path("extension/dist/server.cjs"));
  expect(answers).toEqual(await answersOf(BIN, "lsp"));
  expect(METHODS.filter((method) => Object.keys(answers[method] ?? {}).length === 0)).toEqual([]);
  expect(answers).toMatchObject({
    hover: { contents: { value: "```arith\nrate: Num\n```\n\nVAT." } },
    definition: { uri: uri("tax.arith") },
    exit: [0, null],
  });
});

test("its client starts that server, shows a diagnostic and stops", () => {
  unpacked.write(
    "node_modules/vscode/index.js",
    readFileSync(`${ROOT}test/editors/vscode-stand-in.cjs`),
  );
  const shown = unpacked.json(`
    import { resolve } from "node:path";
    import vscode from "vscode";
    import extension from ${JSON.stringify(`./extension/${manifest.main}`)};

    const shown = vscode.openText("1 + true");
    await extension.activate({ asAbsolutePath: (file) => resolve("extension", file) });
    console.log(JSON.stringify((await shown).map(({ code }) => code)));
    await extension.deactivate();`);
  expect(shown).toEqual(["FailedConstraint"]);
});
