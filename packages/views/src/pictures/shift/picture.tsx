import type { ShiftReport, SiteTerms, SolutionRecord } from "@atsg/toolkit";
import { shiftText } from "@atsg/toolkit/wording";
import type { VNode } from "preact";
import { FloorDrawing } from "../../floor/drawing.js";
import type { FloorMap } from "../../floor/floor-map.js";
import { FloorLegend } from "../../floor/legend.js";
import { FloorRoute } from "../../floor/ways.js";
import { Sections } from "../../parts/sections.js";
import { floorMapOf } from "../../placement/mapping.js";
import type { FloorProblem } from "../floor-plan/floor-answer.js";
import { HeatMap } from "./heat-map.js";

type ShiftRecord = SolutionRecord & ShiftReport & Pick<SiteTerms, "patrols">;

/** A plan for a whole shift: where and when it is weakest, and where its guards spend the night. It shows no single night. */
export async function drawShift(
  problem: FloorProblem,
  solution: SolutionRecord & ShiftReport,
): Promise<VNode> {
  const record = solution as ShiftRecord;
  const { attacks, windows } = shiftText(problem, record);
  return (
    <>
      {record.exposure.length > 0 && <HeatMap report={record} clock={record.game.clock} />}
      <div class="story">
        <Sections sections={attacks} />
      </div>
      <Sections sections={windows} />
      <ShiftMap map={await floorMapOf(problem.game)} record={record} />
    </>
  );
}

function ShiftMap({ map, record }: { map: FloorMap; record: ShiftRecord }): VNode {
  const shares = timeShares(record);
  const most = Math.max(...shares.values());
  const indices = new Map(map.rooms.map(({ name }, room) => [name, room]));
  const [attack] = record.worstAttacks;
  // On a map a walk is the line between two rooms, so only the outside keeps its null.
  const route = [null, ...attack.route.flatMap((room) => (room === null ? [] : indices.get(room)!))];
  const state = (room: number): { shade: number; note?: string } => {
    const share = shares.get(map.rooms[room].name) ?? 0;
    const percent = Math.round(100 * share);
    return { shade: share && (share / most) ** 2, note: percent > 0 ? `${percent}%` : undefined };
  };
  return (
    <section class="shift-map">
      <h2>Where the guards spend the shift</h2>
      <p class="note">
        Each room shows the share of the shift in which a guard is there, over all nights.
        {attack.strike && " The red line is the attack told above."}
      </p>
      <div class="scroll" tabindex={0} role="group" aria-label="The floor plan, which scrolls">
        <FloorDrawing
          map={map}
          state={state}
          under={<FloorRoute map={map} route={route} player="attacker" />}
        />
      </div>
      <FloorLegend map={map} people={false} />
    </section>
  );
}

/** By room, the share of the rounds that some guard ends there. */
function timeShares({ patrols }: ShiftRecord): Map<string | null, number> {
  const shares = new Map<string | null, number>();
  for (const { probability, routes } of patrols) {
    const rounds = routes[0]?.length - 1;
    for (let round = 1; round <= rounds; round++)
      for (const room of new Set(routes.map((route) => route[round])))
        shares.set(room, (shares.get(room) ?? 0) + probability / rounds);
  }
  shares.delete(null);
  return shares;
}
