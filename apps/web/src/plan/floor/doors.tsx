import type { VNode } from "preact";
import type { Door } from "../site/edits.js";
import type { Point } from "../site/positions.js";
import { select, selectedDoor } from "../site/selection.js";

/** The doors as lines between the rooms' `places` on the screen. The keyboard reaches a door through its room's details. */
export function Doors({
  doors,
  places,
}: {
  doors: readonly Door[];
  places: ReadonlyMap<string, Point>;
}): VNode {
  const selected = selectedDoor.value;
  return (
    <g>
      {doors.map(({ from, to, oneWay }) => {
        const [start, end] = [places.get(from)!, places.get(to)!];
        const line = `M${start.x} ${start.y}L${end.x} ${end.y}`;
        const angle = (Math.atan2(end.y - start.y, end.x - start.x) * 180) / Math.PI;
        const middle = `translate(${(start.x + end.x) / 2} ${(start.y + end.y) / 2}) rotate(${angle})`;
        const isSelected = selected?.from === from && selected.to === to;
        return (
          <g class={isSelected ? "way selected" : "way"} onClick={() => select(from, to)}>
            <path class="reach" d={line} />
            <path d={line} />
            {oneWay && <path class="arrow" d="M-6-7L7 0L-6 7Z" transform={middle} />}
          </g>
        );
      })}
    </g>
  );
}
