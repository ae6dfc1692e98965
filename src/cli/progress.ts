// A bar on standard error, for work that takes long enough to be watched.
const FIRST_DELAY = 300;
const DELAY = 100;
const WIDTH = 24;

export class ProgressBar {
  #due = performance.now() + FIRST_DELAY;
  #isShown = false;

  /** Without a `share`, there is only the count. */
  show(rows: number, share: number | undefined): void {
    if (performance.now() < this.#due) return;
    this.#due = performance.now() + DELAY;
    this.#isShown = true;
    const line = `${share === undefined ? "" : barOf(Math.min(share, 1))}${rows.toLocaleString("en")} rows`;
    // A line that wraps could not be drawn over.
    process.stderr.write(`\r${line.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
  }

  clear(): void {
    if (this.#isShown) process.stderr.write("\r\x1b[K");
  }
}

function barOf(share: number): string {
  const bar = "█".repeat(Math.round(share * WIDTH)).padEnd(WIDTH, "░");
  return `${bar} ${String(Math.floor(share * 100)).padStart(3)}%  `;
}
