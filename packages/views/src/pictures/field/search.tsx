import { mapOf, type SearchGame, searchRounds } from "@atsg/games";
import type { Problem, SearchTerms, SolutionRecord } from "@atsg/toolkit";
import { formatShare } from "@atsg/toolkit/wording";
import type { VNode } from "preact";
import { FloorDrawing } from "../../floor/drawing.js";
import { attackerSpot, FloorToken } from "../../floor/tokens.js";
import { FloorRoute } from "../../floor/ways.js";
import { formatBrief } from "../../parts/amounts.js";
import { mapOfRooms } from "../../placement/mapping.js";
import { RoundByRound, shaded } from "./rounds.js";
import { inRows } from "./rows.js";

const LEGEND =
  "Blue is the chance that a unit goes to a vertex, if the attacker is still free. Red is his route. " +
  "Dashed boxes are the starts, and a gold tag says what a target pays him. Arrows mark one-way edges; loops are not drawn.";

/** A solved Search game: where the units and the attacker go in each round. */
export async function drawSearch(
  problem: Problem<SearchGame>,
  record: SolutionRecord & SearchTerms,
): Promise<VNode> {
  const { game } = problem;
  const { targets, defenderStartingPositions, attackerStartingPosition } = game.setup;
  const tags = new Map(targets.map(({ position, payoff }) => [position, formatBrief(payoff)]));
  const vertices = mapOf(game);
  const positions = inRows(vertices);
  const map = await mapOfRooms(
    vertices.map(({ successors }, vertex) => ({
      name: String(vertex),
      position: positions[vertex],
      exits: successors.filter((next) => next !== vertex),
      loss: tags.has(vertex) ? 1 : undefined,
      guardStart: defenderStartingPositions.includes(vertex),
      attackerStart: vertex === attackerStartingPosition,
    })),
  );
  const rounds = searchRounds(game, record).map(({ attacker, units, capture }, before) => ({
    caption:
      `He ${attacker === record.attack[before] ? "stays at" : "goes to"} ${attacker}.` +
      (capture > 0 ? ` He is caught here in ${formatShare(capture, 0)} of all plays.` : ""),
    drawing: (
      <FloorDrawing
        map={map}
        label={`The graph in round ${before + 1}`}
        state={(vertex) => ({ ...shaded(units[vertex]), tag: tags.get(vertex) })}
        under={<FloorRoute map={map} route={record.attack.slice(0, before + 2)} player="attacker" />}
      >
        <FloorToken player="attacker" at={attackerSpot(map, attacker)} />
      </FloorDrawing>
    ),
  }));
  return <RoundByRound problem={problem} record={record} legend={LEGEND} rounds={rounds} />;
}
