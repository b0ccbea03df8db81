import { seededRandom } from "@atsg/core";
import { Checks, placeInObject } from "../field/checks.js";
import { type SearchGame, searchGame } from "./game.js";
import { MAX_UNITS } from "./setup.js";

const MAX_LANES = 30;

/** What `generateSearch` makes. The same options give the same game. */
export interface SearchGeneratorOptions {
  readonly seed: number;
  /** He needs twice as many rounds as there are units to reach a target. */
  readonly rounds: number;
  /** The number of targets, and of vertices in each zone; 3 unless given. */
  readonly lanes?: number;
  /** 2 unless given. */
  readonly units?: number;
  /** Whether he can erase a track by waiting; true unless given. */
  readonly covering?: boolean;
}

/**
 * A game in the shape of the public ones. Lanes lead side by side to targets worth from 1 to 2. Each unit patrols one
 * row across the lanes, and he leaves tracks in every such row but the last. Between two of those lies an unwatched
 * row, in which he can change lanes where chance has put an edge.
 */
export function generateSearch(options: SearchGeneratorOptions): SearchGame {
  const { seed, rounds, lanes = 3, units = 2, covering = true } = options;
  const check = new Checks(placeInObject);
  check.count(["the number of lanes"], lanes, MAX_LANES);
  check.count(["the number of units"], units, MAX_UNITS);
  const random = seededRandom(seed);
  // Vertex 0 is his start, and vertex 1 lets him come a round later. The rows follow, and then the units' starts.
  const rows = Array.from({ length: 2 * units }, (_, row) =>
    Array.from({ length: lanes }, (_, lane) => 2 + row * lanes + lane),
  );
  const zones = rows.filter((_, row) => row % 2 === 0);
  const starts = zones.map((_, unit) => 2 + rows.length * lanes + unit);
  const edges = [{ from: 0, to: 1 }];
  const join = (from: number, row: readonly number[]): number =>
    edges.push(...row.map((to) => ({ from, to })));
  join(0, rows[0]);
  join(1, rows[0]);
  rows.slice(0, -1).forEach((row, index) => {
    row.forEach((from, lane) => {
      const beside = row.filter((_, other) => Math.abs(other - lane) === 1);
      const crossings = beside.filter(() => zones.includes(row) || random() < 0.5);
      join(from, [from, ...crossings, rows[index + 1][lane]]);
    });
  });
  starts.forEach((start, unit) => join(start, zones[unit]));
  return searchGame({
    graphConfig: { vertexCount: starts[units - 1] + 1, edges },
    rounds,
    defenderStartingPositions: starts,
    defenderVertices: zones.map((zone, unit) => [...zone, starts[unit]]),
    attackerStartingPosition: 0,
    targets: rows[rows.length - 1].map((position) => ({
      position,
      payoff: Math.round(100 + 100 * random()) / 100,
    })),
    trackVertices: zones.slice(0, -1).flat(),
    coveringUpTracksPossible: covering,
    id: `search-${lanes}x${units}-seed-${seed}`,
  });
}
