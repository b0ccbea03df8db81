import type { Site, SiteRoom } from "@atsg/toolkit/site-file";
import { Eye } from "lucide-preact";
import type { VNode } from "preact";
import { distance, type Point } from "../site/positions.js";

/** A line of sight bows to one side by this many pixels, to keep clear of a door between the same rooms. */
const BOW = 26;

interface SightLinesProps {
  readonly site: Site;
  readonly places: ReadonlyMap<string, Point>;
  readonly selected?: string;
}

/** The views, as faint dotted lines. Those from the selected room stand out. */
export function SightLines({ site, places, selected }: SightLinesProps): VNode {
  const lines = site.rooms.flatMap(({ name, views = {} }) =>
    Object.keys(views).map((seen) => {
      const [start, end] = [places.get(name)!, places.get(seen)!];
      const bow = (2 * BOW) / (distance(start, end) || 1);
      const x = (start.x + end.x) / 2 + bow * (end.y - start.y);
      const y = (start.y + end.y) / 2 - bow * (end.x - start.x);
      return (
        <path
          class={name === selected ? "sight selected" : "sight"}
          d={`M${start.x} ${start.y}Q${x} ${y} ${end.x} ${end.y}`}
        />
      );
    }),
  );
  return <g>{lines}</g>;
}

/** On each room that is seen from a room, the chance of that view. */
export function SightChances({
  room,
  places,
}: {
  room: SiteRoom;
  places: ReadonlyMap<string, Point>;
}): VNode {
  return (
    <div aria-hidden="true">
      {Object.entries(room.views ?? {}).map(([seen, chance]) => (
        <span
          class="badge start seen"
          style={{ left: `${places.get(seen)!.x}px`, top: `${places.get(seen)!.y}px` }}
        >
          <Eye />
          {Number((100 * chance).toPrecision(3))}%
        </span>
      ))}
    </div>
  );
}
