import type { Mix, Plan, Weights } from "@atsg/core/solver";
import type { Board } from "../board.js";
import { EffectTables } from "../effect-tables.js";
import { Effects } from "../effects.js";
import { PatrolMix } from "./patrol-mix.js";

/** How often the search for one theft may walk on from the same place in the same round, and in all. */
const VISITS = { each: 16, all: 4_000 };

/** The 4-byte words of a `Leg` in kernel/thefts.ts, and of a `Row`: its fields, and for each word of a set of patrols. */
const WORDS = { leg: 6, row: 4, set: 68 };

/**
 * Guesses up to `count` of the best attacks of someone who can wait outside, the best first: one for each target and each round,
 * and staying outside. From the theft it walks back, always by the best leg so far, until it is outside. That is quick,
 * and now and then it misses the best way.
 */
export function leadingThefts(board: Board, mix: Mix, weights: Weights, count: number): Plan[] {
  const { his, floor, workspace } = board;
  workspace.clear();
  const effects = new Effects(his, new PatrolMix(board, mix, weights));
  const tables = new EffectTables(workspace, effects);
  const stepsTo = floor.places.map((): number[] => []);
  his.destination.forEach((place, step) => stepsTo[place].push(step));
  const firstTo = [0];
  stepsTo.forEach(({ length }, place) => firstTo.push(firstTo[place] + length));
  const inputs = [
    workspace.doublesOf(totalsOf(effects)),
    ...[his.origin, firstTo, stepsTo.flat()].map((table) => workspace.intsOf(table)),
  ];
  const rows = Math.min(VISITS.all, 1 + VISITS.each * floor.rounds * his.size);
  const legs = Math.min(
    rows * Math.max(...stepsTo.map(({ length }) => length)),
    (1 + VISITS.each * floor.rounds) * his.origin.length,
  );
  const [steps, ...room] = [
    floor.rounds,
    floor.rounds * his.size,
    legs + 1,
    legs * WORDS.leg,
    rows * (WORDS.row + WORDS.set * effects.words),
  ].map((length) => workspace.ints(length));
  tables.tellKernel();
  workspace.run("useThefts", ...inputs, floor.attackerStart);

  const found = [{ value: 0, reply: new Array<number>(floor.rounds).fill(0) }];
  for (let round = 0; round < floor.rounds; round++) {
    for (let end = 0; end < his.size; end++) {
      if (!his.ends[end]) continue;
      const least = found[count - 1]?.value ?? -Infinity;
      const value = workspace.run("wayTo", end, round, least, VISITS.each, rows, steps, ...room);
      if (value === -Infinity) continue;
      const reply = Array.from(workspace.current(steps).subarray(0, round + 1), (step) =>
        step < 0 ? 0 : his.actionOf(step),
      );
      found.splice(found.findLastIndex((other) => other.value >= value) + 1, 0, { value, reply });
    }
  }
  return found.slice(0, count).map(({ reply }) => reply);
}

/** By round and step, what it yields from all the patrols, or -Infinity if he cannot take it. */
function totalsOf({ walk, moves, end, amounts }: Effects): Float64Array {
  const totals = new Float64Array(end.length - 1);
  for (let slot = 0; slot < totals.length; slot++) {
    let total = walk.allows(slot % moves, Math.floor(slot / moves)) ? 0 : -Infinity;
    for (let entry = end[slot + 1]; entry < end[slot]; entry++) total += amounts[entry];
    totals[slot] = total;
  }
  return totals;
}
