import { seededRandom } from "@atsg/core";
import { Checks, placeInObject } from "../field/checks.js";
import { type FlipItGame, flipItGame } from "./game.js";
import { type FlipItInformation, MAX_VERTICES } from "./setup.js";

/** The chance that a vertex can be opened from a second one. */
const SECOND_WAY = 1 / 3;

/** What `generateFlipIt` makes. The same options give the same game. */
export interface FlipItGeneratorOptions {
  readonly seed: number;
  readonly rounds: number;
  /** 4 unless given. */
  readonly vertices?: number;
  /** "all-points" unless given. */
  readonly information?: FlipItInformation;
}

/**
 * A random network that is entered at vertex 0. As in the public games, each vertex has one reward and one cost for
 * both players, from 1 to 10.
 */
export function generateFlipIt(options: FlipItGeneratorOptions): FlipItGame {
  const { seed, rounds, vertices: vertexCount = 4, information = "all-points" } = options;
  new Checks(placeInObject).count(["the number of vertices"], vertexCount, MAX_VERTICES);
  const random = seededRandom(seed);
  const edges = [];
  for (let to = 1; to < vertexCount; to++) {
    const [first, second] = [random(), random()].map((share) => Math.floor(share * to));
    edges.push({ from: first, to });
    if (random() < SECOND_WAY && second !== first) edges.push({ from: second, to });
  }
  const amounts = (): number[] =>
    Array.from({ length: vertexCount }, () => Math.round(100 + 900 * random()) / 100);
  const [rewards, costs] = [amounts(), amounts()];
  return flipItGame({
    information,
    graph: { vertexCount, edges: edges.sort((one, other) => one.from - other.from) },
    entryNodes: [0],
    rounds,
    defenderRewards: rewards,
    attackerRewards: rewards,
    defenderCosts: costs,
    attackerCosts: costs,
    id: `flipit-${vertexCount}-seed-${seed}`,
  });
}
