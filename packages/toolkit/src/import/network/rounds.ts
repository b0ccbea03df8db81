// Chooses the length of a round and how far to merge, so that the site is true to the files and small enough to plan.
import { PLANNABLE } from "../limits.js";
import { type Drift, driftMeter } from "./drift.js";
import type { Link } from "./graph.js";
import { type Merged, mergeJunctions } from "./merging.js";
import type { Network } from "./network.js";

/** A merged network in which every link's time is a whole number of rounds. */
export interface Floor extends Merged {
  readonly minutesPerRound: number;
  /** No junction was further than this many minutes from the room that it was merged into. */
  readonly radius: number;
  /** The rooms and the points of the walks between them. */
  readonly spots: number;
  readonly drift: Drift;
}

/** The lengths of a round that are tried, in minutes. Each divides a shift of eight hours. */
const ROUND_LENGTHS = [1, 2, 3, 4, 5, 6, 8, 10, 15, 20, 30];

/** Fewer rounds are planned faster. So a round of up to 5 minutes is taken if it moves the walks by no more than this share. */
const LONGEST_BY_CHOICE = 5;
const SMALL_DRIFT = 0.03;

/** The radii that are tried, in rounds. Rooms much nearer than a round would make every walk too long, as none takes less. */
const RADII = [0.25, 0.5, 0.7, 0.9];

/** If those leave too many rooms, the radius grows by this factor, this many times at most. */
const GROWTH = 1.25;
const MOST_GROWTHS = 30;

/**
 * The nudges, in rounds, with which walks are rounded. A walk halfway between two numbers may go up or down. A way
 * through merged rooms zigzags from one's middle to the next, which rounding down more often makes up for.
 */
const NUDGES = { ties: [1e-6, -1e-6], merged: [-0.15, -0.3, -0.45] };

export const isPlannable = ({ rooms, spots }: Pick<Floor, "rooms" | "spots">): boolean =>
  rooms.length <= PLANNABLE.rooms && spots <= PLANNABLE.spots;

/** The floor with the least drift among those that can be planned. If none can, junctions are merged only as far as usual. */
export function chooseFloor(network: Network, minutesPerRound: number | undefined): Floor {
  const measure = driftMeter(network);
  const floorsFor = (length: number, radius: number): Omit<Floor, "drift">[] => {
    const merged = mergeJunctions(network, radius);
    const isMerged = merged.rooms.length < network.fixed.length + network.forks;
    const nudges = isMerged ? [...NUDGES.ties, ...NUDGES.merged] : NUDGES.ties;
    return nudges.map((nudge) => inRounds(merged, length, radius, nudge));
  };
  const bestOf = (floors: readonly Omit<Floor, "drift">[]): Floor | undefined =>
    floors
      .map((floor) => {
        const links = floor.links.map((link) => ({ ...link, time: link.time * floor.minutesPerRound }));
        return { ...floor, drift: measure({ ...floor, links }) };
      })
      .sort((a, b) => a.drift.share - b.drift.share)
      .at(0);
  const bestFor = (length: number): Floor | undefined => {
    const floors: Omit<Floor, "drift">[] = [];
    // A smaller radius leaves more rooms, so after one that leaves too many the rest need no trying.
    for (const radius of RADII.toReversed()) {
      const plannable = floorsFor(length, radius * length).filter(isPlannable);
      if (plannable.length === 0) break;
      floors.unshift(...plannable);
    }
    return bestOf(floors);
  };

  const lengths = minutesPerRound === undefined ? ROUND_LENGTHS : [minutesPerRound];
  // A theft should last two rounds at least, or rounding would change it much.
  const longest = network.places.reduce(
    (least, { theft }) => Math.min(least, (theft?.minutes ?? Infinity) / 2),
    LONGEST_BY_CHOICE,
  );
  let chosen: Floor | undefined;
  for (const length of lengths) {
    if (chosen && (length > longest || chosen.drift.share > SMALL_DRIFT)) break;
    const floor = bestFor(length);
    if (!chosen || (floor && floor.drift.share <= SMALL_DRIFT)) chosen = floor;
  }
  if (chosen) return chosen;

  const length = lengths.at(-1)!;
  let floors = floorsFor(length, RADII.at(-1)! * length);
  const first = floors;
  for (
    let growth = 0;
    growth < MOST_GROWTHS && !floors.some(isPlannable) && network.junctions.length > 0;
    growth++
  )
    floors = floorsFor(length, floors[0].radius * GROWTH);
  return bestOf(floors.filter(isPlannable)) ?? bestOf(first)!;
}

function inRounds(
  merged: Merged,
  minutesPerRound: number,
  radius: number,
  nudge: number,
): Omit<Floor, "drift"> {
  const links = merged.links.map((link): Link => ({
    ...link,
    time: Math.max(1, Math.round(link.time / minutesPerRound + nudge)),
  }));
  const spots = links.reduce((sum, { time }) => sum + time - 1, merged.rooms.length);
  return { ...merged, links, minutesPerRound, radius, spots };
}
