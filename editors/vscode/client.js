// Starts the language server that is packed with the extension, so that none of a workspace's code runs.
import { LanguageClient } from "vscode-languageclient/node";

let client;

export async function activate(context) {
  const server = {
    command: process.execPath,
    args: [context.asAbsolutePath("dist/server.js"), "lsp"],
    options: { env: { ...process.env, ELECTRON_RUN_AS_NODE: "1" } },
  };
  client = new LanguageClient("arithc", server, { documentSelector: [{ language: "arith" }] });
  await client.start();
}

export async function deactivate() {
  await client?.stop();
}
