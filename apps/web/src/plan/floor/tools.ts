// What a click on the drawing does. Enter on a room is a click on it.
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
import { revealDetails } from "../panel/focus.js";
import { deleteDoor, setDoor } from "../site/doors.js";
import { drawn, moveRoom, tryEdit } from "../site/editing.js";
import { freePlace, type Point } from "../site/positions.js";
import type { Edit } from "../site/rewrite.js";
import { addRoom, deleteRoom, newRoomName, roomNamed, toggleMark, toggleTarget } from "../site/rooms.js";
import { select, selectedDoor, selectedRoom } from "../site/selection.js";
import { guardsIn, setGuardsIn } from "../site/team.js";
import { isAdjusting } from "./backdrop.js";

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
  if (!begins && from !== to) tryEdit((file) => setDoor(file, { from, to, oneWay }));
};

const mark = (edit: (name: string) => Edit) => (name: string) => {
  if (select(name) && tryEdit(edit(name))) revealDetails();
};

export const TOOLS: readonly Tool[] = [
  {
    label: "Select",
    Icon: MousePointer2,
    key: "s",
    hint: "Pick a room or a door to change it. Drag a room to move it.",
    onRoom: (name) => select(name) && revealDetails(),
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
    onRoom: mark((name) => (file) => toggleMark(file, "entrances", name)),
  },
  {
    label: "Target",
    Icon: Gem,
    key: "t",
    hint: "Pick the rooms that hold something worth stealing.",
    onRoom: mark((name) => (file) => toggleTarget(file, name)),
  },
  {
    label: "Guard",
    Icon: Shield,
    key: "g",
    hint: "Pick where each guard starts, or let the plan choose.",
    onRoom: mark((name) => (file) => setGuardsIn(file, name, guardsIn(file.site, name) > 0 ? 0 : 1)),
  },
];

export const tool = signal(TOOLS[0]);

export function pickTool(picked: Tool): void {
  tool.value = picked;
  isAdjusting.value = false;
  doorStart.value = undefined;
}

export function addRoomAt(position: Point, neighbour?: string): void {
  const name = newRoomName(drawn.value!.site);
  const isAdded = tryEdit((file) => {
    addRoom(file, name);
    moveRoom(file, name, position);
    if (neighbour !== undefined) setDoor(file, { from: neighbour, to: name, oneWay: false });
  });
  if (isAdded) naming.value = select(name);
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
  const edit: Edit = (file) => (room ? deleteRoom(file, room.name) : deleteDoor(file, door!));
  if (!(room ?? door) || tryEdit(edit)) select();
}
