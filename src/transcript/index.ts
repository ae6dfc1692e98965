// `arithc/transcript`: tests of a command line, kept as pictures. It shares no code with the compiler.
export { capture } from "./capture.js";
export { compare } from "./compare.js";
export { TranscriptError } from "./error.js";
export type { CaptureOptions, CompareOptions, RenderOptions, ReplayOptions } from "./options.js";
export { parse } from "./parse.js";
export { render } from "./render.js";
export { replay } from "./replay.js";
export type { Interaction, Transcript } from "./transcript.js";
