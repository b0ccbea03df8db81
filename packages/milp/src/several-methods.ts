// Makes one answer of the answers that several methods give for one game.
import { type Progress, type Solution, TooLargeError } from "@atsg/core";

/**
 * Tries methods in turn. It goes on to the next if the game is too large for one, or if rounding errors cost one its
 * proof. A later answer replaces an earlier one only if it is proven.
 */
export async function firstDecisive(choices: readonly (() => Promise<Solution>)[]): Promise<Solution> {
  let unproven: Solution | undefined;
  let refusal: unknown;
  for (const choice of choices) {
    try {
      const solution = await choice();
      if (solution.caveat === undefined)
        return solution.status === "optimal" ? solution : (unproven ?? solution);
      unproven ??= solution;
    } catch (error) {
      if (!(error instanceof TooLargeError)) throw error;
      refusal = error;
    }
  }
  if (unproven) return unproven;
  throw refusal;
}

/** The better strategy and the tighter bound of two searches, with the status of the later one. */
export function bestOfBoth(earlier: Solution, later: Solution): Solution {
  if (later.status === "optimal") return later;
  const better = earlier.leaderValue > later.leaderValue ? earlier : later;
  const { status, caveat } = later;
  return { ...better, status, caveat, upperBound: leastBound(earlier, later, better.leaderValue) };
}

/** A later search's progress, which never shows less than an earlier search had reached. */
export function progressAfter(earlier: Solution, later: Progress): Progress {
  const { solution } = later;
  const leaderValue = Math.max(earlier.leaderValue, later.leaderValue);
  return {
    ...later,
    leaderValue,
    upperBound: leastBound(earlier, later, leaderValue),
    strategy: leaderValue > later.leaderValue ? () => earlier.strategy : later.strategy,
    solution: solution && (() => bestOfBoth(earlier, solution())),
  };
}

function leastBound(earlier: Solution, later: Solution | Progress, value: number): number | null {
  const bounds = [earlier.upperBound, later.upperBound].filter((bound) => bound !== null);
  return bounds.length > 0 ? Math.max(value, Math.min(...bounds)) : null;
}
