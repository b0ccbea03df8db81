import { MAX_NODES } from "@atsg/core/solver";
import { ending, type Floor, openTo } from "./floor.js";
import { combinations, TeamPlans } from "./team-plans.js";

/** The most joint starts that are listed for an exact count. */
const MAX_STARTS = 50_000;

/** The plays that have brought the guards to these rooms, in any order, counted by the attacker's place. */
interface Plays {
  readonly rooms: readonly number[];
  readonly counts: Map<number, number>;
}

/**
 * The size of the tree, from the number of plays that reach each position. Where that takes more steps than a tree
 * may have nodes, the tree is far larger still, and the rounds left are taken to grow like the last.
 */
export function countNodes(floor: Floor): number {
  const { moves, rounds, guards, starts } = floor;
  const { startsTogether, movesTogether } = new TeamPlans(floor);
  const startCount = starts ? 1 : moves.length ** guards;
  if (!movesTogether || startCount > MAX_STARTS) return estimate(floor, startCount);

  let plays = new Map<string, Plays>();
  const anywhere = [...moves.keys()];
  for (const rooms of starts ? [starts] : combinations(new Array<number[]>(guards).fill(anywhere))) {
    add(countsAt(plays, rooms), floor.attackerStart, 1);
  }
  let [nodes, added, steps] = [startCount, startCount, 0];
  nodes += choicesOfStarts(floor, startsTogether);
  for (let round = 0; round < rounds; round++) {
    const addedBefore = added;
    added = 0;
    for (const { rooms, counts } of plays.values()) {
      const hers = rooms.reduce((product, room) => product * moves[room].length, 1);
      for (const [place, count] of counts) {
        const his = openTo(floor, place, round).length;
        added += count * hers * (1 + his);
        steps += hers * his;
      }
    }
    nodes += added;
    if (round === rounds - 1 || nodes === Infinity) break;
    if (steps > MAX_NODES) {
      for (let later = 1; later < rounds - round; later++) nodes += added * (added / addedBefore) ** later;
      return Math.round(nodes);
    }
    plays = nextRound(floor, plays, round);
  }
  return nodes;
}

/** The nodes at which the plan chooses where the guards start. */
function choicesOfStarts({ starts, guards, moves }: Floor, startsTogether: boolean): number {
  if (starts) return 0;
  let nodes = 1;
  for (let guard = 1; !startsTogether && guard < guards; guard++) nodes += moves.length ** guard;
  return nodes;
}

function nextRound(floor: Floor, plays: ReadonlyMap<string, Plays>, round: number): Map<string, Plays> {
  const later = new Map<string, Plays>();
  for (const { rooms, counts } of plays.values()) {
    for (const next of combinations(rooms.map((room) => floor.moves[room]))) {
      const reached = countsAt(later, next);
      counts.forEach((count, from) => {
        for (const to of openTo(floor, from, round))
          if (!ending(floor, rooms, next, from, to)) add(reached, to, count);
      });
    }
  }
  return later;
}

function countsAt(plays: Map<string, Plays>, rooms: readonly number[]): Map<number, number> {
  const key = rooms.toSorted().join();
  if (!plays.has(key)) plays.set(key, { rooms, counts: new Map() });
  return plays.get(key)!.counts;
}

function add(counts: Map<number, number>, place: number, count: number): void {
  counts.set(place, (counts.get(place) ?? 0) + count);
}

/** The leaves of a tree in which every room has the mean number of moves, and nobody is caught. */
function estimate({ moves, guards, rounds }: Floor, startCount: number): number {
  const mean = moves.reduce((sum, { length }) => sum + length, 0) / moves.length;
  return Math.round(startCount * mean ** ((guards + 1) * rounds));
}
