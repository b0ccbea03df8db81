// The floor plan, with the shapes of Figure 1b of the paper.
import type { Payoffs } from "@atsg/core";
import type { Door, Layout, Route } from "@atsg/warehouse";
import type { VNode } from "preact";
import { formatPayoff } from "@atsg/toolkit/wording";
import type { Scene } from "./controls.js";
import { boundsOf, type Point } from "../../floor/geometry.js";
import type { Frame } from "./timeline.js";

const RADIUS = 28;
const MARGIN = 76;
const LONGEST_NAME = 14;

/** Captions stand in the corners beside a room, clear of the doors of a grid, and so reach further to the right. */
const CAPTION = { left: 12, above: -41, below: 52, line: 15, column: 56, overhang: 60 };

const TRIANGLE = "M0,-44L40,26H-40Z";

interface Props {
  readonly layout: Layout;
  readonly doors: readonly Door[];
  readonly points: readonly Point[];
  readonly attack: Route;
  readonly frames: readonly Frame[];
}

/** The rooms and doors, and the attacker's route. The page's script shades the rooms from `frames`. */
export function Drawing({ layout, doors, points, attack, frames }: Props): VNode {
  const rooms = boundsOf(points, MARGIN);
  const whole = { ...rooms, width: rooms.width + CAPTION.overhang };
  const { left, top, width, height } = whole;
  const inPlay = new Set(
    frames.flatMap(({ attacker, defender }) => [attacker, ...defender.map(([room]) => room)]),
  );
  const action = boundsOf(
    [...inPlay].map((room) => points[room]),
    MARGIN,
  );
  const scene: Scene = { frames, whole, action };
  const steps = attack.slice(1).map((to, before) => ({ from: attack[before], to, round: before + 1 }));
  return (
    <svg
      id="plan"
      role="img"
      aria-label="The floor plan. The tables below hold the same facts."
      viewBox={`${left} ${top} ${width} ${height}`}
      style={{ "--width": width, "--height": height }}
      data-scene={JSON.stringify(scene)}
    >
      <defs>
        <Arrowhead id="one-way" size={12} />
        <Arrowhead id="onward" size={15} />
      </defs>
      {doors.map(({ from, to, oneWay }) => (
        <line class={oneWay ? "door one-way" : "door"} {...segment(points[from], points[to], oneWay)} />
      ))}
      {steps
        .filter(({ from, to }) => from !== to)
        .map(({ from, to, round }) => (
          <line class="step" data-round={round} {...segment(points[from], points[to], true)} />
        ))}
      {points.map((point, room) => (
        <RoomMark layout={layout} room={room} point={point} />
      ))}
    </svg>
  );
}

/** What each shape and colour means. */
export function Legend(): VNode {
  const entries: [string, VNode][] = [
    ["defender's start", <circle class="home" r={36} />],
    ["attacker's start", <path class="shape spawn" d={TRIANGLE} />],
    ["target", <Square />],
    ["chance that the defender is there", <circle class="presence" r={34} style="--presence:1" />],
    ["attacker's route", <line class="route" x1={-44} x2={44} />],
  ];
  return (
    <ul class="legend">
      {entries.map(([meaning, mark]) => (
        <li>
          <svg viewBox="-48 -48 96 96" aria-hidden="true">
            {mark}
          </svg>
          {meaning}
        </li>
      ))}
    </ul>
  );
}

function RoomMark({ layout, room, point }: { layout: Layout; room: number; point: Point }): VNode {
  const { name, interception, attack } = layout.rooms[room];
  const spawn = room === layout.attackerStart;
  return (
    <g class="room" data-room={room} transform={`translate(${point.x},${point.y})`}>
      <title>{name ? `${name} (room ${room})` : `Room ${room}`}</title>
      <circle class="intruder" r={RADIUS + 13} />
      {room === layout.defenderStart && <circle class="home" r={RADIUS + 6} />}
      {attack && <Square />}
      {spawn && <path class="shape spawn" d={TRIANGLE} />}
      {!attack && !spawn && <circle class="shape" r={RADIUS} />}
      <circle class="presence" r={spawn ? RADIUS - 5 : RADIUS - 1} />
      <text class="number" y={-1}>
        {room}
      </text>
      <text class="share" y={15} />
      {name && (
        <text class="name" x={CAPTION.left} y={CAPTION.above}>
          {shorten(name)}
        </text>
      )}
      <PayoffPair payoffs={interception} x={CAPTION.left} />
      {attack && <PayoffPair payoffs={attack} x={CAPTION.left + CAPTION.column} />}
    </g>
  );
}

function PayoffPair({ payoffs, x }: { payoffs: Payoffs; x: number }): VNode {
  return (
    <text class="payoffs" y={CAPTION.below}>
      <tspan class="defender" x={x}>
        {formatPayoff(payoffs.leader)}
      </tspan>
      <tspan class="attacker" x={x} dy={CAPTION.line}>
        {formatPayoff(payoffs.follower)}
      </tspan>
    </text>
  );
}

function Square(): VNode {
  return <rect class="shape target" x={-RADIUS} y={-RADIUS} width={2 * RADIUS} height={2 * RADIUS} rx={4} />;
}

function Arrowhead({ id, size }: { id: string; size: number }): VNode {
  return (
    <marker
      id={id}
      viewBox="0 -5 10 10"
      refX={7}
      markerUnits="userSpaceOnUse"
      markerWidth={size}
      markerHeight={size}
      orient="auto"
    >
      <path d="M0,-5L10,0L0,5Z" />
    </marker>
  );
}

/** A line between two rooms. An arrow stops short, so that its head shows. */
function segment(from: Point, to: Point, arrow: boolean): Record<"x1" | "y1" | "x2" | "y2", number> {
  const share = arrow ? Math.max(0, 1 - (RADIUS + 13) / Math.hypot(to.x - from.x, to.y - from.y)) : 1;
  const along = (start: number, end: number): number => Math.round(start + share * (end - start));
  return { x1: from.x, y1: from.y, x2: along(from.x, to.x), y2: along(from.y, to.y) };
}

function shorten(name: string): string {
  const letters = [...name];
  return letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join("")}…` : name;
}
