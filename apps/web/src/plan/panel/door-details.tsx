import type { Site } from "@atsg/toolkit/site-file";
import type { VNode } from "preact";
import { Field } from "../../parts/field.js";
import { deleteDoor, type Door, doorsOf, hasTwoWalks, setDoor, setWalk, typedWalk } from "../site/doors.js";
import { editSite, siteText, tryEdit } from "../site/editing.js";
import { Remove, RoomAdder } from "./controls.js";

const aboutWalks = ({ clock }: Site): string =>
  `A walk is a number of rounds${clock ? ", or a time such as 6 min" : ""}.`;

/** A room's doors, and a way to add one. */
export function RoomDoors({ site, name }: { site: Site; name: string }): VNode {
  const doors = doorsOf(site).filter(({ from, to }) => from === name || to === name);
  const joined = new Set([name, ...doors.map((door) => beyond(door, name))]);
  return (
    <div class="field lines">
      <span>Doors. {doors.length > 0 && aboutWalks(site)}</span>
      {doors.map((door) => (
        <DoorRow key={beyond(door, name)} door={door} from={name} />
      ))}
      <RoomAdder
        label="Room for a new door"
        button="Add door"
        rooms={site.rooms.flatMap((room) => (joined.has(room.name) ? [] : room.name))}
        onAdd={(to) => tryEdit((file) => setDoor(file, { from: name, to, oneWay: false }))}
      />
    </div>
  );
}

export function DoorDetails({ site, door }: { site: Site; door: Door }): VNode {
  const [from] = [door.from, door.to].sort();
  return (
    <div class="field lines">
      <span>
        The door of <bdi>{from}</bdi> to
      </span>
      <DoorRow door={door} from={from} />
      <span>{aboutWalks(site)}</span>
    </div>
  );
}

const beyond = ({ from, to }: Door, room: string): string => (from === room ? to : from);

/** A door as it is seen from one of its rooms. */
function DoorRow({ door, from }: { door: Door; from: string }): VNode {
  const to = beyond(door, from);
  const ways: Readonly<Record<string, Door>> = {
    "both ways": { from, to, oneWay: false },
    "only there": { from, to, oneWay: true },
    "only back": { from: to, to: from, oneWay: true },
  };
  const direction = !door.oneWay ? "both ways" : door.from === from ? "only there" : "only back";
  return (
    <>
      <div class="line">
        <bdi>{to}</bdi>
        <Walk label={`Walk to ${to}`} {...ways[direction]} />
        <select
          aria-label={`Direction of the door to ${to}`}
          value={direction}
          onChange={({ currentTarget }) => tryEdit((file) => setDoor(file, ways[currentTarget.value]))}
        >
          {Object.keys(ways).map((way) => (
            <option>{way}</option>
          ))}
        </select>
        <Remove label={`Delete the door to ${to}`} edit={(file) => deleteDoor(file, door)} />
      </div>
      {hasTwoWalks(siteText.value!, from, to) && (
        <div class="line">
          <span class="muted">and back</span>
          <Walk label={`Walk back from ${to}`} from={to} to={from} />
        </div>
      )}
    </>
  );
}

function Walk({ label, from, to }: { label: string; from: string; to: string }): VNode {
  return (
    <Field
      label={label}
      placeholder="1"
      value={typedWalk(siteText.value!, from, to)}
      onEnter={(text) => editSite((file) => setWalk(file, from, to, text))}
    />
  );
}
