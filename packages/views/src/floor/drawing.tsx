import { isolated } from "@atsg/toolkit/wording";
import type { ComponentChildren, VNode } from "preact";
import type { FloorMap, MapRoom } from "./floor-map.js";
import { EntranceArrow, Way } from "./ways.js";

/** The distance between two lines of a room's name, in multiples of the letters' size. */
const LINE_HEIGHT = 1.1;

/** What a drawing shows in one room, beyond its name. */
export interface RoomState {
  /** From 0 to 1, how blue the room is. It stands for the chance that a guard is there. */
  readonly shade?: number;
  /** A few characters under the name, such as "35%". */
  readonly note?: string;
  /** Only for a target: the text on its tag, in place of its loss, such as "theft 20%". */
  readonly tag?: string;
  /** More classes for the room's group. */
  readonly class?: string;
}

interface Props {
  readonly map: FloorMap;
  readonly state?: (room: number) => RoomState | undefined;
  /** What a screen reader calls the drawing. */
  readonly label?: string;
  /** Drawn over the doors and under the rooms, such as a `FloorRoute`. */
  readonly under?: ComponentChildren;
  /** Drawn on top, in the map's coordinates. */
  readonly children?: ComponentChildren;
}

/** A floor plan: its rooms, doors, entrances and targets. It needs `FLOOR_STYLE`, which `STYLE` includes. */
export function FloorDrawing({ map, state, label = "The floor plan", under, children }: Props): VNode {
  const { left, top, width, height } = map.bounds;
  return (
    <svg
      class="floor"
      role="group"
      aria-label={label}
      viewBox={`${left} ${top} ${width} ${height}`}
      style={{ "--width": String(width), "--height": String(height) }}
    >
      {map.doors.map((door) => (
        <Way map={map} {...door} kind="door" arrow={door.oneWay} />
      ))}
      {map.rooms.map((room) => room.outside && <EntranceArrow room={room} kind="entrance" />)}
      {under}
      {map.rooms.map((room, index) => (
        <RoomBox map={map} room={room} index={index} state={state?.(index) ?? {}} />
      ))}
      {children}
    </svg>
  );
}

function RoomBox(props: { map: FloorMap; room: MapRoom; index: number; state: RoomState }): VNode {
  const { map, room, index, state } = props;
  const { width, height } = map.box;
  const outline = { x: -width / 2, y: -height / 2, width, height, rx: 8 };
  const tag = room.loss !== undefined && (state.tag ?? room.loss);
  const classes = [
    "room",
    tag && "target",
    room.guardStart && "home",
    room.attackerStart && "spawn",
    state.class,
  ];
  return (
    <g
      class={classes.filter(Boolean).join(" ")}
      data-room={index}
      transform={`translate(${room.x},${room.y})`}
    >
      <title>
        {room.loss === undefined
          ? room.name
          : `${isolated(room.name)}: a target, with a loss of ${room.loss}`}
      </title>
      <rect class="walls" {...outline} />
      <rect class="presence" {...outline} style={{ "--shade": (state.shade ?? 0).toFixed(3) }} />
      <text class="name" font-size={room.fontSize}>
        {room.lines.map((line, at) => (
          <tspan x={0} y={((at - (room.lines.length - 1) / 2) * LINE_HEIGHT * room.fontSize).toFixed(1)}>
            {line}
          </tspan>
        ))}
      </text>
      <text class="share" y={height / 2 - 10}>
        {state.note}
      </text>
      {tag && <Tag text={tag} y={-height / 2} />}
    </g>
  );
}

function Tag({ text, y }: { text: string; y: number }): VNode {
  const width = Math.round(10 + 6.6 * text.length);
  return (
    <g class="tag" transform={`translate(0,${y - 2})`}>
      <rect x={-width / 2} y={-8} width={width} height={16} rx={8} />
      <text>{text}</text>
    </g>
  );
}
