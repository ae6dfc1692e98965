import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { capture } from "./capture.js";
import { compare } from "./compare.js";
import { TranscriptError } from "./error.js";
import { checkOptions, expect, type ReplayOptions } from "./options.js";
import { parse } from "./parse.js";
import { render } from "./render.js";
import type { Transcript } from "./transcript.js";

const HOW_TO_UPDATE = "run it again with UPDATE_TRANSCRIPTS=1";

/** Runs the inputs in a picture, and fails with a diff if the answers are no longer the same. */
export async function replay(file: string | URL, options: ReplayOptions = {}): Promise<Transcript> {
  const path = file instanceof URL ? fileURLToPath(file) : file;
  expect("file", ["a path", (value) => typeof value === "string"], path);
  checkOptions(options);
  const { update = process.env.UPDATE_TRANSCRIPTS === "1" } = options;
  // Even an update reads the file first, so that it replaces nothing but a transcript.
  const expected = existsSync(path) ? parse(read(path), path) : undefined;
  const inputs = options.inputs ?? expected?.interactions.map(({ input }) => input);
  if (!inputs || (!expected && !update)) {
    const needs = [...(inputs ? [] : ["give `inputs`"]), ...(update ? [] : [HOW_TO_UPDATE])];
    const message = `${path} does not exist; to make it, ${needs.join(" and ")}`;
    throw new TranscriptError("NotATranscript", message);
  }

  const actual = await capture(inputs, options);
  if (expected && !update) {
    const diff = compare(expected, actual, options);
    if (diff === undefined) return actual;
    throw new TranscriptError(
      "Mismatch",
      `${path} differs\n${diff}\nIf this is right, ${HOW_TO_UPDATE}.`,
    );
  }
  const [svg, staged] = [render(actual, options), `${path}.${process.pid}.tmp`];
  // A template that lost the body would leave a picture that nothing could replay.
  parse(svg, "what the template gave");
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(staged, svg);
  renameSync(staged, path);
  return actual;
}

function read(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch (cause) {
    throw new TranscriptError(
      "NotATranscript",
      `cannot read ${path}: ${(cause as Error).message}`,
      { cause },
    );
  }
}
