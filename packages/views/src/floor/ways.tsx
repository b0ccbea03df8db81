// The lines of a floor drawing: doors, entrances, and routes through them.
import type { VNode } from "preact";
import type { FloorMap, MapRoom } from "./floor-map.js";
import { along, heading, type Point } from "./geometry.js";

const pair = ({ x, y }: Point): string => `${Math.round(x)},${Math.round(y)}`;

interface WayProps {
  readonly map: FloorMap;
  readonly from: number;
  readonly to: number;
  readonly bend: number;
  readonly kind: string;
  readonly arrow: boolean;
}

/** A line between two rooms' centres. Its arrow stands in the middle, since the rooms cover its ends. */
export function Way({ map: { rooms }, from, to, bend, kind, arrow }: WayProps): VNode {
  const [start, end] = [rooms[from], rooms[to]];
  const middle = along(start, end, 0.5, bend);
  return (
    <g class={kind}>
      <path class="line" d={`M${pair(start)}Q${pair(along(start, end, 0.5, 2 * bend))} ${pair(end)}`} />
      {arrow && (
        <path
          class="head"
          d="M-6,-7L7,0L-6,7Z"
          transform={`translate(${pair(middle)})rotate(${heading(start, end)})`}
        />
      )}
    </g>
  );
}

/** An arrow from outside into an entrance. */
export function EntranceArrow({ room, kind }: { room: MapRoom; kind: string }): VNode {
  const outside = room.outside ?? room;
  const inward = { x: Math.sign(room.x - outside.x), y: Math.sign(room.y - outside.y) };
  return (
    <path
      class={kind}
      d="M-9,-3.5H0V-9L11,0L0,9V3.5H-9Z"
      transform={`translate(${pair(outside)})rotate(${heading({ x: 0, y: 0 }, inward)})`}
    />
  );
}

interface RouteProps {
  readonly map: FloorMap;
  /** The start, and then the room after each round. Null is outside. */
  readonly route: readonly (number | null)[];
  readonly player: "attacker" | "guard";
}

/** The doors that a route passes, with arrows. It goes into the `under` of a `FloorDrawing`. */
export function FloorRoute({ map, route, player }: RouteProps): VNode {
  const steps = route.slice(1).map((to, played) => {
    const from = route[played];
    if (to === null || to === from) return undefined;
    return (
      <g class="step" data-round={played + 1}>
        {from === null ? (
          <EntranceArrow room={map.rooms[to]} kind="head" />
        ) : (
          <Way map={map} from={from} to={to} bend={bendBetween(map, from, to)} kind="way" arrow />
        )}
      </g>
    );
  });
  return <g class={`route of-${player}`}>{steps}</g>;
}

/** The point at a share of the way from one room to the next. */
export function pointOnWay(map: FloorMap, from: number, to: number, share: number): Point {
  return along(map.rooms[from], map.rooms[to], share, bendBetween(map, from, to));
}

function bendBetween({ doors }: FloorMap, from: number, to: number): number {
  const door = doors.find(
    (each) => (each.from === from && each.to === to) || (each.from === to && each.to === from),
  );
  return door ? (door.from === from ? door.bend : -door.bend) : 0;
}
