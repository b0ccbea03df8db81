import type { VNode } from "preact";
import type { Door } from "../site/edits.js";
import { distance, type Point } from "../site/positions.js";
import { select, selectedDoor } from "../site/selection.js";
import type { Size } from "./camera.js";

/** Past this many rooms every door is straight, since looking for rooms in the way would slow a drag. */
const MOST_FOR_BENDS = 200;

interface DoorsProps {
  readonly doors: readonly (Door & { readonly walk: number })[];
  /** Where each room is on the screen. */
  readonly places: ReadonlyMap<string, Point>;
  readonly room: Size;
}

/** The doors, as lines between the rooms. The keyboard reaches a door through its room's details. */
export function Doors({ doors, places, room }: DoorsProps): VNode {
  const selected = selectedDoor.value;
  const obstacles = places.size <= MOST_FOR_BENDS ? [...places.values()] : [];
  return (
    <g>
      {doors.map(({ from, to, oneWay, walk }) => {
        const [start, end] = [places.get(from)!, places.get(to)!];
        // The line is drawn along the x axis, and then turned into place.
        const [length, bend] = [distance(start, end), bendOf(start, end, obstacles, room)];
        const angle = (Math.atan2(end.y - start.y, end.x - start.x) * 180) / Math.PI;
        const line = `M0 0Q${length / 2} ${2 * bend} ${length} 0`;
        return (
          <g
            class={selected?.from === from && selected.to === to ? "way selected" : "way"}
            transform={`translate(${start.x} ${start.y}) rotate(${angle})`}
            onClick={() => select(from, to)}
          >
            <path class="reach" d={line} />
            <path d={line} />
            {oneWay && <path class="arrow" d={`M${length / 2 + 8} ${bend}l-15 -8v16z`} />}
            {walk > 1 && (
              <text transform={`translate(${length / 2 - (oneWay ? 16 : 0)} ${bend}) rotate(${-angle})`}>
                <title>A walk of {walk} rounds</title>
                {walk}
              </text>
            )}
          </g>
        );
      })}
    </g>
  );
}

/** How far to the side a door's middle must go to pass the rooms in its way. Through a room it would look like two doors. */
function bendOf(start: Point, end: Point, obstacles: readonly Point[], { width, height }: Size): number {
  const length = distance(start, end);
  const [cos, sin] = [(end.x - start.x) / length, (end.y - start.y) / length];
  const reach = (Math.abs(sin) * width + Math.abs(cos) * height) / 2;
  for (const { x, y } of obstacles) {
    const along = (x - start.x) * cos + (y - start.y) * sin;
    const aside = (y - start.y) * cos - (x - start.x) * sin;
    if (along > 1 && along < length - 1 && Math.abs(aside) < reach)
      return aside + (aside < -1 ? 1.5 : -1.5) * reach;
  }
  return 0;
}
