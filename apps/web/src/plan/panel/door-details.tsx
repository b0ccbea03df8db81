import type { Site } from "@atsg/toolkit/site-file";
import { Trash2 } from "lucide-preact";
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { IconButton } from "../../parts/icon-button.js";
import { tryDrawing } from "../site/editing.js";
import { deleteDoor, type Door, doorsOf, setDoor, walkThrough } from "../site/edits.js";
import { focusDrawing } from "./focus.js";

/** A room's doors, and a way to add one. */
export function RoomDoors({ site, name }: { site: Site; name: string }): VNode {
  const doors = doorsOf(site).filter(({ from, to }) => from === name || to === name);
  const others = site.rooms.filter(
    (room) => room.name !== name && !doors.some((door) => beyond(door, name) === room.name),
  );
  const choice = useRef<HTMLSelectElement>(null);
  const add = (): void =>
    void tryDrawing((before) => setDoor(before, { from: name, to: choice.current!.value, oneWay: false }));
  return (
    <div class="field">
      <span>Doors</span>
      {doors.map((door) => (
        <DoorRow key={beyond(door, name)} site={site} door={door} from={name} />
      ))}
      {others.length > 0 && (
        <div class="door-row">
          <select ref={choice} aria-label="Room for a new door">
            {others.map((room) => (
              <option key={room.name} value={room.name}>
                {room.name}
              </option>
            ))}
          </select>
          <button onClick={add}>Add door</button>
        </div>
      )}
    </div>
  );
}

export function DoorDetails({ site, door }: { site: Site; door: Door }): VNode {
  const [from] = [door.from, door.to].sort();
  return (
    <div class="field">
      <span>The door of {from} to</span>
      <DoorRow site={site} door={door} from={from} />
    </div>
  );
}

const beyond = ({ from, to }: Door, room: string): string => (from === room ? to : from);

/** A door as it is seen from one of its rooms. */
function DoorRow({ site, door, from }: { site: Site; door: Door; from: string }): VNode {
  const to = beyond(door, from);
  const walk = walkThrough(site, from, to);
  const ways: Readonly<Record<string, Door>> = {
    "both ways": { from, to, oneWay: false },
    "only there": { from, to, oneWay: true },
    "only back": { from: to, to: from, oneWay: true },
  };
  return (
    <div class="door-row">
      <span>
        {to} {walk > 1 && <small class="muted">{walk} rounds</small>}
      </span>
      <select
        aria-label={`Direction of the door to ${to}`}
        value={!door.oneWay ? "both ways" : door.from === from ? "only there" : "only back"}
        onChange={({ currentTarget }) => tryDrawing((before) => setDoor(before, ways[currentTarget.value]))}
      >
        {Object.keys(ways).map((way) => (
          <option>{way}</option>
        ))}
      </select>
      <IconButton
        label={`Delete the door to ${to}`}
        Icon={Trash2}
        onClick={() => {
          tryDrawing((before) => deleteDoor(before, door));
          focusDrawing();
        }}
      />
    </div>
  );
}
