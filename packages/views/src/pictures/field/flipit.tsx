import { type FlipItGame, flipItRounds, mapOf } from "@atsg/games";
import type { Problem, SolutionRecord } from "@atsg/toolkit";
import { formatShare, listed } from "@atsg/toolkit/wording";
import type { VNode } from "preact";
import { FloorDrawing } from "../../floor/drawing.js";
import { mapOfRooms } from "../../placement/mapping.js";
import { RoundByRound, shaded } from "./rounds.js";

const LEGEND =
  "Blue is the chance that the defender flips a vertex. A gold tag is the chance that the attacker owns it " +
  "after the round. A red arrow marks an entry node, and an edge leads to the vertex that it opens.";

/** A solved FlipIt game: what both players flip in each round, and who then owns what. */
export async function drawFlipIt(problem: Problem<FlipItGame>, record: SolutionRecord): Promise<VNode> {
  const { game } = problem;
  const map = await mapOfRooms(
    mapOf(game).map(({ successors }, vertex) => ({
      name: String(vertex),
      exits: successors.filter((next) => next !== vertex),
      loss: game.setup.defenderRewards[vertex],
      entrance: game.setup.entryNodes.includes(vertex),
      guardStart: false,
    })),
  );
  const rounds = flipItRounds(game, record).map(({ defenderPicks, attackerPicks, attackerOwns }, before) => ({
    caption: attackerText(attackerPicks),
    drawing: (
      <FloorDrawing
        map={map}
        label={`The network in round ${before + 1}`}
        state={(vertex) => ({
          ...shaded(defenderPicks[vertex]),
          tag: attackerOwns[vertex] > 0 ? `his ${formatShare(attackerOwns[vertex], 0)}` : "",
        })}
      />
    ),
  }));
  return <RoundByRound problem={problem} record={record} legend={LEGEND} rounds={rounds} />;
}

/** His move is uncertain if it depends on the points that he has collected. */
function attackerText(picks: readonly number[]): string {
  const flips = picks.flatMap((chance, vertex) => {
    const share = formatShare(chance, 0);
    return chance > 0 ? `${vertex}${share === "100%" ? "" : ` (${share})`}` : [];
  });
  return flips.length > 0 ? `He flips ${listed(flips)}.` : "He passes.";
}
