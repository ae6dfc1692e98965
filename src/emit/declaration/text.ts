// Every piece of a user's text enters a declaration through one of these functions.

const IDENTIFIER = /^[\p{ID_Start}_][\p{ID_Continue}]*$/u;

const RESERVED: ReadonlySet<string> = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function globalThis if implements import in instanceof interface
  let new null package private protected public return static super switch this throw true try
  typeof undefined var void while with yield`.split(/\s+/),
);

/** Whether a constant or a parameter can have this name. */
export function isDeclarable(name: string): boolean {
  return IDENTIFIER.test(name) && !RESERVED.has(name);
}

/** Spells the name of a property or an export, where reserved words are allowed. */
export function key(name: string): string {
  return IDENTIFIER.test(name) ? name : quoted(name);
}

/** TypeScript ends a line at the two separators that JSON leaves as they are. */
export function quoted(text: string): string {
  return JSON.stringify(text).replaceAll("\u2028", "\\u2028").replaceAll("\u2029", "\\u2029");
}

export function docComment(doc: string | undefined): string[] {
  if (!doc) return [];
  const lines = doc
    .replaceAll("*/", "*\\/")
    // TypeScript obeys directives such as `ts-expect-error` in block comments too.
    .replaceAll("@ts-", "\\@ts-")
    .split(/\r\n|[\n\r\u2028\u2029]/);
  if (lines.length === 1) return [`/** ${lines.join("")} */`];
  return ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"];
}
