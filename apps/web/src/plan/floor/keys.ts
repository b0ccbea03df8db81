// Drawing by keyboard.
import type { Site } from "@atsg/toolkit/site-file";
import { moveRoom, tryEdit } from "../site/editing.js";
import { DIRECTIONS, type Point, rounded } from "../site/positions.js";
import { roomNamed } from "../site/rooms.js";
import { select, selection } from "../site/selection.js";
import { addRoomBeside, deleteSelected, pickTool, TOOLS } from "./tools.js";

/** The keys, as the app lists them. */
export const KEYS: readonly (readonly [keys: string, meaning: string])[] = [
  ["N", "Add a room"],
  ["Arrows", "Go to the next room"],
  ["Shift + arrows", "Move the room"],
  ["Enter", "Use the tool on the room"],
  [TOOLS.map(({ key }) => key.toUpperCase()).join(" "), "Pick a tool"],
  ["Delete", "Delete the room or door"],
  ["Escape", "Select nothing"],
  ["Ctrl + Z, Ctrl + Y", "Undo, redo"],
];

/** Does what a key on the drawing asks, and returns whether it asked anything. `step` is how far a room moves. */
export function pressKey(
  event: KeyboardEvent,
  site: Site,
  focused: string | undefined,
  step: number,
): boolean {
  if (event.ctrlKey || event.metaKey || event.altKey) return false;
  const [direction, room] = [DIRECTIONS[event.key], roomNamed(site, focused)];
  const picked = TOOLS.find(({ key }) => key === event.key.toLowerCase());
  if (direction && room && event.shiftKey) {
    const { x, y } = room.position!;
    const position = rounded({ x: x + direction.x * step, y: y + direction.y * step }, step);
    tryEdit((file) => moveRoom(file, room.name, position), `move ${room.name}`);
  } else if (direction && site.rooms.length > 0) {
    select(room ? (nextRoom(site, room.position!, direction) ?? room.name) : site.rooms[0].name);
  } else if (picked) pickTool(picked);
  else if (event.key.toLowerCase() === "n") addRoomBeside();
  else if (event.key === "Delete" || event.key === "Backspace") {
    if (!room || selection.value.length === 2 || select(room.name)) deleteSelected();
  } else if (event.key === "Escape") {
    pickTool(TOOLS[0]);
    select();
  } else return false;
  return true;
}

/** The nearest room in a direction. A step to the side counts double. */
function nextRoom({ rooms }: Site, from: Point, direction: Point): string | undefined {
  const candidates = rooms.flatMap(({ name, position }) => {
    const [across, down] = [position!.x - from.x, position!.y - from.y];
    const ahead = across * direction.x + down * direction.y;
    return ahead > 0 ? { name, cost: ahead + 2 * Math.abs(across * direction.y - down * direction.x) } : [];
  });
  return candidates.sort((one, other) => one.cost - other.cost).at(0)?.name;
}
