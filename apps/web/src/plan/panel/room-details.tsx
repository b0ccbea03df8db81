import type { Site, SiteRoom } from "@atsg/toolkit/site-file";
import { Plus, Trash2 } from "lucide-preact";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { countIn, Field } from "../../parts/field.js";
import { addRoomBeside, deleteSelected, naming } from "../floor/tools.js";
import { editSite } from "../site/editing.js";
import { renameRoom, toggleMark, toggleTarget } from "../site/rooms.js";
import { guardsIn, MOST_GUARDS, setGuardsIn } from "../site/team.js";
import { Duration, Fold, Hours, Tick, Value } from "./controls.js";
import { RoomDoors } from "./door-details.js";
import { focusDrawing } from "./focus.js";
import { Remarks } from "./remarks.js";
import { RoomRules } from "./room-rules.js";

/** All that can be said of one room. */
export function RoomDetails({ site, room }: { site: Site; room: SiteRoom }): VNode {
  const { name, target, notice, views, alarm, check } = room;
  const nameInput = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    // On a touch screen the focus would bring up a keyboard over the drawing.
    if (naming.value && !matchMedia("(pointer: coarse)").matches) {
      nameInput.current!.focus({ preventScroll: true });
      nameInput.current!.select();
    }
    naming.value = false;
  }, [name]);
  const stolen = ["targets", { name }];
  return (
    <div class="stack">
      <Field
        label="Room name"
        value={name}
        inputRef={nameInput}
        onEnter={(text) => editSite((file) => renameRoom(file, name, text.replace(/\s+/g, " ")))}
        onDone={focusDrawing}
      />
      <div class="row ticks">
        <Tick
          label="Entrance"
          isOn={site.entrances.includes(name)}
          edit={(file) => toggleMark(file, "entrances", name)}
        />
        <Tick
          label="Exit"
          isOn={site.exits?.includes(name) ?? false}
          edit={(file) => toggleMark(file, "exits", name)}
        />
        <Tick label="Target" isOn={target !== undefined} edit={(file) => toggleTarget(file, name)} />
      </div>
      {target && (
        <>
          <div class="fields">
            <Value label="Your loss" path={[...stolen, "loss"]} hint={grouped(target.loss)} />
            <Value
              label="Thief’s gain"
              path={[...stolen, "gain"]}
              otherwise="the same"
              hint={target.gain === target.loss ? undefined : grouped(target.gain)}
            />
          </div>
          <div class="fields">
            <Duration
              label="Time to steal"
              path={[...stolen, "takes"]}
              otherwise="1 round"
              rounds={target.takes}
            />
            <Hours label="He can strike" path={[...stolen, "between"]} rounds={target.between} />
          </div>
          <Remarks path={stolen} />
        </>
      )}
      <RoomDoors site={site} name={name} />
      <div class="folds">
        <Fold
          title="Views, alarm and checks"
          opens={[notice, views, alarm, check].some((rule) => rule !== undefined)}
        >
          <RoomRules scope={[]} room={room} rooms={site.rooms.map((each) => each.name)} />
        </Fold>
        <Fold title="Guards" opens={guardsIn(site, name) > 0}>
          <Field
            label="Guards who must start here"
            inputMode="numeric"
            value={guardsIn(site, name)}
            onEnter={(text) =>
              editSite((file) => setGuardsIn(file, name, countIn(text || "0", 0, MOST_GUARDS)))
            }
          />
        </Fold>
      </div>
      <div class="row">
        <button onClick={() => addRoomBeside(name)}>
          <Plus /> Room next door
        </button>
        <button
          onClick={() => {
            deleteSelected();
            focusDrawing();
          }}
        >
          <Trash2 /> Delete room
        </button>
      </div>
    </div>
  );
}

/** A long amount with its thousands marked, so that a zero too many shows. */
const grouped = (amount: number): string | undefined =>
  amount >= 100_000 ? amount.toLocaleString("en") : undefined;
