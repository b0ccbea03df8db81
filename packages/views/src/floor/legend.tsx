import type { VNode } from "preact";
import type { FloorMap } from "./floor-map.js";
import { FloorToken } from "./tokens.js";
import { EntranceArrow } from "./ways.js";

const CENTRE = { x: 0, y: 0 };

/** What the marks on a floor drawing mean. `target` says what stands on a target's tag. */
export function FloorLegend({
  map,
  target = "target, with its loss",
  people = true,
}: {
  map: FloorMap;
  target?: string;
  /** False for a drawing on which no guard or attacker stands. */
  people?: boolean;
}): VNode {
  const { rooms, doors } = map;
  const entrance = { ...rooms[0], x: 1, y: 0, outside: CENTRE };
  const entries: [shown: boolean, meaning: string, mark: VNode][] = [
    [true, "chance that a guard is there", <Swatch kind="" shade={0.7} />],
    [true, target, <Swatch kind="target" />],
    [rooms.some(({ outside }) => outside), "entrance", <EntranceArrow room={entrance} kind="entrance" />],
    [rooms.some(({ guardStart }) => guardStart), "a guard's start", <Swatch kind="home" />],
    [rooms.some(({ attackerStart }) => attackerStart), "attacker's start", <Swatch kind="spawn" />],
    [
      doors.some(({ oneWay }) => oneWay),
      "one-way door",
      <g class="door">
        <path class="line" d="M-14,0H14" />
        <path class="head" d="M-6,-7L7,0L-6,7Z" />
      </g>,
    ],
    [people, "guard", <FloorToken player="guard" at={CENTRE} />],
    [people, "attacker", <FloorToken player="attacker" at={CENTRE} />],
  ];
  return (
    <ul class="floor-legend">
      {entries
        .filter(([shown]) => shown)
        .map(([, meaning, mark]) => (
          <li>
            <svg class="floor" viewBox="-14 -14 28 28" aria-hidden="true">
              {mark}
            </svg>
            {meaning}
          </li>
        ))}
    </ul>
  );
}

function Swatch({ kind, shade = 0 }: { kind: string; shade?: number }): VNode {
  const outline = { x: -12, y: -10, width: 24, height: 20, rx: 5 };
  return (
    <g class={kind}>
      <rect class="walls" {...outline} />
      <rect class="presence" {...outline} style={{ "--shade": String(shade) }} />
    </g>
  );
}
