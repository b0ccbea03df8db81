import type { Site } from "@atsg/toolkit/site-file";
import type { VNode } from "preact";
import type { Door } from "../site/doors.js";
import { lengthOf } from "../site/lengths.js";
import { distance, type Point } from "../site/positions.js";
import { revealDetails } from "../panel/focus.js";
import { select, selectedDoor } from "../site/selection.js";
import { DOT, type Size } from "./camera.js";

/** Past this many rooms every door is straight, since looking for rooms in the way would slow a drag. */
const MOST_FOR_BENDS = 200;

/** The pixels between two rooms that a walk's time needs at least, and for each letter if it is to stand on one line. */
const LABEL = { least: 9, letter: 6.5 };

interface DoorsProps {
  readonly site: Site;
  readonly doors: readonly (Door & { readonly walk: number })[];
  /** Where each room is on the screen. */
  readonly places: ReadonlyMap<string, Point>;
  readonly room: Size;
}

/** The doors, as lines between the rooms. The keyboard reaches a door through its room's details. */
export function Doors({ site, doors, places, room }: DoorsProps): VNode {
  const selected = selectedDoor.value;
  const obstacles = places.size <= MOST_FOR_BENDS ? [...places.values()] : [];
  const labels: VNode[] = [];
  const lines = doors.map(({ from, to, oneWay, walk }) => {
    const [start, end] = [places.get(from)!, places.get(to)!];
    // The line is drawn along the x axis, and then turned into place.
    const [length, bend] = [distance(start, end), bendOf(start, end, obstacles, room)];
    const angle = (Math.atan2(end.y - start.y, end.x - start.x) * 180) / Math.PI;
    const turned = `translate(${start.x} ${start.y}) rotate(${angle})`;
    const line = `M0 0Q${length / 2} ${2 * bend} ${length} 0`;
    const [across, down] = [Math.abs(end.x - start.x) - room.width, Math.abs(end.y - start.y) - room.height];
    if (walk > 1 && room.width > DOT && Math.max(across, down) > LABEL.least) {
      const text = site.clock ? lengthOf(walk, site) : String(walk);
      const rows = down < LABEL.least && across < LABEL.letter * text.length ? text.split(" ") : [text];
      labels.push(
        <text transform={`${turned} translate(${length / 2 - (oneWay ? 16 : 0)} ${bend}) rotate(${-angle})`}>
          {rows.map((row, at) => (
            <tspan x={0} y={`${at - (rows.length - 1) / 2}em`}>
              {row}
            </tspan>
          ))}
        </text>,
      );
    }
    return (
      <g
        class={selected?.from === from && selected.to === to ? "way selected" : "way"}
        transform={turned}
        onClick={() => select(from, to) && revealDetails()}
      >
        <path class="reach" d={line} />
        <path d={line} />
        {oneWay && <path class="arrow" d={`M${length / 2 + 8} ${bend}l-15 -8v16z`} />}
      </g>
    );
  });
  return (
    <>
      <g>{lines}</g>
      <g class="walk-times">{labels}</g>
    </>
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
