import { roomKey, type Site, type SiteRoom, type SiteTarget } from "@atsg/toolkit/site-file";
import { batch } from "@preact/signals";
import { Plus, Trash2 } from "lucide-preact";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { amountIn, countIn, Field } from "../../parts/field.js";
import { addRoomBeside, deleteSelected, naming } from "../floor/tools.js";
import { editDrawing, tryDrawing } from "../site/editing.js";
import {
  changeRoom,
  guardsIn,
  MOST_GUARDS,
  NEW_TARGET,
  renameRoom,
  setEntrance,
  setGuardsIn,
} from "../site/edits.js";
import { select } from "../site/selection.js";
import { RoomDoors } from "./door-details.js";
import { focusDrawing } from "./focus.js";
import { roomRules, Rules } from "./rules.js";

/** All that can be said of one room. */
export function RoomDetails({ site, room }: { site: Site; room: SiteRoom }): VNode {
  const { name, target } = room;
  const nameInput = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    // On a touch screen the focus would bring up a keyboard over the drawing.
    if (naming.value && !matchMedia("(pointer: coarse)").matches) {
      nameInput.current!.focus({ preventScroll: true });
      nameInput.current!.select();
    }
    naming.value = false;
  }, [name]);
  const rename = (text: string): void => {
    const newName = text.replace(/\s+/g, " ");
    if (newName === "") throw new Error("A room needs a name.");
    const twin = site.rooms.find((other) => other.name !== name && roomKey(other.name) === roomKey(newName));
    const planned = site.options?.find(({ changes }) =>
      changes.rooms?.some((other) => other.name !== name && roomKey(other.name) === roomKey(newName)),
    );
    if (planned && !twin) throw new Error(`The option ${planned.name} adds a room of that name.`);
    if (twin) throw new Error(`There is already a room called ${twin.name}.`);
    batch(() => {
      editDrawing((before) => renameRoom(before, name, newName), undefined, [name, newName]);
      select(newName);
    });
  };
  const setTarget = (to: SiteTarget): void =>
    editDrawing((before) => changeRoom(before, name, { target: to }));
  return (
    <div class="stack">
      <Field
        key={name}
        label="Room name"
        value={name}
        inputRef={nameInput}
        onEnter={rename}
        onDone={focusDrawing}
      />
      <div class="row ticks">
        <label>
          <input
            type="checkbox"
            checked={site.entrances.includes(name)}
            onChange={({ currentTarget }) =>
              tryDrawing((before) => setEntrance(before, name, currentTarget.checked))
            }
          />
          Entrance
        </label>
        <label>
          <input
            type="checkbox"
            checked={target !== undefined}
            onChange={() =>
              tryDrawing((before) => changeRoom(before, name, { target: target ? undefined : NEW_TARGET }))
            }
          />
          Target
        </label>
      </div>
      {target && <TargetFields key={`target ${name}`} target={target} onChange={setTarget} />}
      <Field
        key={`guards ${name}`}
        label="Guards who must start here"
        inputMode="numeric"
        value={guardsIn(site, name)}
        onEnter={(text) =>
          editDrawing((before) => setGuardsIn(before, name, countIn(text || "0", 0, MOST_GUARDS)))
        }
      />
      <Rules rules={roomRules(site, room)} />
      <RoomDoors site={site} name={name} />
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

function TargetFields({
  target,
  onChange,
}: {
  target: SiteTarget;
  onChange: (target: SiteTarget) => void;
}): VNode {
  const { loss, gain, takes } = target;
  // As in the file, his gain is the loss unless it is given an amount of its own.
  const setLoss = (amount: number): void =>
    onChange({ ...target, loss: amount, gain: gain === loss ? amount : gain });
  return (
    <div class="fields">
      <Field label="Your loss" inputMode="decimal" value={loss} onEnter={(text) => setLoss(amountIn(text))} />
      <Field
        label="Thief’s gain"
        inputMode="decimal"
        value={gain}
        onEnter={(text) => onChange({ ...target, gain: amountIn(text) })}
      />
      <Field
        label="Rounds to steal"
        inputMode="numeric"
        value={takes}
        onEnter={(text) => onChange({ ...target, takes: countIn(text, 1, 10_000) })}
      />
    </div>
  );
}
