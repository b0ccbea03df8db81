// What the details of a site are made of. Each control shows a value as the file has it, and writes back what is typed.
import { counted, describeRounds } from "@atsg/toolkit/wording";
import { Plus, Trash2 } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Field } from "../../parts/field.js";
import { IconButton } from "../../parts/icon-button.js";
import { editSite, siteText, tryEdit } from "../site/editing.js";
import { lengthOf } from "../site/lengths.js";
import type { Edit } from "../site/rewrite.js";
import type { Path } from "../site/site-text.js";

interface ValueProps {
  readonly label: string;
  readonly path: Path;
  /** What an empty field stands for. A field without this must be filled. */
  readonly otherwise?: string;
  readonly hint?: string;
}

/** A value of the file. The site's reader judges what is typed, so a field takes exactly what a file does. */
export function Value({ label, path, otherwise, hint }: ValueProps): VNode {
  return (
    <Field
      label={label}
      value={siteText.value?.typed(path)}
      placeholder={otherwise}
      hint={hint}
      onEnter={(text) => editSite((file) => file.put(path, text === "" && otherwise ? undefined : text))}
    />
  );
}

/** A length of time, with the `rounds` that it comes to. */
export function Duration({ rounds, ...value }: ValueProps & { rounds?: number | null }): VNode {
  const file = siteText.value!;
  const typed = file.typed(value.path);
  if (!rounds || !typed) return <Value {...value} />;
  const time = Number(typed) > 0 && file.site.clock ? `, or ${lengthOf(rounds, file.site)}` : "";
  return <Value {...value} hint={counted(rounds, "round") + time} />;
}

/** A first and a last round or time of day, with the `rounds` that they come to. */
export function Hours({
  label,
  path,
  rounds,
}: {
  label: string;
  path: Path;
  rounds?: readonly [number, number];
}): VNode {
  const file = siteText.value!;
  const typed = file.typed(path);
  const enter = (text: string): void => {
    const ends = text.split(/ to | ?[-–] ?/);
    editSite((each) => each.put(path, ends.length === 2 ? ends : text || undefined));
  };
  const example = file.site.clock ? "23:00 to 01:30" : "3 to 8";
  return (
    <Field
      label={label}
      value={typed}
      placeholder="any time"
      hint={
        typed && rounds
          ? describeRounds(rounds, /^\d+ to \d+$/.test(typed) ? file.site.clock : undefined)
          : `such as ${example}`
      }
      onEnter={enter}
    />
  );
}

export function Tick({ label, isOn, edit }: { label: string; isOn: boolean; edit: Edit }): VNode {
  return (
    <label class="tick">
      <input
        type="checkbox"
        checked={isOn}
        onChange={({ currentTarget }) => tryEdit(edit) || (currentTarget.checked = isOn)}
      />
      {label}
    </label>
  );
}

export const Remove = ({ label, edit }: { label: string; edit: Edit }): VNode => (
  <IconButton label={label} Icon={Trash2} onClick={() => tryEdit(edit)} />
);

/** The first field of a thing, beside the button that removes the thing, if it can be removed. */
export function Removable({ what, edit, children }: { what: string; edit?: Edit; children: VNode }): VNode {
  return (
    <div class="headed">
      {children}
      {edit && <Remove label={`Remove ${what}`} edit={edit} />}
    </div>
  );
}

export const Add = ({ children, edit }: { children: string; edit: Edit }): VNode => (
  <button class="quiet add" onClick={() => tryEdit(edit)}>
    <Plus /> {children}
  </button>
);

const alphabet = new Intl.Collator("en", { numeric: true });

const roomOptions = (rooms: readonly string[]): VNode[] =>
  rooms.toSorted(alphabet.compare).map((name) => (
    <option key={name} value={name}>
      {name}
    </option>
  ));

interface RoomChoiceProps {
  readonly label: string;
  readonly value: string | undefined;
  readonly rooms: readonly string[];
  /** What it means to choose no room, if that is allowed. */
  readonly otherwise?: string;
  readonly edit: (room: string | undefined) => Edit;
}

export function RoomChoice({ label, value = "", rooms, otherwise, edit }: RoomChoiceProps): VNode {
  return (
    <label class="field">
      <span>{label}</span>
      <select
        aria-label={label}
        value={value}
        onChange={({ currentTarget }) =>
          tryEdit(edit(currentTarget.value || undefined)) || (currentTarget.value = value)
        }
      >
        {otherwise && <option value="">{otherwise}</option>}
        {roomOptions(rooms)}
      </select>
    </label>
  );
}

interface RoomAdderProps {
  readonly label: string;
  readonly button: string;
  readonly rooms: readonly string[];
  readonly onAdd: (room: string) => void;
}

/** Choosing does nothing by itself, since arrow keys choose each room that they pass. */
export function RoomAdder({ label, button, rooms, onAdd }: RoomAdderProps): VNode | null {
  const choice = useRef<HTMLSelectElement>(null);
  const add = (): void => {
    const select = choice.current!;
    if (select.value) onAdd(select.value);
    else select.focus();
    select.value = "";
  };
  return rooms.length === 0 ? null : (
    <div class="line">
      <select ref={choice} aria-label={label}>
        <option value="">choose a room</option>
        {roomOptions(rooms)}
      </select>
      <button onClick={add}>{button}</button>
    </div>
  );
}

interface FoldProps {
  readonly title: string;
  /** What it holds, in a few words. */
  readonly gist?: string | false;
  /** It opens when this becomes true. Only the user closes it. */
  readonly opens?: boolean;
  readonly children: ComponentChildren;
}

/** What is inside is built when it is first opened: on a large site, each choice of a room is long. */
export function Fold({ title, gist, opens = false, children }: FoldProps): VNode {
  const [wasOpened, setOpened] = useState(opens);
  const fold = useRef<HTMLDetailsElement>(null);
  useLayoutEffect(() => void (fold.current!.open ||= opens), [opens]);
  return (
    <details ref={fold} class="fold" onToggle={() => setOpened(true)}>
      <summary>
        {title} {gist && <span class="small muted">{gist}</span>}
      </summary>
      {wasOpened && <div class="stack">{children}</div>}
    </details>
  );
}
