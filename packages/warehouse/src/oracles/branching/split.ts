// A lottery over pairs beats every real commitment only by giving each patrol the attack that suits it. A split
// therefore separates its attacks, so that in each part some patrols must do with a worse one.
import type { Weights } from "@atsg/core/solver";
import type { Board } from "../tables/board.js";
import { sacrificesOf } from "./sacrifices.js";
import { type Disputes, disputesIn, type Lottery } from "./disputes.js";
import { Parting } from "./parting.js";
import { crossSection, type Region, without } from "./region.js";

/** How many of the best partings of one cell from the rest are improved. */
const TRIES = 16;

/** The most sacrifices that are worked out. On a huge floor they are those of the likeliest patrols. */
const MOST_SACRIFICES = 1_000_000;

/**
 * See `ReplySpace.split`. Given weights, it chooses the parts in which the lottery's patrols lose the most.
 * Otherwise they are the attacks through the first disputed cell, and those around it.
 */
export function splitRegion(board: Board, region: Region, lottery: Lottery, weights?: Weights): Region[] {
  const { his } = board;
  const disputes = disputesIn(board, lottery);
  if (disputes.cells.length === 0) return [];
  const [first] = disputes.cells;
  const [former, latter] = weights
    ? bestParting(board, region, disputes, costsOf(board, region, lottery, weights)).sides
    : [[first], crossSection(his, region, Math.floor(first / his.size)).filter((cell) => cell !== first)];
  return [latter, former].flatMap((cells) => without(his, region, cells) ?? []);
}

function bestParting(
  { his }: Board,
  region: Region,
  { traffic, cells }: Disputes,
  costs: readonly Float64Array[],
): Parting {
  const partingAt = (cell: number, round: number): Parting =>
    new Parting(costs, crossSection(his, region, round), cell);
  const tries = cells
    .map((cell) => ({ cell, parting: partingAt(cell, Math.floor(cell / his.size)) }))
    .sort((one, other) => other.parting.merit - one.parting.merit)
    .slice(0, TRIES)
    // An attack that has ended can also be grouped with those that end later.
    .flatMap(({ cell, parting }) =>
      his.ends[cell % his.size] ? [parting, partingAt(cell, his.rounds - 1)] : [parting],
    );
  for (const parting of tries) parting.improve(traffic);
  return tries.reduce((best, parting) => (parting.merit > best.merit ? parting : best));
}

/** See `Parting`. A patrol with a large sacrifice would give way to another, so a cost grows more slowly than the sacrifice. */
function costsOf(board: Board, region: Region, lottery: Lottery, weights: Weights): Float64Array[] {
  const worths = board.worths(weights);
  return lottery
    .toSorted((one, other) => other.probability - one.probability)
    .slice(0, Math.ceil(MOST_SACRIFICES / region.length))
    .map(({ pair, probability }) => {
      const costs = sacrificesOf(board, region, pair.plan, worths);
      for (let cell = 0; cell < costs.length; cell++) costs[cell] = probability * Math.sqrt(costs[cell]);
      return costs;
    });
}
