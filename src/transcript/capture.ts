// Runs inputs through a shell or an interactive program.
import { randomBytes } from "node:crypto";
import { interactionOf, linesOf, type Run, runsOf, textOf } from "./ansi.js";
import { TranscriptError } from "./error.js";
import { type CaptureOptions, checkOptions, expect, TEXTS } from "./options.js";
import { Process } from "./process.js";
import type { Interaction, Transcript } from "./transcript.js";

/** An answer that has not begun gets so many times `quiet`, since the program may be starting. */
const PATIENCE = 5;

/** Gives each input with its output and exit status. Whatever it starts has ended by then. */
export async function capture(
  inputs: readonly string[],
  options: CaptureOptions = {},
): Promise<Transcript> {
  expect("inputs", TEXTS, inputs);
  checkOptions(options);
  const started: Process[] = [];
  const start = (command: readonly string[]): Process => {
    const running = new Process(command, options);
    started.push(running);
    return running;
  };
  const word = `end${randomBytes(8).toString("hex")}`;
  try {
    const interactions = options.program
      ? await converse(start(options.program), inputs, word, options)
      : await command(() => start([options.shell ?? "sh"]), inputs, word);
    return { interactions };
  } finally {
    for (const running of started) running.kill();
  }
}

/** One shell runs them all, so `cd` and variables last, until a command ends it. */
async function command(
  start: () => Process,
  inputs: readonly string[],
  word: string,
): Promise<Interaction[]> {
  const interactions: Interaction[] = [];
  const end = new RegExp(`${word} (\\d+)\\n`);
  let shell: Process | undefined;
  for (const input of inputs) {
    const running = shell && shell.status === undefined ? shell : (shell = start());
    // In quotes, an unfinished command cannot take in the rest of the script.
    const quoted = `'${input.replaceAll("'", "'\\''")}'`;
    running.write(`command eval ${quoted} </dev/null; command echo ${word} $?\n`);
    await running.until(`\`${input}\``, () => end.test(running.output));
    const status = Number(end.exec(running.output)?.[1] ?? running.status);
    interactions.push(answered(input, running.take(end), status));
  }
  return interactions;
}

async function converse(
  program: Process,
  inputs: readonly string[],
  word: string,
  { echo, quiet = 300 }: CaptureOptions,
): Promise<Interaction[]> {
  const interactions: Interaction[] = [];
  const end = new RegExp(`^.*${word}.*\\r?\\n`, "m");
  const hasAnswered = (): boolean =>
    echo ? end.test(program.output) : program.silence > quiet * (program.output ? 1 : PATIENCE);

  for (const [position, input] of inputs.entries()) {
    if (program.status !== undefined) {
      throw new TranscriptError(
        "CannotRun",
        `the program ended with status ${program.status} before \`${input}\``,
      );
    }
    // After the last input, the end of the program is the surest end of its answer.
    const last = position === inputs.length - 1;
    program.write(echo && !last ? `${input}\n${echo(word)}\n` : `${input}\n`);
    if (last) program.endInput();
    await program.until(`the answer to \`${input}\``, () => !last && hasAnswered());
    interactions.push(answered(input, program.take(end), program.status));
  }
  return interactions;
}

function answered(input: string, output: string, status: number | undefined): Interaction {
  const lines = linesOf(runsOf(output, `the output of \`${input}\``));
  return interactionOf(input, lines.map(lastDrawn), status);
}

/** A carriage return starts the line again, as it does for a progress bar. */
function lastDrawn(line: readonly Run[]): readonly Run[] {
  if (!textOf(line).includes("\r")) return line;
  const drafts = linesOf(
    line.map(({ text, codes }) => ({ text: text.replaceAll("\r", "\n"), codes })),
  );
  return drafts.findLast((draft) => draft.length > 0) ?? [];
}
