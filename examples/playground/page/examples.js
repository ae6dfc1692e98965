// The formulas of the folder above, each with the inputs that lie beside it.
const files = import.meta.glob("../../*.{arith,json}", {
  query: "?raw",
  import: "default",
  eager: true,
});

export const examples = new Map(
  Object.keys(files)
    .filter((path) => path.endsWith(".arith"))
    .map((path) => {
      const inputs = files[path.replace(/arith$/, "json")] ?? "{}";
      const source = files[path].replaceAll("\r\n", "\n");
      return [/([^/]+)\.arith$/.exec(path)[1], { source, drafts: draftsOf(inputs) }];
    }),
);

/** Numbers are quoted first, since `JSON.parse` would round the long ones. */
function draftsOf(json) {
  const quoted = json.replace(/"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*/g, (token) =>
    token.startsWith('"') ? token : `"${token}"`,
  );
  return JSON.parse(quoted, (_, value) => {
    if (value?.re && value.im) return `${value.re} + ${value.im}i`;
    return typeof value === "object" ? (value ?? "") : String(value);
  });
}
