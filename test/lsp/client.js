import { spawn } from "node:child_process";
import { once } from "node:events";
import { pathToFileURL } from "node:url";
import { StreamMessageReader } from "vscode-languageserver/node";
import { BIN, project } from "../support/project.js";

const servers = [];
afterEach(() => servers.splice(0).forEach((server) => server.kill()));

/** Starts `arithc lsp` on a folder of files. It speaks bare messages, so that it can send bad ones. */
export async function startServer(files, ...flags) {
  const folder = project(files);
  const server = spawn(process.execPath, [BIN, "lsp", ...flags], {
    stdio: ["pipe", "pipe", "inherit"],
  });
  servers.push(server);
  const inbox = [];
  let wake;
  new StreamMessageReader(server.stdout).listen((message) => {
    inbox.push(message);
    wake?.();
  });
  const receive = async (isWanted) => {
    while (!inbox.some(isWanted)) await new Promise((resolve) => (wake = resolve));
    return inbox.splice(inbox.findIndex(isWanted), 1)[0];
  };
  const write = (body) =>
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  const notify = (method, params) => write(JSON.stringify({ jsonrpc: "2.0", method, params }));
  let lastId = 0;
  const request = (method, params) => {
    const id = ++lastId;
    write(JSON.stringify({ jsonrpc: "2.0", id, method, params }));
    return receive((message) => message.id === id);
  };
  const uri = (name) => (name.includes(":") ? name : pathToFileURL(folder.path(name)).href);

  await request("initialize", { processId: process.pid, rootUri: uri("."), capabilities: {} });
  notify("initialized", {});
  return {
    folder,
    uri,
    write,
    receive,
    notify,
    request,
    hangUp: () => server.stdin.end(),
    exited: once(server, "exit").then(([code]) => code),
    open: (name, text = folder.read(name)) =>
      notify("textDocument/didOpen", {
        textDocument: { uri: uri(name), languageId: "arith", version: 1, text },
      }),
    ask: (method, name, params) =>
      request(`textDocument/${method}`, { textDocument: { uri: uri(name) }, ...params }),
    diagnostics: async (name) =>
      (await receive(({ params }) => params?.diagnostics && params.uri === uri(name))).params
        .diagnostics,
  };
}
