import { formatSeconds, formatValue } from "@atsg/toolkit/wording";
import { hasStatusLine, withStatusLine } from "../terminal/status-line.js";
import { printable } from "../terminal/text.js";
import type { Result } from "./results/result.js";

const BAR_WIDTH = 24;

/** A method with its preset, as `--methods` names it. */
export const methodLabel = (method: string, preset?: string): string =>
  preset ? `${method}:${preset}` : method;

export function describeResult({
  game,
  method,
  options,
  seed,
  status,
  leaderValue,
  worstFound,
  guarantee,
  seconds,
}: Result): string {
  const value = leaderValue === null ? "no strategy" : formatValue(worstFound ?? guarantee ?? leaderValue);
  const run = `${game.name}, ${methodLabel(method, options.preset)}, seed ${seed}`;
  return printable(`${run}: ${status}, ${value}, ${formatSeconds(seconds)}`);
}

/** "45 s", "12 min" or "3.5 h". */
export function formatDuration(seconds: number): string {
  if (seconds < 100) return `${Math.ceil(seconds)} s`;
  return seconds < 6000 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

/** Shows how many runs are left, and for how long at the pace so far, if standard error is a terminal. */
export async function withProgressBar(
  total: number,
  left: number,
  work: (advance: () => void) => Promise<void>,
): Promise<void> {
  if (!hasStatusLine()) return work(() => {});
  const started = performance.now();
  let done = 0;
  const text = (): string => {
    const remaining = left - done;
    const elapsed = (performance.now() - started) / 1000;
    const bar = "█".repeat(Math.floor(BAR_WIDTH * (1 - remaining / total))).padEnd(BAR_WIDTH, "░");
    const estimate = done > 0 ? `, about ${formatDuration((elapsed / done) * remaining)}` : "";
    return `${bar} ${total - remaining}/${total} runs, ${remaining} left${estimate}`;
  };
  await withStatusLine(text, 1000, (redraw) => {
    redraw();
    return work(() => {
      done++;
      redraw();
    });
  });
}
