// What a click on the drawing does. Enter on a room is a click on it.
import type { Site } from "@atsg/toolkit/site-file";
import { signal } from "@preact/signals";
import {
  DoorOpen,
  Gem,
  type LucideIcon,
  Minus,
  MousePointer2,
  MoveRight,
  Shield,
  SquarePlus,
} from "lucide-preact";
import { drawn, tryDrawing } from "../site/editing.js";
import {
  addRoom,
  changeRoom,
  deleteDoor,
  deleteRoom,
  guardsIn,
  NEW_TARGET,
  newRoomName,
  roomNamed,
  setDoor,
  setEntrance,
  setGuardsIn,
} from "../site/edits.js";
import { freePlace, type Point } from "../site/positions.js";
import { select, selectedDoor, selectedRoom } from "../site/selection.js";

export interface Tool {
  readonly label: string;
  readonly Icon: LucideIcon;
  /** The key that picks it while the drawing has the focus. */
  readonly key: string;
  readonly hint: string;
  readonly onRoom: (name: string) => void;
  readonly onFloor?: (point: Point) => void;
}

/** The room where the door that is being drawn begins. */
export const doorStart = signal<string | undefined>(undefined);

/** True from when a room is added until its name has been offered for typing. */
export const naming = signal(false);

const drawDoor = (oneWay: boolean) => (to: string) => {
  const from = doorStart.value;
  const begins = from === undefined || !roomNamed(drawn.value!.site, from);
  doorStart.value = begins ? to : undefined;
  if (!begins && from !== to) tryDrawing((site) => setDoor(site, { from, to, oneWay }));
};

const mark = (edit: (site: Site, name: string) => Site) => (name: string) => {
  tryDrawing((site) => edit(site, name));
  select(name);
};

export const TOOLS: readonly Tool[] = [
  {
    label: "Select",
    Icon: MousePointer2,
    key: "s",
    hint: "Pick a room or a door to change it. Drag a room to move it.",
    onRoom: select,
  },
  {
    label: "Room",
    Icon: SquarePlus,
    key: "r",
    hint: "Click the floor to add a room, or a room to add one beside it.",
    onRoom: addRoomBeside,
    onFloor: (point) => addRoomAt(point),
  },
  {
    label: "Door",
    Icon: Minus,
    key: "d",
    hint: "Pick one room, and then the other.",
    onRoom: drawDoor(false),
  },
  {
    label: "One-way",
    Icon: MoveRight,
    key: "o",
    hint: "Pick the room before the door, and then the one behind it.",
    onRoom: drawDoor(true),
  },
  {
    label: "Entrance",
    Icon: DoorOpen,
    key: "e",
    hint: "Pick the rooms that a thief can step into from outside.",
    onRoom: mark((site, name) => setEntrance(site, name, !site.entrances.includes(name))),
  },
  {
    label: "Target",
    Icon: Gem,
    key: "t",
    hint: "Pick the rooms that hold something worth stealing.",
    onRoom: mark((site, name) =>
      changeRoom(site, name, { target: roomNamed(site, name)!.target ? undefined : NEW_TARGET }),
    ),
  },
  {
    label: "Guard",
    Icon: Shield,
    key: "g",
    hint: "Pick where each guard starts, or let the plan choose.",
    onRoom: mark((site, name) => setGuardsIn(site, name, guardsIn(site, name) > 0 ? 0 : 1)),
  },
];

export const tool = signal(TOOLS[0]);

export function pickTool(picked: Tool): void {
  tool.value = picked;
  doorStart.value = undefined;
}

export function addRoomAt(position: Point, neighbour?: string): void {
  const name = newRoomName(drawn.value!.site);
  const isAdded = tryDrawing((site) => {
    const added = addRoom(site, name, position);
    return neighbour === undefined ? added : setDoor(added, { from: neighbour, to: name, oneWay: false });
  });
  if (!isAdded) return;
  select(name);
  naming.value = true;
}

/** Adds a room in a free place, with a door to its neighbour if it is given one. */
export function addRoomBeside(neighbour?: string): void {
  const { site } = drawn.value!;
  const places = site.rooms.map(({ position }) => position!);
  const near = roomNamed(site, neighbour)?.position ?? places.at(-1) ?? { x: 0, y: 0 };
  addRoomAt(freePlace(near, places), neighbour);
}

export function deleteSelected(): void {
  const [room, door] = [selectedRoom.value, selectedDoor.value];
  const edit = (site: Site): Site => (room ? deleteRoom(site, room.name) : deleteDoor(site, door!));
  if (!(room ?? door) || tryDrawing(edit)) select();
}
