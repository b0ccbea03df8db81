// The players on a floor drawing. Guards stand along a room's lower wall, and the attacker at its upper left corner.
import type { VNode } from "preact";
import type { FloorMap } from "./floor-map.js";
import type { Point } from "./geometry.js";

/** The distance between two guards of a team, where the wall is long enough. */
const GUARD_SPACING = 22;

/** Where a guard, counted from 0, stands in a room. Each has a spot of her own, so that none hides another. */
export function guardSpot({ rooms, box }: FloorMap, room: number, guard: number, guards: number): Point {
  const spacing = Math.min(GUARD_SPACING, (box.width + GUARD_SPACING) / guards);
  return {
    x: rooms[room].x + Math.round((guard - (guards - 1) / 2) * spacing),
    y: rooms[room].y + box.height / 2,
  };
}

/** Where the attacker stands in a room. */
export function attackerSpot({ rooms, box }: FloorMap, room: number): Point {
  return { x: rooms[room].x - box.width / 2, y: rooms[room].y - box.height / 2 + 18 };
}

interface Props {
  readonly player: "attacker" | "guard";
  /** Without it the token is hidden. It glides when this changes. */
  readonly at?: Point;
  /** A guard's number. */
  readonly label?: string;
}

/** A guard as a blue disc, or the attacker as a red diamond. It goes among the children of a `FloorDrawing`. */
export function FloorToken({ player, at, label }: Props): VNode {
  return (
    <g class={`token of-${player}`} style={at ? { translate: `${at.x}px ${at.y}px` } : { display: "none" }}>
      {player === "guard" ? <circle r={11} /> : <path d="M0,-13L12,0L0,13L-12,0Z" />}
      {label && <text>{label}</text>}
    </g>
  );
}
