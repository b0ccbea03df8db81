import type { SiteTerms } from "@atsg/toolkit";
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { solved } from "../../state/plans.js";
import type { Backdrop } from "../../state/step.js";
import { work } from "../../state/work.js";
import { useKeptFocus } from "../panel/focus.js";
import { drawn, news, site } from "../site/editing.js";
import { panel } from "../site/selection.js";
import { isAdjusting, scaleBackdrop } from "./backdrop.js";
import { Floor } from "./floor.js";
import { Legend } from "./marks.js";
import { momentOf, Player } from "./patrols.js";
import { addRoomBeside, doorStart, pickTool, tool, TOOLS } from "./tools.js";

/** The drawing with its tools above it, and its legend and player below. */
export function Board(): VNode {
  const shown = drawn.value;
  const isFaulty = !site.value;
  const terms = solved.value?.record as Partial<SiteTerms> | undefined;
  const moment = terms?.patrols?.[0].routes ? momentOf(terms as SiteTerms) : undefined;
  const { backdrop } = work.value;
  const board = useRef<HTMLElement>(null);
  useKeptFocus(board);
  return (
    <section ref={board} class="board card" aria-label="Drawing">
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
        <div class="news small" role="status">
          {news.value && <p class="notice">{news.value}</p>}
        </div>
        {isFaulty ? (
          <div class="over card stack">
            <p>The text has a fault, so the drawing is on hold.</p>
            <button onClick={() => (panel.value = "text")}>Show the fault</button>
          </div>
        ) : (
          shown?.site.rooms.length === 0 &&
          !(backdrop && isAdjusting.value) && (
            <div class="over stack">
              <p class="muted">Double-click anywhere to add a room.</p>
              <button onClick={() => addRoomBeside()}>Add the first room</button>
            </div>
          )
        )}
      </div>
      <div class="board-foot">
        {backdrop && isAdjusting.value ? (
          <Adjusting backdrop={backdrop} />
        ) : moment && shown && tool.value === TOOLS[0] ? (
          <Player site={shown.site} moment={moment} />
        ) : (
          <p class="hint small" role="status">
            {doorStart.value === undefined ? tool.value.hint : `From ${doorStart.value} to which room?`}
          </p>
        )}
        <Legend site={shown?.site} hasPlan={moment !== undefined} />
      </div>
    </section>
  );
}

function Adjusting({ backdrop }: { backdrop: Backdrop }): VNode {
  return (
    <div class="hint row small">
      Drag it, or its corner.
      <button onClick={() => scaleBackdrop(backdrop, -1)}>Smaller</button>
      <button onClick={() => scaleBackdrop(backdrop, 1)}>Larger</button>
      <button class="primary" onClick={() => (isAdjusting.value = false)}>
        Done
      </button>
    </div>
  );
}
