import type { Problem, SolutionRecord, WarehouseTerms } from "@atsg/toolkit";
import { formatPayoff } from "@atsg/toolkit/wording";
import { doorsOf, type Layout, type WarehouseGame } from "@atsg/warehouse";
import type { VNode } from "preact";
import { AnswerSections } from "../../parts/sections.js";
import { Table } from "../../parts/table.js";
import { SCRIPT } from "./controls.js";
import { Drawing, Legend } from "./drawing.js";
import { placeRooms } from "../../placement/placement.js";
import { timelineOf } from "./timeline.js";

/** A solved Warehouse Game: the floor plan with a slider for the rounds, the patrols, the attack and the rooms. */
export async function drawWarehouse(
  problem: Problem<WarehouseGame>,
  record: SolutionRecord & WarehouseTerms,
): Promise<VNode> {
  const { layout } = problem.game;
  const { patrols, attack } = record;
  const names = record.game.rooms;
  const doors = doorsOf(layout);
  const points = (await placeRooms(layout.rooms, doors)).map(({ x, y }) => ({ x: 140 * x, y: 140 * y }));
  return (
    <>
      <section class="floor-plan">
        <h2>Floor plan</h2>
        <div class="controls">
          <button id="play" type="button">
            Play
          </button>
          <label for="round">Round</label>
          <input id="round" type="range" min={0} max={layout.rounds} value={0} autocomplete="off" />
          <span id="round-shown" aria-hidden="true" />
          <span>
            <button id="zoom-out" type="button" aria-label="Zoom out">
              −
            </button>{" "}
            <button id="zoom-in" type="button" aria-label="Zoom in">
              +
            </button>
          </span>
          <label>
            <input id="payoffs" type="checkbox" checked /> Payoffs
          </label>
        </div>
        <p id="caption" aria-live="polite" />
        <div class="view" tabindex={0} role="group" aria-label="The floor plan, which scrolls when zoomed">
          <Drawing
            {...{ layout, doors, points, attack }}
            frames={timelineOf(layout, patrols, attack, names)}
          />
        </div>
        <Legend />
        <p class="note">
          Beside each room stand the payoffs of an interception there: the{" "}
          <span class="defender">defender's</span> above the <span class="attacker">attacker's</span>. A
          target has a second column, for a successful attack.
        </p>
        <script dangerouslySetInnerHTML={{ __html: SCRIPT }} />
      </section>
      <AnswerSections problem={problem} record={record} />
      <Rooms layout={layout} />
    </>
  );
}

function Rooms({ layout: { rooms, defenderStart, attackerStart } }: { layout: Layout }): VNode {
  return (
    <details>
      <summary>Rooms and payoffs (defender / attacker)</summary>
      <Table
        columns={["Room", "Name", "Start of", "Doors to", "Interception", "Successful attack"]}
        items={rooms}
        cells={({ name, exits, interception, attack }, room) => [
          room,
          name,
          [room === defenderStart && "defender", room === attackerStart && "attacker"]
            .filter(Boolean)
            .join(", "),
          exits.join(", "),
          ...[interception, attack].map(
            (pair) => pair && `${formatPayoff(pair.leader)} / ${formatPayoff(pair.follower)}`,
          ),
        ]}
      />
    </details>
  );
}
