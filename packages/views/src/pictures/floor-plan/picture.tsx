import type { SolutionRecord } from "@atsg/toolkit";
import { isolated } from "@atsg/toolkit/wording";
import type { Layout } from "@atsg/warehouse";
import type { VNode } from "preact";
import { formatFigure } from "../../parts/amounts.js";
import { Scripted } from "../../parts/scripted.js";
import { Table } from "../../parts/table.js";
import { floorMapOf } from "../../placement/mapping.js";
import { connectRounds, connectZoom } from "./controls.js";
import { floorAnswerOf, type FloorProblem } from "./floor-answer.js";
import { Player } from "./player.js";
import { ExpectedAttack, Risks } from "./risks.js";
import { sceneOf } from "./scene.js";
import { Timelines } from "./timelines.js";

/** More timelines make a page slow. A plan with a guarantee keeps it only as a whole, and so is given more room. */
const MOST_PATROLS = { plain: 100, guaranteed: 1000 };

/** A map of more pixels than this has the page's whole width. */
const WIDE_MAP = 800;

/** A solved site or Warehouse Game: the floor plan to play, the risk at each target, and the patrols. */
export async function drawFloorPlan(problem: FloorProblem, record: SolutionRecord): Promise<VNode> {
  const { game } = problem;
  const map = await floorMapOf(game);
  const answer = floorAnswerOf(problem, record);
  const attacks = [answer.expected, ...answer.targets.flatMap(({ attack }) => attack ?? [])];
  const count = MOST_PATROLS[record.guarantee === undefined ? "plain" : "guaranteed"];
  return (
    <Scripted
      class="floor-plan"
      data={sceneOf(map, answer, attacks, count)}
      connect={[connectRounds, connectZoom]}
    >
      <div
        class={map.bounds.width > WIDE_MAP || answer.targets.length === 0 ? "overview" : "overview abreast"}
      >
        <ExpectedAttack answer={answer} />
        <Player {...{ map, answer, attacks, count }} />
        {answer.targets.length > 0 && <Risks {...{ answer, attacks }} />}
      </div>
      <Timelines {...{ map, answer, count }} />
      {"layout" in game && <Payoffs layout={game.layout} names={answer.names} />}
    </Scripted>
  );
}

/** In a Warehouse Game, what a capture pays differs from room to room. */
function Payoffs({ layout, names }: { layout: Layout; names: readonly string[] }): VNode {
  return (
    <details>
      <summary>Rooms and payoffs (defender / attacker)</summary>
      <Table
        columns={["Room", "Doors to", "Capture", "Theft"]}
        align="llr"
        stacks
        items={layout.rooms}
        cells={({ name, exits, interception, attack }, room) => [
          name ? `${isolated(name)} (${room})` : room,
          exits.map((exit) => isolated(names[exit])).join(", "),
          ...[interception, attack].map(
            (pair) => pair && `${formatFigure(pair.leader)} / ${formatFigure(pair.follower)}`,
          ),
        ]}
      />
    </details>
  );
}
