import type { SiteTerms } from "@atsg/toolkit";
import { DoorOpen, Gem, Shield } from "lucide-preact";
import type { VNode } from "preact";
import { solved } from "../../state/plans.js";
import { drawn, site } from "../site/editing.js";
import { panel } from "../site/selection.js";
import { Floor } from "./floor.js";
import { momentOf, Player } from "./patrols.js";
import { addRoomBeside, doorStart, pickTool, tool, TOOLS } from "./tools.js";

/** The drawing with its tools above it, and its legend and player below. */
export function Board(): VNode {
  const shown = drawn.value;
  const isFaulty = !site.value;
  const terms = solved.value?.record as Partial<SiteTerms> | undefined;
  const moment = terms?.patrols?.[0].routes ? momentOf(terms as SiteTerms) : undefined;
  return (
    <section class="board card" aria-label="Drawing">
      <div class="tools" role="group" aria-label="Drawing tools">
        {TOOLS.map((each) => (
          <button
            class="quiet"
            aria-pressed={each === tool.value}
            disabled={isFaulty}
            title={`${each.label} (${each.key.toUpperCase()})`}
            onClick={() => pickTool(each)}
          >
            <each.Icon />
            {each.label}
          </button>
        ))}
      </div>
      <div class="stage">
        <div class="stage-floor" inert={isFaulty}>
          {shown && <Floor key={shown.opening} site={shown.site} moment={moment} />}
        </div>
        {isFaulty ? (
          <div class="over card stack">
            <p>The text has a fault, so the drawing is on hold.</p>
            <button onClick={() => (panel.value = "text")}>Show the fault</button>
          </div>
        ) : (
          shown?.site.rooms.length === 0 && (
            <div class="over stack">
              <p class="muted">Double-click anywhere to add a room.</p>
              <button onClick={() => addRoomBeside()}>Add the first room</button>
            </div>
          )
        )}
      </div>
      <div class="board-foot">
        {moment && shown && tool.value === TOOLS[0] ? (
          <Player site={shown.site} moment={moment} />
        ) : (
          <p class="hint small" role="status">
            {doorStart.value === undefined ? tool.value.hint : `From ${doorStart.value} to which room?`}
          </p>
        )}
        <ul class="marks small muted">
          <li>
            <span class="badge entrance">
              <DoorOpen />
            </span>
            Entrance
          </li>
          <li>
            <span class="badge loss">
              <Gem />
            </span>
            Target and loss
          </li>
          {shown?.site.rooms.some(({ walks }) => walks) && (
            <li>
              <strong>2</strong>Rounds of a walk
            </li>
          )}
          {moment ? (
            <li>
              <span class="badge chance">%</span>Chance of a guard
            </li>
          ) : (
            <li>
              <span class="badge start">
                <Shield />
              </span>
              A guard starts here
            </li>
          )}
        </ul>
      </div>
    </section>
  );
}
