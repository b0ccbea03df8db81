import type { Site, SiteRoom } from "@atsg/toolkit/site-file";
import type { VNode } from "preact";
import type { Point } from "../site/positions.js";
import { Badge, MARKS } from "./marks.js";

const CORNERS = [...new Set(MARKS.map(({ corner }) => corner))];

interface RoomBoxProps {
  readonly site: Site;
  readonly room: SiteRoom;
  readonly place: Point;
  readonly isSelected: boolean;
  /** Whether Tab stops here. From that one room, the arrow keys lead to the others. */
  readonly isTabStop: boolean;
  /** The chance that a guard is here, if a plan is shown. */
  readonly presence?: number;
}

/** A room on the drawing. The drawing itself handles its clicks and keys. */
export function RoomBox({ site, room, place, isSelected, isTabStop, presence }: RoomBoxProps): VNode {
  const { name, target } = room;
  const marks = MARKS.filter((mark) => mark.on(room, site));
  return (
    <button
      class={`place${target ? " prized" : ""}${isSelected ? " selected" : ""}`}
      style={{ left: `${place.x}px`, top: `${place.y}px`, "--presence": presence ?? 0 }}
      data-room={name}
      title={name}
      aria-label={[name, ...marks.map(({ label }) => label.toLowerCase())].join(", ")}
      aria-current={isSelected || undefined}
      tabIndex={isTabStop ? 0 : -1}
    >
      <span
        class="place-name"
        style={{ "--letters": Math.max(...name.split(/[ -]/).map(({ length }) => length), 1) }}
      >
        {name}
      </span>
      {CORNERS.filter((corner) => marks.some((mark) => mark.corner === corner)).map((corner) => (
        <span key={corner} class={`corner ${corner.replace(" ", "-")}`}>
          {marks.map((mark) => mark.corner === corner && <Badge mark={mark} text={mark.on(room, site)} />)}
        </span>
      ))}
      {presence !== undefined && presence >= 0.005 && (
        <span class="badge chance">{Math.round(100 * presence)}%</span>
      )}
    </button>
  );
}
