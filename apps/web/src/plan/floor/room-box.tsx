import type { Site, SiteRoom } from "@atsg/toolkit/site-file";
import { DoorOpen, Gem, Shield } from "lucide-preact";
import type { VNode } from "preact";
import { guardsIn } from "../site/edits.js";
import type { Point } from "../site/positions.js";

const COMPACT = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });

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
  const [isEntrance, guards] = [site.entrances.includes(name), guardsIn(site, name)];
  const roles = [isEntrance && "entrance", target && "target", guards > 0 && "a guard starts here"];
  return (
    <button
      class={`place${target ? " prized" : ""}${isSelected ? " selected" : ""}`}
      style={{ left: `${place.x}px`, top: `${place.y}px`, "--presence": presence ?? 0 }}
      data-room={name}
      title={name}
      aria-label={[name, ...roles].filter(Boolean).join(", ")}
      aria-current={isSelected || undefined}
      tabIndex={isTabStop ? 0 : -1}
    >
      <span
        class="place-name"
        style={{ "--letters": Math.max(...name.split(/[ -]/).map(({ length }) => length), 1) }}
      >
        {name}
      </span>
      {isEntrance && (
        <span class="badge entrance">
          <DoorOpen />
        </span>
      )}
      {target && (
        <span class="badge loss">
          <Gem />
          {COMPACT.format(target.loss)}
        </span>
      )}
      {guards > 0 && (
        <span class="badge start">
          <Shield />
          {guards > 1 && guards}
        </span>
      )}
      {presence !== undefined && presence >= 0.005 && (
        <span class="badge chance">{Math.round(100 * presence)}%</span>
      )}
    </button>
  );
}
