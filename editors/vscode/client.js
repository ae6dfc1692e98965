// Starts the language server that is packed with the extension, so that none of a workspace's code runs.
import { LanguageClient } from "vscode-languageclient/node";

let client;

export async function activate(context) {
  const server = {
    command: process.execPath,
    args: [context.asAbsolutePath("dist/server.cjs")],
    options: { env: { ...process.env, ELECTRON_RUN_AS_NODE: "1" } },
  };
  // Not the old side of a diff, whose imports cannot be found.
  const documentSelector = ["file", "untitled"].map((scheme) => ({ scheme, language: "arith" }));
  client = new LanguageClient("arithc", server, { documentSelector });
  await client.start();
}

export async function deactivate() {
  await client?.stop();
}
