import { guardsOf, type Site } from "@atsg/toolkit/site-file";
import { listed } from "@atsg/toolkit/wording";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Field } from "../../parts/field.js";
import { editSite, siteText } from "../site/editing.js";
import { renameOption } from "../site/options.js";
import { entriesAt } from "../site/site-text.js";
import { addGuard } from "../site/team.js";
import { Add, Removable, RoomAdder, Value } from "./controls.js";
import { GuardDetails } from "./guard-details.js";
import { Remarks } from "./remarks.js";
import { RoomRules } from "./room-rules.js";

/** The keys of an option that have fields here. */
const SHOWN = /^(cost|guards|rooms|views|alarms|checks)$/i;

/** An option's cost, the guards that it hires, and the rooms where it puts lights, cameras, an alarm or a check. */
export function OptionDetails({
  site,
  option,
}: {
  site: Site;
  option: NonNullable<Site["options"]>[number];
}): VNode {
  const { name, changes } = option;
  const path = ["options", { name }];
  // A room that has been chosen is not in the file until something is said of it.
  const [chosen, setChosen] = useState<readonly string[]>([]);
  const own = new Map(changes.rooms?.map((room) => [room.name, room]));
  const rooms = [...new Set([...site.rooms.map((room) => room.name), ...own.keys()])];
  const shown = rooms.filter((room) => {
    const { notice, views, alarm, check } = own.get(room) ?? {};
    return chosen.includes(room) || [notice, views, alarm, check].some((rule) => rule !== undefined);
  });
  const others = entriesAt(siteText.value!.top, ...path).flatMap(({ key }) => (SHOWN.test(key!) ? [] : key!));
  return (
    <div class="stack" role="group" aria-label={name}>
      <Removable what={name} edit={(file) => file.put(path, undefined)}>
        <Field
          label="Option name"
          value={name}
          onEnter={(text) => editSite((file) => renameOption(file, name, text))}
        />
      </Removable>
      <Value label="Cost a year" path={[...path, "cost"]} />
      {changes.guards?.map((guard, at) => (
        <GuardDetails
          guard={guard}
          path={[...path, "guards", at]}
          number={guardsOf(site).length + at + 1}
          rooms={rooms}
        />
      ))}
      {shown.map((room) => (
        <div key={room} class="group stack" role="group" aria-label={room}>
          <h3>{room}</h3>
          <RoomRules scope={path} room={own.get(room) ?? { name: room }} rooms={rooms} />
        </div>
      ))}
      {others.length > 0 && (
        <p class="small muted">It also changes {listed(others, "and")}. See those under Text.</p>
      )}
      <Remarks path={path} />
      <div class="field lines">
        <span>Put lights, a camera, an alarm or a check in</span>
        <RoomAdder
          label="Room for the option to change"
          button="Equip room"
          rooms={rooms.filter((room) => !shown.includes(room))}
          onAdd={(room) => setChosen([...chosen, room])}
        />
      </div>
      <Add edit={(file) => addGuard(file, path)}>Hire a guard</Add>
    </div>
  );
}
