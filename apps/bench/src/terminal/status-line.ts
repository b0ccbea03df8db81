export const CLEAR_LINE = "\r\x1b[K";

/** Whether standard error is a terminal that can redraw a line. */
export const hasStatusLine = (): boolean => process.stderr.isTTY && process.env.TERM !== "dumb";

/** Keeps `text` on the last line of standard error while `work` runs: every `interval` ms, and when it asks. */
export async function withStatusLine<Result>(
  text: () => string,
  interval: number,
  work: (redraw: () => void) => Promise<Result>,
): Promise<Result> {
  const { stderr } = process;
  // A line that wraps cannot be cleared.
  const draw = (): void => void stderr.write(CLEAR_LINE + text().slice(0, (stderr.columns || Infinity) - 1));
  const timer = setInterval(draw, interval);
  try {
    return await work(draw);
  } finally {
    clearInterval(timer);
    stderr.write(CLEAR_LINE);
  }
}
