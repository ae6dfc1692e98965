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
  const running = new Process(options.program ?? [options.shell ?? "sh"], options);
  const word = `end${randomBytes(8).toString("hex")}`;
  try {
    const interactions = options.program
      ? await converse(running, inputs, word, options)
      : await command(running, inputs, word);
    return { interactions };
  } finally {
    running.kill();
  }
}

/** One shell runs them all, so `cd`, variables and `$?` last. */
async function command(
  shell: Process,
  inputs: readonly string[],
  word: string,
): Promise<Interaction[]> {
  const interactions: Interaction[] = [];
  const end = new RegExp(`${word} (\\d+)\\n`);
  // The end of each answer must get through, even if a command redirects the shell's output.
  shell.write("exec 9>&1\n");
  let status = 0;
  for (const input of inputs) {
    expectRunning(shell, input);
    // In quotes, an unfinished command cannot take in the rest of the script.
    const quoted = `'${input.replaceAll("'", "'\\''")}'`;
    const [before, after] = [
      unseen(`(exit ${status}) && :`),
      unseen(`command echo ${word} $? >&9`),
    ];
    shell.write(`${before}; command eval ${quoted} </dev/null; ${after}\n`);
    await shell.until(`\`${input}\``, () => end.test(shell.output));
    status = Number(end.exec(shell.output)?.[1] ?? shell.status);
    interactions.push(answered(input, shell.take(end), status));
  }
  return interactions;
}

/** Under `set -x`, the shell would print it. */
function unseen(script: string): string {
  return `{ ${script}; } 2>/dev/null`;
}

function expectRunning({ status }: Process, input: string): void {
  if (status === undefined) return;
  throw new TranscriptError(
    "CannotRun",
    `the program ended with status ${status} before \`${input}\``,
  );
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
    expectRunning(program, input);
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
