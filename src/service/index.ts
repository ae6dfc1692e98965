// The language service: questions that an editor asks about a document, answered from the compiler's
// own analysis. Answers are plain data, and no source makes a question throw.
export { complete, type Completions } from "./completion/complete.js";
export type { Completion } from "./completion/item.js";
export { diagnostics, type Finding } from "./diagnostics.js";
export {
  type Document,
  type DocumentOptions,
  type Edit,
  type Location,
  openDocument,
  type Range,
} from "./document.js";
export { hover, type Hover } from "./hover.js";
export { type ClassifiedToken, type TokenClass, tokens } from "./tokens.js";
export { type Fix, fixes } from "./fixes.js";
export { type Inlay, inlays } from "./inlays.js";
export { outline, type OutlineItem } from "./outline.js";
export { definition, type Reference, references } from "./references.js";
export { prepareRename, type Refusal, rename, type Renaming } from "./rename.js";
export { signature, type Signature } from "./signature.js";
export { formatting } from "./formatting.js";
