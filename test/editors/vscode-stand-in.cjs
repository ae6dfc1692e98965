// As much of VS Code's API as a language client needs to start, and to report on one open text.

/** Whatever else the client reaches for can be called, extended and read, and does nothing. */
const inert = () => lenient(function () {}, { call: true });

function lenient(known, { call = false } = {}) {
  return new Proxy(known, {
    get: (target, key) =>
      key in target || typeof key === "symbol" || key === "then" ? target[key] : inert(),
    ...(call && { apply: inert }),
  });
}

const parse = (text) => ({ scheme: text.split(":")[0], toString: () => text });
const textDocuments = [];
let show;

module.exports = lenient({
  version: "1.101.0",
  Uri: { parse },
  env: { appName: "A stand-in", language: "en" },
  window: lenient({ tabGroups: lenient({ all: [] }), visibleTextEditors: [] }),
  workspace: lenient({
    textDocuments,
    notebookDocuments: [],
    workspaceFolders: undefined,
    rootPath: undefined,
    getConfiguration: () => ({ get: (_, otherwise) => otherwise }),
  }),
  languages: lenient({
    match: (selector, { languageId, uri }) =>
      selector.filter(({ language, scheme }) => language === languageId && scheme === uri.scheme)
        .length,
    createDiagnosticCollection: () => lenient({ set: (_, diagnostics) => show(diagnostics) }),
  }),
  Disposable: class {
    dispose() {}
  },
  EventEmitter: class {
    event = inert();
    fire() {}
    dispose() {}
  },
  CancellationTokenSource: class {
    token = { isCancellationRequested: false };
  },

  /** For the test. Gives the diagnostics that the client shows for the text. */
  openText(text) {
    const uri = parse("untitled:1");
    textDocuments.push({ uri, languageId: "arith", version: 1, getText: () => text });
    return new Promise((resolve) => (show = resolve));
  },
});
