// Every option of every function, so that `replay` can hand the same ones on.
import { inspect } from "node:util";
import { TranscriptError } from "./error.js";

export interface CaptureOptions {
  /** A POSIX shell, `sh` by default. The inputs are commands, which it runs one after another. */
  readonly shell?: string | undefined;
  /** An interactive program and its arguments, in place of a shell. The inputs are its lines. */
  readonly program?: readonly string[] | undefined;
  /** An input that makes `program` print a line with this word, which shows where an answer ends. */
  readonly echo?: ((word: string) => string) | undefined;
  /** Without `echo`, an answer ends after so many milliseconds of silence. */
  readonly quiet?: number | undefined;
  /** The most milliseconds that one input may take. */
  readonly timeout?: number | undefined;
  readonly cwd?: string | undefined;
  /** Added to this process's own environment. */
  readonly env?: Readonly<Record<string, string | undefined>> | undefined;
}

export interface Palette {
  readonly background: string;
  readonly foreground: string;
  /** The eight plain colours, then the eight bright ones. */
  readonly colors: readonly string[];
}

/** What a template must put in an `<svg>` element. `body` is markup, and is this large. */
export interface Picture {
  readonly body: string;
  readonly width: number;
  readonly height: number;
  readonly background: string;
}

export interface RenderOptions {
  readonly palette?: Partial<Palette> | undefined;
  /** In columns. Longer lines wrap. */
  readonly width?: number | undefined;
  /** What stands before each input. */
  readonly prompt?: string | undefined;
  readonly template?: ((picture: Picture) => string) | undefined;
}

export interface CompareOptions {
  /** Compare colours and other styles as well as text. */
  readonly colors?: boolean | undefined;
}

export interface ReplayOptions extends CaptureOptions, RenderOptions, CompareOptions {
  /** What to run, in place of the inputs in the file. */
  readonly inputs?: readonly string[] | undefined;
  /** Write the file instead of failing. By default, if `UPDATE_TRANSCRIPTS` is `1`. */
  readonly update?: boolean | undefined;
}

type Rule = readonly [expected: string, holds: (value: unknown) => boolean];

const ofType = (type: string): Rule => [`a ${type}`, (value) => typeof value === type];

export const TEXTS: Rule = [
  "an array of strings",
  (value) => Array.isArray(value) && value.every((item) => typeof item === "string"),
];

const DURATION: Rule = [
  "a number of milliseconds",
  (value) => typeof value === "number" && value > 0 && value < 2 ** 28,
];

/** Not `url(…)`, so that a picture stays self-contained. */
const isColor = (value: unknown): boolean =>
  typeof value === "string" && /^(#?\w+|(rgb|hsl)a?\([\d\s.,%/]+\))$/.test(value);

function isPalette(value: unknown): boolean {
  const isRight = ([key, part]: [string, unknown]): boolean =>
    key === "colors"
      ? Array.isArray(part) && part.length === 16 && part.every(isColor)
      : ["background", "foreground"].includes(key) && isColor(part);
  return typeof value === "object" && value !== null && Object.entries(value).every(isRight);
}

const RULES: Readonly<Record<keyof ReplayOptions, Rule>> = {
  shell: ofType("string"),
  program: ["a command and its arguments", (value) => TEXTS[1](value) && String(value) !== ""],
  echo: ofType("function"),
  quiet: DURATION,
  timeout: DURATION,
  cwd: ofType("string"),
  env: ["an object", (value) => typeof value === "object"],
  palette: ["`background`, `foreground` and 16 `colors`, as CSS colours", isPalette],
  width: ["8 or more columns", (value) => Number.isInteger(value) && (value as number) >= 8],
  prompt: ofType("string"),
  template: ofType("function"),
  colors: ofType("boolean"),
  inputs: TEXTS,
  update: ofType("boolean"),
};

export function expect(name: string, [expected, holds]: Rule, value: unknown): void {
  if (holds(value)) return;
  throw new TranscriptError(
    "InvalidOption",
    `${name}: expected ${expected}, got ${inspect(value)}`,
  );
}

export function checkOptions(options: unknown): void {
  expect("options", ["an object", (value) => typeof value === "object" && value !== null], options);
  for (const [name, value] of Object.entries(options as object)) {
    if (!Object.hasOwn(RULES, name)) {
      throw new TranscriptError("InvalidOption", `there is no option called \`${name}\``);
    }
    if (value !== undefined) expect(name, RULES[name as keyof ReplayOptions], value);
  }
}

export function checkTranscript(transcript: unknown): void {
  const isInteraction = (value: unknown): boolean => {
    const { input, output, status = 0 } = Object(value) as Readonly<Record<string, unknown>>;
    return TEXTS[1]([input, output]) && Number.isSafeInteger(status);
  };
  const holds = (value: unknown): boolean => {
    const { interactions } = Object(value) as Readonly<Record<string, unknown>>;
    return Array.isArray(interactions) && interactions.every(isInteraction);
  };
  expect("transcript", ["{ interactions: [{ input, output, status }] }", holds], transcript);
}
