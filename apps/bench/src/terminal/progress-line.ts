import type { Standing } from "@atsg/toolkit";
import { formatGuarantee, formatSeconds, formatValue, roughCost } from "@atsg/toolkit/wording";
import { hasStatusLine, withStatusLine } from "./status-line.js";

/** Milliseconds between redraws; a quicker solve shows nothing. */
const INTERVAL = 250;

/** Shows a search's incumbent, bound and time on standard error while it runs, if that is a terminal. */
export async function withProgressLine<Result>(
  label: string,
  search: (onProgress?: (standing: Standing) => void) => Promise<Result>,
): Promise<Result> {
  if (!hasStatusLine()) return search();
  const started = performance.now();
  let latest: Standing | undefined;
  const text = (): string => {
    const parts = [`${label} ${formatSeconds((performance.now() - started) / 1000)}`];
    if (latest?.worstFound !== undefined)
      parts.push(`worst attack found costs ${roughCost(latest.worstFound)}`);
    else if (latest?.guarantee !== undefined) parts.push(`guarantee ${formatGuarantee(latest.guarantee)}`);
    else if (latest) parts.push(`best ${formatValue(latest.leaderValue)}`);
    if (latest && latest.upperBound !== null) parts.push(`bound ${formatValue(latest.upperBound)}`);
    return [...parts, "(Ctrl-C keeps the best)"].join("  ");
  };
  return withStatusLine(text, INTERVAL, () => search((standing) => (latest = standing)));
}
