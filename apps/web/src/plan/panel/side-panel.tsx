import { ChevronLeft } from "lucide-preact";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { focusFault } from "../../parts/field.js";
import { solved } from "../../state/plans.js";
import { work } from "../../state/work.js";
import { Summary } from "../answer/summary.js";
import { checked, site } from "../site/editing.js";
import { panel, select, selectedDoor, selectedRoom, selection } from "../site/selection.js";
import { DoorDetails } from "./door-details.js";
import { focusDrawing, useKeptFocus } from "./focus.js";
import { GameDetails } from "./game-details.js";
import { notes } from "./notes.js";
import { RoomDetails } from "./room-details.js";
import { SiteDetails } from "./site-details.js";
import { TextPanel } from "./text-panel.js";

const PARTS = { details: "Details", text: "Text", answer: "Answer" } as const;

/** Beside the drawing: the details of what is selected, the file's text, or the answer. */
export function SidePanel(): VNode {
  const open = panel.value === "answer" && !solved.value ? "details" : panel.value;
  const noteCount = checked.value?.draft ? 0 : notes.value.length;
  const side = useRef<HTMLElement>(null);
  useKeptFocus(side);
  useLayoutEffect(() => side.current!.querySelector(".side-body")?.scrollTo(0, 0), [selection.value.join()]);
  const isPicked = open === "details" && (selectedRoom.value ?? selectedDoor.value);
  return (
    <section ref={side} class={`side card${isPicked ? " picked" : ""}`} aria-label="Details, text and answer">
      <div class="parts" role="group" aria-label="What the panel shows">
        {(Object.keys(PARTS) as (keyof typeof PARTS)[]).map((part) => (
          <button
            aria-pressed={part === open}
            disabled={part === "answer" && !solved.value}
            onClick={() => focusFault(".side") || (panel.value = part)}
          >
            {PARTS[part]}
            {part === "text" && noteCount > 0 && (
              <span class={`count ${notes.value[0].severity}`}>{noteCount}</span>
            )}
          </button>
        ))}
      </div>
      {open === "text" ? (
        <TextPanel />
      ) : (
        <div class="side-body stack">
          {open === "answer" ? <Summary {...solved.value!} /> : <Details key={work.value.opening} />}
        </div>
      )}
    </section>
  );
}

function Details(): VNode {
  const [room, door] = [selectedRoom.value, selectedDoor.value];
  if (!checked.value) return <GameDetails />;
  if (!site.value) return <p class="muted">Mend the text to go on, or undo the last change.</p>;
  if (!room && !door) return <SiteDetails site={site.value} />;
  return (
    <>
      <button class="quiet back small" onClick={() => select() && focusDrawing()}>
        <ChevronLeft /> Whole site
      </button>
      {room ? <RoomDetails site={site.value} room={room} /> : <DoorDetails site={site.value} door={door!} />}
    </>
  );
}
