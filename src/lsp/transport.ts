// The library passes over a message that it cannot read, which would leave a client waiting.
import * as lsp from "vscode-languageserver/node";

/** In milliseconds, for the answers to what a client sent before it closed its end. */
const TIME_TO_FINISH = 2000;

/** A connection on standard input and output that answers a malformed message with an error. */
export function connect(): lsp.Connection {
  const writer = new lsp.StreamMessageWriter(process.stdout);
  const refuse = (id: unknown, code: number, message: string): void => {
    const known = typeof id === "number" || typeof id === "string" ? id : null;
    const response: lsp.ResponseMessage = { jsonrpc: "2.0", id: known, error: { code, message } };
    writer.write(response).catch((error: unknown) => console.error(error));
  };

  class Reader extends lsp.StreamMessageReader {
    override listen(callback: lsp.DataCallback): lsp.Disposable {
      return super.listen((message) => {
        const { isRequest, isNotification, isResponse } = lsp.Message;
        // Some clients write `null` for no parameters, which the library would look into.
        if (isRequest(message)) message.params ??= undefined;
        if (isRequest(message) || isNotification(message) || isResponse(message)) callback(message);
        else
          refuse(
            (Object(message) as { id?: unknown }).id,
            lsp.ErrorCodes.InvalidRequest,
            "Expected a request, a notification or a response",
          );
      });
    }
  }
  const reader = new Reader(process.stdin);
  reader.onError(({ message }) => refuse(null, lsp.ErrorCodes.ParseError, message));
  // The library's watch on the editor's process would keep this one alive.
  reader.onClose(() => setTimeout(() => process.exit(), TIME_TO_FINISH).unref());
  return lsp.createConnection(reader, writer);
}
