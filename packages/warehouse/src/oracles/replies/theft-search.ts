// Good attacks on a site, by a best-first search back from each theft.
import type { Mix, Plan, Weights } from "@atsg/core/solver";
import { EntryRecord, LegRecord, Records, TheftsRecord } from "../../kernel-bindings.js";
import type { Board } from "../tables/board.js";
import { Effects } from "../tables/effects.js";
import { PatrolMix } from "./patrol-mix.js";

/** How often the search for one theft may walk on from the same place in the same round, and in all. */
const VISITS = { each: 16, all: 4_000 };

/**
 * Guesses up to `count` of the best attacks of someone who can wait outside, the best first: one for each target and each round,
 * and staying outside. From the theft it walks back, always by the best leg so far, until it is outside. That is quick,
 * and now and then it misses the best way.
 */
export function leadingThefts(board: Board, mix: Mix, weights: Weights, count: number): Plan[] {
  const { his, floor, workspace } = board;
  workspace.clear();
  const effects = new Effects(workspace, new PatrolMix(board, mix, weights));
  const rows = Math.min(VISITS.all, 1 + VISITS.each * floor.rounds * his.size);
  const legs = Math.min(
    rows * board.stepsTo.reduce((most, { length }) => Math.max(most, length), 0),
    (1 + VISITS.each * floor.rounds) * his.origin.length,
  );
  const steps = workspace.ints(floor.rounds);
  const thefts = workspace.record(TheftsRecord, {
    effects: effects.record,
    totals: workspace.doubles(floor.rounds * his.origin.length),
    lastRows: workspace.ints(floor.rounds * his.size),
    rows: workspace.bytes(rows * workspace.rowBytes(effects.words)),
    legs: new Records(workspace, LegRecord, legs),
    queue: new Records(workspace, EntryRecord, legs + 1),
  });
  workspace.sumTotals(thefts);

  const found = [{ value: 0, reply: new Array<number>(floor.rounds).fill(0) }];
  for (let round = 0; round < floor.rounds; round++) {
    for (let end = 0; end < his.size; end++) {
      if (!his.ends[end]) continue;
      const least = found[count - 1]?.value ?? -Infinity;
      const value = workspace.wayTo(thefts, end, round, least, VISITS.each, rows, steps);
      if (value === -Infinity) continue;
      const reply = Array.from(workspace.current(steps).subarray(0, round + 1), (step) =>
        step < 0 ? 0 : his.actionOf(step),
      );
      found.splice(found.findLastIndex((other) => other.value >= value) + 1, 0, { value, reply });
    }
  }
  return found.slice(0, count).map(({ reply }) => reply);
}
