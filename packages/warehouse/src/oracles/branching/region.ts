// Sets of attacks, and the best attack of a set.
import type { Walk } from "../tables/walk.js";

/**
 * A set of attacks, as the *cells* that they may use: the flag at `round * places + place` allows
 * entering that place in that round. Every allowed cell lies on some whole attack.
 */
export type Region = Uint8Array;

/** Clears the cells that no whole attack uses. Gives nothing if there is no attack left. */
export function trimmed(his: Walk, cells: Uint8Array): Region | undefined {
  const { size, rounds, ends, firstMove, destination, deadline } = his;
  const region = new Uint8Array(cells.length);
  for (let round = 0; round < rounds; round++) {
    for (let from = 0; from < size; from++) {
      if (round === 0 ? from !== his.starts[0] : !region[(round - 1) * size + from] || ends[from]) continue;
      for (let step = firstMove[from]; step < firstMove[from + 1]; step++) {
        const cell = round * size + destination[step];
        if (round < deadline[destination[step]]) region[cell] = cells[cell];
      }
    }
  }
  for (let cell = (rounds - 1) * size - 1; cell >= 0; cell--) {
    const from = cell % size;
    if (!region[cell] || ends[from]) continue;
    region[cell] = 0;
    for (let step = firstMove[from]; step < firstMove[from + 1]; step++) {
      region[cell] |= region[cell - from + size + destination[step]];
    }
  }
  return region.includes(1) ? region : undefined;
}

/** The region of every attack. */
export function allAttacks(his: Walk): Region {
  return trimmed(his, new Uint8Array(his.rounds * his.size).fill(1))!;
}

/** The attacks of a region that use only these cells, unless that is all of them or none. */
export function narrowed(his: Walk, region: Region, cells: Uint8Array | undefined): Region | undefined {
  for (let cell = 0; cells && cell < cells.length; cell++)
    if (cells[cell] !== region[cell]) return trimmed(his, cells);
  return undefined;
}

/** The attacks of a region that use none of these cells, if there are any. */
export function without(his: Walk, region: Region, cells: readonly number[]): Region | undefined {
  const rest = region.slice();
  for (const cell of cells) rest[cell] = 0;
  return trimmed(his, rest);
}

/** The cells of a round, and those where an attack ends before it. Every attack of the region uses exactly one of them. */
export function crossSection({ size, ends }: Walk, region: Region, round: number): number[] {
  const cells = [];
  for (let cell = 0; cell < (round + 1) * size; cell++)
    if (region[cell] && (cell >= round * size || ends[cell % size])) cells.push(cell);
  return cells;
}

/** What a step in a round is worth, given the most that can follow it. */
type StepWorth = (round: number, step: number, later: number) => number;

/** By rounds played and place: the best step within a region, and its worth. */
export function walkBack(
  his: Walk,
  region: Region,
  worth: StepWorth,
): { values: Float64Array; chosen: Int32Array } {
  const { size, rounds, firstMove, destination, ends, starts } = his;
  const values = new Float64Array((rounds + 1) * size);
  const chosen = new Int32Array(rounds * size);
  for (let round = rounds - 1; round >= 0; round--) {
    for (let place = 0; place < size; place++) {
      if (round === 0 ? place !== starts[0] : !region[(round - 1) * size + place] || ends[place]) continue;
      let most = -Infinity;
      for (let step = firstMove[place]; step < firstMove[place + 1]; step++) {
        if (!region[round * size + destination[step]]) continue;
        const value = worth(round, step, values[(round + 1) * size + destination[step]]);
        if (value <= most) continue;
        most = value;
        chosen[round * size + place] = step;
      }
      values[round * size + place] = most;
    }
  }
  return { values, chosen };
}

/** The attack of a region that is worth the most. */
export function bestAttack(his: Walk, region: Region, worth: StepWorth): { steps: number[]; value: number } {
  const { values, chosen } = walkBack(his, region, worth);
  return { steps: attackBy(his, chosen), value: values[his.starts[0]] };
}

/** The steps of the attack that follows a table of steps by rounds played and place, which begins at `first`. */
export function attackBy(his: Walk, chosen: Int32Array, first = 0): number[] {
  const steps = [];
  for (let round = 0, place = his.starts[0]; round < his.rounds && !his.ends[place]; round++) {
    steps.push(chosen[first + round * his.size + place]);
    place = his.destination[steps[round]];
  }
  return steps;
}
