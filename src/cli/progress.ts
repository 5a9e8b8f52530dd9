const BAR_WIDTH = 30;

/** A bar on a terminal; elsewhere a line for each quarter of a long job. */
export function progressReporter(label: string): (done: number, total: number) => void {
  const stream = process.stderr;
  let shown = 0;
  return (done, total) => {
    const step = Math.floor((done / total) * (stream.isTTY ? BAR_WIDTH * 4 : 4));
    if (step === shown) return;
    shown = step;
    if (stream.isTTY) {
      const bar = "█".repeat(Math.floor(step / 4)).padEnd(BAR_WIDTH, "░");
      stream.write(done === total ? "\r\x1b[K" : `\r${label} ${bar} ${done}/${total}`);
    } else if (total >= 100 || done === total) stream.write(`${label} ${done}/${total}\n`);
  };
}
